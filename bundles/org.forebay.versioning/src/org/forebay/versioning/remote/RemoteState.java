package org.forebay.versioning.remote;

/**
 * A variant beside the remote's, as of the last fetch or send.
 *
 * @param shared whether the remote has the variant at all
 * @param unsent its snapshots that the remote lacks
 * @param incoming the remote's snapshots that are fetched and not merged yet
 */
public record RemoteState(String variant, boolean shared, int unsent, int incoming) {
  public boolean isEven() {
    return shared && unsent == 0 && incoming == 0;
  }

  public String text() {
    if (!shared) {
      return variant + " has never been sent.";
    }
    if (isEven()) {
      return variant + " has nothing to send.";
    }
    String out = unsent == 0 ? "" : count(unsent) + " to send";
    String in = incoming == 0 ? "" : count(incoming) + " from others to merge";
    return variant + " has " + out + (out.isEmpty() || in.isEmpty() ? "" : " and ") + in + ".";
  }

  static String count(int snapshots) {
    return snapshots + (snapshots == 1 ? " snapshot" : " snapshots");
  }
}
