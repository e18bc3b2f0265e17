package org.forebay.solver.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Decision;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;

class SolverContractTest {
  private final SdpSolver solver = new SdpSolver();
  private final Problem lake = Runs.twoStages(Information.HAZARD_DECISION);

  @Test
  void aGridThatIsTooLargeIsRefusedWithItsSize() {
    assertTrue(
        solver
            .refusal(Runs.lakes(2), Runs.options(2001))
            .orElseThrow()
            .matches(".*4,004,001 points.*--states 316 .*"));
    assertTrue(
        solver
            .refusal(Runs.lakes(4), Runs.options(10))
            .orElseThrow()
            .matches(".*10,000 points.*up to 3 reservoirs.*"));
    assertTrue(
        solver.refusal(Runs.lakes(400), Runs.options(10)).orElseThrow().contains("1.0e+400"));
    assertTrue(solver.refusal(lake, Runs.options(1)).orElseThrow().contains("at least 2"));
    assertEquals(Optional.empty(), solver.refusal(Runs.lakes(2), Runs.options(316)));
    assertEquals(Optional.empty(), solver.refusal(Runs.lakes(3), Runs.options(0)));
  }

  @Test
  void withoutAnyReservoirThermalPlantsServeTheLoad() {
    assertEquals(2 * 100 * 100, Runs.solve(Runs.lakes(0), 0).objective(), 1e-6);
  }

  @Test
  void cancellingStopsAtOnceAndLeavesNoPolicy() {
    List<Double> shares = new ArrayList<>();
    SolveContext cancelling =
        new SolveContext() {
          @Override
          public int threads() {
            return 2;
          }

          @Override
          public void progress(String task, double done) {
            shares.add(done);
          }

          @Override
          public boolean cancelled() {
            return !shares.isEmpty();
          }
        };
    Solution solution = solver.solve(SystemModel.of(lake), Runs.options(1001), cancelling);
    assertEquals(Solution.Status.CANCELLED, solution.status());
    assertNull(solution.policy());
    assertEquals(List.of(0.5), shares);
  }

  @Test
  void theTimeLimitIsKept() {
    Options hurried = Runs.options(1001).with("time-limit", "1e-9");
    assertEquals(
        Solution.Status.TIME_LIMIT,
        solver.solve(SystemModel.of(lake), hurried, new SolveContext() {}).status());
  }

  @Test
  void aStoredPolicyDecidesAlike() throws IOException {
    for (Problem problem : List.of(lake, Runs.lakes(2))) {
      Policy policy = Runs.solve(problem, 11).policy();
      assertEquals(first(problem, policy), first(problem, read(problem, bytes(policy))));
    }
  }

  @Test
  void policiesOfFormatOneStillOpen() throws IOException {
    Map<String, Problem> frozen =
        Map.of("lone-plant-1.policy", lake, "two-reservoirs-1.policy", Runs.lakes(2));
    for (var file : frozen.entrySet()) {
      Problem problem = file.getValue();
      try (InputStream in = SolverContractTest.class.getResourceAsStream(file.getKey())) {
        State empty = new State(Values.of(new double[problem.hydro().size()]), Values.EMPTY, 0);
        // With nothing stored the last stage burns 100 or 60 MW.
        assertEquals(
            (100 * 100 + 60 * 60) / 2.0,
            read(problem, in.readAllBytes()).futureCost(0, empty).orElseThrow(),
            1e-3);
      }
    }
  }

  @Test
  void damagedNewerAndForeignPoliciesAreRefused() throws IOException {
    byte[] good = bytes(Runs.solve(lake, 11).policy());
    byte[] newer = good.clone();
    newer[7]++;
    byte[] flipped = good.clone();
    flipped[100] ^= 1;
    assertRefused("newer Forebay", lake, newer);
    assertRefused("damaged", lake, flipped);
    assertRefused("damaged", lake, Arrays.copyOf(good, 50));
    assertRefused("not an SDP policy", lake, new byte[3]);
    assertRefused("other reservoirs", Runs.lakes(2), good);
  }

  private void assertRefused(String reason, Problem problem, byte[] stored) {
    String message = assertThrows(IOException.class, () -> read(problem, stored)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static Decision first(Problem problem, Policy policy) {
    return policy
        .newOperator()
        .decide(0, problem.initialState(), problem.inflows().outcomes(0, 0).get(0).noise(), 0);
  }

  private Policy read(Problem problem, byte[] stored) throws IOException {
    return solver.readPolicy(problem, Runs.options(0), new ByteArrayInputStream(stored));
  }

  private static byte[] bytes(Policy policy) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    policy.write(out);
    return out.toByteArray();
  }
}
