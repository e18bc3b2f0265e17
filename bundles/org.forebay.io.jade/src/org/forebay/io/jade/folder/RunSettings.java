package org.forebay.io.jade.folder;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Words;

/** The settings of a run file, or none. It keeps track of those that were asked for. */
public final class RunSettings {
  private final Map<String, JadeRow> rows = new LinkedHashMap<>();
  private final Set<String> asked = new HashSet<>();
  private final Optional<JadeFile> file;

  public RunSettings(Optional<JadeFile> file) {
    this.file = file;
    for (JadeRow line : file.map(JadeFile::lines).orElse(List.of())) {
      String key = JadeRow.key(line.cell(0));
      if (line.cells().size() > 2) {
        throw line.fault("expected a setting and one value");
      }
      if (rows.put(key, line.under(Map.of(key, 1))) instanceof JadeRow earlier) {
        throw line.fault(Words.quote(line.cell(0)) + " is also on line " + earlier.line());
      }
    }
  }

  /** The file's name, for the report. */
  public String source() {
    return file.map(JadeFile::name).orElse("no run file");
  }

  /** The line of a setting that has a value. Its one column has the setting's name. */
  public Optional<JadeRow> find(String setting) {
    String key = JadeRow.key(setting);
    asked.add(key);
    return rows.get(key) instanceof JadeRow row && !row.cell(1).isEmpty()
        ? Optional.of(row)
        : Optional.empty();
  }

  /** As {@link #find}, for a setting that a run file must have. */
  public Optional<JadeRow> expect(String setting) {
    if (file.isPresent() && find(setting).isEmpty()) {
      throw new BadInputException(file.get().path(), "the setting \"" + setting + "\" is missing");
    }
    return find(setting);
  }

  public String text(String setting) {
    return find(setting).map(row -> row.text(setting)).orElse("");
  }

  public double amount(String setting, double otherwise) {
    return find(setting).map(row -> row.amount(setting)).orElse(otherwise);
  }

  /** A number from 0 to 1. */
  public double share(String setting, double otherwise) {
    if (amount(setting, otherwise) > 1) {
      throw find(setting).orElseThrow().fault(setting, "must not be above 1");
    }
    return amount(setting, otherwise);
  }

  /** The settings that nothing asked for, with their values. */
  public List<String> unused() {
    return rows.entrySet().stream()
        .filter(entry -> !asked.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .map(row -> row.cell(0) + (row.cell(1).isEmpty() ? "" : " (" + row.cell(1) + ")"))
        .toList();
  }
}
