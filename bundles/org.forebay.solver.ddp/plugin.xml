<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.solver.solvers">
    <solver id="ddp" label="Dual dynamic programming (DDP)"
        description="Benders cuts along one known inflow series, for any number of plants.">
      <capability name="head"/>
      <capability name="autoregressive"/>
      <capability name="load-blocks"/>
      <capability name="resume"/>
      <capability name="warm-start"/>
      <option name="gap" label="Relative gap" type="number" default="1e-6" min="0" max="1"
          description="Stop when the upper and lower bounds are this close. 0 never stops on the gap."/>
      <option name="iterations" label="Iteration limit" type="integer" default="1000" min="1"
          description="The most iterations to run."/>
      <option name="time-limit" label="Time limit" type="number" default="0" min="0" unit="s"
          description="Stop at this time, which covers the last upper bound too. 0 sets no limit."/>
      <option name="head" label="Head-dependent production" type="choice" default="linearised"
          description="How production that depends on the head is modelled. Simulation always uses the true function.">
        <choice value="linearised" label="Linear about the operating point"/>
        <choice value="constant" label="Constant productivity"/>
      </option>
      <option name="lp" label="LP engine" type="choice" default="kernel"
          description="What solves the stage problems. ojAlgo is much slower, and serves as a cross-check.">
        <choice value="kernel" label="Warm-started kernel"/>
        <choice value="ojalgo" label="ojAlgo"/>
      </option>
    </solver>
  </extension>
</plugin>
