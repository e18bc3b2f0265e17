package org.forebay.reports.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;

/**
 * A report, apart from how it is shown.
 *
 * @param title its title
 * @param subtitle what it was made from
 * @param sections its content
 */
public record ReportPage(String title, String subtitle, List<Block.Section> sections) {

  /** Copies the list. */
  public ReportPage {
    sections = List.copyOf(sections);
  }

  /** Writes the document as one HTML page, atomically. */
  public void write(Path file) {
    try {
      AtomicFiles.write(file, Html.page(this));
    } catch (IOException failure) {
      throw BadInputException.cannotWrite(file, failure);
    }
  }
}
