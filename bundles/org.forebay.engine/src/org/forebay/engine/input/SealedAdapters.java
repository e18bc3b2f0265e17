package org.forebay.engine.input;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Stores a value of a sealed interface as {"name of its class": {its fields}}. */
@NonNullByDefault({})
final class SealedAdapters implements TypeAdapterFactory {
  @Override
  public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<? super T> type = token.getRawType();
    if (!type.isInterface() || !type.isSealed()) {
      return null;
    }
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.beginObject().name(value.getClass().getSimpleName());
        writeFields(gson, out, value.getClass(), value);
        out.endObject();
      }

      @Override
      @SuppressWarnings("unchecked")
      public T read(JsonReader in) throws IOException {
        in.beginObject();
        String name = in.nextName();
        for (Class<?> kind : type.getPermittedSubclasses()) {
          if (kind.getSimpleName().equals(name)) {
            Object value = gson.getAdapter(kind).read(in);
            in.endObject();
            return (T) value;
          }
        }
        throw new JsonParseException("unknown kind " + name);
      }
    };
  }

  private static <K> void writeFields(Gson gson, JsonWriter out, Class<K> kind, Object value)
      throws IOException {
    gson.getAdapter(kind).write(out, kind.cast(value));
  }
}
