package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Named;
import org.forebay.model.costs.CostsFactory;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.ui.editor.documents.Deletion;

/** One of a system's lists, whose elements can be added, copied and deleted. */
public final class SystemSheet extends ElementSheet {
  private final PowerSystem system;
  private final EClass type;
  private final List<EObject> elements;

  public SystemSheet(PowerSystem system, EReference list) {
    super(Slot.of(system).list(list), usualFirst(list.getEReferenceType()), Slot::of);
    this.system = system;
    type = list.getEReferenceType();
    elements = Slot.of(system).list(list);
  }

  /** The rare columns come last, so that they do not push the storages and costs out of view. */
  private static List<Property> usualFirst(EClass type) {
    return Property.allOf(type).stream()
        .sorted(
            Comparator.comparing(property -> property.isAdvanced() && !property.isCalled("name")))
        .toList();
  }

  @Override
  public String noun() {
    return Features.label(type).toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean grow() {
    EObject element = EcoreUtil.create(type);
    List<Area> areas = system.getAreas();
    int next = 0;
    for (EReference reference : type.getEAllReferences()) {
      if (reference.getEType() == PlantsPackage.Literals.AREA
          && Field.of(reference).isRequired()
          && !areas.isEmpty()) {
        element.eSet(reference, areas.get(Math.min(next++, areas.size() - 1)));
      }
    }
    if (element instanceof ThermalPlant plant) {
      plant.setCost(CostsFactory.eINSTANCE.createLinearCost());
    }
    add(element, "New " + noun());
    return true;
  }

  @Override
  public boolean hasTitles() {
    return CorePackage.Literals.NAMED.isSuperTypeOf(type);
  }

  /** A new name makes a new element, or takes one that was added and not yet named. */
  @Override
  public List<Integer> rowsFor(List<String> titles) {
    List<String> names = new ArrayList<>(elements.stream().map(Elements::name).toList());
    Set<String> known =
        names.stream().map(Words::fold).collect(Collectors.toCollection(HashSet::new));
    for (String title : titles) {
      if (known.add(Words.fold(title))) {
        int row =
            IntStream.range(0, names.size())
                .filter(
                    k ->
                        names.get(k).matches("New " + noun() + "( \\d+)?")
                            && !titles.contains(names.get(k)))
                .findFirst()
                .orElse(names.size());
        if (row == names.size()) {
          grow();
          names.add(title);
        }
        names.set(row, title);
        ((Named) elements.get(row)).setName(title);
      }
    }
    return RowTitles.among(titles, names);
  }

  @Override
  public void duplicate(int row) {
    EObject copy = EcoreUtil.copy(elements.get(row));
    copy.eUnset(CorePackage.Literals.ELEMENT__ID);
    add(copy, Elements.name(copy));
  }

  @Override
  public void remove(List<Integer> rows) {
    new Deletion(rows.stream().map(elements::get).toList()).apply();
  }

  private void add(EObject element, String name) {
    EStructuralFeature naming = type.getEStructuralFeature("name");
    // A link needs no name, but the copy of one that has a name needs another.
    if (element instanceof Named || naming != null && element.eIsSet(naming)) {
      Set<String> taken = elements.stream().map(Elements::name).collect(Collectors.toSet());
      element.eSet(naming, name);
      for (int number = 2; taken.contains(Elements.name(element)); number++) {
        element.eSet(naming, name + " " + number);
      }
    }
    elements.add(element);
  }
}
