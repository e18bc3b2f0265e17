package org.forebay.solver.stages;

import java.io.Serializable;

/**
 * What a part of a stage is called.
 *
 * @param quantity a word in snake case, such as {@code turbined}
 * @param element the name of the plant, area or other element
 * @param block the load block's name; empty if the part is of the whole stage
 */
public record Name(String quantity, String element, String block) implements Serializable {
  /** The name of a part of the whole stage. */
  public Name(String quantity, String element) {
    this(quantity, element, "");
  }

  @Override
  public String toString() {
    return quantity + "[" + element + (block.isEmpty() ? "" : "," + block) + "]";
  }
}
