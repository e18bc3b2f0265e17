package org.forebay.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file of calls that are made in order in one folder; docs/building.md gives its form. */
record Script(Release release, String name) {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  /**
   * @param key its number and its command, under which its answer is stored
   * @param status the exit status
   * @param pinned the fields whose values must stay
   */
  private record Call(String key, List<String> words, int status, List<String> pinned) {}

  private List<Call> calls() throws IOException {
    List<Call> calls = new ArrayList<>();
    for (String line : Files.readAllLines(release.file("calls/" + name + ".txt"))) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] sides = line.split("=>", 2);
      List<String> pinned = new ArrayList<>(words(sides.length > 1 ? sides[1] : ""));
      boolean fails = !pinned.isEmpty() && pinned.getFirst().startsWith("exit=");
      int status = fails ? Integer.parseInt(pinned.removeFirst().substring("exit=".length())) : 0;
      calls.add(
          new Call(calls.size() + 1 + ". " + sides[0].strip(), words(sides[0]), status, pinned));
    }
    return calls;
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(word.group(1) == null ? 0 : 1))
        .toList();
  }

  /** Makes the calls, and gives the answer to each. */
  JsonObject play(Product product, Path folder) throws IOException, InterruptedException {
    product.nameTheAuthor();
    JsonObject answers = new JsonObject();
    for (Call call : calls()) {
      answers.add(call.key(), answer(call, product, folder));
    }
    return answers;
  }

  private JsonElement answer(Call call, Product product, Path folder)
      throws IOException, InterruptedException {
    if (call.words().getFirst().equals("read")) {
      Path file = folder.resolve(call.words().get(1));
      return file.toString().endsWith(".csv")
          ? header(file)
          : parse(Files.readString(file), product, folder);
    }
    Product.Output output =
        product.call(folder, Stream.concat(call.words().stream(), Stream.of("--json")).toList());
    assertEquals(
        call.status(), output.status(), () -> this + ", " + call.key() + ": " + output.errors());
    return parse(output.out(), product, folder);
  }

  private static JsonObject header(Path file) throws IOException {
    JsonObject columns = new JsonObject();
    for (String column : Files.readAllLines(file).getFirst().split(",")) {
      columns.add(column, new JsonPrimitive(columns.size()));
    }
    return columns;
  }

  /** Without the paths of this machine. */
  private static JsonElement parse(String json, Product product, Path folder) {
    return JsonParser.parseString(
        json.replace(folder.toString(), ".").replace(product.home().toString(), "~"));
  }

  /** Makes the calls, and requires the release's answers. */
  void check(Product product, Path folder) throws IOException, InterruptedException {
    JsonObject released = release.answers(name);
    JsonObject now = play(product, folder);
    assertFalse(now.isEmpty(), this + " has no calls");
    assertEquals(released.keySet(), now.keySet(), "the calls are those that were recorded");
    List<String> breaches = new ArrayList<>();
    for (Call call : calls()) {
      Answers.breaches(released.get(call.key()), now.get(call.key()), call.pinned())
          .forEach(breach -> breaches.add(this + ", " + call.key() + ": " + breach));
    }
    assertEquals("", String.join("\n", breaches));
  }

  @Override
  public String toString() {
    return release + "/calls/" + name + ".txt";
  }
}
