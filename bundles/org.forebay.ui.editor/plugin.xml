<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.forebay.ui.editor.study" name="Study" extensions="study" default="true"
        icon="platform:/plugin/org.forebay.ui/icons/study.svg" class="org.forebay.ui.editor.ModelEditor"/>
    <editor id="org.forebay.ui.editor.system" name="System" extensions="system" default="true"
        icon="platform:/plugin/org.forebay.ui/icons/system.svg" class="org.forebay.ui.editor.ModelEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.forebay.ui.problems" name="Problems" category="org.forebay.ui.views"
        icon="platform:/plugin/org.forebay.ui/icons/warning.svg" class="org.forebay.ui.editor.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.editor.find" name="Find…" description="Find an element, a field or a value"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.forebay.ui.editor.find" class="org.forebay.ui.editor.search.SearchHandler">
      <enabledWhen>
        <with variable="activeEditor"><instanceof value="org.forebay.ui.editor.ModelEditor"/></with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.forebay.ui.keys" sequence="M1+F" commandId="org.forebay.ui.editor.find"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.forebay.ui.editor.find" mnemonic="F"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.forebay.ui.imports.spreadsheet" name="Spreadsheet" category="org.forebay.ui.imports"
        icon="icons/table.svg" class="org.forebay.ui.imports.SpreadsheetWizard">
      <description>Make a study of a workbook or a folder of CSV tables.</description>
    </wizard>
    <wizard id="org.forebay.ui.imports.flows" name="Flow History" category="org.forebay.ui.imports"
        icon="icons/flows.svg" class="org.forebay.ui.imports.FlowsWizard">
      <description>Give a study observed flows, and fit an inflow model to them.</description>
    </wizard>
    <wizard id="org.forebay.ui.imports.newave" name="NEWAVE Deck" category="org.forebay.ui.imports"
        icon="icons/deck.svg" class="org.forebay.ui.imports.NewaveWizard">
      <description>Make a study of the Brazilian system, or of some of its basins.</description>
    </wizard>
    <wizard id="org.forebay.ui.imports.jade" name="JADE Folder" category="org.forebay.ui.imports"
        icon="icons/deck.svg" class="org.forebay.ui.imports.JadeWizard">
      <description>Make a study of New Zealand's system from JADE's input files.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.forebay.ui.imports.fit" name="Inflow Fit" category="org.forebay.ui.views"
        icon="icons/flows.svg" class="org.forebay.ui.imports.FitView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forebay.ui.perspective">
      <view id="org.forebay.ui.imports.fit" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.imports.export" name="Export to Spreadsheet…"
        defaultHandler="org.forebay.ui.imports.ExportWizard$Handler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.forebay.ui.imports.export" icon="icons/table.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.forebay.ui.imports.studySelected">
      <with variable="selection">
        <count value="1"/>
        <iterate><instanceof value="org.forebay.ui.nodes.StudyNode"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.forebay.ui.export?after=additions">
      <command commandId="org.forebay.ui.imports.export" label="Spreadsheet…"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.forebay.ui.navigator?after=results">
      <command commandId="org.eclipse.ui.views.showView" label="Show Inflow Fit" icon="icons/flows.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.forebay.ui.imports.fit"/>
        <visibleWhen><reference definitionId="org.forebay.ui.imports.studySelected"/></visibleWhen>
      </command>
      <command commandId="org.forebay.ui.imports.export">
        <visibleWhen><reference definitionId="org.forebay.ui.imports.studySelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
