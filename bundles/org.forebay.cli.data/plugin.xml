<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.cli.commands">
    <command name="import" summary="Import a NEWAVE deck or a flow history." class="org.forebay.cli.data.ImportCommand"/>
    <command name="fit" summary="Fit an inflow model to a study's flow history, and show the fit." class="org.forebay.cli.data.FitCommand"/>
  </extension>
</plugin>
