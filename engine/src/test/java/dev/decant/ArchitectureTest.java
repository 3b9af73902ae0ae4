package dev.decant;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String FACADE = "";
  private static final Set<String> FEATURES = Set.of("analysis");

  /** A package may use its own layer and those above. One that is not listed is a feature. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("host", "text"),
          Set.of("syntax"),
          Set.of("resolve"),
          Set.of("graph"),
          Set.of("mocks"),
          Set.of("barrels", "rules"),
          Set.of("config"),
          Set.of("project"),
          FEATURES,
          Set.of(FACADE));

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.decant");

  @Test
  void noPhaseUsesALaterOne() {
    assertThat(ENGINE.stream().flatMap(c -> c.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("dev.decant"))
        .isNotEmpty()
        .filteredOn(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
        .extracting(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void phasesOfOneLayerFormNoCycle() {
    slices().matching("dev.decant.(*)..").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void noStepOfBarrelRewritingUsesALaterOne() {
    List<String> steps = List.of("sites", "edits", "targets", "effects", "order", "plan");
    List<String> packages = new ArrayList<>(List.of("dev.decant.barrels"));
    steps.forEach(step -> packages.add("dev.decant.barrels." + step));
    for (int i = 0; i < steps.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(i + 1, packages.size()).toArray(String[]::new))
          .check(ENGINE);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(ENGINE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  /** TeaVM's version takes a tab or a line break for text, so the two builds would differ. */
  @Test
  void noStringIsAskedWhetherItIsBlank() {
    noClasses().should().callMethod(String.class, "isBlank").check(ENGINE);
  }

  @Test
  void onlyTheHostReachesTheMachine() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.(file|channels)|net)\\..*"
                + "|java\\.io\\.(File.*|RandomAccessFile|Console|PrintStream)"
                + "|java\\.lang\\.(Process.*|Runtime|Thread)"
                + "|java\\.util\\.concurrent\\.(.*Executor.*|ForkJoin.*|CompletableFuture)")
        .orShould()
        .callMethod(System.class, "getenv", String.class)
        .orShould()
        .callMethod(System.class, "getProperty", String.class)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(ENGINE);
  }

  private static int layerOf(JavaClass type) {
    String phase = type.getPackageName().replaceFirst("^dev\\.decant\\.?([^.]*).*", "$1");
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(phase))
        .findFirst()
        .orElse(LAYERS.indexOf(FEATURES));
  }
}
