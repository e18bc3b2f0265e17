package org.forebay.plugins.conformance;

import java.util.ArrayList;
import java.util.List;

/**
 * What the conformance kit found.
 *
 * @param solver the solver's id
 * @param passed whether every check ran on some system and found no fault
 * @param refused for each system that the solver does not take, its name and the reason
 */
public record Report(String solver, boolean passed, List<Check> checks, List<String> refused) {
  /**
   * One promise of the API.
   *
   * @param systems how many systems it was tried on
   * @param faults a sentence for each system on which it was broken
   */
  public record Check(String name, boolean passed, int systems, List<String> faults) {}

  /** The report for people, ending in the verdict. */
  public String text() {
    List<String> lines = new ArrayList<>();
    refused.forEach(refusal -> lines.add("Not tried on " + refusal));
    for (Check check : checks) {
      lines.add(
          "%-6s %s (%d systems)"
              .formatted(check.passed() ? "ok" : "FAILED", check.name(), check.systems()));
      check.faults().forEach(fault -> lines.add("         " + fault));
    }
    lines.add("Solver " + solver + (passed ? " conforms." : " does not conform."));
    return String.join(System.lineSeparator(), lines);
  }
}
