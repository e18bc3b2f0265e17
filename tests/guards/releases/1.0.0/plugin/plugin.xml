<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.solver.solvers" id="probe" name="Probe">
    <solver id="probe" label="Probe" description="Uses the whole API, and turbines what flows in.">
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
      <option name="iterations" label="Iterations" type="integer" default="3" min="1" max="100"/>
      <option name="share" label="Share" type="number" default="0.5" min="0" max="1" unit="of the inflow" description="How much to turbine."/>
      <option name="tables" label="Tables" type="flag" default="true"/>
      <option name="remark" label="Remark" type="text" default="none"/>
      <option name="bound" label="Bound" type="choice" default="EXACT">
        <choice value="EXACT" label="Exact"/>
        <choice value="DETERMINISTIC" label="Deterministic"/>
      </option>
    </solver>
  </extension>
</plugin>
