package org.forebay.versioning.diff;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.RawText;
import org.forebay.model.io.ModelFiles;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Item;

/**
 * What is compared as a whole: one file, or the tables of a folder.
 *
 * @param path from the project's folder; a folder's ends in a slash, and the project's own is "./"
 * @param files by name
 */
public record ComparedFile(
    Contents contents, String path, Form form, SortedMap<String, Item> files) {
  private static final Pattern TABLE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt)");
  private static final Pattern STUDY_TABLE = Pattern.compile("(?i)study\\.(csv|tsv|txt)");
  private static final long LARGEST_TEXT_BYTES = 8 << 20;
  static final String HERE = "./";

  /** How a document is read. */
  public enum Form {
    STUDY("study"),
    SYSTEM("system"),
    TABLES("tables"),
    WORKBOOK("workbook"),
    OTHER("file");

    private final String label;

    Form(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Whether it is a .study or a .system file. */
    public boolean isModelFile() {
      return this == STUDY || this == SYSTEM;
    }
  }

  /** The documents of a version, by path. */
  public static SortedMap<String, ComparedFile> all(Contents contents) {
    Set<String> books =
        contents.files().keySet().stream()
            .filter(path -> STUDY_TABLE.matcher(name(path)).matches())
            .map(ComparedFile::folder)
            .collect(Collectors.toSet());
    SortedMap<String, ComparedFile> all = new TreeMap<>();
    contents
        .files()
        .forEach(
            (file, item) -> {
              boolean table =
                  item.isFile()
                      && books.contains(folder(file))
                      && TABLE.matcher(name(file)).matches();
              String path = table ? folder(file).isEmpty() ? HERE : folder(file) : file;
              Form form = table ? Form.TABLES : item.isFile() ? form(file) : Form.OTHER;
              all.computeIfAbsent(
                      path, key -> new ComparedFile(contents, key, form, new TreeMap<>()))
                  .files
                  .put(name(file), item);
            });
    return all;
  }

  private static Form form(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    if (name.endsWith(ModelFiles.STUDY_SUFFIX)) {
      return Form.STUDY;
    }
    if (name.endsWith(ModelFiles.SYSTEM_SUFFIX)) {
      return Form.SYSTEM;
    }
    return name.endsWith(".xlsx") ? Form.WORKBOOK : Form.OTHER;
  }

  /** The last part of a file's path. */
  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The folder of a document's files: empty, or with a slash at its end. */
  public static String folder(String path) {
    return path.equals(HERE) ? "" : path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** Where it is, or would be, on disk. */
  public Path location() {
    return contents.file(path).normalize();
  }

  /** The content of one of its files. */
  public byte[] read(String name) {
    return contents.read(folder(path) + name);
  }

  /** Whether one of its files can be compared line by line. */
  public boolean isText(String name) {
    return files.get(name) instanceof Item item
        && item.isFile()
        && contents.size(folder(path) + name) <= LARGEST_TEXT_BYTES
        && !RawText.isBinary(read(name));
  }

  /** The one file of a document that is not a folder. */
  public Item item() {
    return files.firstEntry().getValue();
  }

  /** Equal for documents that hold the same, under whatever name. */
  public Object fingerprint() {
    return form == Form.TABLES ? files : item();
  }
}
