package org.forebay.model.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.forebay.files.BadInputException;
import org.forebay.model.Horizon;
import org.forebay.model.When;
import org.forebay.model.io.Origin;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** Checks a model. It never changes it, and never throws on one that is half edited. */
public final class Validation {
  public static final int MAX_STAGES = Horizon.MAX_STAGES;
  private static final int MOST_REPORTED = 20;

  private Validation() {}

  public static List<Finding> validate(PowerSystem system) {
    var findings = new Findings();
    findings.checkValues(system, system);
    new SystemChecks(findings, When.MONTHS, new ValueRanges(system, null, When.MONTHS))
        .check(system);
    return findings.list();
  }

  /** The findings of a study and of its system. */
  public static List<Finding> validate(Study study) {
    var findings = new Findings();
    new StudyChecks(findings).check(study);
    return findings.list();
  }

  /** Returns the study's warnings, or throws its errors. */
  public static List<Finding> requireValid(Study study) {
    return requireNoErrors(validate(study));
  }

  /** Returns the findings if all are warnings; else throws the errors, with file and place. */
  public static List<Finding> requireNoErrors(List<Finding> findings) {
    List<Finding> errors = findings.stream().filter(Finding::isError).toList();
    if (errors.isEmpty()) {
      return findings;
    }
    BadInputException first = locate(errors.getFirst());
    String others =
        errors.stream()
            .limit(MOST_REPORTED)
            .skip(1)
            .map(error -> "\n" + locate(error).getMessage())
            .collect(Collectors.joining());
    int unreported = errors.size() - MOST_REPORTED;
    String more = unreported > 0 ? "\nand " + unreported + " more" : "";
    throw new BadInputException(first.file(), first.place(), first.reason() + others + more);
  }

  /** A finding with the file, and the line or cell, that its element was read from. */
  public static BadInputException locate(Finding finding) {
    Origin origin = Origin.of(finding.element(), finding.feature());
    return new BadInputException(origin.file(), origin.place(), finding.message());
  }
}
