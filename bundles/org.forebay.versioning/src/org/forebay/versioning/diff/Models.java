package org.forebay.versioning.diff;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jgit.util.FileUtils;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Ids;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Item;

/** Reads the studies and systems of one version. Its studies see that version's systems. */
public final class Models {
  private final Contents contents;
  private final ResourceSet set = ModelFiles.newResourceSet();

  private final Set<String> notes = new HashSet<>();

  public Models(Contents contents) {
    this.contents = contents;
  }

  /** The study or system. What is damaged, too new or something else is bad input. */
  public EObject load(ComparedFile document) {
    if (!document.form().isModelFile()) {
      Map<String, byte[]> files = new HashMap<>();
      document.files().keySet().forEach(name -> files.put(name, document.read(name)));
      StudyFiles.Loaded loaded = loadTables(document, files);
      notes.addAll(loaded.ignored());
      return loaded.study();
    }
    try {
      return loadFile(document);
    } catch (ClassCastException | IllegalArgumentException e) {
      throw new BadInputException(document.location(), "has a reference that cannot be followed");
    }
  }

  private EObject loadFile(ComparedFile document) {
    EObject root = parse(document.path());
    if (root instanceof Study study
        && study.eGet(StudiesPackage.Literals.STUDY__SHARED_SYSTEM, false) instanceof EObject system
        && EcoreUtil.getURI(system).isFile()) {
      Path file = Path.of(EcoreUtil.getURI(system).trimFragment().toFileString());
      Path folder = contents.store().folder();
      if (file.startsWith(folder)) {
        String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (contents.item(path) instanceof Item item && item.isFile()) {
          parse(path);
        }
      }
    }
    EcoreUtil.resolveAll(root);
    if (Identities.system(root) instanceof PowerSystem system) {
      EcoreUtil.resolveAll(system);
    }
    return root;
  }

  private EObject parse(String path) {
    Path file = contents.file(path);
    Resource held = set.getResource(ModelFiles.uri(file), false);
    return held == null || held.getContents().isEmpty()
        ? ModelFiles.parse(set, file, contents.read(path))
        : held.getContents().getFirst();
  }

  /** Reads these files as if they were those of a tables folder or a workbook. */
  public static StudyFiles.Loaded loadTables(ComparedFile as, Map<String, byte[]> files) {
    StudyFiles.Loaded loaded = inScratch(as, place -> StudyFiles.read(write(as, files, place)));
    Ids.assign(loaded.study().getSystem());
    return loaded;
  }

  /** False for a file that the reader of a tables folder has passed over, such as notes.txt. */
  public boolean isTable(String name) {
    return !notes.contains(name.replaceFirst("\\.[^.]*$", ""));
  }

  /** The files in which a study would be written as that tables folder. */
  public static Map<String, byte[]> tablesOf(Study study, ComparedFile as) {
    return inScratch(
        as,
        place -> {
          Files.createDirectories(place);
          StudyFiles.write(study, place, place);
          Map<String, byte[]> files = new TreeMap<>();
          try (Stream<Path> written = Files.list(place)) {
            for (Path file : written.toList()) {
              files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
          }
          return files;
        });
  }

  private static Path write(ComparedFile as, Map<String, byte[]> files, Path place)
      throws IOException {
    Path folder = as.form() == ComparedFile.Form.TABLES ? place : place.getParent();
    Files.createDirectories(folder);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      if (!folder.equals(target.getParent())) {
        throw new IOException(file.getKey() + " is not a file's name");
      }
      Files.write(target, file.getValue());
    }
    return place;
  }

  private interface Work<T> {
    T at(Path place) throws IOException;
  }

  /** The readers of tables take paths, and name a study after its folder. */
  private static <T> T inScratch(ComparedFile as, Work<T> work) {
    try {
      Path scratch = Files.createTempDirectory("forebay");
      try {
        return work.at(scratch.resolve(String.valueOf(as.location().getFileName())));
      } catch (BadInputException e) {
        String home = String.valueOf(as.location().getParent());
        throw new BadInputException(
            e.file().replace(scratch.toString(), home), e.place(), e.reason());
      } finally {
        FileUtils.delete(scratch.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
      }
    } catch (IOException e) {
      throw BadInputException.cannotRead(as.location(), e);
    }
  }
}
