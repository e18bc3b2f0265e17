package org.forebay.ui.welcome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.CellException;
import org.forebay.model.Features;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.validation.Validation;
import org.forebay.ui.DayEntry;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ProjectNode;
import org.forebay.ui.nodes.SystemNode;

/** Asks for a new study's name, place, system and horizon. */
final class NewStudyPage extends WizardPage {
  private static final String NEW_PROJECT = "A new project, named after the study";
  private static final List<String> NEW_SYSTEMS =
      List.of("A new one, with a sample reservoir and thermal plant", "A new, empty one");

  private final List<Path> projects = Workspace.projects();
  private final List<Path> systems =
      Workspace.tree()
          .nodes()
          .filter(SystemNode.class::isInstance)
          .map(Node::path)
          .sorted()
          .toList();
  private Optional<Inputs> inputs = Optional.empty();

  private record Inputs(
      Text name, Combo project, Combo system, Text start, Combo length, Text stages) {}

  NewStudyPage() {
    super("study", "New Study", null);
    setDescription(
        "A study asks how to operate a system over a horizon. Everything can be changed later.");
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 8).applyTo(body);
    Text name = text(body, "Name", "My study", "");
    Combo project =
        combo(
            body,
            "Project",
            Stream.concat(
                Stream.of(NEW_PROJECT),
                projects.stream().map(path -> new ProjectNode(path).label())));
    Combo system =
        combo(
            body,
            "System",
            Stream.concat(NEW_SYSTEMS.stream(), systems.stream().map(NewStudyPage::inProject)));
    project.select(
        Focus.current().project() instanceof Path current ? projects.indexOf(current) + 1 : 0);
    inputs =
        Optional.of(
            new Inputs(
                name,
                project,
                system,
                text(
                    body,
                    "Start",
                    YearMonth.now().plusMonths(1).toString(),
                    "YYYY-MM-DD or YYYY-MM"),
                combo(
                    body,
                    "Stage length",
                    StageLength.VALUES.stream()
                        .map(
                            length ->
                                Features.text(
                                    StudiesPackage.Literals.STUDY__STAGE_LENGTH, length))),
                text(body, "Stages", "12", "1 to " + Validation.MAX_STAGES)));
    name.selectAll();
    setControl(body);
    check();
  }

  /** Writes the study and returns its file. */
  Path create() {
    NewStudy study = read(inputs.orElseThrow());
    int system = inputs.orElseThrow().system().getSelectionIndex();
    switch (system) {
      case 0 -> study.withSample();
      case 1 -> study.withEmptySystem();
      default -> study.withSystem(systems.get(system - NEW_SYSTEMS.size()));
    }
    return study.file();
  }

  private NewStudy read(Inputs given) {
    String name = given.name().getText().strip();
    FileNames.fault(name)
        .ifPresent(
            fault -> {
              throw new BadInputException(fault);
            });
    String stages = given.stages().getText().strip();
    if (!stages.matches("0*[1-9]\\d{0,5}") || Integer.parseInt(stages) > Validation.MAX_STAGES) {
      throw new BadInputException(
          "The number of stages must be from 1 to " + Validation.MAX_STAGES + ".");
    }
    int project = given.project().getSelectionIndex();
    var study =
        new NewStudy(
            name,
            project == 0 ? Workspace.unusedFolder(name) : projects.get(project - 1),
            DayEntry.parse(given.start().getText()),
            Integer.parseInt(stages),
            StageLength.VALUES.get(given.length().getSelectionIndex()));
    if (Files.exists(study.file())) {
      throw new BadInputException("That project already has a study of this name.");
    }
    return study;
  }

  private void check() {
    try {
      inputs.ifPresent(this::read);
      setErrorMessage(null);
    } catch (BadInputException | CellException e) {
      setErrorMessage(e.getMessage());
    }
    setPageComplete(getErrorMessage() == null);
  }

  private Text text(Composite body, String label, String value, String unit) {
    Widgets.label(body, label);
    var text = new Text(body, SWT.BORDER);
    text.setText(value);
    text.addListener(SWT.Modify, event -> check());
    GridDataFactory.fillDefaults()
        .span(unit.isEmpty() ? 2 : 1, 1)
        .hint(110, SWT.DEFAULT)
        .applyTo(text);
    if (!unit.isEmpty()) {
      Widgets.note(body, unit);
    }
    return text;
  }

  private Combo combo(Composite body, String label, Stream<String> items) {
    Widgets.label(body, label);
    var combo = new Combo(body, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> check());
    GridDataFactory.fillDefaults().span(2, 1).hint(420, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private static String inProject(Path file) {
    return Workspace.projectOf(file)
        .map(Path::getParent)
        .map(parent -> parent.relativize(file))
        .orElse(file)
        .toString();
  }
}
