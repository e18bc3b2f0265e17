package org.forebay.formulation;

import java.util.List;
import org.forebay.solver.problem.Link;

/** Links: power sent one way between two areas in each block, up to a capacity, at a price. */
final class Links implements Formulation {
  @Override
  public void write(StageWriter stage) {
    List<String> areas = stage.setting.areas;
    List<Link> links = stage.data.links();
    List<String> names =
        Setting.distinct(
            links.stream()
                .map(link -> areas.get(link.from()) + " > " + areas.get(link.to()))
                .toList());
    stage.areaOutput("net_import", areas.getFirst());
    for (int k = 0; k < links.size(); k++) {
      String from = areas.get(links.get(k).from());
      String to = areas.get(links.get(k).to());
      for (StageWriter.Block block : stage.blocks) {
        Sum flow =
            stage
                .megawatts("exchange", names.get(k), block)
                .between(0, block.data().linkCapacityMw().get(k))
                .price(links.get(k).cost() * block.weight())
                .add();
        stage.power(from, block).add(flow, -1);
        stage.power(to, block).add(flow);
        stage.areaOutput("net_import", from).add(flow, -block.share());
        stage.areaOutput("net_import", to).add(flow, block.share());
        stage.output("exchange", names.get(k), "MW").add(flow, block.share());
      }
    }
  }
}
