package org.forebay.ui.nodes;

import java.nio.file.Path;

/** A folder inside a project that holds studies, systems or runs. */
public record FolderNode(Path path) implements Node {}
