package org.forebay.ui.editor.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** An open study or system file. Every editor that shows the file shares this one copy. */
public final class Document {
  private final Path path;
  private EObject root;
  private byte[] stored;
  private String stamp;
  private Object version = new Object();
  private Object savedVersion = version;
  private Optional<String> conflict = Optional.empty();

  Document(Path path, EObject root) {
    this.path = path;
    this.root = root;
    stamp = stamp(path);
    stored = read(path);
  }

  public Path path() {
    return path;
  }

  public EObject root() {
    return root;
  }

  public boolean isDirty() {
    return version != savedVersion;
  }

  /** A sentence, while the file on disk is not the one that was read or saved. */
  public Optional<String> conflict() {
    return conflict;
  }

  /** Stands for the content: each edit makes a new one, and its undo brings the old one back. */
  Object version() {
    return version;
  }

  void setVersion(Object version) {
    this.version = version;
  }

  void setConflict(String sentence) {
    conflict = Optional.of(path.getFileName() + " " + sentence);
  }

  /** Whether the file was written, deleted or replaced since this was last asked. */
  boolean touchedOnDisk() {
    String before = stamp;
    stamp = stamp(path);
    return !stamp.equals(before);
  }

  boolean differsFromDisk() {
    return !Arrays.equals(stored, read(path));
  }

  void clearConflict() {
    conflict = Optional.empty();
  }

  /** Notes that the file now holds this content. */
  void synchronised(EObject content) {
    root = content;
    stamp = stamp(path);
    stored = read(path);
    savedVersion = version;
    clearConflict();
  }

  private static String stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
    } catch (IOException missing) {
      return "";
    }
  }

  private static byte[] read(Path path) {
    try {
      return Files.readAllBytes(path);
    } catch (IOException missing) {
      return new byte[0];
    }
  }
}
