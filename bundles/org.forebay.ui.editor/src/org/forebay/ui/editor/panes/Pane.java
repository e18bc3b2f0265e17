package org.forebay.ui.editor.panes;

import org.eclipse.swt.widgets.Control;
import org.forebay.ui.editor.documents.Place;

/** A part of an editor. It keeps no model element, as a reload replaces them all. */
public interface Pane {
  Control control();

  /** Shows the model as it is now. */
  void refresh();

  /** Puts the focus on a field, if this pane has it. */
  default boolean reveal(Place place) {
    return false;
  }
}
