package org.forebay.ui.versioning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.window.Window;
import org.forebay.files.BadInputException;
import org.forebay.ui.Messages;
import org.forebay.versioning.Merge;
import org.forebay.versioning.Project;
import org.forebay.versioning.Sharing;
import org.forebay.versioning.remote.Address;
import org.forebay.versioning.remote.Delivery;
import org.forebay.versioning.remote.RemoteState;

/** Fetching and sending a project's snapshots. Each first saves the project's open editors. */
record SharingOperations(Operations operations) {
  private static final String UNREADABLE = "The project's remote could not be read";

  private Sharing sharing() {
    return operations.project().sharing();
  }

  /** What deleting a folder would lose that its remote lacks, as the end of a sentence. */
  static Optional<String> unsent(Path folder) {
    try {
      Project project = Project.at(folder);
      List<RemoteState> standings = project.sharing().standings();
      boolean waiting =
          standings.stream().anyMatch(each -> each.unsent() > 0)
              || !standings.isEmpty() && !project.changesSince("latest").isEmpty();
      return waiting ? Optional.of("work that has not been sent to its remote") : Optional.empty();
    } catch (BadInputException noHistory) {
      return Optional.empty();
    }
  }

  /** Asks for the remote's address; false if the user gave none. */
  boolean chooseRemote() {
    Optional<Optional<Address>> known = operations.attempt(UNREADABLE, () -> sharing().address());
    Optional<RemoteDialog> dialog = known.map(now -> new RemoteDialog(operations.name(), now));
    Optional<Address> chosen = dialog.flatMap(RemoteDialog::ask);
    if (chosen.isEmpty() || dialog.get().isUnchanged()) {
      return chosen.isPresent();
    }
    Optional<Boolean> created =
        operations.attempt("The remote could not be set", () -> sharing().connect(chosen.get()));
    created.ifPresent(
        fresh ->
            operations.finish(
                "The remote is " + chosen.get() + (fresh ? ", a new repository." : ".")));
    return created.isPresent();
  }

  private boolean hasRemote() {
    return operations
        .attempt(UNREADABLE, () -> sharing().address().isPresent())
        .map(named -> named || chooseRemote())
        .orElse(false);
  }

  /** False unless the current variant now has all that the remote had. */
  boolean fetch() {
    String failure = "The changes could not be fetched";
    if (!hasRemote()) {
      return false;
    }
    Optional<List<String>> warnings =
        Waiting.forServer(
            "Fetching " + operations.name(), failure, access -> sharing().fetch(access));
    warnings.filter(all -> !all.isEmpty()).ifPresent(all -> Dialogs.warn("Fetched.", all));
    Optional<Optional<Merge>> planned =
        warnings.flatMap(any -> operations.attempt(failure, () -> sharing().planMerge()));
    if (planned.isEmpty()) {
      return false;
    }
    if (planned.get().filter(merge -> !merge.upToDate()).isEmpty()) {
      operations.finish("Fetched. Others have added nothing to this variant.");
      return true;
    }
    Merge merge = planned.get().get();
    var dialog = new MergeDialog(merge);
    boolean plain = merge.incoming().isEmpty() && merge.conflicts().isEmpty();
    if (!plain && dialog.open() != Window.OK) {
      operations.finish("Fetched, but not merged. Fetch again when you are ready.");
      return false;
    }
    return operations.change(
        failure,
        () -> merge.apply(plain ? Map.of() : dialog.choices()),
        done -> "Merged the others' changes into " + merge.mine() + ".");
  }

  void send(boolean all) {
    if (!hasRemote()) {
      return;
    }
    Optional<String> message =
        operations
            .attempt(
                "The changes could not be read", () -> operations.project().changesSince("latest"))
            .flatMap(
                edits ->
                    edits.isEmpty()
                        ? Optional.of("")
                        : Dialogs.describeToSend(operations.name(), edits));
    if (message.isEmpty()) {
      return;
    }
    Optional<Sharing.Sent> outcome =
        Waiting.forServer(
            "Sending " + operations.name(),
            "Nothing was sent, and your snapshots are kept here",
            access -> sharing().send(message.get(), all, access));
    outcome.ifPresentOrElse(sent -> tell(sent, all), () -> operations.finish(""));
  }

  private void tell(Sharing.Sent sent, boolean all) {
    String report = sent.variants().stream().map(Delivery::text).collect(Collectors.joining(" "));
    operations.finish(report);
    if (!all && sent.variants().getFirst().status() == Delivery.Status.BEHIND) {
      String question =
          "Others have changed %s meanwhile, so nothing was sent. Your snapshots are kept here.\n\nFetch and merge their changes, and then send?"
              .formatted(sent.variants().getFirst().variant());
      if (Messages.confirm("Others' Changes", question, "Fetch and Send") && fetch()) {
        send(false);
      }
    } else if (sent.failed() || !sent.warnings().isEmpty()) {
      Dialogs.warn(report, sent.warnings());
    }
  }
}
