package org.forebay.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads commands and flags from the product's help. */
final class Help {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");
  private static final Pattern FLAGS =
      Pattern.compile("(?m)^ {2,6}((?:-[\\w-]+, )*)(-[\\w-]+)(=?)");

  private Help() {}

  /** Every command and subcommand, with its flags. */
  static Map<String, List<String>> all(Product product) throws IOException, InterruptedException {
    Map<String, List<String>> all = new TreeMap<>();
    List<String> waiting = new ArrayList<>(List.of(""));
    while (!waiting.isEmpty()) {
      String command = waiting.removeFirst();
      String text = text(product, command);
      if (!command.isEmpty()) {
        all.put(command, flags(text));
      }
      COMMAND
          .matcher(text)
          .results()
          .forEach(found -> waiting.add((command + " " + found.group(1)).strip()));
    }
    return all;
  }

  static String text(Product product, String command) throws IOException, InterruptedException {
    Product.Output output =
        product.call(product.home(), List.of((command + " --help").strip().split(" ")));
    assertEquals(0, output.status(), output.errors());
    return output.out();
  }

  /** Each spelling of each flag; one that takes a value ends in "=". */
  static List<String> flags(String text) {
    List<String> flags = new ArrayList<>();
    for (MatchResult found : FLAGS.matcher(text).results().toList()) {
      for (String name : (found.group(1) + found.group(2)).split(", ")) {
        flags.add(name + found.group(3));
      }
    }
    return flags;
  }
}
