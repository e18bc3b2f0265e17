package org.forebay.ui.welcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.forebay.ui.Icons;

/** The Welcome page's input. All are equal, so the page opens once. */
record WelcomeInput() implements IEditorInput {
  @Override
  @NonNullByDefault({})
  @SuppressWarnings("null") // IAdaptable answers null for a type that it cannot give.
  public <T> T getAdapter(Class<T> type) {
    return null;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.PROJECT.descriptor();
  }

  @Override
  public String getName() {
    return "Welcome";
  }

  @Override
  public String getToolTipText() {
    return "Examples, a new study and import";
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }
}
