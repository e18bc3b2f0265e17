package org.forebay.ui.editor.documents;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** A recorded change to one or more open files, already made. */
final class Edit extends AbstractCommand {
  private final ChangeDescription change;
  private final Map<Document, Object> otherVersions = new HashMap<>();
  private final boolean addsOrRemoves;

  Edit(String label, ChangeDescription change, Collection<Document> touched) {
    super(label);
    this.change = change;
    touched.forEach(document -> otherVersions.put(document, new Object()));
    addsOrRemoves =
        change.getObjectChanges().stream()
            .filter(entry -> entry.getKey() instanceof PowerSystem)
            .flatMap(entry -> entry.getValue().stream())
            .anyMatch(field -> field.getFeature() instanceof EReference);
  }

  Set<Document> touched() {
    return otherVersions.keySet();
  }

  boolean touches(Collection<Document> documents) {
    return !Collections.disjoint(touched(), documents);
  }

  /** Whether the two may not change places in the history. */
  boolean dependsOn(Edit other) {
    return touches(other.touched()) || changesTargetsOf(other) || other.changesTargetsOf(this);
  }

  /** An edit to a study may refer to a plant that this one adds or removes. */
  private boolean changesTargetsOf(Edit other) {
    return addsOrRemoves
        && other.touched().stream()
            .anyMatch(
                document ->
                    document.root() instanceof Study study
                        && touched().stream()
                            .anyMatch(system -> system.root() == study.getSystem()));
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    swapVersions();
  }

  @Override
  public void undo() {
    change.applyAndReverse();
    swapVersions();
  }

  @Override
  public void redo() {
    undo();
  }

  private void swapVersions() {
    otherVersions.replaceAll(
        (document, other) -> {
          Object current = document.version();
          document.setVersion(other);
          return current;
        });
  }
}
