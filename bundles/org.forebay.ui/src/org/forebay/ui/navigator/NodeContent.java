package org.forebay.ui.navigator;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.Viewer;
import org.forebay.ui.ProjectTree;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;

/** Shows one scan of the workspace. */
final class NodeContent implements ITreeContentProvider {
  private ProjectTree tree = Workspace.tree();

  @Override
  public void inputChanged(@Nullable Viewer viewer, @Nullable Object before, @Nullable Object now) {
    if (now instanceof ProjectTree scanned) {
      tree = scanned;
    }
  }

  @Override
  public Object[] getElements(@Nullable Object input) {
    return tree.projects().toArray();
  }

  @Override
  public Object[] getChildren(@Nullable Object parent) {
    return parent instanceof Node node ? tree.children(node).toArray() : new Object[0];
  }

  @Override
  public @Nullable Object getParent(@Nullable Object child) {
    Optional<Node> parent = child instanceof Node node ? tree.parent(node) : Optional.empty();
    return parent.isPresent() ? parent.get() : null;
  }

  @Override
  public boolean hasChildren(@Nullable Object parent) {
    return getChildren(parent).length > 0;
  }
}
