<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.forebay.cli.commands">
    <command name="convert" summary="Convert between a study file, a tables folder and a workbook."
        class="org.forebay.cli.tables.ConvertCommand"/>
  </extension>
</plugin>
