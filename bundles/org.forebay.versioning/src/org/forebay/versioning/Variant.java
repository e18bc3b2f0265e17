package org.forebay.versioning;

/** A named line of work on a project: a git branch. */
public record Variant(String name, boolean current, Snapshot latest) {}
