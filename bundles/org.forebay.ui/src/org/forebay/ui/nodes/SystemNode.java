package org.forebay.ui.nodes;

import java.nio.file.Path;

/** A system file. */
public record SystemNode(Path path) implements Node {
  public static final String EXTENSION = ".system";
}
