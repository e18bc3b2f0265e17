package org.forebay.solver.sdp;

import java.io.DataOutputStream;
import java.io.IOException;
import org.forebay.solver.problem.Values;

/** The cost from the start of a stage on, in one regime, as a function of storage. */
interface CostTable {

  /** The cost from the given storage of every plant. */
  double value(Values storage);

  /** The cost saved by one more unit of storage along an axis of the grid. */
  double waterValue(Values storage, int axis);

  void write(DataOutputStream out) throws IOException;
}
