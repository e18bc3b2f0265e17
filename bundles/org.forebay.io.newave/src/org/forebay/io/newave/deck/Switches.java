package org.forebay.io.newave.deck;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Words;

/**
 * What dger.dat switches on. Decks of older versions end sooner; a switch they lack is off. Those
 * after line 66 have moved between versions, so they are found by their labels.
 */
public final class Switches {
  private static final Map<Role, Integer> FILES =
      Map.of(
          Role.LOSS,
          37,
          Role.CURVA,
          43,
          Role.AGRINT,
          47,
          Role.ADTERM,
          55,
          Role.GHMIN,
          57,
          Role.RE,
          64);

  /** What the import does not take, by line. */
  private static final Map<Integer, String> UNTAKEN_LINES =
      new TreeMap<>(
          Map.of(
              32,
              "preventive rationing",
              35,
              "Itaipu's own constraints",
              36,
              "demand-side bidding",
              38,
              "El Niño",
              60,
              "the risk-aversion surface (SAR)"));

  /** The same, by label. */
  private static final Map<String, String> UNTAKEN_LABELS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("RESTEMISSAOGEE", "emission limits"),
              Map.entry("RESTFORNECGAS", "gas supply limits"),
              Map.entry("GERACAOEOLICA|INCERTEZAGER", "uncertain wind and sun"),
              Map.entry("RESTLPP", "limits that follow storage (LPP)"),
              Map.entry("RESTELETRIESPECIAIS", "special electrical constraints"),
              Map.entry("FCFPOSESTUDO", "an external future cost"),
              Map.entry("ESTACOESBOMBEAMENTO", "pumping stations"),
              Map.entry("CANALDEDESVIO", "diversion channels"),
              Map.entry("RESTHIDVAZAO", "flow constraints (RHQ)"),
              Map.entry("RESTHIDVOLUME", "volume constraints (RHV)")));

  private final TextFile file;

  Switches(TextFile file) {
    this.file = file;
  }

  /** Whether one of the files of {@link OperatingRules}, or adterm.dat, is to be used. */
  boolean uses(Role role) {
    return flag(Objects.requireNonNull(FILES.get(role))) != 0;
  }

  boolean storageByPlant() {
    return flag(22) != 0;
  }

  /** The initial share of storage of the REE in this place of ree.dat, from 0. */
  double initialShare(int place, String ree) {
    Line line = file.line(24);
    String what = "the initial storage of " + ree;
    line.number(22 + 7 * place, 26 + 7 * place, what);
    return line.share(22 + 7 * place, 26 + 7 * place, what);
  }

  int maintenanceYears() {
    return flag(33);
  }

  /** Recent inflows: 0 none, 1 by REE, 2 by gauge. */
  int tendency() {
    return flag(34);
  }

  boolean blocksByYear() {
    return file.line(40).integer(22, 25, "a switch") != 0;
  }

  boolean withdrawals() {
    return flag(41) != 0;
  }

  boolean additionalLoads() {
    return flag(51) != 0;
  }

  boolean adjustsAdvanceDispatch() {
    return flag(56) != 0;
  }

  /** 0 none, 1 constant, 2 by month. */
  int cvar() {
    return flag(61);
  }

  boolean minOutflow() {
    return flag(63) == 0;
  }

  boolean maxOutflow() {
    return isOn("RESTDEFLMAXIMA");
  }

  /** 0 none, 1 both, 2 only TURBMAXT, 3 only TURBMINT. */
  int turbineLimits() {
    return labelled("RESTTURBINAMENTO").findFirst().orElse(1);
  }

  /** The records of modif.dat whose last study year repeats; the others hold its December. */
  Set<Hydro.Dated> seasonal() {
    Set<Hydro.Dated> keys = EnumSet.noneOf(Hydro.Dated.class);
    if (isOn("SAZVMINT")) {
      keys.add(Hydro.Dated.VMINT);
    }
    if (isOn("SAZVMAXT")) {
      keys.add(Hydro.Dated.VMAXT);
    }
    if (isOn("SAZCFUGA")) {
      keys.addAll(List.of(Hydro.Dated.CFUGA, Hydro.Dated.CMONT));
    }
    return keys;
  }

  /** The highest order of the inflow model; 0 if it is not given. */
  public int maxOrder() {
    return file.line(20).isBlank(22, 25)
        ? 0
        : file.line(20).integer(22, 25, "the highest PAR order", 0, 12);
  }

  /** Whether the inflow model has an annual term: PAR(p)-A. */
  public boolean annualTerm() {
    return isOn("AFLUENCIAANUAL");
  }

  /** Whether single plants follow production planes (FPHA), which is 0 on this line. */
  public boolean productionPlanes() {
    return labelled("FUNCAODEPROD").anyMatch(value -> value == 0);
  }

  /** What is switched on, but not taken. */
  List<String> untaken() {
    return Stream.concat(
            UNTAKEN_LINES.entrySet().stream()
                .filter(entry -> flag(entry.getKey()) != 0)
                .map(Map.Entry::getValue),
            UNTAKEN_LABELS.entrySet().stream()
                .filter(entry -> isOn(entry.getKey()))
                .map(Map.Entry::getValue))
        .toList();
  }

  private boolean isOn(String label) {
    return labelled(label).anyMatch(value -> value != 0);
  }

  /** The switches whose labels, in capitals and without accents, spaces or marks, start so. */
  private IntStream labelled(String start) {
    Pattern label = Pattern.compile(start);
    return IntStream.rangeClosed(2, file.size())
        .filter(
            number ->
                label
                    .matcher(
                        Words.fold(file.line(number).text(1, 21))
                            .toUpperCase(Locale.ROOT)
                            .replaceAll("[^A-Z]", ""))
                    .lookingAt())
        .map(this::flag);
  }

  /** A blank is 0, as in Fortran, unless a digit after it shows that the line has slipped. */
  private int flag(int number) {
    if (number > file.size()) {
      return 0;
    }
    Line line = file.line(number);
    return !line.text(26, 28).matches("\\d.*")
        ? line.integer(22, 25, "a switch", 0)
        : line.integer(22, 25, "a switch");
  }
}
