package org.forebay.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the public and protected members of the solver API with those of each release. */
class ApiTest {
  @ParameterizedTest
  @MethodSource("org.forebay.guards.Release#all")
  void theApiIsCompatibleInBinaryAndInSource(Release release) {
    Options options = Options.newDefault();
    options.setOldArchives(
        List.of(new JApiCmpArchive(release.recorded("api.jar").toFile(), release.version())));
    options.setNewArchives(List.of(new JApiCmpArchive(Product.API.toFile(), "today")));
    options.setOutputOnlyModifications(true);
    List<JApiClass> types =
        new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
            .compare(options.getOldArchives(), options.getNewArchives());
    assertFalse(types.isEmpty());
    List<JApiClass> broken = new ArrayList<>(types);
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    assertEquals(
        List.of(),
        broken.stream().map(JApiClass::getFullyQualifiedName).toList(),
        () -> new StdoutOutputGenerator(options, broken).generate());
  }
}
