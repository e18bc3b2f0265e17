package org.forebay.versioning.diff;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.forebay.files.BadInputException;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Ignored;

/** The differences between two versions of a project's folder. */
public final class ProjectDiff {

  private final Models old;
  private final Models now;
  private final List<Change> changes = new ArrayList<>();

  private ProjectDiff(Contents before, Contents after) {
    old = new Models(before);
    now = new Models(after);
  }

  /** In the order of the files. */
  public static List<Change> between(Contents before, Contents after) {
    var diff = new ProjectDiff(before, after);
    Map<String, ComparedFile> earlier = ComparedFile.all(before);
    Map<String, ComparedFile> later = ComparedFile.all(after);
    Map<String, ComparedFile> successors = Renames.follow(earlier, later);
    for (ComparedFile document : earlier.values()) {
      if (successors.get(document.path()) instanceof ComparedFile successor) {
        later.remove(successor.path());
        diff.compare(document, successor);
      } else {
        diff.changes.add(Change.removed(document.path(), place(document), ""));
      }
    }
    later.values().forEach(added -> diff.changes.add(Change.added(added.path(), place(added), "")));
    // Forebay writes it by itself, with the first snapshot.
    diff.changes.removeIf(
        change -> change.file().equals(Ignored.FILE) && change.kind() != Change.Kind.OTHER);
    diff.changes.sort(Comparator.comparing(Change::file));
    return diff.changes;
  }

  private static ChangePlace place(ComparedFile document) {
    boolean whole = document.path().equals(ComparedFile.HERE);
    return new ChangePlace(
        whole ? document.location().getFileName() + "/" : document.path(), document.form().label());
  }

  private void compare(ComparedFile before, ComparedFile after) {
    if (!before.path().equals(after.path())) {
      changes.add(Change.renamed(after.path(), after.form().label(), before.path(), after.path()));
    }
    if (before.fingerprint().equals(after.fingerprint())) {
      return;
    }
    String remark = "saved differently, with the same data";
    int count = changes.size();
    if (after.form() != ComparedFile.Form.OTHER && before.form() == after.form()) {
      try {
        EObject earlier = old.load(before);
        EObject later = now.load(after);
        if (!after.form().isModelFile()) {
          Identities.followRenames(earlier, later);
        }
        changes.addAll(ModelDiff.between(after.path(), Part.of(earlier), Part.of(later)));
      } catch (BadInputException e) {
        remark =
            after.form() == ComparedFile.Form.WORKBOOK
                ? "workbook changed"
                : "changed, but one version cannot be read: "
                    + e.getMessage()
                        .replace(after.contents().store().folder() + File.separator, "");
      }
      compareNotes(before, after);
    } else {
      remark = lineCounts(before, after, before.files().firstKey(), after.files().firstKey());
    }
    if (changes.size() == count) {
      changes.add(Change.other(after.path(), new ChangePlace(place(after).element(), remark)));
    }
  }

  /** A tables folder may hold text files that are no table of the study. */
  private void compareNotes(ComparedFile before, ComparedFile after) {
    if (after.form() != ComparedFile.Form.TABLES) {
      return;
    }
    Set<String> names = new TreeSet<>(before.files().keySet());
    names.addAll(after.files().keySet());
    names.removeIf(name -> Objects.equals(before.files().get(name), after.files().get(name)));
    names.removeIf(name -> now.isTable(name) && old.isTable(name));
    for (String name : names) {
      var place = new ChangePlace(name, ComparedFile.Form.OTHER.label());
      if (!before.files().containsKey(name)) {
        changes.add(Change.added(after.path(), place, ""));
      } else if (!after.files().containsKey(name)) {
        changes.add(Change.removed(after.path(), place, ""));
      } else {
        changes.add(
            Change.other(
                after.path(), new ChangePlace(name, lineCounts(before, after, name, name))));
      }
    }
  }

  private static String lineCounts(
      ComparedFile before, ComparedFile after, String from, String to) {
    if (!before.isText(from) || !after.isText(to)) {
      return "file changed";
    }
    EditList edits =
        new HistogramDiff()
            .diff(
                RawTextComparator.DEFAULT,
                new RawText(before.read(from)),
                new RawText(after.read(to)));
    return "file changed (lines: %s added, %s removed)"
        .formatted(
            edits.stream().mapToInt(Edit::getLengthB).sum(),
            edits.stream().mapToInt(Edit::getLengthA).sum());
  }
}
