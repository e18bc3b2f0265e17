package org.forebay.ui.versioning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.launch.FormDialog;
import org.forebay.versioning.Project;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.Variant;
import org.forebay.versioning.Variants;
import org.forebay.versioning.diff.Change;

/** The small questions about versions. */
final class Dialogs {
  private static final int MOST_WARNINGS = 8;

  private static final int LONGEST_QUOTE = 50;

  private Dialogs() {}

  /** A line of text to enter, or none, above a list of changes, or none. */
  private static final class Question extends FormDialog {
    private final String label;
    private final String hint;
    private final Function<String, Optional<String>> check;
    private final List<Change> changes;
    private String text = "";

    Question(Texts texts, Function<String, Optional<String>> check, List<Change> changes) {
      super(texts.verb, texts.subject, texts.help);
      label = texts.label;
      hint = texts.hint;
      this.check = check;
      this.changes = changes;
    }

    @Override
    protected void fill(Composite column) {
      if (!label.isEmpty()) {
        Composite row = Widgets.columns(column, 2);
        Widgets.label(row, label);
        var field = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(420, SWT.DEFAULT).applyTo(field);
        field.setText(hint);
        field.selectAll();
        text = hint;
        field.addListener(
            SWT.Modify,
            event -> {
              text = field.getText();
              validate();
            });
      }
      if (!changes.isEmpty()) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
        var tree = new ChangesTree(column);
        Tables.prefer(tree.control(), 720, 220);
        tree.show(changes);
      }
    }

    @Override
    protected Optional<String> fault() {
      return check.apply(text);
    }

    @Override
    protected void start() {
      // The caller goes on when the dialog has closed, with the text that was entered.
    }

    Optional<String> ask() {
      return open() == OK ? Optional.of(text) : Optional.empty();
    }
  }

  /** {@code label} names the field, if there is one, and {@code hint} is its first content. */
  private record Texts(String verb, String subject, String help, String label, String hint) {}

  /** {@code changes} is empty before the first snapshot. */
  static Optional<String> describe(String project, Optional<List<Change>> changes) {
    var texts =
        new Texts(
            "Take Snapshot",
            "of " + project,
            "A snapshot saves the project's studies and systems as they are now.\nYou can compare"
                + " with it, or go back to it, at any time. Runs are not part of it.",
            "Description",
            changes.map(Project::describe).orElse("First snapshot"));
    return new Question(texts, any -> Optional.empty(), changes.orElse(List.of())).ask();
  }

  /** For the snapshot that sending takes first. */
  static Optional<String> describeToSend(String project, List<Change> changes) {
    var texts =
        new Texts(
            "Send",
            project,
            "These changes are in no snapshot yet. One is taken now, and sent with the earlier"
                + " ones.\nYour colleagues will see its description.",
            "Description",
            Project.describe(changes));
    return new Question(texts, any -> Optional.empty(), changes).ask();
  }

  static boolean confirmRestore(Snapshot snapshot, List<Change> changes) {
    if (changes.isEmpty()) {
      inform("Restore", "The project is as in this snapshot already.");
      return false;
    }
    var texts =
        new Texts(
            "Restore",
            quoted(snapshot),
            "Going back to "
                + snapshot.localTime()
                + " changes what is listed below.\nNothing is lost: the project as it is now stays in the history, and can be restored in turn.",
            "",
            "");
    return new Question(texts, any -> Optional.empty(), changes).ask().isPresent();
  }

  static Optional<String> variantName(
      String project, Optional<Snapshot> from, List<Variant> existing) {
    String start = from.map(Dialogs::quoted).orElse("the project as it is now");
    int number = 1;
    while (Variants.fault("What if " + number, existing).isPresent()) {
      number++;
    }
    var texts =
        new Texts(
            "Start Variant",
            "of " + project,
            "A variant is a place to try a what-if, starting from "
                + start
                + ".\nYou can switch between variants, and merge one into another.",
            "Name",
            "What if " + number);
    return new Question(texts, name -> Variants.fault(name, existing), List.of()).ask();
  }

  /** Its description, cut to fit a heading. */
  static String quoted(Snapshot snapshot) {
    String text = snapshot.message();
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "\"";
  }

  static void inform(String title, String message) {
    MessageDialog.openInformation(Messages.shell(), title, Widgets.literal(message));
  }

  static void warn(String headline, List<String> warnings) {
    int more = warnings.size() - MOST_WARNINGS;
    String text =
        warnings.stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n\n"))
            + (more > 0 ? "\n\nand " + more + " more" : "");
    MessageDialog.openWarning(
        Messages.shell(), "Versions", Widgets.literal(headline + "\n\n" + text));
  }
}
