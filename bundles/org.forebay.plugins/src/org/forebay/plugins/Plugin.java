package org.forebay.plugins;

import java.util.List;

/**
 * A bundle that the user installed.
 *
 * @param name its symbolic name, or its file's name if the file is damaged
 * @param solvers the ids of the solvers that it provides; none for a library
 * @param fault why it does not work, or empty
 */
public record Plugin(String name, String version, List<String> solvers, String fault) {}
