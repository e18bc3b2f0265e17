package org.forebay.ui.editor.sheets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;

/** A load block's share and factors. A value that any block multiplies has a column in them all. */
public final class FactorSheet implements Sheet {
  private final Matrix matrix;
  private final EAttribute list;
  private final Slot block;
  private final PowerSystem system;
  private final Map<Integer, ElementField> others = new HashMap<>();
  private final Map<String, Namesakes> names = new HashMap<>();

  /**
   * @param matrix the periods
   * @param list a profile's values for them
   */
  public FactorSheet(Matrix matrix, EAttribute list, LoadBlock shown) {
    this.matrix = matrix;
    this.list = list;
    block = Slot.of(shown);
    system = (PowerSystem) shown.eContainer();
    add(
        Features.label(Literals.LOAD_BLOCK__SHARE),
        Literals.LOAD_BLOCK__SHARE,
        () -> block.part(Literals.LOAD_BLOCK__SHARE));
    // These come before the demands, of which a grid has hundreds.
    system.getLoadBlocks().stream()
        .flatMap(each -> each.getFactors().stream())
        .map(ElementField::of)
        .distinct()
        .sorted(Comparator.comparing(value -> value.heading(names)))
        .forEach(this::include);

    system
        .getAreas()
        .forEach(
            area ->
                add(
                    "Demand " + Elements.name(area),
                    Literals.LOAD_BLOCK__DEMAND_FACTORS,
                    () ->
                        block.row(
                            Literals.LOAD_BLOCK__DEMAND_FACTORS,
                            Literals.DEMAND_FACTOR__AREA,
                            area)));
    var links = new Namesakes(system.getLinks());
    system
        .getLinks()
        .forEach(
            link ->
                add(
                    "Capacity " + links.label(link),
                    Literals.LOAD_BLOCK__CAPACITY_FACTORS,
                    () ->
                        block.row(
                            Literals.LOAD_BLOCK__CAPACITY_FACTORS,
                            Literals.CAPACITY_FACTOR__LINK,
                            link)));
  }

  private void add(String label, EReference described, Supplier<Slot> profile) {
    matrix.add(
        new Column(label, Features.unit(described), Features.documentation(described)),
        profile,
        list);
  }

  private void include(ElementField value) {
    others.put(matrix.columns().size(), value);
    matrix.add(
        new Column(
            value.heading(names),
            "per unit",
            value.describe() + " in this block, over the stage's; 1 where none is given."),
        () -> value.in(block, Literals.LOAD_BLOCK__FACTORS),
        list);
  }

  @Override
  public List<Column> columns() {
    return matrix.columns();
  }

  @Override
  public int rows() {
    return matrix.rows();
  }

  @Override
  public SheetCell cell(int row, int column) {
    return matrix.cell(row, column);
  }

  @Override
  public boolean hasTitles() {
    return matrix.hasTitles();
  }

  @Override
  public List<Integer> rowsFor(List<String> titles) {
    return matrix.rowsFor(titles);
  }

  @Override
  public boolean grow() {
    return matrix.grow();
  }

  @Override
  public int column(String heading) {
    if (matrix.column(heading) < 0 && heading.contains(".")) {
      ElementField.byBlock(system)
          .forEach(
              (name, value) -> {
                if (name.equalsIgnoreCase(heading)) {
                  value.in(block, Literals.LOAD_BLOCK__FACTORS).ensure();
                  include(value);
                }
              });
    }
    return matrix.column(heading);
  }

  @Override
  public boolean hasOptionalColumns() {
    return true;
  }

  @Override
  public List<String> offeredColumns() {
    Map<String, ElementField> all = ElementField.byBlock(system);
    all.values().removeAll(others.values());
    return List.copyOf(all.keySet());
  }

  @Override
  public boolean isOptional(int column) {
    return others.containsKey(column);
  }

  @Override
  public void removeColumn(int column) {
    ElementField value = others.get(column);
    system
        .getLoadBlocks()
        .forEach(
            each -> each.getFactors().removeIf(factor -> value.equals(ElementField.of(factor))));
  }
}
