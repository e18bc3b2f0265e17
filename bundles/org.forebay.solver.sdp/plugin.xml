<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.solver.solvers">
    <solver id="sdp" label="Stochastic dynamic programming (SDP)"
        description="Backward recursion on a storage grid, for up to three reservoirs.">
      <capability name="stochastic"/>
      <capability name="decision-hazard"/>
      <capability name="risk"/>
      <capability name="head"/>
      <capability name="markov"/>
      <capability name="periodic"/>
      <capability name="load-blocks"/>
      <option name="states" label="Storage points" type="integer" default="0" min="0"
          description="Points for each reservoir. 0 takes a number that suits the system: 1001 for a lone plant, down to 9 for three reservoirs."/>
      <option name="gap" label="Gap" type="number" default="1e-6" min="0"
          description="A periodic study stops when its costs are settled to this share."/>
      <option name="iterations" label="Cycle limit" type="integer" default="200" min="1"
          description="The most cycles of a periodic study."/>
      <option name="time-limit" label="Time limit" type="number" default="0" min="0" unit="s"
          description="0 sets no limit."/>
    </solver>
  </extension>
</plugin>
