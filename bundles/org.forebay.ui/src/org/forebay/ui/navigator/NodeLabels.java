package org.forebay.ui.navigator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextStyle;
import org.forebay.ui.Icons;
import org.forebay.ui.Theme;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;

/** A node's icon and name, with its details in a muted colour. */
final class NodeLabels extends LabelProvider implements IStyledLabelProvider {
  private static final StyledString.Styler MUTED =
      new StyledString.Styler() {
        @Override
        @NonNullByDefault({})
        public void applyStyles(TextStyle style) {
          style.foreground = Theme.Ink.MUTED.color();
        }
      };

  @Override
  public StyledString getStyledText(@Nullable Object element) {
    var text = new StyledString();
    if (element instanceof Node node) {
      text.append(node.label());
      String details = Workspace.tree().details().getOrDefault(node, "");
      text.append(details.isEmpty() ? "" : "  " + details, MUTED);
    }
    return text;
  }

  @Override
  public @Nullable Image getImage(@Nullable Object element) {
    return element instanceof Node node ? Icons.of(node).image() : null;
  }
}
