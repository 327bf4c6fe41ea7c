package parsemark.internal.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("parsemark");

  private static final String[] HTTP = {"io.javalin..", "org.eclipse.jetty..", "java.net.http.."};
  private static final String[] SQL = {"org.jdbi..", "java.sql..", "org.h2.."};

  private static void knowsNothingOf(String own, String... foreign) {
    noClasses()
        .that()
        .resideInAPackage("parsemark.internal." + own + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(foreign)
        .check(CODE);
  }

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("checker")
        .definedBy("parsemark.internal.checker..")
        .layer("exercises")
        .definedBy("parsemark.internal.exercises..")
        .layer("db")
        .definedBy("parsemark.internal.db..")
        .layer("app")
        .definedBy("parsemark.internal.app..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("db")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("exercises")
        .mayOnlyBeAccessedByLayers("db", "app")
        .check(CODE);
  }

  @Test
  void eachModuleKeepsToItsJob() {
    knowsNothingOf("checker", "com.fasterxml..", "java.time..");
    for (String module : new String[] {"checker", "exercises"}) {
      knowsNothingOf(module, SQL);
      knowsNothingOf(module, HTTP);
    }
    knowsNothingOf("db", HTTP);
  }

  @Test
  void onlyTheRegistryLeadsToAFamilyOfTasks() {
    DescribedPredicate<JavaClass> family =
        resideInAPackage("..checker.task.*")
            .and(not(resideInAnyPackage("..task.registry", "..task.random", "..task.cause")));
    noClasses()
        .that()
        .resideOutsideOfPackage("..checker.task.*")
        .should()
        .dependOnClassesThat(family)
        .check(CODE);
  }

  @Test
  void thereIsNoPackageCycle() {
    slices().matching("parsemark.internal.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void allSqlIsInDb() {
    noClasses()
        .that()
        .resideInAPackage("parsemark.internal.app..")
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "Jdbi's", call -> call.getTargetOwner().getPackageName().startsWith("org.jdbi")))
        .check(CODE);
  }

  @Test
  void routesAreDeclaredOnlyThroughTheTable() {
    noClasses()
        .that()
        .resideOutsideOfPackage("parsemark.internal.app.web")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin", "io.javalin.router..", "io.javalin.apibuilder..")
        .check(CODE);
  }
}
