package org.forebay.ui.navigator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.DecoratingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.ui.PlatformUI;
import org.forebay.ui.Icons;
import org.forebay.ui.Theme;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;

/** A node's icon and name, then what decorators say of it, then its details in a muted colour. */
@NonNullByDefault({})
final class NodeLabels extends DecoratingStyledCellLabelProvider {
  private static final StyledString.Styler MUTED =
      new StyledString.Styler() {
        @Override
        public void applyStyles(TextStyle style) {
          style.foreground = Theme.Ink.MUTED.color();
        }
      };

  NodeLabels() {
    super(new Names(), PlatformUI.getWorkbench().getDecoratorManager().getLabelDecorator(), null);
  }

  @Override
  protected StyledString getStyledText(Object element) {
    String details = Workspace.tree().details().getOrDefault((Node) element, "");
    return super.getStyledText(element).append(details.isEmpty() ? "" : "  " + details, MUTED);
  }

  private static final class Names extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      return new StyledString(((Node) element).label());
    }

    @Override
    public Image getImage(Object element) {
      return Icons.of((Node) element).image();
    }
  }
}
