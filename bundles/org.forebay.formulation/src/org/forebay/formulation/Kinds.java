package org.forebay.formulation;

import java.util.Set;
import org.forebay.solver.problem.Problem;

/** The kinds of {@link ResolvedElement}, by the names of their tables. */
public final class Kinds {
  /** Kinds that a {@link Problem} carries; their elements hold only what it cannot. */
  public static final String AREAS = "areas";

  public static final String HYDRO = "hydro";
  public static final String THERMAL = "thermal";
  public static final String LINKS = "links";
  public static final String DEFICIT = "deficit";
  public static final Set<String> CARRIED = Set.of(AREAS, HYDRO, THERMAL, LINKS, DEFICIT);

  /**
   * One element: the epoch day {@code start}, and each stage's {@code days} and {@code discount}.
   */
  public static final String CALENDAR = "calendar";

  /** One element, if CVaR varies: each stage's {@code cvar_weight} and {@code cvar_tail}. */
  public static final String RISK = "risk";

  /** One element, if the horizon is hybrid: the number of {@code detailed_stages}. */
  public static final String HYBRID = "hybrid";

  /**
   * With it, in the row of a hydro plant: its {@code group}, and any {@code productivity} given
   * beside its planes or head model.
   */
  public static final String GROUPS = "groups";

  public static final String RENEWABLES = "renewables";
  public static final String BATTERIES = "batteries";
  public static final String MARKETS = "markets";
  public static final String LINES = "lines";
  public static final String WATERWAYS = "waterways";
  public static final String PLANES = "planes";
  public static final String STOCKS = "stocks";
  public static final String DRAWS = "draws";
  public static final String CONSTRAINTS = "constraints";
  public static final String TERMS = "terms";

  private Kinds() {}
}
