package org.forebay.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;

/**
 * What lists need to know of a study file.
 *
 * @param system its system's file, unless it has a system of its own
 */
public record StudyOutline(Path path, String name, String description, Optional<Path> system) {
  /** Empty if the file cannot be read. The system's file is not opened. */
  public static Optional<StudyOutline> of(Path file) {
    try {
      if (ModelFiles.parse(ModelFiles.newResourceSet(), file, Files.readAllBytes(file))
          instanceof Study study) {
        Optional<URI> system =
            study.eGet(StudiesPackage.Literals.STUDY__SHARED_SYSTEM, false)
                    instanceof EObject shared
                ? Optional.of(EcoreUtil.getURI(shared))
                : Optional.empty();
        String name = Elements.name(study);
        return Optional.of(
            new StudyOutline(
                file,
                name.isBlank() ? FileNames.stem(file) : name,
                Objects.requireNonNullElse(study.getDescription(), ""),
                system.filter(URI::isFile).map(uri -> Path.of(uri.toFileString()).normalize())));
      }
      return Optional.empty();
    } catch (IOException | BadInputException unreadable) {
      return Optional.empty();
    }
  }
}
