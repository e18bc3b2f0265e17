package org.forebay.ui.launch;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;

/** A small dialog: a sentence, some fields, and a button that is enabled while they are valid. */
public abstract class FormDialog extends TitleAreaDialog {
  private final String verb;
  private final String subject;
  private final String help;

  /** The verb names the window and its button. */
  protected FormDialog(String verb, String subject, String help) {
    super(Messages.shell());
    this.verb = verb;
    this.subject = subject;
    this.help = help;
    setHelpAvailable(false);
  }

  /** Adds the fields to a column. */
  protected abstract void fill(Composite column);

  /** What is wrong with the fields, if anything. */
  protected abstract Optional<String> fault();

  /** Starts the work, while the fields still exist. */
  protected abstract void start();

  /** Adds a remark under a choice. */
  protected static void explain(Composite column, String text) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(24, -4)
        .hint(480, SWT.DEFAULT)
        .applyTo(Widgets.note(column, text));
  }

  /** Call this after every edit. */
  protected final void validate() {
    if (getButton(IDialogConstants.OK_ID) instanceof Button button) {
      Optional<String> fault = fault();
      setErrorMessage(fault.isPresent() ? fault.get() : null);
      button.setEnabled(fault.isEmpty());
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected final Control createDialogArea(Composite parent) {
    getShell().setText(verb);
    setTitle(Widgets.literal(verb + " " + subject));
    setMessage(help);
    Composite area = (Composite) super.createDialogArea(parent);
    Composite column = Widgets.columns(area, 1);
    GridLayoutFactory.fillDefaults().margins(14, 12).spacing(8, 8).applyTo(column);
    fill(column);
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    validate();
  }

  @Override
  protected final void okPressed() {
    start();
    super.okPressed();
  }
}
