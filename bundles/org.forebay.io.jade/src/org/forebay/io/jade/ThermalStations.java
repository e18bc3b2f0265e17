package org.forebay.io.jade;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.io.jade.folder.WeeklyRows;
import org.forebay.io.jade.folder.YearWeek;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.Stock;
import org.forebay.model.plants.StockDraw;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.plants.UserConstraint;

/** Thermal stations, and a stock in TJ for each fuel whose supply or storage is limited. */
final class ThermalStations {
  private static final double GJ_PER_TJ = 1000;

  private final JadeStudy made;
  private final JadeFile costs;
  private final List<String> fuels;
  private final Map<Integer, Stock> stocks = new TreeMap<>();

  private ThermalStations(JadeStudy made) {
    this.made = made;
    costs = made.folder.required("thermal_fuel_costs.csv");
    fuels = costs.headingsAfter(2).stream().filter(name -> !name.equalsIgnoreCase("CO2")).toList();
  }

  static void add(JadeStudy made, Outages outages) {
    JadeFile file = made.folder.required("thermal_stations.csv");
    ThermalStations stations = new ThermalStations(made);
    made.folder.optional("thermal_fuel_storage.csv").ifPresent(stations::readStorage);
    made.folder.optional("thermal_fuel_supply.csv").ifPresent(stations::readSupply);
    stations.readStations(file, outages);
  }

  private void readStations(JadeFile file, Outages outages) {
    List<JadeRow> rows =
        file.rows(
            "GENERATOR,NODE,FUEL,HEAT_RATE,CAPACITY,START_YEAR,START_WEEK,END_YEAR,END_WEEK",
            List.of("OMCOST"));
    JadeStudy.requireDistinct(rows, row -> row.text("GENERATOR"));
    WeeklyRows prices = costs.withoutPreamble().weekly();
    JadeRow carbon = costs.labelled("CO2_CONTENT");
    for (JadeRow row : rows) {
      int index = row.oneOf("FUEL", fuels);
      String fuel = fuels.get(index);
      double heatRate = row.amount("HEAT_RATE");
      double upkeep = row.has("OMCOST") ? row.number("OMCOST") : 0;
      YearWeek first = week(row, "START");
      YearWeek last = week(row, "END");
      IntPredicate running =
          t ->
              made.weeks.get(t).since(first) >= 0
                  && (last.equals(new YearWeek(0, 0)) || made.weeks.get(t).since(last) <= 0);
      JadeStudy.ByBlock left = outages.left(row.text("GENERATOR"), row.amount("CAPACITY"));
      ThermalPlant plant =
          made.addThermal(
              row.text("GENERATOR"),
              made.area(row, "NODE"),
              (t, b) -> running.test(t) ? left.at(t, b) : 0,
              (t, b) -> {
                JadeRow price = prices.at(made.weeks.get(t));
                return upkeep
                    + heatRate * (price.number(fuel) + carbon.amount(fuel) * price.number("CO2"));
              });
      if (stocks.get(index) instanceof Stock stock) {
        StockDraw draw = PlantsFactory.eINSTANCE.createStockDraw();
        draw.setThermal(plant);
        draw.setStock(stock);
        draw.setRate(JadeStudy.tidy(heatRate / GJ_PER_TJ));
        made.system.getDraws().add(draw);
      }
    }
    made.note(
        Note.read(
            file.name(),
            rows.size() + " thermal plants, with 0 MW outside their start and end weeks"));
    made.note(
        Note.read(
            costs.name(),
            "a plant costs O&M + heat rate x (fuel price + CO2 content x CO2 price)"));
    if (!stocks.isEmpty()) {
      made.note(
          Note.approximated(
              "fuel stocks",
              "JADE's published model does not read the supply and storage files, so its optimum will differ; here they limit "
                  + Note.list(stocks.values().stream().map(Stock::getName).toList())
                  + ", and what is burnt also pays its price in "
                  + costs.name()));
    }
  }

  private static YearWeek week(JadeRow row, String end) {
    return new YearWeek(
        row.whole(end + "_YEAR", 0, YearWeek.LAST_YEAR),
        row.whole(end + "_WEEK", 0, YearWeek.PER_YEAR));
  }

  /** Unless the storage file says otherwise, nothing is kept from week to week. */
  private Stock stock(int fuel) {
    return stocks.computeIfAbsent(
        fuel,
        key -> {
          Stock stock = PlantsFactory.eINSTANCE.createStock();
          stock.setName(fuels.get(fuel));
          stock.setMaxLevel(0);
          made.system.getStocks().add(stock);
          return stock;
        });
  }

  private void readStorage(JadeFile file) {
    List<JadeRow> rows = file.rows("FUEL,INITIAL_STORAGE,MAX_STORAGE");
    JadeStudy.requireDistinct(rows, row -> row.text("FUEL"));
    for (JadeRow row : rows) {
      Stock stock = stock(row.oneOf("FUEL", fuels));
      stock.setInitial(row.amount("INITIAL_STORAGE"));
      stock.setMaxLevel(row.limit("MAX_STORAGE"));
    }
    made.note(Note.read(file.name(), "stocks in TJ, which only the supply file fills"));
  }

  private void readSupply(JadeFile file) {
    Map<Integer, Tranches> offers = new TreeMap<>();
    for (JadeRow row : file.rows("FUEL,YEAR,WEEK,AMOUNT,PRICE")) {
      Tranches own = offers.computeIfAbsent(row.oneOf("FUEL", fuels), key -> new Tranches());
      double amount = row.amount("AMOUNT");
      double price = row.amount("PRICE") * GJ_PER_TJ;
      IntStream.range(0, made.weeks.size())
          .filter(row.stages(made.weeks))
          .forEach(t -> own.add(t, amount, price));
    }
    offers.forEach(
        (fuel, tranches) -> {
          Stock stock = stock(fuel);
          made.set(stock, "max_purchase", t -> tranches.start(t, tranches.count()));
          made.set(stock, "price", t -> tranches.rise(t, 0));
          IntStream.range(1, tranches.count())
              .filter(tranches::rises)
              .forEach(
                  k -> {
                    UserConstraint dearer =
                        made.addConstraint(
                            stock.getName() + " supply " + (k + 1),
                            List.of(stock),
                            TermQuantity.PURCHASE,
                            (t, b) -> 1);
                    made.set(dearer, "max", t -> tranches.start(t, k));
                    made.set(dearer, "penalty", t -> tranches.rise(t, k));
                  });
        });
    made.note(
        Note.read(
            file.name(),
            "each row is an offer of up to that amount a week; a dearer offer in the same week is a constraint whose penalty is the difference in price"));
  }
}
