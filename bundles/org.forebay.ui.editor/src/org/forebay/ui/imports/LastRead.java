package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps what was last read from a file, so that changing an option does not read it again. */
final class LastRead<T> {
  private List<Object> key = List.of();
  private Optional<T> value = Optional.empty();

  /**
   * @param option anything else on which the reading depends
   */
  synchronized T get(Path file, Object option, Supplier<T> read) {
    List<Object> now = List.of(file, file.toFile().lastModified(), option);
    if (!now.equals(key)) {
      value = Optional.of(read.get());
      key = now;
    }
    return value.orElseThrow();
  }
}
