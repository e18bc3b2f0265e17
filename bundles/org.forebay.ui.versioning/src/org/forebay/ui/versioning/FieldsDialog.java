package org.forebay.ui.versioning;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.forebay.files.BadInputException;
import org.forebay.ui.Widgets;
import org.forebay.ui.launch.FormDialog;
import org.forebay.versioning.remote.Address;

/**
 * A dialog of labelled lines of text, in a grid of three columns. Its caller acts when it closes.
 */
abstract class FieldsDialog extends FormDialog {
  /** A fault that only means that a field is still empty, for which the help says enough. */
  static final Optional<String> UNFINISHED = Optional.of("");

  private final String help;

  FieldsDialog(String verb, String subject, String help) {
    super(verb, subject, help);
    this.help = help;
  }

  /** Adds a row whose field takes the last two columns. */
  final Text field(Composite grid, String label, int style, String first, Consumer<String> typed) {
    Widgets.label(grid, label);
    var field = new Text(grid, SWT.BORDER | style);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(2, 1)
        .hint(420, SWT.DEFAULT)
        .applyTo(field);
    field.setText(first);
    typed.accept(first);
    field.addListener(
        SWT.Modify,
        event -> {
          typed.accept(field.getText());
          validate();
        });
    return field;
  }

  /** Gives the last column of the last row to a button that fills its field. */
  static void browse(Text field, String label, Supplier<Optional<String>> chooser) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(420, SWT.DEFAULT)
        .applyTo(field);
    Widgets.button(field.getParent(), label, () -> chooser.get().ifPresent(field::setText));
  }

  /** Adds the row for a repository's address. */
  final void addressField(Composite grid, String first, Consumer<String> typed) {
    Text field = field(grid, "Address", SWT.NONE, first, typed);
    field.setMessage("https://host/team/plans.git, git@host:plans.git, or a folder");
    browse(
        field,
        "Folder…",
        () ->
            new DirectoryDialog(getShell()).open() instanceof String path
                ? Optional.of(path)
                : Optional.empty());
  }

  static Optional<String> addressFault(String text) {
    if (text.isBlank()) {
      return UNFINISHED;
    }
    try {
      Address.typed(text);
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.reason() + ".");
    }
  }

  @Override
  public void setErrorMessage(@Nullable String fault) {
    boolean shown = fault != null && !fault.isEmpty();
    setMessage(shown ? fault : help, shown ? IMessageProvider.ERROR : IMessageProvider.NONE);
  }

  @Override
  protected final void start() {
    // The caller goes on when the dialog has closed, with what was entered.
  }
}
