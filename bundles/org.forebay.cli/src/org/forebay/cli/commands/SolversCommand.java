package org.forebay.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.engine.Json;
import org.forebay.engine.solvers.Capability;
import org.forebay.engine.solvers.OptionDeclaration;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;

/** Lists the installed solvers with their options. */
public final class SolversCommand extends BaseCommand {
  @Override
  protected int execute() {
    SolverCatalog catalog = SolverCatalog.installed();
    JsonArray solvers = new JsonArray();
    catalog.descriptors().forEach(solver -> solvers.add(describe(solver)));
    JsonObject listed = new JsonObject();
    listed.add("solvers", solvers);
    listed.add("faults", Json.tree(catalog.faults()));
    result(listed, out -> catalog.descriptors().forEach(solver -> print(solver, out)));
    catalog.faults().forEach(fault -> err().println("warning: " + fault));
    return OK;
  }

  /** In the words of the extension's schema. */
  private static JsonObject describe(SolverDescriptor solver) {
    JsonObject described = Json.object(solver);
    described.add("capabilities", Json.tree(capabilities(solver)));
    for (JsonElement option : described.getAsJsonArray("options")) {
      option.getAsJsonObject().add("default", option.getAsJsonObject().remove("default_value"));
    }
    return described;
  }

  private static List<String> capabilities(SolverDescriptor solver) {
    return solver.capabilities().stream().map(Capability::id).toList();
  }

  private static void print(SolverDescriptor solver, PrintWriter out) {
    out.println(solver.id() + ": " + solver.label() + " (" + solver.plugin() + ")");
    if (!solver.description().isEmpty()) {
      out.println("  " + solver.description());
    }
    if (!solver.capabilities().isEmpty()) {
      out.println("  Handles: " + String.join(", ", capabilities(solver)));
    }
    if (!solver.options().isEmpty()) {
      TextTable table = new TextTable("Option", "Default", "Meaning");
      solver
          .options()
          .forEach(
              option ->
                  table.row(
                      option.name(),
                      (option.defaultValue() + " " + option.unit()).strip(),
                      meaning(option)));
      table.print(out);
    }
    out.println();
  }

  private static String meaning(OptionDeclaration option) {
    String meaning = option.description().isEmpty() ? option.label() : option.description();
    String choices =
        option.choices().stream()
            .map(OptionDeclaration.Choice::value)
            .collect(Collectors.joining(", "));
    return choices.isEmpty() ? meaning : meaning + " (" + choices + ")";
  }
}
