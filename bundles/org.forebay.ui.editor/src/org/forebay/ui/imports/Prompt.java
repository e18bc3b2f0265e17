package org.forebay.ui.imports;

import org.forebay.files.BadInputException;

/** Nothing is wrong, but the planner has a choice to make before there can be a preview. */
final class Prompt extends BadInputException {
  private static final long serialVersionUID = 1L;

  Prompt(String request) {
    super(request);
  }
}
