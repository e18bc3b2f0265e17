package org.forebay.engine.solvers;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.solver.Options;
import org.forebay.solver.problem.Problem;

/**
 * What is known of a solver without loading its classes.
 *
 * @param plugin the bundle that declares it
 */
public record SolverDescriptor(
    String id,
    String label,
    String description,
    String plugin,
    Set<Capability> capabilities,
    List<OptionDeclaration> options) {
  public SolverDescriptor {
    capabilities = Collections.unmodifiableSet(new TreeSet<>(capabilities));
    options = List.copyOf(options);
  }

  public Optional<OptionDeclaration> option(String name) {
    return options.stream().filter(option -> option.name().equals(name)).findFirst();
  }

  /** The given options that this solver declares. */
  public Map<String, String> declared(Map<String, String> given) {
    Map<String, String> known = new TreeMap<>(given);
    known.keySet().removeIf(name -> option(name).isEmpty());
    return known;
  }

  /** Checks the given options and fills in defaults. An undeclared option is bad input. */
  public Options resolve(Map<String, String> given) {
    Map<String, String> values = new TreeMap<>();
    options.forEach(option -> values.put(option.name(), option.defaultValue()));
    String known =
        values.isEmpty() ? "It has none" : "It has " + String.join(", ", values.keySet());
    given.forEach(
        (name, text) ->
            values.put(
                name,
                option(name)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "Solver " + id + " has no option \"" + name + "\". " + known))
                    .canonical(text)));
    return new Options(values);
  }

  /** What the problem needs that this solver does not declare, as a sentence. */
  Optional<String> missingCapabilities(Problem problem, Predicate<Capability> demanded) {
    String missing =
        Stream.of(Capability.values())
            .filter(
                capability -> !capabilities.contains(capability) && capability.neededBy(problem))
            .filter(demanded)
            .map(Capability::label)
            .collect(Collectors.joining(" and "));
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("The study has " + missing + ", which " + label + " does not handle.");
  }
}
