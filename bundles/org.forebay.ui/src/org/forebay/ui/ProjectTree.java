package org.forebay.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.RunNode;

/**
 * The workspace at one moment. Two trees are equal when the navigator would show them alike.
 *
 * @param projects the roots
 * @param children of each node that has any
 * @param details a few words shown after a node's name
 */
public record ProjectTree(
    List<Node> projects, Map<Node, List<Node>> children, Map<Node, String> details) {
  static final ProjectTree EMPTY = new ProjectTree(List.of(), Map.of(), Map.of());

  public List<Node> children(Node parent) {
    return children.getOrDefault(parent, List.of());
  }

  public Optional<Node> parent(Node child) {
    return children.keySet().stream()
        .filter(parent -> children(parent).contains(child))
        .findFirst();
  }

  public boolean isRunning(RunNode run) {
    return RunNotes.RUNNING.equals(details.get(run));
  }

  /** Every node, in no set order. */
  public Stream<Node> nodes() {
    return Stream.concat(projects.stream(), children.values().stream().flatMap(List::stream));
  }

  public Optional<Node> find(Path path) {
    return nodes().filter(node -> node.path().equals(path)).findFirst();
  }
}
