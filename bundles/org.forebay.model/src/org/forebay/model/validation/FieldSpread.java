package org.forebay.model.validation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.model.Horizon;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.Study;

/** The least, mean and greatest value of a field in a valid study. */
public final class FieldSpread {

  private final ValueRanges ranges;
  private final int blocks;

  public FieldSpread(Study study) {
    ranges = new ValueRanges(study.getSystem(), study, Horizon.of(study).stages());
    blocks = Math.max(1, study.getSystem().getLoadBlocks().size());
  }

  /** Over some stages, with their load blocks and outcomes. */
  public DoubleSummaryStatistics of(Scheduled element, String field, List<When> stages) {
    if (!ranges.varies(element, field)) {
      return DoubleStream.of(Schedules.base(element, field)).summaryStatistics();
    }
    return stages.stream()
        .flatMapToDouble(
            when ->
                IntStream.range(0, blocks)
                    .boxed()
                    .flatMapToDouble(block -> ranges.values(element, field, when, block)))
        // A factor of zero on no limit closes it.
        .map(value -> Double.isNaN(value) ? 0 : value)
        .summaryStatistics();
  }
}
