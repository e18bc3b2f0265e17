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
    <command name="solvers" summary="List the installed solvers and their options."
        class="org.forebay.cli.commands.SolversCommand"/>
  </extension>
</plugin>
