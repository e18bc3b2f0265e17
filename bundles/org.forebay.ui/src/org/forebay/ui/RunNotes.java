package org.forebay.ui;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.forebay.charts.ChartNumbers;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.files.BadInputException;

/** What the navigator says of each run. A finished run is read again only if its folder changes. */
final class RunNotes {
  static final String RUNNING = words(RunFolder.State.RUNNING);

  private final Map<Path, Note> finished = new HashMap<>();

  /**
   * @param study where the run says that its study is; the run's own folder if it cannot say
   */
  record Note(Path study, String text, Instant started, long folderModified) {}

  Note of(Path folder) {
    long modified = folder.toFile().lastModified();
    if (finished.containsKey(folder) && finished.get(folder).folderModified() == modified) {
      return finished.get(folder);
    }
    try {
      RunFolder run = RunFolder.open(folder);
      RunFolder.State state = run.state();
      String text =
          state == RunFolder.State.FINISHED
              ? run.summary().map(summary -> outcome(summary, run.currency())).orElse("")
              : words(state);
      var note = new Note(run.source().orElse(folder), text, run.record().started(), modified);
      if (state == RunFolder.State.FINISHED) {
        finished.put(folder, note);
      }
      return note;
    } catch (BadInputException e) {
      return new Note(folder, "cannot be read", Instant.EPOCH, modified);
    }
  }

  private static String outcome(RunSummary summary, String currency) {
    // The cost comes first: in a narrow navigator, a number cut short would read as another.
    return (Double.isNaN(summary.objective())
            ? ""
            : currency
                + (Character.isLetter(currency.charAt(currency.length() - 1)) ? " " : "")
                + ChartNumbers.brief(summary.shown(summary.objective()))
                + (summary.isProfit() ? " profit, " : ", "))
        + (summary.stalled() ? "stalled" : words(summary.status()));
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
