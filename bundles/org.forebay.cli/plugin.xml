<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.forebay.cli.Application"/>
    </application>
  </extension>
  <extension point="org.forebay.cli.commands">
    <command name="run" summary="Solve a study, and simulate its policy."
        class="org.forebay.cli.commands.RunCommand"/>
    <command name="validate" summary="Check a study, and say which solvers can take it."
        class="org.forebay.cli.commands.ValidateCommand"/>
    <command name="simulate" summary="Evaluate the policy of a run on fresh, all or historical scenarios."
        class="org.forebay.cli.commands.SimulateCommand"/>
    <command name="resume" summary="Take a run on from its last checkpoint."
        class="org.forebay.cli.commands.ResumeCommand"/>
    <command name="rerun" summary="Repeat a run, and check that every bit is the same."
        class="org.forebay.cli.commands.RerunCommand"/>
    <command name="compare" summary="Compare solvers on a study, or several studies or runs."
        class="org.forebay.cli.commands.CompareCommand"/>
    <command name="summary" summary="Print a run's status, cost, violations, risks and first decisions."
        class="org.forebay.cli.commands.SummaryCommand"/>
    <command name="cases" summary="Solve a table of variations of a study, and compare their costs."
        class="org.forebay.cli.commands.CasesCommand"/>
    <command name="roll" summary="Move a study on to a later start."
        class="org.forebay.cli.commands.RollCommand"/>
    <command name="export" summary="Write a run's tables as a workbook, Parquet or CSV, or a study for other solvers."
        class="org.forebay.cli.commands.ExportCommand"/>
    <command name="solvers" summary="List the installed solvers and their options."
        class="org.forebay.cli.commands.SolversCommand"/>
    <command name="benchmark" summary="Measure the solvers' speed, scaling and reliability." class="org.forebay.cli.benchmark.BenchmarkCommand"/>
    <command name="cluster" summary="Start or stop a trial Apache Spark cluster on this machine." class="org.forebay.cli.cluster.ClusterCommand"/>
    <command name="import" summary="Import a NEWAVE deck, a JADE folder or a flow history." class="org.forebay.cli.data.ImportCommand"/>
    <command name="fit" summary="Fit an inflow model to a study's flow history, and show the fit." class="org.forebay.cli.data.FitCommand"/>
    <command name="planes" summary="Put production planes in place of head models, and show their errors." class="org.forebay.cli.data.PlanesCommand"/>
    <command name="install" summary="Install a solver plug-in from a jar or a repository." class="org.forebay.cli.plugins.InstallCommand"/>
    <command name="uninstall" summary="Remove a solver plug-in." class="org.forebay.cli.plugins.UninstallCommand"/>
    <command name="plugins" summary="List the plug-ins that you have installed." class="org.forebay.cli.plugins.PluginsCommand"/>
    <command name="check-solver" summary="Run the conformance kit on a solver." class="org.forebay.cli.plugins.CheckSolverCommand"/>
    <command name="chart" summary="Chart any quantity of a run, as a picture or a table." class="org.forebay.cli.reports.ChartCommand"/>
    <command name="report" summary="Write a run's inputs, results and charts as one HTML page." class="org.forebay.cli.reports.ReportCommand"/>
    <command name="reproduce" summary="Run chapter 7 of the dissertation again, and redraw its figures." class="org.forebay.cli.reports.ReproduceCommand"/>
    <command name="convert" summary="Convert between a study file, a tables folder and a workbook."
        class="org.forebay.cli.tables.ConvertCommand"/>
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
    <command name="remote" summary="Show or name the git repository through which a project is shared."
        class="org.forebay.cli.versioning.RemoteCommand"/>
    <command name="clone" summary="Copy a shared project, with its history, from a git repository."
        class="org.forebay.cli.versioning.CloneCommand"/>
    <command name="fetch" summary="Get others' snapshots from a project's remote, and merge them."
        class="org.forebay.cli.versioning.FetchCommand"/>
    <command name="send" summary="Send a project's snapshots to its remote."
        class="org.forebay.cli.versioning.SendCommand"/>
    <command name="zip" summary="Pack a project, with its history, into a zip."
        class="org.forebay.cli.versioning.ZipCommand"/>
    <command name="unzip" summary="Unpack a project from a zip."
        class="org.forebay.cli.versioning.UnzipCommand"/>
  </extension>
</plugin>
