package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.ElementTable;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.junit.jupiter.api.Test;

/** The reference tables of docs/tables.md are those that the metamodel gives. */
class ReferenceTablesTest {
  private static final Path ROOT = Path.of(System.getProperty("forebay.root"));
  private static final String FRESH = "bundles/org.forebay.io/target/tables.md";
  private static final String END = "<!-- End of the generated part. -->";

  @Test
  void theDocumentFollowsTheMetamodel() throws IOException {
    String written = Files.readString(ROOT.resolve("docs/tables.md"));
    String expected = with(written, "study keys", table("Key", StudyKeys.FIELDS.values()));
    expected = with(expected, "element tables", elementTables());
    Files.createDirectories(ROOT.resolve(FRESH).getParent());
    Files.writeString(ROOT.resolve(FRESH), expected);
    assertEquals(expected, written, "The metamodel has changed: copy " + FRESH + " to docs/");
  }

  private static String with(String document, String part, String content) {
    String start = "<!-- Generated from the metamodel: " + part + ". -->";
    int from = document.indexOf(start);
    assertTrue(from >= 0, start);
    return document.substring(0, from + start.length())
        + "\n\n"
        + content
        + "\n"
        + document.substring(document.indexOf(END, from));
  }

  private static String elementTables() {
    return ElementTable.ALL.stream()
        .map(
            table ->
                "### `%s`\n\n%s\n\n%s"
                    .formatted(
                        table.name(),
                        Features.documentation(table.list()),
                        table("Column", table.columns().values())))
        .collect(Collectors.joining("\n"));
  }

  private static String table(String heading, Collection<Field> fields) {
    return fields.stream()
        .filter(field -> !field.isTags())
        .map(ReferenceTablesTest::row)
        .collect(
            Collectors.joining(
                "",
                "| " + heading + " | Meaning | Unit | Default | Values |\n|---|---|---|---|---|\n",
                ""));
  }

  private static String row(Field field) {
    EStructuralFeature feature = field.feature();
    EClass holder = feature.getEContainingClass();
    String part = field.part() == null ? "" : "*" + Features.label(holder) + ".* ";
    String energy = EcoreUtil.getAnnotation(feature, "urn:forebay:display", "energyUnit");
    return "| `%s` | %s | %s | %s | %s |\n"
        .formatted(
            field.column(),
            part + Features.documentation(feature),
            Features.unit(feature) + (energy == null ? "" : "; " + energy),
            byDefault(field),
            values(field));
  }

  private static String byDefault(Field field) {
    if (!field.detail("empty").isEmpty()) {
      return field.detail("empty");
    }
    if (field.isRequired()) {
      return field.isImplied() ? "the only one" : "**required**";
    }
    return switch (field.feature().getDefaultValue()) {
      case null -> "";
      case Numbers list -> list.toString();
      case Number number -> Features.text(field.feature(), number);
      case Object word -> "`" + word + "`";
    };
  }

  private static String values(Field field) {
    List<String> rules = new ArrayList<>();
    if (field.feature().getEType() instanceof EEnum choices) {
      choices.getELiterals().forEach(choice -> rules.add("`" + choice.getLiteral() + "`"));
    } else if (field.feature().getEType().getInstanceClass() == Numbers.class) {
      rules.add("a list");
    }
    for (String[] bound : new String[][] {{"above", "> "}, {"min", "≥ "}, {"max", "≤ "}}) {
      if (!field.detail(bound[0]).isEmpty()) {
        rules.add(bound[1] + field.detail(bound[0]));
      }
    }
    if (!field.detail("notAbove").isEmpty()) {
      rules.add("≤ `" + field.detail("notAbove") + "`");
    }
    if (field.mayBeInfinite()) {
      rules.add("`inf`");
    }
    if (field.variesByTime()) {
      rules.add(
          "varies by time"
              + (field.variesByBlock() ? ", block" : "")
              + (field.variesByChance() ? ", chance" : ""));
    }
    return String.join(", ", rules);
  }
}
