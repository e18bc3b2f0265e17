package org.forebay.ui.versioning;

import java.util.List;
import java.util.stream.Collectors;
import org.forebay.versioning.Project;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.Variant;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.remote.RemoteState;

/**
 * A project's versions at one moment.
 *
 * @param stamp changes when any of the rest would
 * @param pending what no snapshot holds yet
 * @param standings of the variants beside the remote's; none without a remote
 */
record SnapshotList(
    Object stamp,
    List<Variant> variants,
    List<Snapshot> snapshots,
    List<Change> pending,
    List<RemoteState> standings) {
  static final SnapshotList NONE = new SnapshotList("", List.of(), List.of(), List.of(), List.of());
  private static final int MOST_SNAPSHOTS = 2000;

  /** This one, if nothing has changed since it was read. */
  SnapshotList refreshed(Project project) {
    Object now = project.stamp();
    if (now.equals(stamp)) {
      return this;
    }
    List<Snapshot> history = project.history(MOST_SNAPSHOTS);
    return new SnapshotList(
        now,
        project.variants().list(),
        history,
        project.variants().current().isEmpty() ? List.of() : project.changesSince("latest"),
        history.isEmpty() ? List.of() : project.sharing().standings());
  }

  /** What waits to be sent or merged, if anything. */
  String exchange() {
    return standings.stream()
        .filter(each -> !each.isEven())
        .map(RemoteState::text)
        .collect(Collectors.joining(" "));
  }

  List<Variant> others() {
    return variants.stream().filter(variant -> !variant.current()).toList();
  }
}
