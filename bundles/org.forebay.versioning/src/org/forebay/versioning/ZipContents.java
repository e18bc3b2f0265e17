package org.forebay.versioning;

import java.util.List;

/**
 * What went into a project's zip, or came out of it.
 *
 * @param files how many, apart from the history
 * @param history whether the snapshots and variants came along
 * @param warnings what was left out, and why
 */
public record ZipContents(
    String zip, String folder, int files, boolean history, List<String> warnings) {
  /** Such as "12 files and the history". */
  public String text() {
    return files + (files == 1 ? " file" : " files") + (history ? " and the history" : "");
  }
}
