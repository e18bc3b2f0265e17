package org.forebay.ui.nodes;

import java.nio.file.Path;

/** A run folder, with the study that it was made from. That study may no longer exist. */
public record RunNode(Path path, Path study) implements Node {}
