<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.forebay.ui.charts.view" name="Results" category="org.forebay.ui.views"
        icon="icons/charts.svg" class="org.forebay.ui.charts.ChartsView" allowMultiple="true"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forebay.ui.perspective">
      <view id="org.forebay.ui.charts.view" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
      <view id="org.forebay.ui.charts.view:*" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.charts.show" name="Show Results" defaultHandler="org.forebay.ui.charts.ShowHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.forebay.ui.charts.show" icon="icons/charts.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.forebay.ui.charts.runsSelected">
      <with variable="selection">
        <iterate ifEmpty="false"><instanceof value="org.forebay.ui.nodes.RunNode"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.forebay.ui.navigator?after=open">
      <command commandId="org.forebay.ui.charts.show">
        <visibleWhen><reference definitionId="org.forebay.ui.charts.runsSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.forebay.ui.launch.study" name="Forebay Study" modes="run"
        delegate="org.forebay.ui.launch.StudyDelegate"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.forebay.ui.launch.console" name="Console" category="org.forebay.ui.views"
        icon="icons/console.svg" class="org.forebay.ui.launch.ConsoleView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forebay.ui.perspective">
      <view id="org.forebay.ui.launch.console" relationship="stack" relative="org.forebay.ui.folder.bottom" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.launch.run" name="Run" defaultHandler="org.forebay.ui.launch.RunHandler">
      <commandParameter id="study" name="Study file" optional="true"/>
      <commandParameter id="solver" name="Solver" optional="true"/>
    </command>
    <command id="org.forebay.ui.launch.configure" name="Run Configurations…"
        defaultHandler="org.forebay.ui.launch.ConfigureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.forebay.ui.launch.run" icon="platform:/plugin/org.forebay.ui/icons/start.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.forebay.ui.keys" sequence="M1+R" commandId="org.forebay.ui.launch.run"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.forebay.ui.launch.studySelected">
      <with variable="selection">
        <count value="1"/>
        <iterate><instanceof value="org.forebay.ui.nodes.StudyNode"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.forebay.ui.run?before=additions">
      <command commandId="org.forebay.ui.launch.run" mnemonic="R"/>
      <menu id="org.forebay.ui.launch.as" label="Run As" mnemonic="A">
        <dynamic id="org.forebay.ui.launch.solvers" class="org.forebay.ui.launch.RunAsMenu"/>
      </menu>
      <menu id="org.forebay.ui.launch.history" label="Run History" mnemonic="H">
        <dynamic id="org.forebay.ui.launch.recent" class="org.forebay.ui.launch.HistoryMenu"/>
      </menu>
      <command commandId="org.forebay.ui.launch.configure" mnemonic="n"/>
      <separator name="control" visible="true"/>
      <dynamic id="org.forebay.ui.launch.actions" class="org.forebay.ui.launch.ControlMenu"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.forebay.ui.toolbar.run?after=additions">
      <command id="org.forebay.ui.launch.button" commandId="org.forebay.ui.launch.run" style="pulldown"
          mode="FORCE_TEXT" tooltip="Run the selected study"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.forebay.ui.launch.button">
      <dynamic id="org.forebay.ui.launch.button.recent" class="org.forebay.ui.launch.HistoryMenu"/>
      <separator name="more" visible="true"/>
      <menu id="org.forebay.ui.launch.button.as" label="Run As">
        <dynamic id="org.forebay.ui.launch.button.solvers" class="org.forebay.ui.launch.RunAsMenu"/>
      </menu>
      <command commandId="org.forebay.ui.launch.configure"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.forebay.ui.navigator?after=run">
      <command commandId="org.forebay.ui.launch.run">
        <visibleWhen><reference definitionId="org.forebay.ui.launch.studySelected"/></visibleWhen>
      </command>
      <menu id="org.forebay.ui.launch.popup.as" label="Run As">
        <dynamic id="org.forebay.ui.launch.popup.solvers" class="org.forebay.ui.launch.RunAsMenu"/>
        <visibleWhen><reference definitionId="org.forebay.ui.launch.studySelected"/></visibleWhen>
      </menu>
      <command commandId="org.forebay.ui.launch.configure">
        <visibleWhen><reference definitionId="org.forebay.ui.launch.studySelected"/></visibleWhen>
      </command>
      <dynamic id="org.forebay.ui.launch.popup.actions" class="org.forebay.ui.launch.ControlMenu">
        <visibleWhen><reference definitionId="org.forebay.ui.charts.runsSelected"/></visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.forebay.ui.reports.comparison" name="Comparison" category="org.forebay.ui.views"
        icon="icons/compare.svg" class="org.forebay.ui.reports.ComparisonView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forebay.ui.perspective">
      <view id="org.forebay.ui.reports.comparison" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.forebay.ui.run?after=additions">
      <dynamic id="org.forebay.ui.reports.actions" class="org.forebay.ui.reports.ReportsMenu"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.forebay.ui.export?after=additions">
      <dynamic id="org.forebay.ui.reports.export" class="org.forebay.ui.reports.ReportsMenu"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.forebay.ui.navigator?after=results">
      <dynamic id="org.forebay.ui.reports.popup" class="org.forebay.ui.reports.ReportsMenu">
        <visibleWhen>
          <or>
            <reference definitionId="org.forebay.ui.launch.studySelected"/>
            <reference definitionId="org.forebay.ui.charts.runsSelected"/>
          </or>
        </visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
</plugin>
