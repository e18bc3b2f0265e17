package org.forebay.cli;

import java.util.concurrent.Callable;

/**
 * A command that can be listed without loading its class.
 *
 * @param factory makes the picocli command object
 */
public record CommandEntry(String name, String summary, Callable<Object> factory) {}
