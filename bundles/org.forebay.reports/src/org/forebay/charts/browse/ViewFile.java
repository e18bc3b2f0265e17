package org.forebay.charts.browse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.engine.Json;
import org.forebay.engine.StoredFormat;
import org.forebay.files.BadInputException;

/** A saved {@link ResultView}. People may write one, so every key is checked. */
public final class ViewFile {
  public static final String EXTENSION = ".view";
  private static final int FORMAT = 1;
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  private final Path file;
  private final JsonObject stored;

  private ViewFile(Path file, JsonObject stored) {
    this.file = file;
    this.stored = stored;
  }

  /** Where the views of a study are kept. Studies in one folder share them. */
  public static Path folderOf(Path study) {
    return study.toAbsolutePath().resolveSibling("views");
  }

  /** The views in a folder, by name. */
  public static List<Path> in(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(EXTENSION)).sorted().toList();
    } catch (IOException e) {
      throw BadInputException.cannotRead(folder, e);
    }
  }

  /** Writes the file atomically. */
  public static void write(Path file, ResultView view) {
    if (!file.toString().endsWith(EXTENSION)) {
      throw new BadInputException(file, "the name of a saved view ends in " + EXTENSION);
    }
    try {
      Json.store(file, FORMAT, view);
    } catch (IOException e) {
      throw BadInputException.cannotWrite(file, e);
    }
  }

  /** Any key but the format and the quantity may be left out. */
  public static ResultView read(Path file) {
    try {
      JsonElement content = JsonParser.parseString(Files.readString(file));
      if (!content.isJsonObject()) {
        throw new BadInputException(file, "is no saved view: it holds no JSON object");
      }
      return new ViewFile(file, content.getAsJsonObject()).view();
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new BadInputException(
          file, place.find() ? place.group() : "", "is damaged: it is not JSON");
    }
  }

  private ResultView view() {
    StoredFormat.check(
        file,
        stored.has("format")
            ? value("format", stored.get("format"), JsonPrimitive::isNumber, "a number").getAsInt()
            : 0,
        FORMAT);
    ResultView usual = ResultView.of(text("quantity"));
    Set<String> keys = Json.object(usual).keySet();
    for (String key : stored.keySet()) {
      if (!key.equals("format") && !keys.contains(key)) {
        throw new BadInputException(file, key, "no such key. The keys: " + String.join(", ", keys));
      }
    }
    if (usual.quantity().isEmpty()) {
      throw new BadInputException(file, "quantity", "is missing");
    }
    return new ResultView(
        usual.quantity(),
        choice("group", usual.group()),
        text("name"),
        choice("by", usual.by()),
        text("block"),
        choice("shape", usual.shape()),
        stored.has("energy")
            && value("energy", stored.get("energy"), JsonPrimitive::isBoolean, "true or false")
                .getAsBoolean(),
        text("simulation"),
        texts("scenarios"));
  }

  private String text(String key) {
    return stored.has(key) ? text(key, stored.get(key)) : "";
  }

  private String text(String key, JsonElement given) {
    return value(key, given, one -> !one.isBoolean(), "text").getAsString();
  }

  private List<String> texts(String key) {
    JsonElement given = stored.get(key);
    if (given == null) {
      return List.of();
    }
    return (given.isJsonArray() ? given.getAsJsonArray().asList() : List.of(given))
        .stream().map(item -> text(key, item)).toList();
  }

  private <E extends Enum<E>> E choice(String key, E usual) {
    if (!stored.has(key)) {
      return usual;
    }
    List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
    for (E constant : all) {
      if (constant.name().equalsIgnoreCase(text(key))) {
        return constant;
      }
    }
    throw new BadInputException(
        file, key, "must be one of " + String.join(", ", all.stream().map(Json::name).toList()));
  }

  private JsonPrimitive value(
      String key, JsonElement given, Predicate<JsonPrimitive> fits, String expected) {
    if (given instanceof JsonPrimitive one && fits.test(one)) {
      return one;
    }
    throw new BadInputException(file, key, "must be " + expected);
  }
}
