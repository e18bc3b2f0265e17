package org.forebay.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ReportNode;

/**
 * An editor's input: a study, a system or an import report. It adapts to its node and to its path.
 */
public record NodeInput(Node node) implements IEditorInput, IPersistableElement {
  private static final String PATH = "path";

  @Override
  @NonNullByDefault({})
  @SuppressWarnings("null") // IAdaptable answers null for a type that it cannot give.
  public <T> T getAdapter(Class<T> type) {
    return type.isInstance(node)
        ? type.cast(node)
        : type == Path.class ? type.cast(node.path()) : null;
  }

  @Override
  public boolean exists() {
    return Files.exists(node.path());
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.of(node).descriptor();
  }

  @Override
  public String getName() {
    return node.label();
  }

  @Override
  public String getToolTipText() {
    return node.path().toString();
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return exists() ? this : null;
  }

  @Override
  public String getFactoryId() {
    return "org.forebay.ui.nodeInput";
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(PATH, node.path().toString());
  }

  /** Reopens the editors of the last session. */
  public static final class Factory implements IElementFactory {
    @Override
    @NonNullByDefault({})
    public IAdaptable createElement(IMemento memento) {
      Path file = Path.of(memento.getString(PATH));
      return new NodeInput(Node.ofFile(file).or(() -> ReportNode.ofFile(file)).orElseThrow());
    }
  }
}
