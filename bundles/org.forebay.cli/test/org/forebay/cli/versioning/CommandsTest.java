package org.forebay.cli.versioning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.cli.Cli;
import org.forebay.cli.CommandEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final Cli CLI =
      new Cli(
          List.of(
              new CommandEntry("snapshot", "", SnapshotCommand::new),
              new CommandEntry("history", "", HistoryCommand::new),
              new CommandEntry("diff", "", DiffCommand::new),
              new CommandEntry("restore", "", RestoreCommand::new),
              new CommandEntry("variant", "", VariantCommand::new),
              new CommandEntry("switch", "", SwitchCommand::new),
              new CommandEntry("merge", "", MergeCommand::new),
              new CommandEntry("remote", "", RemoteCommand::new),
              new CommandEntry("clone", "", CloneCommand::new),
              new CommandEntry("fetch", "", FetchCommand::new),
              new CommandEntry("send", "", SendCommand::new),
              new CommandEntry("zip", "", ZipCommand::new),
              new CommandEntry("unzip", "", UnzipCommand::new)));

  @TempDir Path folder;

  private String run(int status, String command, String... rest) {
    var text = new StringWriter();
    var out = new PrintWriter(text);
    String[] words =
        Stream.concat(Stream.of(command, folder.toString()), Stream.of(rest))
            .toArray(String[]::new);
    assertEquals(status, CLI.execute(words, out, out), text::toString);
    return text.toString();
  }

  private JsonObject json(int status, String command, String... rest) {
    String[] words = Stream.concat(Stream.of(rest), Stream.of("--json")).toArray(String[]::new);
    return JsonParser.parseString(run(status, command, words)).getAsJsonObject();
  }

  private void furnas(int maxStorage, int maxTurbined) throws IOException {
    Files.writeString(
        folder.resolve("hydro.csv"),
        "name,area,max_storage,initial_storage,max_turbined\nFurnas,SE,%s,9000,%s\n"
            .formatted(maxStorage, maxTurbined));
  }

  private static void contains(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), text));
  }

  @BeforeEach
  void setUp() throws IOException {
    Files.writeString(folder.resolve("study.csv"), "key,value\nstart,2025-01\nstages,1\n");
    Files.writeString(folder.resolve("demand.csv"), "stage,SE\n1,1000\n");
    Files.writeString(folder.resolve("inflows.csv"), "stage,Furnas\n1,500\n");
    furnas(22950, 1692);
  }

  @Test
  void snapshotHistoryDiffAndRestore() throws IOException {
    contains(run(0, "history"), "no snapshots yet");
    contains(run(2, "diff"), "no snapshots yet");
    String id =
        json(0, "snapshot", "-m", "<b>=1+1 %s").getAsJsonObject("snapshot").get("id").getAsString();
    contains(run(0, "snapshot", "-m", "Again"), "Nothing has changed");
    furnas(21570, 1692);
    contains(run(0, "diff"), "Furnas: maximum storage 22950 -> 21570 hm3");
    run(0, "snapshot");
    contains(run(0, "history"), id.substring(0, 7), "<b>=1+1 %s", "22950 -> 21570");

    JsonObject diff = json(0, "diff", "latest", id);
    assertEquals(Set.of("from", "to", "changes"), diff.keySet());
    assertEquals(
        JsonParser.parseString(
            """
            [{"kind": "changed", "file": "./", "element": "Furnas", "field": "maximum storage",
              "before": "21570", "after": "22950", "unit": "hm³",
              "text": "Furnas: maximum storage 21570 -> 22950 hm3", "details": []}]
            """),
        diff.get("changes"));
    furnas(1, 1);
    contains(run(0, "restore", id.substring(0, 7)), "They are kept as", "Restored");
    contains(run(0, "diff", id), "No changes");
    assertEquals(3, json(0, "history", "-n", "3").getAsJsonArray("snapshots").size());
    contains(run(2, "restore", "nothing"), "has no version \"nothing\"");
  }

  @Test
  void conflictsAreListedThenChosen() throws IOException {
    run(0, "snapshot", "-m", "Base");
    contains(run(0, "variant", "dry year"), "dry-year");
    furnas(21570, 1500);
    run(0, "switch", "main");
    furnas(21000, 1400);
    contains(run(0, "variant"), "main (current)", "dry-year");

    contains(run(1, "merge", "dry year"), "1. Furnas: maximum storage", "21000 hm3", "21570 hm3");
    assertEquals(
        1, json(1, "merge", "dry-year", "--choose", "1=mine").getAsJsonArray("conflicts").size());
    contains(run(2, "merge", "dry-year", "--choose", "3=mine"), "no conflict 3");
    contains(run(2, "merge", "dry-year", "--prefer", "both"), "both is none of");
    contains(run(0, "merge", "dry-year", "--prefer", "theirs", "--dry-run"), "Nothing was changed");
    contains(run(0, "merge", "dry-year", "--choose", "2=dry-year", "--prefer", "mine"), "Merged");
    contains(run(0, "diff", "Base"), "22950 -> 21000 hm3", "1692 -> 1500 m3/s");
    contains(run(0, "merge", "dry-year"), "has all the changes");
    contains(run(0, "variant", "dry-year", "--remove"), "--from");
    assertEquals(1, json(0, "variant").getAsJsonArray("variants").size());
  }

  @Test
  void aProjectIsSharedThroughARemoteAndAZip(@TempDir Path elsewhere) throws IOException {
    Path ours = folder;
    Path hub = Files.createDirectory(elsewhere.resolve("hub"));
    Path theirs = elsewhere.resolve("theirs");
    contains(run(0, "remote"), "has no remote");
    contains(run(0, "remote", hub.toString()), "a new repository", "main has never been sent");
    contains(run(0, "send"), "Sent 1 snapshot of main");
    folder = hub;
    assertEquals(
        Set.of("remote", "folder", "variants"), json(0, "clone", theirs.toString()).keySet());
    folder = theirs;
    furnas(21570, 1500);
    contains(run(0, "send", "-m", "Silting"), "Took the snapshot", "Silting");

    folder = ours;
    furnas(22000, 1692);
    JsonObject refused = json(1, "send").getAsJsonArray("variants").get(0).getAsJsonObject();
    assertEquals("behind", refused.get("status").getAsString());
    contains(run(1, "fetch"), "1. Furnas: maximum storage", "21570 hm3", "Fetch again with");
    folder = theirs;
    furnas(20000, 1500);
    run(0, "send");
    folder = ours;
    contains(run(0, "fetch", "--choose", "1=theirs"), "22000 -> 21570", "2 snapshots to send");
    assertTrue(json(0, "fetch").getAsJsonObject("merge").get("merged").getAsBoolean());
    run(0, "send");

    Path zip = elsewhere.resolve("plans.zip");
    contains(run(0, "zip", zip.toString()), "Packed 5 files and the history");
    contains(run(2, "zip", zip.toString()), "already exists");
    folder = zip;
    contains(run(2, "unzip", theirs.toString()), "already exists");
    assertTrue(json(0, "unzip", elsewhere.resolve("in").toString()).get("history").getAsBoolean());
    contains(Files.readString(elsewhere.resolve("in/hydro.csv")), "20000", "1500");
  }
}
