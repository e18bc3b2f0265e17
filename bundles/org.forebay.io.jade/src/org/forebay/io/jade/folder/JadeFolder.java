package org.forebay.io.jade.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.tables.grid.Words;

/** The files of an input folder. It keeps track of those that were read, for the report. */
public final class JadeFolder {
  private static final String INDEX = "index.csv";

  /** The usual file for each entry of DOASA's index that is not simply named after it. */
  private static final Map<String, String> INDEXED =
      Map.of("thermal_fuel", "thermal_fuel_costs", "terminal_value", "terminal_water_value");

  private static final Map<String, String> UNUSED =
      Map.of(
          INDEX,
          "the files were found by their usual names, as JADE finds them",
          "terminal_water_value.csv",
          "terminal values were not asked for, so water left at the end has no value",
          "transition.csv",
          "Markov transitions are not part of JADE's model: its weeks are independent",
          "trib_factors.csv",
          "JADE does not read it either",
          "hydro_junctions.csv",
          "the junctions follow from the arcs and stations");

  private final Path root;
  private final List<Note> notes = new ArrayList<>();
  private final Map<Path, JadeFile> read = new HashMap<>();
  private final Set<Path> explained = new HashSet<>();

  /** Where data files are looked for, in order. */
  private final List<Path> places = new ArrayList<>();

  public JadeFolder(Path root) {
    if (!Files.isDirectory(root)) {
      throw new BadInputException(root, Files.exists(root) ? "is not a folder" : "no such folder");
    }
    this.root = root;
    Path data = root.resolve("data_files");
    places.add(Files.isDirectory(data) ? data : root);
  }

  public String name() {
    return String.valueOf(root.toAbsolutePath().normalize().getFileName());
  }

  /** The report so far, to which readers add. */
  public List<Note> notes() {
    return notes;
  }

  /** A run file of this folder, with or without .csv, or a path; if none is named, any run.csv. */
  public Optional<JadeFile> run(String name) {
    if (name.isEmpty()) {
      return in(root, "run.csv").map(this::read);
    }
    return Optional.of(
        read(
            in(root, name)
                .or(() -> in(root, name + ".csv"))
                .or(() -> Optional.of(Path.of(name)).filter(Files::isRegularFile))
                .orElseThrow(
                    () -> new BadInputException(root, "has no run file " + Words.quote(name)))));
  }

  /** Lets the files of a scenario's folder come before the common ones. */
  public void useScenario(JadeRow setting, String scenario) {
    Path data = root.resolve("data_files");
    places.addFirst(
        entries(Files.isDirectory(data) ? data : root).stream()
            .filter(
                entry ->
                    Files.isDirectory(entry) && entry.getFileName().toString().equals(scenario))
            .findFirst()
            .orElseThrow(
                () ->
                    setting.fault("there is no folder " + Words.quote(scenario) + " in " + data)));
  }

  public JadeFile required(String... names) {
    return optional(names)
        .orElseThrow(
            () ->
                new BadInputException(
                    places.getLast(),
                    "has no " + String.join(" or ", names) + ", which a JADE folder needs"));
  }

  /** The first of these files that is there. The report names any that it displaces. */
  public Optional<JadeFile> optional(String... names) {
    List<Path> found = Stream.of(names).flatMap(name -> find(name).stream()).toList();
    for (int i = 1; i < found.size(); i++) {
      explained.add(found.get(i));
      notes.add(Note.ignored(shown(found.get(i)), shown(found.getFirst()) + " takes its place"));
    }
    return found.stream().findFirst().map(this::read);
  }

  private Optional<Path> find(String name) {
    return places.stream()
        .flatMap(place -> in(place, name).stream())
        .findFirst()
        .or(() -> indexed(name));
  }

  /** The file that index.csv names in place of a usual one. Its paths start from elsewhere. */
  private Optional<Path> indexed(String name) {
    Optional<Path> index = in(root, INDEX);
    if (index.isEmpty()) {
      return index;
    }
    for (JadeRow row : JadeFile.read(index.get(), notes).lines()) {
      String entry = row.cell(0).toLowerCase(Locale.ROOT).replace(' ', '_');
      Optional<Path> file = in(places.getLast(), row.cell(1).replaceAll(".*[/\\\\]", ""));
      if (name.equals(INDEXED.getOrDefault(entry, entry) + ".csv") && file.isPresent()) {
        explained.add(index.get());
        notes.add(Note.read(INDEX, shown(file.get()) + " stands for " + name));
        return file;
      }
    }
    return Optional.empty();
  }

  private JadeFile read(Path file) {
    explained.add(file);
    return read.computeIfAbsent(file, path -> JadeFile.read(path, notes));
  }

  private static Optional<Path> in(Path folder, String name) {
    return entries(folder).stream()
        .filter(
            file ->
                file.getFileName().toString().equalsIgnoreCase(name) && Files.isRegularFile(file))
        .findFirst();
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw BadInputException.cannotRead(folder, e);
    }
  }

  private String shown(Path file) {
    return root.relativize(file).toString();
  }

  /** Tells the report of everything in the folder that was not read. */
  public void reportUnread() {
    for (Path entry :
        Stream.concat(Stream.of(root), places.stream())
            .distinct()
            .flatMap(place -> entries(place).stream())
            .toList()) {
      String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
      if (!explained.contains(entry) && !places.contains(entry) && !name.startsWith(".")) {
        String reason =
            explained.stream().anyMatch(used -> used.getFileName().equals(entry.getFileName()))
                ? "another file of this name takes its place"
                : name.matches("run.*\\.csv")
                    ? "another run file"
                    : UNUSED.getOrDefault(name, "not part of this run's model");
        notes.add(Note.ignored(shown(entry), reason));
      }
    }
  }
}
