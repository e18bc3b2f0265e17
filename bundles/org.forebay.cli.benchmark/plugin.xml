<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.cli.commands">
    <command name="benchmark" summary="Measure the solvers' speed, scaling and reliability." class="org.forebay.cli.benchmark.BenchmarkCommand"/>
  </extension>
</plugin>
