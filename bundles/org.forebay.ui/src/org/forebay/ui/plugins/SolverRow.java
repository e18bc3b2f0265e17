package org.forebay.ui.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.plugins.Plugin;
import org.forebay.plugins.Plugins;

/**
 * A line of the table: a solver, or a plug-in that does not work.
 *
 * @param id empty if there is no working solver
 * @param plugin empty for a built-in solver
 */
record SolverRow(String label, String id, Optional<Plugin> plugin, String description) {
  static List<SolverRow> all() {
    List<Plugin> plugins = Plugins.ofUser().list();
    List<SolverRow> rows = new ArrayList<>();
    for (SolverDescriptor solver : SolverCatalog.installed().descriptors()) {
      Optional<Plugin> owner =
          plugins.stream().filter(plugin -> plugin.solvers().contains(solver.id())).findFirst();
      rows.add(new SolverRow(solver.label(), solver.id(), owner, solver.description()));
    }
    for (Plugin plugin : plugins) {
      if (!plugin.fault().isEmpty()) {
        rows.add(new SolverRow("Does not work", "", Optional.of(plugin), plugin.fault()));
      }
    }
    return rows;
  }

  String origin() {
    return plugin.map(owner -> owner.name() + " " + owner.version()).orElse("Built in");
  }
}
