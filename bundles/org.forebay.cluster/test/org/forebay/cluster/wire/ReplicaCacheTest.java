package org.forebay.cluster.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplicaCacheTest {
  private static final ClassLoader LOADER = ReplicaCacheTest.class.getClassLoader();

  private record Word(StringBuilder letters) implements Replica {}

  private record Blank() implements Replica.Seed {
    @Override
    public Replica grow() {
      return new Word(new StringBuilder());
    }
  }

  private record Letter(char letter) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      ((Word) replica).letters().append(letter);
      if (letter == '!') {
        throw new IllegalStateException("half an update");
      }
    }
  }

  private record Read() implements Replica.Task<String> {
    @Override
    public String run(Replica replica, Runnable interrupt) {
      return ((Word) replica).letters().toString();
    }
  }

  private record Sent(String run, List<byte[]> segments, List<Integer> fetched)
      implements ReplicaCache.History {
    @Override
    public int version() {
      return segments.size();
    }

    @Override
    public byte[] segment(int index) {
      fetched.add(index);
      return segments.get(index);
    }
  }

  private final ReplicaCache cache = new ReplicaCache();

  /** Asserts that a task sees the word, and gives the segments that were fetched for it. */
  private List<Integer> fetchedFor(String run, String word) throws IOException {
    List<byte[]> segments = new ArrayList<>(List.of(Serial.write(new Blank())));
    for (char letter : word.toCharArray()) {
      segments.add(Serial.write(new Letter(letter)));
    }
    Sent sent = new Sent(run, segments, new ArrayList<>());
    ReplicaCache.Output output =
        cache.run(sent, List.of(Serial.write(new Read())), LOADER, () -> {});
    assertEquals(word, Serial.read(output.results().getFirst(), LOADER));
    return sent.fetched();
  }

  @Test
  void theSeedIsFetchedOnceAndThenOnlyWhatIsNew() throws IOException {
    assertEquals(List.of(0, 1), fetchedFor("run", "a"));
    assertEquals(List.of(), fetchedFor("run", "a"));
    assertEquals(List.of(2, 3), fetchedFor("run", "abc"));
  }

  @Test
  void aLateTaskAndAnotherRunGetTheirOwnVersions() throws IOException {
    fetchedFor("run", "abc");
    assertEquals(List.of(0, 1), fetchedFor("run", "a"));
    assertEquals(List.of(0, 1, 2), fetchedFor("other", "xy"));
  }

  @Test
  void aFailedUpdateLeavesNothingBehind() throws IOException {
    fetchedFor("run", "a");
    assertThrows(IllegalStateException.class, () -> fetchedFor("run", "ab!"));
    assertEquals(List.of(0, 1, 2), fetchedFor("run", "ab"));
  }
}
