package org.forebay.versioning;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.forebay.versioning.diff.ComparedFile;
import org.forebay.versioning.diff.Models;
import org.forebay.versioning.git.Contents;

/** Warnings about a version of a project that is on disk. */
final class Checks {
  private static final int MOST_PER_FILE = 5;
  static final int HEAD_BYTES = 1 << 16;
  private static final Pattern SHARED_SYSTEM = Pattern.compile(" sharedSystem=\"([^\"#]*)#");

  private Checks() {}

  /** Edits that are each fine can be wrong together, as a minimum above the other's maximum is. */
  static List<String> faults(Contents contents, Set<String> changed) {
    boolean systems = changed.stream().anyMatch(path -> path.endsWith(ModelFiles.SYSTEM_SUFFIX));
    var models = new Models(contents);
    Set<String> told = new HashSet<>();
    List<String> faults = new ArrayList<>();
    for (ComparedFile document : ComparedFile.all(contents).values()) {
      boolean touched =
          systems && document.form() == ComparedFile.Form.STUDY
              || document.files().keySet().stream()
                  .anyMatch(name -> changed.contains(ComparedFile.folder(document.path()) + name));
      if (touched
          && (document.form().isModelFile() || document.form() == ComparedFile.Form.TABLES)) {
        errors(models, document).stream()
            .filter(told::add)
            .limit(MOST_PER_FILE)
            .forEach(error -> faults.add(document.path() + " needs attention: " + error));
      }
    }
    return faults;
  }

  private static List<String> errors(Models models, ComparedFile document) {
    try {
      EObject root = models.load(document);
      List<Finding> findings =
          root instanceof Study study
              ? Validation.validate(study)
              : Validation.validate((PowerSystem) root);
      return findings.stream().filter(Finding::isError).map(Finding::message).toList();
    } catch (BadInputException e) {
      return List.of(e.reason());
    }
  }

  /** A snapshot cannot hold a system file that lies outside the project's folder. */
  static List<String> outsideSystems(Contents contents) {
    List<String> warnings = new ArrayList<>();
    for (ComparedFile document : ComparedFile.all(contents).values()) {
      if (document.form() == ComparedFile.Form.STUDY) {
        outsideSystem(
                contents.read(document.path()), document.location(), contents.store().folder())
            .map(system -> document.path() + " uses the system " + system)
            .ifPresent(
                use -> warnings.add(use + ", which is outside the project and so in no snapshot"));
      }
    }
    return warnings;
  }

  /** Only the root element is looked at: loading every study would make snapshots slow. */
  static Optional<String> outsideSystem(byte[] bytes, Path study, Path project) {
    Matcher link =
        SHARED_SYSTEM.matcher(
            new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.UTF_8));
    return link.find() && isOutside(link.group(1), study, project)
        ? Optional.of(URI.decode(link.group(1)))
        : Optional.empty();
  }

  private static boolean isOutside(String reference, Path study, Path project) {
    try {
      URI system = URI.createURI(reference).resolve(ModelFiles.uri(study));
      return !system.toString().startsWith(ModelFiles.uri(project) + "/");
    } catch (IllegalArgumentException malformed) {
      return true;
    }
  }
}
