<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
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
