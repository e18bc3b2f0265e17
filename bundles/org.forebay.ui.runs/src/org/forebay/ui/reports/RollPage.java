package org.forebay.ui.reports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.rolling.Roll;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.ObservedTable;
import org.forebay.io.tables.grid.CellException;
import org.forebay.model.Days;
import org.forebay.model.Elements;
import org.forebay.model.Horizon;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.ui.DayEntry;
import org.forebay.ui.FileChooser;
import org.forebay.ui.FileNames;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;

/** Asks for the new start, and for what was observed. */
final class RollPage extends WizardPage {
  private static final int GRID_HEIGHT = 170;

  private final Path source;
  private final Study study;
  private final Optional<Path> run;
  private String start;
  private String name = "";
  private boolean keepEnd;
  private boolean fromRun;
  private Optional<TextGrid> grid = Optional.empty();

  /**
   * @param run the study's latest finished run
   */
  RollPage(Path source, Study study, Optional<Path> run) {
    super("start", Widgets.literal("Roll " + FileNames.stem(source) + " forward"), null);
    this.source = source;
    this.study = study;
    this.run = run;
    start = Days.text(Horizon.of(study).start(2));
    setDescription(
        "It starts in "
            + Days.text(study.getStart())
            + ". A new study is written, in which dated data stay on their dates.");
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(8, 8).applyTo(column);
    setControl(column);
    Composite fields = Widgets.columns(column, 2);
    Text day = text(fields, "New &start", typed -> start = typed);
    Text file = text(fields, "N&ame", typed -> name = typed);
    day.addListener(SWT.Modify, event -> file.setMessage(usualName()));
    day.setText(start);
    box(column, "&Keep the end of the horizon, and so have fewer stages", on -> keepEnd = on);
    run.ifPresent(
        folder ->
            box(
                column,
                "Where no storage was observed, take the &mean of run "
                    + Widgets.literal(String.valueOf(folder.getFileName())),
                on -> fromRun = on));
    Composite head = Widgets.columns(column, 2);
    Widgets.note(
        head,
        "Type or paste what was observed: the storage at the new start, as an amount or as 45% of the useful volume; the incremental inflow of the last "
            + ObservedTable.seasons(study).noun()
            + "; and that of the first stage, if it is known.");
    TextGrid cells = new TextGrid(column, GRID_HEIGHT, this::validate);
    Widgets.button(
        head,
        "Open…",
        () ->
            FileChooser.toOpen("Open Observations", source.getParent(), ".csv", ".xlsx")
                .ifPresent(chosen -> load(cells, chosen)));
    grid = Optional.of(cells);
    List<List<String>> empty =
        new ArrayList<>(List.of(List.of("name", "storage", "inflow", "first_inflow")));
    study.getSystem().getHydroPlants().forEach(plant -> empty.add(List.of(Elements.name(plant))));
    cells.show(empty);
  }

  private static void load(TextGrid cells, Path file) {
    try {
      cells.show(ObservedTable.cells(file));
    } catch (BadInputException e) {
      Messages.error("The table could not be read", e);
    }
  }

  private Text text(Composite row, String label, Consumer<String> typed) {
    Widgets.label(row, "").setText(label);
    Text text = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          typed.accept(text.getText().strip());
          validate();
        });
    return text;
  }

  private static void box(Composite column, String label, Consumer<Boolean> chosen) {
    Button box = new Button(column, SWT.CHECK);
    box.setText(label);
    box.addListener(SWT.Selection, event -> chosen.accept(box.getSelection()));
  }

  /** The old name with the new date, in place of any that an earlier roll gave it. */
  private String usualName() {
    return FileNames.safe(
        FileNames.stem(source).replaceFirst("-\\d{4}-\\d\\d(-\\d\\d)?$", "") + "-" + start);
  }

  Path target() {
    return source.resolveSibling((name.isEmpty() ? usualName() : name) + ModelFiles.STUDY_SUFFIX);
  }

  /** What is asked for, to be applied to any copy of the study. It reads the widgets. */
  Function<Study, Roll> request() {
    LocalDate day = DayEntry.parse(start);
    List<List<String>> cells = grid.map(TextGrid::cells).orElse(List.of());
    boolean shrinks = keepEnd;
    Path storages = fromRun ? run.orElseThrow() : null;
    return copy ->
        new Roll(
            day,
            shrinks,
            cells.size() < 2
                ? ObservedTable.NONE
                : ObservedTable.of(Path.of("Observed"), cells, copy, day),
            storages,
            Map.of());
  }

  private void validate() {
    Optional<String> fault = fault();
    setErrorMessage(fault.isPresent() ? Widgets.literal(fault.get()) : null);
    setPageComplete(fault.isEmpty());
  }

  private Optional<String> fault() {
    try {
      if (!request().apply(study).start().isAfter(study.getStart())) {
        return Optional.of("The new start must be after " + Days.text(study.getStart()) + ".");
      }
    } catch (BadInputException | CellException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    return (name.isEmpty() ? Optional.<String>empty() : FileNames.fault(name))
        .or(
            () ->
                Files.exists(target())
                    ? Optional.of(target().getFileName() + " exists already. Give another name.")
                    : Optional.empty());
  }
}
