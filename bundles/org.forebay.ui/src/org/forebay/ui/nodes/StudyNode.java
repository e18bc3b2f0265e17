package org.forebay.ui.nodes;

import java.nio.file.Path;

/** A study file. */
public record StudyNode(Path path) implements Node {
  public static final String EXTENSION = ".study";
}
