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
  <extension point="org.forebay.solver.solvers">
    <solver id="sddp" label="Stochastic dual dynamic programming (SDDP)"
        description="Benders cuts under uncertain inflows, for any number of plants: on the whole tree where it is small, on sampled paths where it is not.">
      <capability name="stochastic"/>
      <capability name="decision-hazard"/>
      <capability name="risk"/>
      <capability name="head"/>
      <capability name="markov"/>
      <capability name="autoregressive"/>
      <capability name="periodic"/>
      <capability name="load-blocks"/>
      <capability name="resume"/>
      <capability name="warm-start"/>
      <option name="gap" label="Relative gap" type="number" default="0.001" min="0" max="1"
          description="Stop when the upper and lower bounds are this close. 0 never stops on the gap."/>
      <option name="iterations" label="Iteration limit" type="integer" default="500" min="1"
          description="The most iterations to run."/>
      <option name="time-limit" label="Time limit" type="number" default="0" min="0" unit="s"
          description="Stop at this time, which covers the last upper bound too. 0 sets no limit."/>
      <option name="seed" label="Seed" type="integer" default="1"
          description="The same seed and paths give the same result on any number of threads."/>
      <option name="paths" label="Paths per iteration" type="integer" default="0" min="0" max="100000"
          description="Forward paths sampled in each iteration; they run in parallel. 0 takes 2; raise it to use more than two threads."/>
      <option name="tree-nodes" label="Largest whole tree" type="integer" default="20000" min="0" max="5000000" unit="nodes"
          description="Trees with at most this many nodes are walked whole and get an exact upper bound. 0 always samples."/>
      <option name="cuts" label="Most cuts" type="integer" default="0" min="0" max="1000000" unit="per stage"
          description="A stage with more drops those that have gone unused longest. 0 chooses by the size of the study."/>
      <option name="tether" label="Tether" type="choice" default="auto"
          description="Draws the storages of a policy towards those that training knows, by a pull that fades. It needs eight reservoirs or more.">
        <choice value="auto" label="In large studies"/>
        <choice value="on" label="On"/>
        <choice value="off" label="Off"/>
      </option>
      <option name="certify" label="Certify" type="flag" default="false"
          description="After sampling, compute an upper bound that holds for certain."/>
      <option name="certify-points" label="Points to certify with" type="integer" default="300" min="2" max="100000" unit="per stage"
          description="More points give a tighter certified bound; the time grows with their square."/>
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
      <option name="cluster" label="Spark cluster" type="text" default=""
          description="The URL of an Apache Spark master, such as spark://127.0.0.1:7077, to work there with the same result. Empty uses this machine's threads."/>
    </solver>
  </extension>
</plugin>
