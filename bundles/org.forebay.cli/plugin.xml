<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.forebay.cli.Application"/>
    </application>
  </extension>
  <extension point="org.forebay.cli.commands">
    <command name="run" summary="Solve a study, and simulate its policy."
        class="org.forebay.cli.commands.RunCommand"/>
    <command name="validate" summary="Check a study, and say which solvers can take it."
        class="org.forebay.cli.commands.ValidateCommand"/>
    <command name="simulate" summary="Evaluate the policy of a run on fresh, all or historical scenarios."
        class="org.forebay.cli.commands.SimulateCommand"/>
    <command name="resume" summary="Take a run on from its last checkpoint."
        class="org.forebay.cli.commands.ResumeCommand"/>
    <command name="rerun" summary="Repeat a run, and check that every bit is the same."
        class="org.forebay.cli.commands.RerunCommand"/>
    <command name="compare" summary="Compare solvers on a study, or several studies or runs."
        class="org.forebay.cli.commands.CompareCommand"/>
    <command name="solvers" summary="List the installed solvers and their options."
        class="org.forebay.cli.commands.SolversCommand"/>
  </extension>
</plugin>
