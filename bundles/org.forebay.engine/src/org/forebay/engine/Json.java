package org.forebay.engine;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;

/**
 * The JSON of commands and run folders: snake_case names and enums, null for what is not finite.
 */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .serializeNulls()
          .disableHtmlEscaping()
          .setPrettyPrinting()
          .registerTypeAdapterFactory(new JsonAdapters(false))
          .create();

  private Json() {}

  /** Records, maps, lists, numbers, paths and months as indented JSON. */
  public static String text(Object value) {
    return GSON.toJson(value);
  }

  /** A record or map as an object to which more fields can be added. */
  public static JsonObject object(Object value) {
    return tree(value).getAsJsonObject();
  }

  public static JsonElement tree(@Nullable Object value) {
    return GSON.toJsonTree(value);
  }

  /** The JSON name of an enum constant. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Stores a record atomically, under a format version. */
  public static void store(Path file, int format, Object value) throws IOException {
    JsonObject stored = new JsonObject();
    stored.addProperty("format", format);
    stored.asMap().putAll(object(value).asMap());
    AtomicFiles.write(file, text(stored) + "\n");
  }

  /** Reads what {@link #store} wrote, in the given format or an older one. */
  public static <T> T load(Path file, int format, Class<T> type) {
    String text;
    try {
      text = Files.readString(file);
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
    try {
      JsonObject stored = JsonParser.parseString(text).getAsJsonObject();
      StoredFormat.check(file, stored.has("format") ? stored.get("format").getAsInt() : 0, format);
      return Objects.requireNonNull(GSON.fromJson(stored, type));
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw StoredFormat.damaged(file, e);
    }
  }
}
