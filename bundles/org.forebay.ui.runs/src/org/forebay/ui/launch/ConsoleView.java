package org.forebay.ui.launch;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.Icons;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;

/** Shows the {@link Console}, and follows its end unless the reader has scrolled up. */
public final class ConsoleView extends ViewPart {
  private static final String ID = "org.forebay.ui.launch.console";
  private static final int PAUSE_MS = 250;

  private Optional<StyledText> control = Optional.empty();
  private long shown;
  private boolean following = true;

  static void open() {
    try {
      Editors.page().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException failure) {
      Messages.error("The console could not be opened", failure);
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(8, 2, 8, 2);
    control = Optional.of(text);
    // Only the reader ends the following: a view that shrinks also loses sight of its last line.
    Listener scrolled =
        event -> Widgets.later(() -> following = text.isDisposed() || showsEnd(text));
    text.getVerticalBar().addListener(SWT.Selection, scrolled);
    text.addListener(SWT.MouseWheel, scrolled);
    text.addListener(SWT.KeyDown, scrolled);
    text.addListener(SWT.Resize, event -> follow(text));
    Action clear =
        Commands.action(
            "Clear the Console",
            () -> {
              Console.clear();
              text.setText("");
              following = true;
            });
    clear.setImageDescriptor(Icons.REMOVE.descriptor());
    getViewSite().getActionBars().getToolBarManager().add(clear);
    catchUp(text);
  }

  private void catchUp(StyledText text) {
    if (text.isDisposed()) {
      return;
    }
    Console.Tail tail = Console.since(shown);
    shown = tail.end();
    if (!tail.lines().isEmpty()) {
      text.append((text.getCharCount() == 0 ? "" : "\n") + String.join("\n", tail.lines()));
      text.replaceTextRange(
          0, text.getOffsetAtLine(Math.max(0, text.getLineCount() - Console.capacity())), "");
      follow(text);
    }
    text.getDisplay().timerExec(PAUSE_MS, () -> catchUp(text));
  }

  private static boolean showsEnd(StyledText text) {
    return text.getLineIndex(text.getClientArea().height) >= text.getLineCount() - 2;
  }

  private void follow(StyledText text) {
    if (following) {
      text.setTopIndex(text.getLineCount() - 1);
    }
  }

  @Override
  public void setFocus() {
    control.ifPresent(StyledText::setFocus);
  }
}
