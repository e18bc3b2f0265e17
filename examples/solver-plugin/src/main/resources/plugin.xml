<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.solver.solvers">
    <solver id="rolling-horizon" label="Rolling horizon"
            description="Plans the coming months on expected inflows, carries out the first, and plans again.">
      <capability name="stochastic"/>
      <capability name="decision-hazard"/>
      <capability name="head"/>
      <capability name="markov"/>
      <capability name="autoregressive"/>
      <option name="look-ahead" label="Look-ahead" type="integer" default="12" min="1" max="120" unit="months"
              description="How many months each plan covers."/>
      <option name="reserve" label="Reserve" type="number" default="0.5" min="0" max="1"
              description="The share of usable storage that a plan leaves for the months after it."/>
      <option name="segments" label="Segments" type="integer" default="6" min="1" max="100"
              description="How many straight pieces stand for a quadratic cost."/>
    </solver>
    <solver id="water-value" label="Fixed water value"
            description="Solves each month alone, with a fixed value on stored water.">
      <capability name="stochastic"/>
      <capability name="markov"/>
      <capability name="autoregressive"/>
      <option name="value" label="Value of stored water" type="number" default="0.5" min="0" max="1"
              description="As a share of the worth that the stage model gives each state."/>
    </solver>
  </extension>
</plugin>
