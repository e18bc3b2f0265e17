<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.forebay.ui.charts.view" name="Charts" category="org.forebay.ui.views"
        icon="icons/charts.svg" class="org.forebay.ui.charts.ChartsView" allowMultiple="true"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forebay.ui.perspective">
      <view id="org.forebay.ui.charts.view" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
      <view id="org.forebay.ui.charts.view:*" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.charts.show" name="Show Charts" defaultHandler="org.forebay.ui.charts.ShowHandler"/>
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
</plugin>
