package org.forebay.cluster.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;

/**
 * What passes through the driver's standard input and output. A job is answered with {@link Done}
 * or {@link Failed}. The driver never opens the bytes that it carries.
 */
public sealed interface Message extends Serializable {
  /** Begins the driver's first line. Start scripts may print other lines before it. */
  String GREETING = "forebay-spark ";

  /** Ends that line. It goes up with every change to this package. */
  int VERSION = 1;

  /** A jar for the executors, by its URI on this machine. */
  record Code(String jar) implements Message {}

  /** The replicas' next version: first a {@link Replica.Seed}, then a {@link Replica.Update}. */
  record Segment(byte[] bytes) implements Message {}

  /** Each {@link Replica.Task} is to run on the latest version. */
  record Job(List<byte[]> tasks) implements Message {}

  /** A job's results in the order of its tasks, and the use of the cluster so far. */
  record Done(List<byte[]> results, Usage usage) implements Message {}

  /** Why the driver gave up. */
  record Failed(String reason) implements Message {}

  default void send(OutputStream stream) throws IOException {
    ObjectOutputStream out = new ObjectOutputStream(stream);
    out.writeObject(this);
    out.flush();
  }

  static Message receive(InputStream stream) throws IOException {
    return (Message) Serial.read(stream, Message.class.getClassLoader());
  }
}
