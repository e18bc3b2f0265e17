package org.forebay.engine.runs;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.engine.StoredFormat;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;

/** A binary file of a run folder: a mark, a format version, then its own content. */
record BinaryFile(Path path, String mark, int format) {
  interface Content {
    void write(DataOutputStream out) throws IOException;
  }

  boolean exists() {
    return Files.exists(path);
  }

  void write(Content content) throws IOException {
    AtomicFiles.write(
        path,
        stream -> {
          DataOutputStream out = new DataOutputStream(stream);
          out.writeBytes(mark);
          out.writeInt(format);
          content.write(out);
          out.flush();
        });
  }

  /** The stream, at the start of the content. */
  DataInputStream open() throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)));
    try {
      boolean ours =
          new String(in.readNBytes(mark.length()), StandardCharsets.US_ASCII).equals(mark);
      StoredFormat.check(path, ours ? in.readInt() : 0, format);
      return in;
    } catch (IOException | BadInputException e) {
      in.close();
      throw e;
    }
  }
}
