<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.forebay.cli.commands">
    <command name="snapshot" summary="Save the state of a project folder in its history."
        class="org.forebay.cli.versioning.SnapshotCommand"/>
    <command name="history" summary="List the snapshots of a project."
        class="org.forebay.cli.versioning.HistoryCommand"/>
    <command name="diff" summary="Show what differs between two versions of a project, or between two runs."
        class="org.forebay.cli.versioning.DiffCommand"/>
    <command name="restore" summary="Bring back an earlier version of a project."
        class="org.forebay.cli.versioning.RestoreCommand"/>
    <command name="variant" summary="List, start or remove the what-if variants of a project."
        class="org.forebay.cli.versioning.VariantCommand"/>
    <command name="switch" summary="Go to another variant of a project."
        class="org.forebay.cli.versioning.SwitchCommand"/>
    <command name="merge" summary="Bring the changes of another variant into the current one."
        class="org.forebay.cli.versioning.MergeCommand"/>
  </extension>
</plugin>
