package org.forebay.ui.versioning.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.tests.support.Ui;
import org.forebay.versioning.Project;

/** One month of one plant with water to spare, so the cost is (1000 - turbines) x 100 x 744. */
record Sample(Path folder) {
  static Sample create(String name) throws IOException {
    Path tables = Files.createTempDirectory("tables");
    Map<String, String> texts =
        Map.of(
            "study", "key,value\nstart,2025-01\nstages,1\nsolver,ddp",
            "hydro", "name,area,max_storage,initial_storage,max_turbined\nFurnas,SE,22950,9000,600",
            "thermal", "name,area,cost\nGas,SE,100",
            "demand", "stage,SE\n1,1000",
            "inflows", "stage,Furnas\n1,500");
    for (Map.Entry<String, String> table : texts.entrySet()) {
      Files.writeString(tables.resolve(table.getKey() + ".csv"), table.getValue());
    }
    var sample = new Sample(Ui.newProject(name));
    StudyFiles.write(StudyFiles.load(tables), tables, sample.study());
    for (String table : texts.keySet()) {
      Files.delete(tables.resolve(table + ".csv"));
    }
    Files.delete(tables);
    Workspace.refresh();
    Focus.selectStudy(sample.study());
    return sample;
  }

  Path study() {
    return folder.resolve("plan.study");
  }

  Project project() {
    return Project.at(folder);
  }

  HydroPlant plant() {
    return ModelFiles.loadStudy(study()).getSystem().getHydroPlants().getFirst();
  }

  void edit(Consumer<HydroPlant> change) {
    HydroPlant plant = plant();
    change.accept(plant);
    ModelFiles.save(EcoreUtil.getRootContainer(plant), study());
    Workspace.refresh();
  }

  RunFolder run() {
    RunRequest request = RunRequest.of(StudyInput.load(study())).withThreads(1);
    RunFolder run = new Runner(SolverCatalog.installed()).run(request, new RunListener() {});
    Workspace.refresh();
    return run;
  }

  /** Every visible row of the trees and tables under a control, with bars between its cells. */
  static List<String> rows(Control root) {
    List<String> rows = new ArrayList<>();
    Ui.all(root, Tree.class).forEach(tree -> add(rows, tree.getItems()));
    for (Table table : Ui.all(root, Table.class)) {
      Stream.of(table.getItems())
          .forEach(item -> rows.add(row(table.getColumnCount(), item::getText)));
    }
    return rows;
  }

  private static void add(List<String> rows, TreeItem[] items) {
    for (TreeItem item : items) {
      rows.add(row(Math.max(1, item.getParent().getColumnCount()), item::getText));
      add(rows, item.getItems());
    }
  }

  private static String row(int columns, IntFunction<String> cell) {
    return IntStream.range(0, columns).mapToObj(cell).collect(Collectors.joining(" | "));
  }

  static void waitForRow(String start) {
    Ui.waitUntil(start, () -> rows(Ui.window()).stream().anyMatch(row -> row.startsWith(start)));
  }
}
