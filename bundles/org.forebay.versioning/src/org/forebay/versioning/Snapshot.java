package org.forebay.versioning;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.forebay.versioning.git.SnapshotHistory;

/**
 * A saved state of a project: a git commit.
 *
 * @param id forty hexadecimal digits
 * @param message the first line of its description
 */
public record Snapshot(String id, Instant time, String author, String message) {
  private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

  static Snapshot of(RevCommit commit) {
    return new Snapshot(
        commit.name(),
        Instant.ofEpochSecond(commit.getCommitTime()),
        commit.getAuthorIdent() instanceof PersonIdent author ? author.getName() : "",
        commit.getShortMessage().replaceAll("\\p{Cc}", " "));
  }

  public String shortId() {
    return id.substring(0, SnapshotHistory.SHORT_ID);
  }

  /** In the machine's time zone, to the minute. */
  public String localTime() {
    return MINUTE.format(time.atZone(ZoneId.systemDefault()));
  }

  /** The short id with the description. */
  public String label() {
    return shortId() + " \"" + message + "\"";
  }
}
