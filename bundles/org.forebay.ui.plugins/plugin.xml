<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.plugins.manage" name="Solvers" description="Install, check or remove a solver"
             defaultHandler="org.forebay.ui.plugins.OpenSolversHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.forebay.ui.plugins.manage" label="Install or Remove Solvers..." mnemonic="I"/>
    </menuContribution>
  </extension>
</plugin>
