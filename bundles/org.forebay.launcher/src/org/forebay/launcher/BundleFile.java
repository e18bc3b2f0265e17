package org.forebay.launcher;

import java.nio.file.Path;

/**
 * A bundle to install.
 *
 * @param path its jar or folder
 * @param eager whether it starts with the framework even if it asks for lazy activation
 * @param thirdParty whether the user installed it, so that its failure must not stop the product
 */
record BundleFile(Path path, boolean eager, boolean thirdParty) {}
