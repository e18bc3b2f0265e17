package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Scheduled;

/** A row for each element of one of a system's lists, and a column for each of its values. */
public class ElementSheet implements Sheet {
  private final List<? extends EObject> elements;
  private final List<Property> properties;
  private final Function<EObject, Slot> slots;
  private final List<Property> hidden = new ArrayList<>();
  private final Map<String, EObject> samples = new LinkedHashMap<>();
  private final List<Column> columns = new ArrayList<>();

  /**
   * @param slots leads from a row's element to what the row edits
   */
  public ElementSheet(
      List<? extends EObject> elements, List<Property> properties, Function<EObject, Slot> slots) {
    this.elements = elements;
    this.properties = new ArrayList<>(properties);
    this.slots = slots;
    // Units follow a hydro plant's kind, so one element of each kind gives them all.
    elements.forEach(
        element ->
            samples.putIfAbsent(
                Features.unit(element, PlantsPackage.Literals.HYDRO_PLANT__MAX_STORAGE), element));
    properties.forEach(property -> columns.add(heading(property)));
  }

  public boolean hasAdvancedColumns() {
    return properties.stream().anyMatch(Property::isAdvanced);
  }

  /**
   * Leaves out the columns that few studies need, unless a row has a value or a schedule for them.
   */
  public ElementSheet brief() {
    for (int k = properties.size() - 1; k >= 0; k--) {
      Property property = properties.get(k);
      if (property.isAdvanced()
          && elements.stream().map(slots).noneMatch(property::isSet)
          && elements.stream()
              .noneMatch(
                  element ->
                      element instanceof Scheduled owner
                          && Schedules.find(owner, Field.of(property.feature()).column())
                              != null)) {
        hidden.add(properties.remove(k));
        columns.remove(k);
      }
    }
    return this;
  }

  /** Lets a paste name columns that are shown on another page. */
  public ElementSheet alsoTaking(List<Property> others) {
    hidden.addAll(others);
    return this;
  }

  /** A column also goes by its name in the tables, and one that was left out comes back. */
  @Override
  public int column(String heading) {
    for (Property property : Stream.concat(properties.stream(), hidden.stream()).toList()) {
      if (!heading.isEmpty()
          && (shortened(property.label()).equals(shortened(heading))
              || shortened(Field.of(property.feature()).column()).equals(shortened(heading)))) {
        if (hidden.remove(property)) {
          properties.add(property);
          columns.add(heading(property));
        }
        return properties.indexOf(property);
      }
    }
    return -1;
  }

  private static String shortened(String heading) {
    return Words.fold(heading).replace("minimum", "min").replace("maximum", "max");
  }

  @Override
  public boolean hasTitles() {
    return properties.getFirst().feature() == HydrologyPackage.Literals.OF_PLANT__PLANT;
  }

  @Override
  public List<Integer> rowsFor(List<String> titles) {
    return RowTitles.among(titles, elements.stream().map(Elements::name).toList());
  }

  private Column heading(Property property) {
    return new Column(property.label(), unit(property), property.help());
  }

  private String unit(Property property) {
    return samples.isEmpty()
        ? Features.unit(property.feature())
        : samples.values().stream()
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
