package org.forebay.ui.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.cases.CaseBatch;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;
import org.forebay.io.tables.CaseTable;
import org.forebay.model.studies.Study;
import org.forebay.ui.Editors;
import org.forebay.ui.FileChooser;
import org.forebay.ui.FileNames;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.launch.FormDialog;
import org.forebay.ui.launch.StudyFacts;

/** Edits a study's table of cases, which is a CSV file beside it, and runs the batch. */
final class CasesDialog extends FormDialog {
  private static final int GRID_HEIGHT = 210;

  private final Path source;
  private final StudyFacts facts;
  private final Study study;
  private final SolverDescriptor solver;
  private final Map<String, String> options = new HashMap<>();
  private Optional<TextGrid> grid = Optional.empty();
  private Path file;
  private boolean history;

  /** The cells as the file has them; none if there is no file. */
  private List<List<String>> stored = List.of();

  private CasesDialog(Path source, StudyFacts facts) {
    super(
        "Run",
        "cases of " + facts.input().problem().name(),
        "A cell is empty, a value, or a change such as *1.2 or +10. Each case is solved on its own inputs, and all are costed on the same scenarios.");
    this.source = source;
    this.facts = facts;
    study = Objects.requireNonNull(facts.input().study());
    solver = facts.catalog().descriptor(RunRequest.of(facts.input()).chosenSolver());
    file = source.resolveSibling(FileNames.stem(source) + "-cases.csv");
  }

  static void ask(Path study) {
    if (Editors.saveAll(study)) {
      StudyFacts.load(
          study,
          facts -> {
            try {
              new CasesDialog(study, facts).open();
            } catch (BadInputException e) {
              Messages.error("The study cannot be run", e);
            }
          },
          fault -> Messages.error("The study cannot be run", fault));
    }
  }

  @Override
  protected void fill(Composite column) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
    Composite tools = Widgets.columns(column, 5);
    Widgets.label(tools, "").setText("&Change");
    Combo heading = new Combo(tools, SWT.DROP_DOWN);
    GridDataFactory.fillDefaults().grab(true, false).hint(160, SWT.DEFAULT).applyTo(heading);
    heading.setItems(CaseTable.suggestions(study).toArray(String[]::new));
    heading.setToolTipText("NAME.field or a study key. NAME is an element, a tag or a table.");
    TextGrid cells = new TextGrid(column, GRID_HEIGHT, this::validate);
    grid = Optional.of(cells);
    Widgets.button(tools, "Add Column", () -> addColumn(cells, heading));
    Widgets.button(tools, "Remove Column", () -> removeColumn(cells));
    Widgets.button(
        tools,
        "Open…",
        () ->
            FileChooser.toOpen("Open a Table of Cases", source.getParent(), ".csv", ".xlsx")
                .ifPresent(chosen -> load(cells, chosen)));
    heading.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN) {
            event.doit = false;
            event.detail = SWT.TRAVERSE_NONE;
            addColumn(cells, heading);
          }
        });
    Composite limits = Widgets.columns(column, 6);
    option(limits, "gap", "&Gap");
    option(limits, "iterations", "&Iterations");
    option(limits, "time-limit", "&Seconds for each");
    if (study.getHistory() != null) {
      Button box = new Button(column, SWT.CHECK);
      box.setText("Cost the cases on the flow &history, not on sampled inflows");
      box.addListener(SWT.Selection, event -> history = box.getSelection());
    }
    Widgets.note(
        column,
        "The table is saved as a CSV file beside the study. Cases that have been run already are not solved again.");
    cells.show(List.of(List.of(CaseTable.CASE)));
    if (Files.exists(file)) {
      load(cells, file);
    }
  }

  private void option(Composite row, String name, String label) {
    solver
        .option(name)
        .ifPresent(
            declared -> {
              Widgets.label(row, "").setText(label);
              Text text = new Text(row, SWT.BORDER);
              GridDataFactory.fillDefaults().hint(90, SWT.DEFAULT).applyTo(text);
              text.setMessage(facts.input().options().getOrDefault(name, declared.defaultValue()));
              text.addListener(
                  SWT.Modify,
                  event -> {
                    options.put(name, text.getText().strip());
                    options.remove(name, "");
                    validate();
                  });
            });
  }

  private void load(TextGrid cells, Path chosen) {
    try {
      cells.show(CaseTable.cells(chosen));
      stored = cells.cells();
      file = chosen;
    } catch (BadInputException e) {
      Messages.error("The table could not be read", e);
    }
  }

  private static void addColumn(TextGrid grid, Combo heading) {
    List<List<String>> cells = grid.cells();
    if (!heading.getText().isBlank()) {
      cells.set(
          0,
          Stream.concat(cells.getFirst().stream(), Stream.of(heading.getText().strip())).toList());
      grid.show(cells);
      heading.setText("");
      grid.edit(0, cells.size() > 1 ? cells.getFirst().size() : 0);
    }
  }

  private static void removeColumn(TextGrid grid) {
    List<List<String>> cells = new ArrayList<>();
    int column = grid.column() > 0 ? grid.column() : grid.cells().getFirst().size() - 1;
    for (List<String> line : column > 0 ? grid.cells() : List.<List<String>>of()) {
      cells.add(new ArrayList<>(line));
      cells.getLast().remove(column);
    }
    if (!cells.isEmpty()) {
      grid.show(cells);
    }
  }

  @Override
  protected Optional<String> fault() {
    List<List<String>> cells = grid.orElseThrow().cells();
    if (cells.getFirst().size() < 2) {
      return Optional.of("Choose what to change, such as a plant's cost, and add it as a column.");
    }
    try {
      CaseTable.checkHeadings(cells.getFirst(), study);
      if (cells.size() < 2) {
        return Optional.of("Type a row for each case: its name, and its values.");
      }
      CaseTable.of(file, cells, study);
      request(facts.input()).resolve(solver);
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(
          (e.place().isEmpty()
                  ? ""
                  : e.place().replaceFirst("^row \\d+, column \\w+ \\((.*)\\)", "$1") + ": ")
              + e.reason());
    }
  }

  private RunRequest request(StudyInput input) {
    RunRequest request = RunRequest.of(input);
    return request.withOptions(
        facts.catalog().descriptor(request.chosenSolver()).declared(options));
  }

  @Override
  protected void start() {
    List<List<String>> cells = grid.orElseThrow().cells();
    if (!cells.equals(stored)) {
      save(cells);
    }
    CaseTable table = CaseTable.of(file, cells, study);
    CaseWork.start(new CaseBatch.Plan(source, Map.of(), table, null, this::request, history));
  }

  /** A workbook, or a file that could not be read, is never written over. */
  private void save(List<List<String>> cells) {
    if (Files.exists(file)
        && (stored.isEmpty() || !file.toString().toLowerCase(Locale.ROOT).endsWith(".csv"))) {
      file = FileNames.unused(source.getParent(), FileNames.stem(file), ".csv");
    }
    try {
      Csv.write(
          file,
          csv -> {
            for (List<String> line : cells) {
              csv.row(line);
            }
          });
    } catch (IOException e) {
      Messages.error("The table was not saved", BadInputException.cannotWrite(file, e));
    }
  }
}
