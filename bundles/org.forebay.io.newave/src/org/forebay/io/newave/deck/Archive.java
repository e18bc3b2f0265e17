package org.forebay.io.newave.deck;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;

/** The files of a folder or a zip. They are only read, and only when asked for. */
interface Archive extends AutoCloseable {
  /** Some thirty times the largest input file of a real deck. */
  int MOST_BYTES = 64 << 20;

  /** The names of the deck's files. */
  List<String> names();

  /** How messages call a file. */
  String describe(String name);

  InputStream open(String name) throws IOException;

  @Override
  void close() throws IOException;

  /** A deck in a folder. */
  record Folder(Path path, List<String> names) implements Archive {
    @Override
    public String describe(String name) {
      return path + path.getFileSystem().getSeparator() + name;
    }

    @Override
    public InputStream open(String name) throws IOException {
      return Files.newInputStream(path.resolve(name));
    }

    @Override
    public void close() {
      // Each file is closed when it has been read.
    }
  }

  /** A deck in one folder of a zip. */
  record Zip(ZipFile zip, String title, String prefix, List<String> names) implements Archive {
    @Override
    public String describe(String name) {
      return title + "/" + prefix + name;
    }

    @Override
    public InputStream open(String name) throws IOException {
      return zip.getInputStream(zip.getEntry(prefix + name));
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }
}
