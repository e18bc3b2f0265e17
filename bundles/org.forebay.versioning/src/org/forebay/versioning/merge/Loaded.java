package org.forebay.versioning.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.versioning.diff.ComparedFile;
import org.forebay.versioning.diff.Identities;
import org.forebay.versioning.diff.Models;
import org.forebay.versioning.diff.Part;

/**
 * A study or system that takes part in a merge, read in each version that has it.
 *
 * @param path where it will be
 * @param stored its content before any id was changed to match the other variant's
 * @param notes the files of a tables folder that are merged as text
 */
record Loaded(
    String path,
    Trio<ComparedFile> documents,
    Trio<EObject> roots,
    Trio<Part> stored,
    Set<String> notes) {

  /** Empty for what must be merged as files. */
  static Optional<Loaded> of(String path, Trio<ComparedFile> documents, Trio<Models> readers) {
    Trio<Object> contents = documents.map(ComparedFile::fingerprint);
    ComparedFile.Form form = documents.any().form();
    // A file that just one variant changed may still use a plant that the other removed.
    boolean wanted =
        form.isModelFile()
            ? !(Objects.equals(contents.base(), contents.mine())
                && Objects.equals(contents.base(), contents.theirs()))
            : form == ComparedFile.Form.TABLES && contents.evident().isEmpty();
    if (!wanted || documents.present().stream().anyMatch(document -> document.form() != form)) {
      return Optional.empty();
    }
    try {
      var roots =
          new Trio<>(
              load(readers.base(), documents.base()),
              load(readers.mine(), documents.mine()),
              load(readers.theirs(), documents.theirs()));
      return Optional.of(new Loaded(path, documents, roots, roots.map(Part::of), new HashSet<>()));
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }

  private static @Nullable EObject load(@Nullable Models reader, @Nullable ComparedFile document) {
    return reader == null || document == null ? null : reader.load(document);
  }

  /** Each system, followed by the studies that share it; and each other study by itself. */
  static Collection<List<Loaded>> families(List<Loaded> models) {
    Map<Object, List<Loaded>> bySystem = new IdentityHashMap<>();
    List<List<Loaded>> families = new ArrayList<>();
    Comparator<Loaded> systemsFirst = Comparator.comparing(m -> m.roots.any() instanceof Study);
    for (Loaded model : models.stream().sorted(systemsFirst).toList()) {
      List<PowerSystem> systems = model.roots.map(Identities::system).present();
      List<Loaded> family =
          systems.stream()
              .filter(bySystem::containsKey)
              .findFirst()
              .map(bySystem::get)
              .orElseGet(ArrayList::new);
      if (family.isEmpty()) {
        families.add(family);
        systems.forEach(system -> bySystem.put(system, family));
      }
      family.add(model);
    }
    return families;
  }

  /** Makes the ids of its system mean the same in all three versions. */
  void matchIds() {
    if (roots.mine() instanceof EObject mine && roots.theirs() instanceof EObject theirs) {
      if (roots.base() instanceof EObject base && !documents.any().form().isModelFile()) {
        Identities.followRenames(base, mine);
        Identities.followRenames(base, theirs);
      }
      // A study cannot change the ids of a shared system that is not being merged.
      if (!(mine instanceof Study study && study.getOwnSystem() == null)) {
        Identities.matchAdditions(roots.base(), mine, theirs);
      }
    }
  }

  Trio<Part> parts() {
    return roots.map(Part::of);
  }
}
