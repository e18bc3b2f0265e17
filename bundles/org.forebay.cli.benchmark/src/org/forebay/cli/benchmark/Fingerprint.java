package org.forebay.cli.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;

/**
 * What must not depend on the number of threads.
 *
 * @param policyChecksum of the stored policy; 0 if there is none
 */
public record Fingerprint(
    double objective, @Nullable UpperBound upperBound, int iterations, long policyChecksum) {

  /** The fingerprint of a solution. */
  public static Fingerprint of(Solution solution) throws IOException {
    CRC32 checksum = new CRC32();
    Policy policy = solution.policy();
    if (policy != null) {
      try (OutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), checksum)) {
        policy.write(out);
      }
    }
    return new Fingerprint(
        solution.objective(), solution.upperBound(), solution.iterations(), checksum.getValue());
  }
}
