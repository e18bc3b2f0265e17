<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.forebay.ui.versioning.versions" name="Versions" category="org.forebay.ui.views"
        icon="icons/versions.svg" class="org.forebay.ui.versioning.VersionsView"/>
    <view id="org.forebay.ui.versioning.runs" name="What Changed" category="org.forebay.ui.views"
        icon="icons/changed.svg" class="org.forebay.ui.versioning.WhatChangedView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forebay.ui.perspective">
      <view id="org.forebay.ui.versioning.versions" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
      <view id="org.forebay.ui.versioning.runs" relationship="stack" relative="org.forebay.ui.folder.results" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.forebay.ui.versioning.snapshot" name="Take Snapshot…"
        defaultHandler="org.forebay.ui.versioning.VersionsHandler"/>
    <command id="org.forebay.ui.versioning.history" name="Show History"
        defaultHandler="org.forebay.ui.versioning.VersionsHandler"/>
    <command id="org.forebay.ui.versioning.zip" name="Project as a Zip…"
        defaultHandler="org.forebay.ui.versioning.VersionsHandler"/>
    <command id="org.forebay.ui.versioning.unzip" name="Project from a Zip…"
        defaultHandler="org.forebay.ui.versioning.VersionsHandler"/>
    <command id="org.forebay.ui.versioning.clone" name="Project from a Git Repository…"
        defaultHandler="org.forebay.ui.versioning.VersionsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.forebay.ui.versioning.snapshot" icon="icons/snapshot.svg"/>
    <image commandId="org.forebay.ui.versioning.history" icon="icons/versions.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.forebay.ui.keys" sequence="M1+K" commandId="org.forebay.ui.versioning.snapshot"/>
    <key schemeId="org.forebay.ui.keys" sequence="M1+M2+K" commandId="org.forebay.ui.versioning.history"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.forebay.ui.versions?after=additions">
      <command commandId="org.forebay.ui.versioning.snapshot" mnemonic="T"/>
      <command commandId="org.forebay.ui.versioning.history" mnemonic="H"/>
      <separator name="variants" visible="true"/>
      <dynamic id="org.forebay.ui.versioning.variants" class="org.forebay.ui.versioning.VariantsMenu"/>
      <separator name="sharing" visible="true"/>
      <dynamic id="org.forebay.ui.versioning.sharing" class="org.forebay.ui.versioning.SharingMenu"/>
      <separator name="runs" visible="true"/>
      <dynamic id="org.forebay.ui.versioning.changed" class="org.forebay.ui.versioning.RunsMenu"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.forebay.ui.import?after=additions">
      <command commandId="org.forebay.ui.versioning.unzip"/>
      <command commandId="org.forebay.ui.versioning.clone"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.forebay.ui.export?after=additions">
      <command commandId="org.forebay.ui.versioning.zip"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.forebay.ui.toolbar.versions?after=additions">
      <command commandId="org.forebay.ui.versioning.snapshot" label="Snapshot" mode="FORCE_TEXT"
          tooltip="Save the state of the project in its history"/>
      <command commandId="org.forebay.ui.versioning.history" label="Versions" mode="FORCE_TEXT"
          tooltip="Show the project's snapshots and variants"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.forebay.ui.navigator?after=versions">
      <menu id="org.forebay.ui.versioning.popup" label="Versions">
        <command commandId="org.forebay.ui.versioning.snapshot"/>
        <command commandId="org.forebay.ui.versioning.history"/>
        <separator name="variants" visible="true"/>
        <dynamic id="org.forebay.ui.versioning.popup.variants" class="org.forebay.ui.versioning.VariantsMenu"/>
        <separator name="sharing" visible="true"/>
        <dynamic id="org.forebay.ui.versioning.popup.sharing" class="org.forebay.ui.versioning.SharingMenu"/>
        <visibleWhen>
          <with variable="selection">
            <iterate ifEmpty="false"><not><instanceof value="org.forebay.ui.nodes.RunNode"/></not></iterate>
          </with>
        </visibleWhen>
      </menu>
      <dynamic id="org.forebay.ui.versioning.popup.changed" class="org.forebay.ui.versioning.RunsMenu">
        <visibleWhen><reference definitionId="org.forebay.ui.charts.runsSelected"/></visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.forebay.ui.versioning.marks" label="Variants and changed inputs" lightweight="true"
        state="true" location="BOTTOM_RIGHT" class="org.forebay.ui.versioning.NavigatorMarks">
      <enablement><objectClass name="org.forebay.ui.nodes.Node"/></enablement>
    </decorator>
  </extension>
</plugin>
