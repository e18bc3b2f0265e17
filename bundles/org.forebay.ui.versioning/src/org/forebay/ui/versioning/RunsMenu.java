package org.forebay.ui.versioning;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.forebay.ui.Focus;
import org.forebay.ui.launch.ActionMenu;

/** Opens the comparison of the selected runs. */
public final class RunsMenu extends ActionMenu {
  @Override
  protected List<Action> actions() {
    int runs = Focus.current().runs().size();
    return List.of(
        action(
            runs == 2 ? "&What Changed Between These Runs" : "&What Changed in This Run",
            Optional.of(WhatChangedView.ID).filter(view -> runs == 1 || runs == 2),
            VersionsHandler::show));
  }
}
