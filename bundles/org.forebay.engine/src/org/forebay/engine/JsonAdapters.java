package org.forebay.engine;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.problem.Values;

/** How plain values appear in JSON. */
public final class JsonAdapters implements TypeAdapterFactory {
  private final boolean exact;

  /**
   * @param exact whether infinities are kept, as text, or become null
   */
  public JsonAdapters(boolean exact) {
    this.exact = exact;
  }

  @Override
  @SuppressWarnings("unchecked")
  @NonNullByDefault({})
  public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    return (TypeAdapter<T>) adapter(token.getRawType());
  }

  private @Nullable TypeAdapter<?> adapter(Class<?> type) {
    if (type == double.class) {
      return of((out, value) -> writeNumber(out, (Double) value), JsonAdapters::readNumber);
    }
    if (type == Double.class) {
      return of((out, value) -> writeNumber(out, (Double) value), JsonAdapters::readNumber)
          .nullSafe();
    }
    if (type == Values.class) {
      return of((out, value) -> writeValues(out, (Values) value), JsonAdapters::readValues)
          .nullSafe();
    }
    if (type == YearMonth.class) {
      return text(Object::toString, YearMonth::parse);
    }
    if (type == LocalDate.class) {
      return text(Object::toString, LocalDate::parse);
    }
    if (type == Instant.class) {
      return text(Object::toString, Instant::parse);
    }
    if (Path.class.isAssignableFrom(type)) {
      return text(Object::toString, Path::of);
    }
    if (Enum.class.isAssignableFrom(type)) {
      return text(value -> Json.name((Enum<?>) value), name -> constant(type, name));
    }
    return null;
  }

  private static Object constant(Class<?> type, String name) {
    for (Object constant : type.getEnumConstants()) {
      if (Json.name((Enum<?>) constant).equals(name)) {
        return constant;
      }
    }
    throw new JsonParseException("unknown value " + name);
  }

  private void writeNumber(JsonWriter out, double value) throws IOException {
    if (Double.isFinite(value)) {
      out.value(value);
    } else if (exact) {
      out.value(Double.toString(value));
    } else {
      out.nullValue();
    }
  }

  private static double readNumber(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return Double.NaN;
    }
    return Double.parseDouble(in.nextString());
  }

  private void writeValues(JsonWriter out, Values values) throws IOException {
    out.beginArray();
    for (int i = 0; i < values.size(); i++) {
      writeNumber(out, values.get(i));
    }
    out.endArray();
  }

  private static Values readValues(JsonReader in) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    in.beginArray();
    while (in.hasNext()) {
      values.add(readNumber(in));
    }
    in.endArray();
    return Values.of(values.build().toArray());
  }

  private static TypeAdapter<Object> text(
      Function<Object, String> format, Function<String, Object> parse) {
    return of((out, value) -> out.value(format.apply(value)), in -> parse.apply(in.nextString()))
        .nullSafe();
  }

  private interface Writing {
    void write(JsonWriter out, Object value) throws IOException;
  }

  private interface Reading {
    Object read(JsonReader in) throws IOException;
  }

  @NonNullByDefault({})
  private static TypeAdapter<Object> of(Writing writing, Reading reading) {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, Object value) throws IOException {
        writing.write(out, value);
      }

      @Override
      public Object read(JsonReader in) throws IOException {
        return reading.read(in);
      }
    };
  }
}
