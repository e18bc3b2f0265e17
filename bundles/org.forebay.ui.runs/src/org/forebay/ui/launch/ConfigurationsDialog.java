package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;

/** Makes, edits and starts launch configurations. Edits are kept when another is chosen. */
final class ConfigurationsDialog extends TitleAreaDialog {
  private static final String HELP =
      "A configuration runs a study with other options, and leaves the study's file as it is.";

  private final List<Path> studies;
  private final Path selectedStudy;
  private final Map<String, LaunchSettings> stored = Launches.all();
  private final Map<String, LaunchSettings> drafts = new TreeMap<>(stored);
  private Optional<org.eclipse.swt.widgets.List> names = Optional.empty();
  private Optional<SolverTab> tab = Optional.empty();
  private String current = "";

  ConfigurationsDialog(List<Path> studies, Path selectedStudy) {
    super(Messages.shell());
    this.studies = studies;
    this.selectedStudy = selectedStudy;
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Run Configurations");
    setTitle("Run a study");
    setMessage(HELP);
    Composite area = Widgets.columns((Composite) super.createDialogArea(parent), 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 8).applyTo(area);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(165), convertHeightInCharsToPixels(36))
        .applyTo(area);
    Composite side = Widgets.columns(area, 2);
    GridDataFactory.fillDefaults().applyTo(side);
    var list = new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(false, true)
        .hint(convertWidthInCharsToPixels(32), 100)
        .applyTo(list);
    list.addListener(
        SWT.Selection,
        event ->
            Stream.of(list.getSelection())
                .filter(name -> !name.equals(current))
                .forEach(
                    name -> {
                      keep();
                      select(name);
                    }));
    names = Optional.of(list);
    Widgets.button(
        side,
        "New",
        () -> {
          keep();
          add();
        });
    Widgets.button(
        side,
        "Delete",
        () -> {
          drafts.remove(current);
          drafts.keySet().stream().findFirst().ifPresentOrElse(this::select, this::add);
        });
    SolverTab editor = new SolverTab(area, studies, this::validate);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(editor.control());
    tab = Optional.of(editor);
    return area.getParent();
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    createButton(parent, IDialogConstants.CLOSE_ID, "Save", false);
    createButton(parent, IDialogConstants.OK_ID, "Run", true);
    Stream.concat(Launches.history().entrySet().stream(), drafts.entrySet().stream())
        .filter(entry -> entry.getValue().study().equals(selectedStudy))
        .map(Map.Entry::getKey)
        .findFirst()
        .ifPresentOrElse(this::select, this::add);
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == IDialogConstants.CANCEL_ID) {
      cancelPressed();
    } else if (save()) {
      String name = current;
      okPressed();
      if (button == IDialogConstants.OK_ID && drafts.get(name) instanceof LaunchSettings settings) {
        Launches.start(settings, () -> name);
      }
    }
  }

  private void add() {
    LaunchSettings settings = LaunchSettings.plain(selectedStudy, "");
    String name = Launches.unusedName(settings.suggestedName());
    for (int copy = 2; drafts.containsKey(name); copy++) {
      name = Launches.unusedName(settings.suggestedName() + " " + copy);
    }
    drafts.put(name, settings);
    select(name);
  }

  private void select(String name) {
    current = name;
    names.ifPresent(
        list -> {
          list.setItems(drafts.keySet().toArray(String[]::new));
          list.setSelection(new String[] {name});
        });
    if (drafts.get(name) instanceof LaunchSettings settings) {
      tab.ifPresent(editor -> editor.show(name, settings));
    }
  }

  private void keep() {
    tab.ifPresent(
        editor -> {
          String name = nameFault(editor).isEmpty() ? editor.name() : current;
          drafts.remove(current);
          drafts.put(name, editor.settings());
          current = name;
        });
  }

  private Optional<String> nameFault(SolverTab editor) {
    boolean taken =
        drafts.keySet().stream()
            .anyMatch(name -> !name.equals(current) && name.equalsIgnoreCase(editor.name()));
    return taken
        ? Optional.of("Another configuration has this name.")
        : Launches.nameFault(editor.name());
  }

  private void validate() {
    tab.ifPresent(
        editor -> {
          Optional<String> fault = nameFault(editor).or(editor::fault);
          setErrorMessage(fault.isPresent() ? fault.get() : null);
          getButton(IDialogConstants.OK_ID).setEnabled(editor.ready() && fault.isEmpty());
          getButton(IDialogConstants.CLOSE_ID).setEnabled(nameFault(editor).isEmpty());
        });
  }

  private boolean save() {
    keep();
    try {
      for (String name : stored.keySet()) {
        if (!drafts.containsKey(name)) {
          Launches.delete(name);
        }
      }
      for (var draft : drafts.entrySet()) {
        if (!draft.getValue().equals(stored.get(draft.getKey()))) {
          Launches.save(draft.getKey(), draft.getValue());
        }
      }
      return true;
    } catch (CoreException failure) {
      setErrorMessage("The configurations could not be saved: " + failure.getMessage());
      return false;
    }
  }
}
