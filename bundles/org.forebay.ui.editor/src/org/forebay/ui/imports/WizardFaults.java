package org.forebay.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.forebay.files.BadInputException;
import org.forebay.io.flows.UnsettledException;

/** Gathers what is wrong, so that a wizard can say it all at once. */
final class WizardFaults {
  private final List<BadInputException> faults = new ArrayList<>();

  void add(BadInputException fault) {
    faults.add(fault instanceof UnsettledException open ? open.inForm() : fault);
  }

  /** The step's result; nothing if it fails. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      add(e);
      return Optional.empty();
    }
  }

  boolean isEmpty() {
    return faults.isEmpty();
  }

  /** A {@link Prompt} if nothing is worse than that. */
  Optional<BadInputException> asOne() {
    String text =
        String.join(
            "\n\n",
            faults.stream().map(fault -> String.valueOf(fault.getMessage())).distinct().toList());
    return isEmpty()
        ? Optional.empty()
        : Optional.of(
            faults.stream().allMatch(Prompt.class::isInstance)
                ? new Prompt(text)
                : new BadInputException(text));
  }

  void requireNone() {
    if (!isEmpty()) {
      throw asOne().orElseThrow();
    }
  }
}
