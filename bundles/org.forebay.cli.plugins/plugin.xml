<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.cli.commands">
    <command name="install" summary="Install a solver plug-in from a jar or a repository." class="org.forebay.cli.plugins.InstallCommand"/>
    <command name="uninstall" summary="Remove a solver plug-in." class="org.forebay.cli.plugins.UninstallCommand"/>
    <command name="plugins" summary="List the plug-ins that you have installed." class="org.forebay.cli.plugins.PluginsCommand"/>
    <command name="check-solver" summary="Run the conformance kit on a solver." class="org.forebay.cli.plugins.CheckSolverCommand"/>
  </extension>
</plugin>
