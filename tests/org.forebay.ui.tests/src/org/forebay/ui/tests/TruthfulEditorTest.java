package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Market;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Waterway;
import org.forebay.model.validation.Validation;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the editor says and offers where an edit would otherwise mislead. */
@ExtendWith(CleanWorkbench.class)
class TruthfulEditorTest {
  @Test
  void overridesFixesFillsAndNaturalFlows() throws IOException {
    Editing editing = Editing.open(Editing.fourPlants().resolve("mean-year.study")).page("System");
    EditContext context = editing.context();
    HydroPlant plant = context.system().getHydroPlants().getFirst();
    context.edit(
        "Schedule",
        () -> Schedules.ensure(plant, "max_storage").setByMonth(Numbers.repeat(30000, 12)));
    editing.type(0, "Maximum storage", "29000");
    assertTrue(
        Ui.text(editing.root())
            .contains("A schedule overrides its own value, 29000, in every stage"));
    Ui.click(editing.root(), "Use in Every Stage");
    assertEquals(29000, Schedules.at(plant, "max_storage", When.of(1, 1)));

    editing.type(0, "Productivity", "78");
    Ui.waitUntil(
        "it warns",
        () ->
            context.findings().stream()
                .anyMatch(found -> found.cause().contains("would need a head")));
    editing.at(0, "Productivity");
    var click = new Event();
    click.text = "0";
    Ui.find(editing.root(), Link.class, link -> link.getText().contains("Use 0.78"))
        .notifyListeners(SWT.Selection, click);
    assertEquals(0.78, plant.getProductivity());
    editing.type(0, "Productivity", "*2");
    assertEquals(1.56, plant.getProductivity());

    HydroPlant upper =
        context.system().getHydroPlants().stream()
            .filter(each -> each.getDownstream() != null)
            .findFirst()
            .orElseThrow();
    context.edit("Clear", () -> context.study().setHistory(null));
    Ui.setClipboard(
        "Date\t"
            + upper.getName()
            + "\t"
            + upper.getDownstream().getName()
            + "\nJan 2001\t100\t250\n");
    Ui.expectDialog("Paste Flows", dialog -> Ui.click(dialog, "Natural"));
    editing.page("History").grid().paste();
    assertEquals(
        Numbers.of(150),
        Studies.find(context.study().getHistory().getPlants(), upper.getDownstream()).getValues());
  }

  @Test
  void aPumpLoopThatWastesPaidPowerIsAnError() throws IOException {
    EditContext context = Editing.open(Editing.fourPlants().resolve("mean-year.study")).context();
    PowerSystem system = context.system();
    HydroPlant upper =
        system.getHydroPlants().stream()
            .filter(each -> each.getDownstream() != null)
            .findFirst()
            .orElseThrow();
    Market market = PlantsFactory.eINSTANCE.createMarket();
    context.edit(
        "Add",
        () -> {
          Waterway pump = PlantsFactory.eINSTANCE.createWaterway();
          pump.setName("Pump");
          pump.setFrom(upper.getDownstream());
          pump.setTo(upper);
          pump.setConsumption(5);
          system.getWaterways().add(pump);
          market.setName("Surplus");
          market.setArea(upper.getArea());
          market.setPrice(-10);
          market.setMaxBuyMw(Double.POSITIVE_INFINITY);
          system.getMarkets().add(market);
        });
    Validation.requireValid(context.study());
    Ui.waitUntil(
        "the error shows",
        () ->
            context.findings().stream()
                .anyMatch(
                    found ->
                        found.isError()
                            && found.element() == market
                            && found.cause().contains("wasted without limit")));
    context.undo();
    Ui.waitUntil("the error goes", () -> context.findings().isEmpty());
  }
}
