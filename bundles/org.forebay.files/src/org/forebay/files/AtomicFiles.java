package org.forebay.files;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes a file so that a reader, or a failure half way, finds the old content or the new. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Produces a file's bytes. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  /** Creates missing folders, writes through a symbolic link, and keeps the file's permissions. */
  public static void write(Path file, Content content) throws IOException {
    boolean replacing = Files.exists(file);
    Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
    if (replacing && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "it is a folder or a device");
    }
    if (replacing && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    if (!Files.isDirectory(target.getParent())) {
      Files.createDirectories(target.getParent());
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out = new BufferedOutputStream(new Disk(Files.newOutputStream(draft)))) {
        content.writeTo(out);
      }
      // Without this, a power cut could leave the new name on blocks that were never written.
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        store(() -> channel.force(false));
      }
      if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      HeldFiles.move(draft, target);
    } finally {
      HeldFiles.delete(draft);
    }
  }

  private interface Step {
    void take() throws IOException;
  }

  private static void store(Step step) throws StorageFailure {
    try {
      step.take();
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  /** Tells the disk's failures from those of the content, in whatever language they come. */
  @NonNullByDefault({})
  private static final class Disk extends FilterOutputStream {
    Disk(OutputStream file) {
      super(file);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      store(() -> out.write(bytes, offset, length));
    }

    @Override
    public void close() throws IOException {
      store(out::close);
    }
  }
}
