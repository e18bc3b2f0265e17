package org.forebay.versioning.merge;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.forebay.files.BadInputException;
import org.forebay.model.Ids;
import org.forebay.model.Studies;
import org.forebay.model.core.Element;
import org.forebay.model.studies.Study;
import org.forebay.versioning.diff.ComparedFile;
import org.forebay.versioning.diff.Identities;
import org.forebay.versioning.diff.ModelDiff;
import org.forebay.versioning.diff.Models;
import org.forebay.versioning.diff.Part;

/**
 * Writes a merged study back to its tables folder, rewriting as few of the user's files as it can.
 */
final class TablesWriter {
  private TablesWriter() {}

  /** The folder's text files by name. */
  static Map<String, byte[]> files(Trio<ComparedFile> folders, Study merged) {
    ComparedFile folder = folders.any();
    Map<String, byte[]> files = new TreeMap<>();
    Set<String> contested = new HashSet<>();
    for (String name : names(folders)) {
      Trio<byte[]> contents = contents(folders, name);
      Optional<Side> side = folders.map(document -> document.files().get(name)).evident();
      Optional<TextMerge> text = side.isPresent() ? Optional.empty() : TextMerge.of(contents);
      byte[] content =
          text.isPresent()
              ? text.get().settle(lines -> Side.MINE)
              : contents.of(side.orElse(Side.MINE));
      if (content != null) {
        files.put(name, content);
      }
      if (side.isEmpty()) {
        contested.add(name);
      }
    }
    if (holds(folder, files, merged)) {
      return files;
    }
    Map<String, byte[]> written = write(merged, folder);
    contested.forEach(name -> replace(files, name, written));
    if (!holds(folder, files, merged)) {
      files.clear();
      files.putAll(written);
    }
    return files;
  }

  static SortedSet<String> names(Trio<ComparedFile> folders) {
    SortedSet<String> names = new TreeSet<>();
    folders.present().forEach(folder -> names.addAll(folder.files().keySet()));
    return names;
  }

  static Trio<byte[]> contents(Trio<ComparedFile> folders, String name) {
    return folders.map(folder -> folder.files().containsKey(name) ? folder.read(name) : null);
  }

  private static void replace(Map<String, byte[]> files, String name, Map<String, byte[]> written) {
    files.remove(name);
    if (written.get(name.toLowerCase(Locale.ROOT)) instanceof byte[] content) {
      files.put(name, content);
    }
  }

  private static Map<String, byte[]> write(Study merged, ComparedFile folder) {
    Study copy = Studies.selfContained(merged);
    // Ids that the merge matched up would appear as a new column.
    copy.getSystem().eContents().forEach(element -> ((Element) element).setId(null));
    Ids.assign(copy.getSystem());
    try {
      return Models.tablesOf(copy, folder);
    } catch (BadInputException e) {
      throw new BadInputException(
          folder.location(),
          "merged this way the tables would not be valid, so nothing was merged. Choose otherwise,"
              + " or first mend this in one variant: "
              + e.reason());
    }
  }

  private static boolean holds(ComparedFile folder, Map<String, byte[]> files, Study merged) {
    try {
      Study read = Models.loadTables(folder, files).study();
      Identities.followRenames(merged, read);
      return ModelDiff.between("", Part.of(merged), Part.of(read)).isEmpty();
    } catch (BadInputException unreadable) {
      return false;
    }
  }
}
