<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.cli.commands">
    <command name="cluster" summary="Start or stop a trial Apache Spark cluster on this machine." class="org.forebay.cli.cluster.ClusterCommand"/>
  </extension>
</plugin>
