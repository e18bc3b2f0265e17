package org.forebay.guards;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the built product to docs/architecture.md. */
class LayersTest {
  /** Bundles from the bottom up. Each may require only those before it. */
  private static final List<String> BUNDLES =
      List.of(
          "launcher",
          "files",
          "solver",
          "lp",
          "formulation",
          "cluster",
          "verification",
          "solver.benders",
          "solver.sdp",
          "model",
          "model.edit",
          "hydrology",
          "io",
          "io.jade",
          "io.newave",
          "engine",
          "reports",
          "versioning",
          "plugins",
          "cli",
          "ui",
          "ui.editor",
          "ui.runs",
          "ui.versioning");

  /**
   * EMF writes these, with their cycles, and names them after the things that the API's records
   * name.
   */
  private static final Pattern GENERATED =
      Pattern.compile(".*/org/forebay/model/(core|costs|plants|hydrology|studies|edit)/.*");

  /** Names of classes that play one role in two places. */
  private static final Set<String> SHARED_ROLES = Set.of("Application", "Sum");

  private static final Map<String, Path> JARS = new TreeMap<>();
  private static JavaClasses classes;

  @BeforeAll
  static void read() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.list(Product.FOLDER.resolve("plugins")),
            Files.list(Product.FOLDER.resolve("lib")))) {
      files
          .filter(jar -> jar.getFileName().toString().startsWith("org.forebay."))
          .forEach(
              jar ->
                  JARS.put(
                      jar.getFileName().toString().replaceAll("^org.forebay.|(_.*)?.jar$", ""),
                      jar));
    }
    List<JarFile> jars = new ArrayList<>();
    for (Path jar : JARS.values()) {
      jars.add(new JarFile(jar.toFile()));
    }
    classes =
        new ClassFileImporter()
            .withImportOption(place -> !place.matches(GENERATED))
            .importJars(jars);
  }

  @Test
  void fewBundlesEachRequireOnlyThoseBelow() throws IOException {
    assertTrue(BUNDLES.size() <= 25);
    assertTrue(
        JARS.size() >= BUNDLES.size() - 1 && BUNDLES.containsAll(JARS.keySet()),
        "" + JARS.keySet());
    for (var bundle : JARS.entrySet()) {
      try (JarFile jar = new JarFile(bundle.getValue().toFile())) {
        String required = jar.getManifest().getMainAttributes().getValue("Require-Bundle");
        Pattern.compile("org\\.forebay\\.([a-z.]+)")
            .matcher(String.valueOf(required))
            .results()
            .map(found -> found.group(1))
            .forEach(
                below ->
                    assertTrue(
                        BUNDLES.indexOf(below) < BUNDLES.indexOf(bundle.getKey()),
                        bundle.getKey() + " requires " + below));
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.forebay.(**)").should().beFreeOfCycles().check(classes);
  }

  @Test
  void numericsKnowNothingOfEclipseOrTheMetamodel() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ours(
                "solver..",
                "lp",
                "formulation",
                "programs",
                "benders..",
                "verification",
                "cluster.."))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.emf..", "org.eclipse.core..", "org.osgi..", "org.forebay.model..")
        .check(classes);
  }

  @Test
  void onlyTheWorkbenchKnowsWidgets() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.forebay.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
        .check(classes);
  }

  @Test
  void generalSolversKnowNoElement() {
    Set<String> elements =
        Set.of(
            "Problem",
            "Stage",
            "HydroPlant",
            "HydroStage",
            "ThermalPlant",
            "DeficitTier",
            "Link",
            "LoadBlock",
            "Production",
            "Penalties",
            "ResolvedElement");
    noClasses()
        .that()
        .resideInAnyPackage(
            ours("programs", "benders..", "solver.sddp", "solver.ddp", "engine.export"))
        .or()
        .haveNameMatching(
            ".*[.](WholeSystem|SystemStage|SystemPlanner|TableSolver|WarmStart|Layout|Chunk)")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "describe elements", (JavaClass type) -> elements.contains(type.getSimpleName())))
        .check(classes);
  }

  @Test
  void theOracleSharesNoCodeWithTheSolvers() {
    noClasses()
        .that()
        .resideInAPackage("org.forebay.verification")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ours("lp", "programs", "solver.stages", "benders.."))
        .check(classes);
  }

  @Test
  void classesShareANameOnlyIfTheyShareARole() {
    Set<String> seen = new TreeSet<>();
    Set<String> shared = new TreeSet<>();
    for (JavaClass type : classes) {
      if (type.isTopLevelClass()
          && !type.getSimpleName().equals("package-info")
          && !seen.add(type.getSimpleName())) {
        shared.add(type.getSimpleName());
      }
    }
    assertEquals(new TreeSet<>(SHARED_ROLES), shared);
  }

  private static String[] ours(String... packages) {
    return Stream.of(packages).map(name -> "org.forebay." + name).toArray(String[]::new);
  }
}
