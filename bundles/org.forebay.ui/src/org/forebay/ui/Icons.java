package org.forebay.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.forebay.ui.nodes.FolderNode;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ProjectNode;
import org.forebay.ui.nodes.ReportNode;
import org.forebay.ui.nodes.RunNode;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;

/** The workbench's icons. Their mid tones read on light and dark backgrounds alike. */
public enum Icons {
  PROJECT,
  FOLDER,
  SYSTEM,
  STUDY,
  RUN,
  REPORT,
  START,
  NEW_STUDY,
  IMPORT,
  ERROR,
  WARNING,
  ADD,
  REMOVE,
  COPY,
  FOREBAY;

  public static Icons of(Node node) {
    return switch (node) {
      case ProjectNode project -> PROJECT;
      case FolderNode folder -> FOLDER;
      case SystemNode system -> SYSTEM;
      case StudyNode study -> STUDY;
      case RunNode run -> RUN;
      case ReportNode report -> REPORT;
    };
  }

  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, file).orElseThrow();
  }

  /** A shared image: do not dispose it. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.forebay.ui." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
