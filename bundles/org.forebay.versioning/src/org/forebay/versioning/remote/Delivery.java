package org.forebay.versioning.remote;

/**
 * How sending one variant went.
 *
 * @param snapshots how many the remote gained, or still lacks
 * @param reason the server's, if it refused; else empty
 */
public record Delivery(String variant, Status status, int snapshots, String reason) {
  /** Only {@code SENT} changes the remote. */
  public enum Status {
    SENT,
    UP_TO_DATE,
    /** The remote has snapshots that must be fetched and merged first. */
    BEHIND,
    REFUSED
  }

  public boolean failed() {
    return status == Status.BEHIND || status == Status.REFUSED;
  }

  public String text() {
    return switch (status) {
      case SENT ->
          snapshots == 0
              ? "Sent the variant " + variant + "."
              : "Sent " + RemoteState.count(snapshots) + " of " + variant + ".";
      case UP_TO_DATE -> "The remote has every snapshot of " + variant + " already.";
      case BEHIND ->
          variant + " was not sent: others have changed it meanwhile. Fetch, then send again.";
      case REFUSED -> variant + " was not sent: " + reason + ".";
    };
  }
}
