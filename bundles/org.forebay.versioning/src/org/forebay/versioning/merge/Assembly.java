package org.forebay.versioning.merge;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.versioning.diff.Part;

/** Builds the model that a merged part describes, and writes it as a file's content. */
final class Assembly {
  private final URI system;
  private final Set<String> dropped;

  private Assembly(URI system, Set<String> dropped) {
    this.system = system;
    this.dropped = dropped;
  }

  /** Rows about a dropped element are left out, and other references to it are cleared. */
  static byte[] bytes(Part root, Path file, Set<String> dropped) {
    URI system =
        root.value(StudiesPackage.Literals.STUDY__OWN_SYSTEM) == null
                && root.value(StudiesPackage.Literals.STUDY__SHARED_SYSTEM)
                    instanceof Part.Link link
            ? URI.createURI(link.id())
            : ModelFiles.uri(file);
    return ModelFiles.toBytes(new Assembly(system, dropped).build(root), file);
  }

  private EObject build(Part part) {
    EObject element = EcoreUtil.create(part.type());
    part.values()
        .forEach(
            (feature, value) -> {
              if (feature.isMany()) {
                element.eSet(
                    feature, part.list(feature).values().stream().map(this::build).toList());
              } else if (value instanceof Part.Link link) {
                element.eSet(feature, proxy((EReference) feature, link, part));
              } else {
                element.eSet(feature, value instanceof Part child ? build(child) : value);
              }
            });
    if (element instanceof Correlation matrix) {
      dropColumns(matrix);
    }
    for (EObject child : List.copyOf(element.eContents())) {
      if (isDroppedRow(child) || dropped.contains(Elements.id(child))) {
        EcoreUtil.remove(child);
      }
    }
    return element;
  }

  private @Nullable EObject proxy(EReference reference, Part.Link link, Part owner) {
    if (dropped.contains(link.id()) && !link.id().equals(owner.about())) {
      return null;
    }
    var proxy = (InternalEObject) Elements.standIn(reference);
    proxy.eSetProxyURI(
        proxy instanceof PowerSystem
            ? URI.createURI(link.id()).appendFragment("/")
            : system.appendFragment(link.id()));
    return proxy;
  }

  private boolean isDroppedRow(EObject row) {
    return row.eClass().getEAllReferences().stream()
        .anyMatch(
            reference ->
                !reference.isContainment()
                    && row.eGet(reference, false) instanceof EObject target
                    && dropped.contains(Elements.id(target)));
  }

  /** A matrix's columns follow its rows, so they go together. */
  private void dropColumns(Correlation matrix) {
    List<PlantValues> rows = matrix.getRows();
    for (PlantValues row : rows) {
      Numbers values = row.getValues();
      row.setValues(
          Numbers.of(
              IntStream.range(0, values.size())
                  .filter(i -> i >= rows.size() || !isDroppedRow(rows.get(i)))
                  .mapToDouble(values::get)
                  .toArray()));
    }
  }
}
