package dev.fairdraw.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which module may import which, and what the functions ship. */
class ModulesTest {
  private static final List<String> MODULES =
      List.of("core", "json", "client", "lists", "platform", "commit", "verify", "local", "cli");
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .importPaths(
              MODULES.stream()
                  .map(module -> Vectors.ROOT.resolve("functions/" + module + "/target/classes"))
                  .toList());

  @Test
  void importsPointOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : MODULES) {
      layers = layers.layer(module).definedBy("dev.fairdraw." + module + "..");
    }
    layers
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("json")
        .mayOnlyAccessLayers("core")
        .whereLayer("client")
        .mayOnlyAccessLayers("json", "core")
        .whereLayer("lists")
        .mayOnlyAccessLayers("json", "core")
        .whereLayer("platform")
        .mayOnlyAccessLayers("json", "core")
        .whereLayer("commit")
        .mayOnlyAccessLayers("lists", "platform", "json", "core")
        .whereLayer("verify")
        .mayOnlyAccessLayers("platform", "json", "core")
        .whereLayer("local")
        .mayOnlyBeAccessedByLayers("cli")
        .check(CODE);
  }

  @Test
  void theJsonModuleAndTheClientNeedOnlyTheCoreAndJackson() {
    classes()
        .that()
        .resideInAnyPackage("dev.fairdraw.json..", "dev.fairdraw.client")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.fairdraw..", "com.fasterxml.jackson.core..", "org.jspecify..", "java..", "")
        .check(CODE);
  }

  @Test
  void onlyTheRouteForListsLoadsTheirReaders() {
    noClasses()
        .that()
        .resideInAPackage("dev.fairdraw.commit")
        .and()
        .doNotHaveSimpleName("ListReading")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.fairdraw.lists..")
        .check(CODE);
  }

  @Test
  void noPackagesImportEachOther() {
    slices().matching("dev.fairdraw.[cli|local|lists].(*)").should().beFreeOfCycles().check(CODE);
    slices().matching("dev.fairdraw.json.internal.(*)").should().beFreeOfCycles().check(CODE);
    slices().matching("dev.fairdraw.(*)..").should().beFreeOfCycles().check(CODE);
  }

  /** A scheme's own files carry its name. Any other that names one must be among these. */
  @Test
  void onlyOneFileInEachLayerKnowsWhichSchemeItHas() {
    Predicate<JavaClass> ofAScheme =
        type ->
            type.getName()
                .matches("dev\\.fairdraw\\..*\\.(Classic|Bare|Crash|Joint|Series(?!Size))[^.]*");
    Predicate<JavaAccess<?>> picksAScheme =
        access ->
            access.getTargetOwner().isEquivalentTo(Scheme.class)
                && access.getName().matches("[A-Z]+|ordinal");

    assertThat(
            CODE.stream()
                .filter(ofAScheme.negate())
                .filter(
                    type ->
                        type.getDirectDependenciesFromSelf().stream()
                                .map(Dependency::getTargetClass)
                                .anyMatch(ofAScheme)
                            || type.getAccessesFromSelf().stream().anyMatch(picksAScheme))
                .map(type -> type.getName().replaceAll(".*\\.|\\$.*", "")))
        // Site lists each site's crash games. From Demo on they make games, so pick a scheme.
        .containsOnly(
            "Site",
            "Scheme",
            "Rules",
            "Form",
            "Game",
            "Lives",
            "Facts",
            "Audit",
            "Enrolling",
            "GameAudit",
            "Demo",
            "DiceTable",
            "RevolverTable",
            "RaffleCommand",
            "Scrutiny",
            "RaffleReport",
            "DrawTime");
  }

  @Test
  void theCoreHasNoAwsJsonClockOrIo() {
    classes()
        .that()
        .resideInAPackage("dev.fairdraw.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.fairdraw.core..",
            "org.bouncycastle..",
            "org.jspecify..",
            "java.lang..",
            "java.util..",
            "java.math",
            "java.text",
            "java.security",
            "javax.crypto..",
            "java.nio",
            "java.nio.charset",
            "java.io",
            "")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("dev.fairdraw.core..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(lang\\.System|io\\.(?!IOException).*|.*Random)")
        .check(CODE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"commit", "verify"})
  void aFunctionShipsNothingLocalAndStaysSmall(String function) throws IOException {
    Path jar =
        Vectors.ROOT.resolve("functions/" + function + "/target/" + function + "-function.jar");
    String other = function.equals("commit") ? "verify" : "commit";
    try (var zip = new ZipFile(jar.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .noneMatch(
              name ->
                  name.matches(
                      "(dev/fairdraw/(cli/|local/|" + other + "/|web/table)|org/sqlite/).*"));
    }
    assertThat(Files.size(jar)).isLessThanOrEqualTo(21_000_000);
  }
}
