package org.forebay.formulation;

import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Markets: in each block, a sale that earns the price, and a purchase that costs the price plus the
 * spread.
 */
final class Markets implements Formulation {
  @Override
  public void write(StageWriter stage) {
    for (StageWriter.Block block : stage.blocks) {
      for (ResolvedElement market : stage.elements(Kinds.MARKETS)) {
        FieldValues fields = stage.fields(market).in(block.index());
        String name = market.name();
        double price = fields.number("price");
        double dear = price + fields.number("spread");
        Sum bought =
            stage
                .megawatts("bought", name, block)
                .between(
                    0,
                    stage.cap(fields.number("max_buy"), block, market.kind(), market.index(), dear))
                .price(dear * block.weight())
                .add();
        Sum sold =
            stage
                .megawatts("sold", name, block)
                .between(
                    0,
                    Math.min(
                        fields.number("max_sell"),
                        stage.setting.power.mostSale(stage.step, block.index(), market.index())))
                .price(-price * block.weight())
                .add();
        Sum net = new Sum().add(bought).add(sold, -1);
        stage.supply("market", market.row("area"), block, net);
        stage.report("net_purchase", name, "MW", block, net);
        stage.report(
            "market_price",
            name,
            Quantities.priceUnit(stage.setting.problem),
            block,
            Sum.of(price));
        stage
            .output("market_revenue", name, "$")
            .add(sold, price * block.weight())
            .add(bought, -dear * block.weight());
      }
    }
  }

  @Override
  public DoubleStream offers(Additions added, int step) {
    return added.of(Kinds.MARKETS).stream()
        .flatMap(market -> added.cases(market, step))
        .flatMapToDouble(
            f ->
                DoubleStream.of(
                    f.number("max_buy") > 0 ? f.number("price") + f.number("spread") : 0,
                    f.number("max_sell") > 0 ? -f.number("price") : 0));
  }

  /** The first market and stage in which a sale, and so the profit, has no bound. */
  static Optional<SystemModel.EndlessGain> endless(Setting setting) {
    for (ResolvedElement market : setting.added.of(Kinds.MARKETS)) {
      for (int t = 0; t < setting.added.stages(); t++) {
        for (int b = 0; b < setting.problem.stage(t).blocks().size(); b++) {
          if (Double.isInfinite(
              Math.min(
                  setting.added.most(market, t, b, f -> f.number("max_sell")),
                  setting.power.mostSale(t, b, market.index())))) {
            return Optional.of(
                new SystemModel.EndlessGain(
                    market.kind(),
                    market.index(),
                    "max_sell",
                    "in stage "
                        + (t + 1)
                        + " it buys without limit, and power without limit can be had for less than its price. Give one of them a maximum"));
          }
        }
      }
    }
    return Optional.empty();
  }
}
