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
</plugin>
