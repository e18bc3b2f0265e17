package org.forebay.ui.editor.sheets;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Features;
import org.forebay.model.plants.HydroPlant;

/** A row for each element of one of a system's lists, and a column for each of its values. */
public class ElementSheet implements Sheet {
  private final List<? extends EObject> elements;
  private final List<Property> properties;
  private final Function<EObject, Slot> slots;
  private final List<Column> columns;

  /**
   * @param slots leads from a row's element to what the row edits
   */
  public ElementSheet(
      List<? extends EObject> elements, List<Property> properties, Function<EObject, Slot> slots) {
    this.elements = elements;
    this.properties = properties;
    this.slots = slots;
    // Units follow a hydro plant's kind, so one element of each kind gives them all.
    Map<Object, EObject> samples = new LinkedHashMap<>();
    elements.forEach(
        element ->
            samples.putIfAbsent(
                element instanceof HydroPlant plant ? plant.getKind() : "", element));
    columns =
        properties.stream()
            .map(
                property ->
                    new Column(property.label(), unit(property, samples.values()), property.help()))
            .toList();
  }

  private String unit(Property property, Collection<EObject> samples) {
    return samples.isEmpty()
        ? Features.unit(property.feature())
        : samples.stream()
            .map(element -> property.cell().apply(slots.apply(element)).unit())
            .distinct()
            .collect(Collectors.joining(" or "));
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rows() {
    return elements.size();
  }

  @Override
  public SheetCell cell(int row, int column) {
    return properties.get(column).cell().apply(slots.apply(elements.get(row)));
  }

  @Override
  public Optional<EObject> subject(int row) {
    return Optional.of(elements.get(row));
  }

  @Override
  public boolean sortable() {
    return true;
  }
}
