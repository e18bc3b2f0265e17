package org.forebay.io.jade;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeFolder;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.io.jade.folder.RunSettings;
import org.forebay.io.jade.folder.WeeklyRows;
import org.forebay.io.jade.folder.YearWeek;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.costs.CostsFactory;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.CapacityFactor;
import org.forebay.model.plants.ConstraintSpan;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.plants.UserConstraint;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;

/** The study in the making, with its weeks and blocks. Stages and blocks count from 0. */
final class JadeStudy {
  /** A block of no hours would have no price; it gets this many. */
  private static final double LEAST_HOURS = 1e-4;

  private static final MathContext KEPT = new MathContext(12);

  final JadeFolder folder;
  final RunSettings run;
  final Study study = StudiesFactory.eINSTANCE.createStudy();
  final PowerSystem system = PlantsFactory.eINSTANCE.createPowerSystem();
  final List<YearWeek> weeks;
  final List<String> blocks;
  private final double[][] hours;

  /** A value in each stage and block. */
  @FunctionalInterface
  interface ByBlock {
    double at(int stage, int block);
  }

  JadeStudy(JadeFolder folder, RunSettings run, List<YearWeek> weeks) {
    this.folder = folder;
    this.run = run;
    this.weeks = weeks;
    study.setOwnSystem(system);
    JadeFile file = folder.required("hours_per_block.csv");
    WeeklyRows rows = file.weekly();
    blocks = file.headingsAfter(2);
    hours = table((t, b) -> rows.at(weeks.get(t)).amount(blocks.get(b)));
    for (int t = 0; t < weeks.size(); t++) {
      if (hours(t) == 0) {
        throw rows.at(weeks.get(t)).fault("the week has no hours");
      }
      if (Arrays.stream(hours[t]).anyMatch(each -> each == 0)) {
        note(Note.approximated(file.name(), "a block of no hours lasts a third of a second"));
        hours[t] = Arrays.stream(hours[t]).map(each -> each == 0 ? LEAST_HOURS : each).toArray();
      }
    }
    study.setStart(weeks.getFirst().firstDay());
    study.setStages(weeks.size());
    study.setStageLength(StageLength.WEEK);
    study.setCalendarDays(
        apartFrom(
            7,
            t ->
                weeks.get(t).plus(1).firstDay().toEpochDay()
                    - weeks.get(t).firstDay().toEpochDay()));
    study.setStageHours(168.0);
    study.setCalendarHours(apartFrom(168, this::hours));
    for (int b = 0; b < blocks.size(); b++) {
      int block = b;
      LoadBlock made = PlantsFactory.eINSTANCE.createLoadBlock();
      made.setName(blocks.get(b));
      made.setShare(profile(t -> hours[t][block] / hours(t)));
      system.getLoadBlocks().add(made);
    }
    note(Note.read(file.name(), "the load blocks " + Note.list(blocks)));
  }

  void note(Note note) {
    folder.notes().add(note);
  }

  double hours(int stage) {
    return Arrays.stream(hours[stage]).sum();
  }

  /** The energy in MWh of a power in MW. */
  double energy(int stage, ByBlock power) {
    return IntStream.range(0, blocks.size())
        .mapToDouble(b -> hours[stage][b] * power.at(stage, b))
        .sum();
  }

  double[][] table(ByBlock value) {
    double[][] table = new double[weeks.size()][blocks.size()];
    for (int t = 0; t < table.length; t++) {
      for (int b = 0; b < blocks.size(); b++) {
        table[t][b] = value.at(t, b);
      }
    }
    return table;
  }

  /** Visits the stages and blocks that a row's YEAR, WEEK and LOADBLOCK select. */
  void forSelected(JadeRow row, BiConsumer<Integer, Integer> action) {
    IntPredicate inBlock = row.has("LOADBLOCK") ? row.selection("LOADBLOCK", blocks) : b -> true;
    IntPredicate inStage = row.has("YEAR") ? row.stages(weeks) : t -> true;
    IntStream.range(0, weeks.size())
        .filter(inStage)
        .forEach(
            t ->
                IntStream.range(0, blocks.size())
                    .filter(inBlock)
                    .forEach(b -> action.accept(t, b)));
  }

  List<String> nodes() {
    return system.getAreas().stream().map(Area::getName).toList();
  }

  Area area(JadeRow row, String column) {
    return system.getAreas().get(row.oneOf(column, nodes()));
  }

  /** Without the noise of arithmetic, so that the study stays readable. */
  static double tidy(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(KEPT).doubleValue() : value;
  }

  Numbers byStage(IntToDoubleFunction value) {
    return Numbers.of(
        IntStream.range(0, weeks.size()).mapToDouble(value).map(JadeStudy::tidy).toArray());
  }

  /** A list with gaps in place of the usual value; empty if it has no other. */
  private Numbers apartFrom(double usual, IntToDoubleFunction value) {
    double[] values =
        byStage(value).stream().map(each -> each == usual ? Double.NaN : each).toArray();
    int length = values.length;
    while (length > 0 && Double.isNaN(values[length - 1])) {
      length--;
    }
    return Numbers.of(Arrays.copyOf(values, length));
  }

  Profile profile(IntToDoubleFunction value) {
    Profile profile = CoreFactory.eINSTANCE.createProfile();
    profile.setByStage(byStage(value));
    return profile;
  }

  /** Gives a field its greatest value, and a schedule for the stages that have less. */
  void set(Scheduled element, String column, IntToDoubleFunction value) {
    double most = byStage(value).stream().max().orElseThrow();
    Field field = Schedules.field(element, column).orElseThrow();
    Objects.requireNonNull(field.holder(element)).eSet(field.feature(), most);
    Numbers others = apartFrom(most, value);
    if (!others.isEmpty()) {
      Schedules.ensure(element, column).setByStage(others);
    }
  }

  /** As {@link #set}, with factors for the blocks that have less than their stage's greatest. */
  void setByBlock(Scheduled element, String column, ByBlock value) {
    double[][] table = table(value);
    IntToDoubleFunction most = t -> Arrays.stream(table[t]).max().orElseThrow();
    set(element, column, most);
    for (int b = 0; b < blocks.size(); b++) {
      int index = b;
      IntToDoubleFunction ratio =
          t ->
              table[t][index] == most.applyAsDouble(t)
                  ? 1
                  : table[t][index] / most.applyAsDouble(t);
      if (apartFrom(1, ratio).isEmpty()) {
        continue;
      }
      LoadBlock block = system.getLoadBlocks().get(b);
      if (element instanceof Link link) {
        CapacityFactor factor = PlantsFactory.eINSTANCE.createCapacityFactor();
        factor.setLink(link);
        factor.setByStage(byStage(ratio));
        block.getCapacityFactors().add(factor);
      } else {
        BlockFactor factor = PlantsFactory.eINSTANCE.createBlockFactor();
        factor.setElement(element);
        factor.setField(column);
        factor.setByStage(byStage(ratio));
        block.getFactors().add(factor);
      }
    }
  }

  ThermalPlant addThermal(String name, Area area, ByBlock most, ByBlock cost) {
    ThermalPlant plant = PlantsFactory.eINSTANCE.createThermalPlant();
    plant.setName(name);
    plant.setArea(area);
    plant.setCost(CostsFactory.eINSTANCE.createLinearCost());
    system.getThermalPlants().add(plant);
    setByBlock(plant, "max", most);
    setByBlock(plant, "cost", cost);
    return plant;
  }

  /** A constraint on the mean over a stage, of the sum of one quantity of some elements. */
  UserConstraint addConstraint(
      String name, List<? extends Element> elements, TermQuantity quantity, ByBlock coefficient) {
    UserConstraint constraint = PlantsFactory.eINSTANCE.createUserConstraint();
    constraint.setName(name);
    constraint.setPer(ConstraintSpan.STAGE);
    system.getConstraints().add(constraint);
    for (Element element : elements) {
      ConstraintTerm term = PlantsFactory.eINSTANCE.createConstraintTerm();
      term.setConstraint(constraint);
      term.setElement(element);
      term.setQuantity(quantity);
      system.getTerms().add(term);
      setByBlock(term, "coefficient", coefficient);
    }
    return constraint;
  }

  /** Refuses the second row that gives a name. */
  static void requireDistinct(List<JadeRow> rows, Function<JadeRow, String> name) {
    Map<String, JadeRow> seen = new HashMap<>();
    for (JadeRow row : rows) {
      if (seen.put(JadeRow.key(name.apply(row)), row) instanceof JadeRow earlier) {
        throw row.fault(name.apply(row) + " is also on line " + earlier.line());
      }
    }
  }
}
