package org.forebay.cluster;

import java.io.IOException;

/** The cluster could not do its work; the message says why, for a user. */
public final class ClusterException extends IOException {
  private static final long serialVersionUID = 1;

  ClusterException(String message) {
    super(message);
  }
}
