package org.forebay.ui.editor.documents;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.FeatureChange;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.forebay.files.BadInputException;
import org.forebay.model.Ids;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/**
 * The open files, in one editing domain, so that a system is the same in every editor. One thread
 * only.
 */
public final class Documents {
  private final ResourceSet files = ModelFiles.newResourceSet();
  private final EditHistory history = new EditHistory();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(
          new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE),
          history,
          files);
  private final Map<Path, Document> open = new LinkedHashMap<>();
  private final List<EditContext> contexts = new CopyOnWriteArrayList<>();

  /** What the last edit changed, with the number that was there, or NaN. */
  private Map<Place, Double> lastEdit = Map.of();

  Map<Place, Double> lastEdit() {
    return lastEdit;
  }

  public EditingDomain domain() {
    return domain;
  }

  /** Starts editing a file. One that is broken or too new is bad input, and is left as it is. */
  public EditContext open(Path file) {
    try {
      var context = new EditContext(this, load(file));
      contexts.add(context);
      return context;
    } finally {
      closeUnused();
    }
  }

  /** One for each open editor. */
  public List<EditContext> contexts() {
    return List.copyOf(contexts);
  }

  /** Reloads the files that another program has changed, unless that would lose edits. */
  public void checkDisk() {
    List<Document> touched =
        open.values().stream()
            .filter(Document::touchedOnDisk)
            .sorted(Comparator.comparing(document -> document.root() instanceof Study))
            .toList();
    for (Document document : touched) {
      if (!document.differsFromDisk()) {
        document.clearConflict();
      } else if (document.isDirty() && Files.exists(document.path())) {
        document.setConflict("was changed by another program, and has unsaved edits here.");
      } else {
        reload(document);
      }
    }
    announce(touched);
  }

  Document load(Path file) {
    Path path = file.toAbsolutePath().normalize();
    if (!open.containsKey(path)) {
      open.put(path, new Document(path, requireSystem(ModelFiles.load(files, path), path)));
    }
    return open.get(path);
  }

  EditHistory history() {
    return history;
  }

  /** Records what a change does as one step of the history. If it throws, nothing has changed. */
  void edit(String label, Runnable change) {
    var recorder = new ChangeRecorder(files.getResources());
    Set<Document> touched = new HashSet<>();
    try {
      change.run();
      ChangeDescription description = recorder.endRecording();
      description.getObjectChanges().stream()
          .filter(entry -> !entry.getValue().isEmpty())
          .forEach(
              entry ->
                  open.values().stream()
                      .filter(document -> EcoreUtil.isAncestor(document.root(), entry.getKey()))
                      .forEach(touched::add));
      if (!touched.isEmpty()) {
        history.execute(new Edit(label, description, touched));
        lastEdit = new HashMap<>();
        for (var entry : description.getObjectChanges()) {
          for (FeatureChange field : entry.getValue()) {
            lastEdit.put(
                new Place(entry.getKey(), field.getFeature()),
                field.getFeature() instanceof EAttribute
                        && field.getValue() instanceof Double before
                    ? before
                    : Double.valueOf(Double.NaN));
          }
        }
      }
    } catch (RuntimeException refused) {
      if (recorder.isRecording()) {
        recorder.endRecording().apply();
      }
      throw refused;
    } finally {
      recorder.dispose();
    }
    contexts.forEach(context -> context.changed(touched));
  }

  /** Reads a file again. If it cannot be read, what is in memory stays. */
  void reload(Document document) {
    Path path = document.path();
    if (!Files.exists(path)) {
      document.setConflict("has been deleted or moved. Saving writes it again.");
      return;
    }
    try {
      if (requireSystem(ModelFiles.load(path), path).eClass() != document.root().eClass()) {
        throw new BadInputException(path, "it holds something else now");
      }
      // Unloading turns the studies' references into ids, which then lead to the new elements.
      if (document.root() instanceof PowerSystem system) {
        Ids.assign(system);
      }
      Resource old = document.root().eResource();
      old.unload();
      files.getResources().remove(old);
      history.forget(document);
      document.synchronised(ModelFiles.load(files, path));
    } catch (BadInputException e) {
      document.setConflict(
          "was changed by another program and cannot be read: "
              + (e.place().isEmpty() ? "" : e.place() + ": ")
              + e.reason()
              + ". This is its last readable content.");
    }
  }

  void announce(Collection<Document> changed) {
    if (!changed.isEmpty()) {
      lastEdit = Map.of();
    }
    contexts.forEach(context -> context.changed(changed));
  }

  void close(EditContext context) {
    contexts.remove(context);
    closeUnused();
  }

  void closeUnused() {
    for (Document document : List.copyOf(open.values())) {
      if (contexts.stream().noneMatch(context -> context.held().contains(document))) {
        history.forget(document);
        open.remove(document.path());
      }
    }
    files
        .getResources()
        .removeIf(
            file ->
                open.values().stream().noneMatch(document -> document.root().eResource() == file));
  }

  private static EObject requireSystem(EObject root, Path path) {
    if (root instanceof Study study
        && (study.getSystem() == null || study.getSystem().eIsProxy())) {
      throw new BadInputException(path, "the study has no system");
    }
    return root;
  }
}
