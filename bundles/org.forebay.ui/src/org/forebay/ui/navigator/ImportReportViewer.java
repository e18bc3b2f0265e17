package org.forebay.ui.navigator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.forebay.files.BadInputException;
import org.forebay.ui.NodeInput;
import org.forebay.ui.Workspace;

/** Shows an import's report as it is on disk. It cannot be edited. */
public final class ImportReportViewer extends EditorPart {
  private Optional<StyledText> control = Optional.empty();
  private long modified = -1;

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    var text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    control = Optional.of(text);
    text.setMargins(14, 10, 14, 10);
    text.setLineSpacing(3);
    text.setWrapIndent(32);
    read(text);
    Workspace.onRefresh(
        text,
        () -> {
          if (Files.exists(file())) {
            read(text);
          } else {
            getSite().getPage().closeEditor(this, false);
          }
        });
  }

  private Path file() {
    return ((NodeInput) getEditorInput()).node().path();
  }

  private void read(StyledText text) {
    if (modified == file().toFile().lastModified()) {
      return;
    }
    modified = file().toFile().lastModified();
    try {
      text.setText(new String(Files.readAllBytes(file()), StandardCharsets.UTF_8));
    } catch (IOException e) {
      text.setText(BadInputException.cannotRead(file(), e).getMessage());
    }
    // Notes are indented under their headings.
    for (int line = 0; line < text.getLineCount(); line++) {
      String words = text.getLine(line);
      if (!words.startsWith(" ")) {
        text.setStyleRange(
            new StyleRange(text.getOffsetAtLine(line), words.length(), null, null, SWT.BOLD));
      }
    }
  }

  @Override
  public void setFocus() {
    control.ifPresent(StyledText::setFocus);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // Not allowed.
  }
}
