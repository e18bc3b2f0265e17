package org.forebay.versioning;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.versioning.diff.Change;

/**
 * What an operation on a project did.
 *
 * @param variant the current one, afterwards
 * @param snapshot the latest one, afterwards
 * @param created whether the operation made that snapshot
 * @param kept the snapshot that was taken first, of work that none held yet
 * @param changes what the new snapshot records, or what changed on disk
 * @param warnings files that were left out, and studies that need attention after a merge
 */
public record StepResult(
    String variant,
    Snapshot snapshot,
    boolean created,
    @Nullable Snapshot kept,
    List<Change> changes,
    List<String> warnings) {}
