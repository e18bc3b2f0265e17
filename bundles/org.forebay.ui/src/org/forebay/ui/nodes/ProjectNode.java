package org.forebay.ui.nodes;

import java.nio.file.Path;

/** A folder of the workspace, or one linked into it. */
public record ProjectNode(Path path) implements Node {}
