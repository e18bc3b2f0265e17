package org.forebay.ui.editor.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.ui.editor.figures.NetworkLayout.Pair;
import org.forebay.ui.editor.figures.Schematic.At;
import org.junit.jupiter.api.Test;

class NetworkLayoutTest {
  @Test
  void aMeshOf120BusesHasNoCrossingWhateverTheirOrder() {
    List<Integer> bus = new ArrayList<>(IntStream.range(0, 120).boxed().toList());
    Collections.shuffle(bus, new Random(3));
    List<Pair> lines = new ArrayList<>();
    for (int k = 0; k < 120; k++) {
      if (k % 12 > 0) {
        lines.add(new Pair(bus.get(k - 1), bus.get(k)));
      }
      if (k >= 12) {
        lines.add(new Pair(bus.get(k - 12), bus.get(k)));
      }
    }
    List<At> places = NetworkLayout.of(120, lines);
    for (Pair one : lines) {
      for (Pair other : lines) {
        List<Integer> ends = List.of(one.first(), one.second());
        assertTrue(
            ends.contains(other.first())
                || ends.contains(other.second())
                || !line(places, one).intersectsLine(line(places, other)),
            one + " crosses " + other);
      }
    }
  }

  @Test
  void nodesKeepApartInStarsIslandsAndTangles() {
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed);
      int size = 1 + random.nextInt(25);
      List<Pair> edges = new ArrayList<>();
      for (int k = 0; k < size * (seed % 4); k++) {
        edges.add(new Pair(seed % 3 == 0 ? 0 : random.nextInt(size), random.nextInt(size)));
      }
      List<At> places = NetworkLayout.of(size, edges);
      assertEquals(places, NetworkLayout.of(size, edges));
      assertTrue(Double.isFinite(places.getFirst().x() + places.getFirst().y()));
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          Line2D between = line(places, new Pair(i, j));
          assertTrue(
              between.getP1().distance(between.getP2()) >= NetworkLayout.CLEARANCE, "seed " + seed);
        }
      }
    }
  }

  private static Line2D line(List<At> places, Pair pair) {
    At from = places.get(pair.first());
    At to = places.get(pair.second());
    return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
  }
}
