package org.forebay.io.tables;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.io.Origin;
import org.forebay.model.studies.SolverOption;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;

/** The keys of the study table, which --set overrides. Faults are {@link CellException}s. */
final class StudyKeys {
  static final String OPTION = "option.";
  static final String STATE = "initial_state";
  static final String OUTCOME_STATE = "initial_outcome_state";
  static final Map<String, Field> FIELDS = Field.allOf(Literals.STUDY);

  private StudyKeys() {}

  /** The key as it is spelt here. */
  static String canonical(String key, Collection<String> alsoKnown) {
    if (key.regionMatches(true, 0, OPTION, 0, OPTION.length())) {
      return OPTION + key.substring(OPTION.length());
    }
    List<String> keys = Stream.concat(FIELDS.keySet().stream(), alsoKnown.stream()).toList();
    return keys.stream()
        .filter(known -> Words.fold(known).equals(Words.fold(key)))
        .findAny()
        .orElseThrow(() -> new CellException(key, "is not a study key" + Words.hint(key, keys)));
  }

  static boolean isNumeric(String key) {
    return FIELDS.entrySet().stream()
        .filter(entry -> Words.fold(entry.getKey()).equals(Words.fold(key)))
        .anyMatch(entry -> entry.getValue().feature().getEType().getName().startsWith("EDouble"));
  }

  /** The part of the study that has this attribute, if it has such a part. */
  static Optional<EObject> holder(Study study, EStructuralFeature attribute) {
    return Stream.<EObject>of(
            study, study.getSystem(), study.getInflows(), study.getChance(), study.getTerminalRun())
        .filter(attribute.getEContainingClass()::isInstance)
        .findAny();
  }

  /**
   * Whether the study's one Markov chain, and so the key initial_state, is that of its outcomes.
   */
  static boolean outcomesHaveTheChain(Study study) {
    return study.getChance() != null && !(study.getInflows() instanceof MarkovInflows);
  }

  /** Sets a canonical key. An empty value restores the default. */
  static void set(Study study, String key, Cell value, NumberStyle style, Origin origin) {
    Field field =
        FIELDS.get(key.equals(STATE) && outcomesHaveTheChain(study) ? OUTCOME_STATE : key);
    if (field == null) {
      setOption(study, key.substring(OPTION.length()), value.text());
      return;
    }
    EAttribute attribute = (EAttribute) field.feature();
    if (attribute == Literals.TERMINAL_RUN__PATH && value.isEmpty()) {
      study.setTerminalRun(null);
    } else if (attribute.getEContainingClass() == Literals.TERMINAL_RUN
        && study.getTerminalRun() == null
        && !value.isEmpty()) {
      study.setTerminalRun(StudiesFactory.eINSTANCE.createTerminalRun());
    }
    Optional<EObject> holder = holder(study, attribute);
    if (holder.isPresent()) {
      holder
          .get()
          .eSet(
              attribute,
              value.isEmpty()
                  ? attribute.getDefaultValue()
                  : attribute == Literals.STUDY__START
                      ? Months.day(value.dateText(), PeriodReader.hasUsualMonths(study))
                      : CellValues.parse(attribute, value, style));
      origin.mark(holder.get(), attribute);
    } else if (!value.isEmpty() && key.equals(OUTCOME_STATE)) {
      throw new CellException(key, "applies only to a study with the table outcomes");
    } else if (!value.isEmpty()) {
      String model = Features.label(attribute.getEContainingClass());
      throw new CellException(key, "applies only to the inflow model " + Words.quote(model));
    }
  }

  private static void setOption(Study study, String key, String value) {
    study.getSolverOptions().removeIf(option -> key.equals(option.getKey()));
    SolverOption option = StudiesFactory.eINSTANCE.createSolverOption();
    option.setKey(key);
    option.setValue(value);
    study.getSolverOptions().add(option);
  }
}
