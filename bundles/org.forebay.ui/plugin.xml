<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.forebay.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.forebay.ui.application" name="Forebay">
      <property name="appName" value="Forebay"/>
      <property name="windowImages" value="icons/forebay.svg"/>
      <property name="cssTheme" value="org.forebay.ui.theme.light"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.forebay.ui.theme.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.forebay.ui.theme.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.forebay.ui.perspective" name="Planning" class="org.forebay.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.forebay.ui.views" name="Forebay"/>
    <view id="org.forebay.ui.navigator" name="Projects" category="org.forebay.ui.views"
        icon="icons/project.svg" class="org.forebay.ui.navigator.NavigatorView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.forebay.ui.welcome" name="Welcome" icon="icons/project.svg" class="org.forebay.ui.welcome.WelcomePage"/>
    <editor id="org.forebay.ui.report" name="Import Report" icon="icons/report.svg" class="org.forebay.ui.navigator.ImportReportViewer"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.forebay.ui.newStudy" icon="icons/new-study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.forebay.ui.imports" name="Forebay"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.forebay.ui.nodeInput" class="org.forebay.ui.NodeInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.newStudy" name="New Study…" defaultHandler="org.forebay.ui.welcome.NewStudyHandler"/>
    <command id="org.forebay.ui.openFile" name="Open File…" defaultHandler="org.forebay.ui.app.OpenHandler"/>
    <command id="org.forebay.ui.openFolder" name="Open Folder…" defaultHandler="org.forebay.ui.app.OpenHandler"/>
  </extension>

  <!-- A scheme without a parent, so that no key opens a dialog of the Eclipse IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.forebay.ui.keys" name="Forebay"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+N" commandId="org.forebay.ui.newStudy"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+O" commandId="org.forebay.ui.openFile"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAll"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>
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
