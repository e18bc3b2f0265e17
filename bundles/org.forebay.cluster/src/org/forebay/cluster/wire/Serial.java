package org.forebay.cluster.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Java serialisation, which keeps every bit of a number, for Forebay's and plain JDK classes. */
public final class Serial {
  private static final ObjectInputFilter ALLOWED =
      ObjectInputFilter.Config.createFilter(
          "org.forebay.**;java.lang.*;java.util.*;java.time.*;!*");

  private Serial() {}

  public static byte[] write(@Nullable Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #write} gave, with the classes that a loader sees. */
  public static Object read(byte[] bytes, ClassLoader loader) throws IOException {
    return read(new ByteArrayInputStream(bytes), loader);
  }

  /** Reads one value, and not a byte more. */
  static Object read(InputStream source, ClassLoader loader) throws IOException {
    ObjectInputStream in =
        new ObjectInputStream(source) {
          @Override
          @NonNullByDefault({})
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, loader);
          }
        };
    in.setObjectInputFilter(ALLOWED);
    try {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("the class " + e.getMessage() + " is missing", e);
    }
  }
}
