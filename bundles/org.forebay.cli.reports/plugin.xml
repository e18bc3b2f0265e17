<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.cli.commands">
    <command name="report" summary="Write a run's inputs, results and charts as one HTML page." class="org.forebay.cli.reports.ReportCommand"/>
    <command name="reproduce" summary="Run chapter 7 of the dissertation again, and redraw its figures." class="org.forebay.cli.reports.ReproduceCommand"/>
  </extension>
</plugin>
