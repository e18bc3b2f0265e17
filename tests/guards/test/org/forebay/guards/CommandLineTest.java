package org.forebay.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users typed still works on what they stored, and gives the fields that their scripts read.
 */
class CommandLineTest {
  /** For the help alone, which changes nothing in it. */
  @TempDir static Path home;

  static List<Script> scripts() throws IOException {
    List<Script> scripts = new ArrayList<>();
    for (Release release : Release.all()) {
      scripts.addAll(release.scripts());
    }
    return scripts;
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void theCallsGiveTheReleasedAnswers(Script script, @TempDir Path folder) throws Exception {
    script.check(
        new Product(folder.resolve("home")), script.release().unpack(folder.resolve("files")));
  }

  static List<Arguments> commands() throws IOException {
    Map<String, Set<String>> flags = new TreeMap<>();
    for (Release release : Release.all()) {
      for (Map.Entry<String, JsonElement> command : release.answers("flags").entrySet()) {
        Set<String> own = flags.computeIfAbsent(command.getKey(), key -> new TreeSet<>());
        command.getValue().getAsJsonArray().forEach(flag -> own.add(flag.getAsString()));
      }
    }
    return flags.entrySet().stream()
        .map(entry -> Arguments.of(entry.getKey(), entry.getValue()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aReleasedCommandKeepsItsFlags(String command, Set<String> released) throws Exception {
    String help = Help.text(new Product(home), command);
    assertTrue(help.contains("Usage: forebay " + command + " "), help);
    Set<String> lost = new TreeSet<>(released);
    Help.flags(help).forEach(lost::remove);
    assertEquals(Set.of(), lost, "flags that " + command + " has lost");
  }
}
