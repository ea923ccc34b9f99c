package dev.structwright.tests.manual;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.structwright.edit.SqlFunctions;
import dev.structwright.internal.Backends;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the layout that docs/contributing.md draws. */
class LayersTest {
  private static final JavaClasses OURS =
      new ClassFileImporter()
          .withImportOption(
              file -> !file.matches(Pattern.compile(".*/structwright/(tests|testing|shaded)/.*")))
          .importPackages("dev.structwright");

  private static final String[] API = {
    "dev.structwright.record",
    "dev.structwright.lens",
    "dev.structwright.edit",
    "dev.structwright.reshape",
    "dev.structwright.read",
    "dev.structwright.schema"
  };

  private static final String[] SPARKS_INTERNALS = {
    "org.apache.spark.sql.catalyst..",
    "org.apache.spark.sql.classic..",
    "org.apache.spark.sql.execution..",
    "org.apache.spark.sql.internal.."
  };

  private static final String CORE = "dev.structwright.internal.core..";
  private static final String CLASSIC = "dev.structwright.internal.classic..";
  private static final String CONNECT = "dev.structwright.internal.connect..";
  private static final String EITHER = "dev.structwright.internal.either..";

  /** What a Connect client sends to its server runs there on the classic back end. */
  private static final String[] SENT = {
    "dev.structwright.internal.connect.encode", "dev.structwright.internal.connect.udf"
  };

  private static final String FILES = "dev.structwright.internal.files..";

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(OURS);
  }

  /**
   * A plain row holds Scala's collections, so one class must name them, with the few classes of
   * Spark's API jar that make a row and its dates.
   */
  @Test
  void theCoreNamesNoCatalystOrScalaType() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .and()
        .doNotHaveSimpleName("SparkValues")
        .should()
        .dependOnClassesThat(resideInAnyPackage(SPARKS_INTERNALS).or(resideInAPackage("scala..")))
        .check(OURS);
  }

  @Test
  void theCoreUsesOnlyTheExceptionsAndTheDescriptors() {
    classes()
        .that()
        .resideInAPackage(CORE)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(CORE, "dev.structwright", "dev.structwright.internal.encode")
                .or(not(resideInAPackage("dev.structwright.."))))
        .check(OURS);
  }

  /** Two classes of the Connect back end look into a Column, whose nodes are in Spark's API jar. */
  @Test
  void onlyTheClassicBackEndAndTheFileReaderUseSparksInternals() {
    noClasses()
        .that()
        .resideOutsideOfPackages(CLASSIC, FILES, EITHER, SENT[0], SENT[1])
        .and()
        .haveNameNotMatching(".*\\.(SparkValues|column\\.(Nodes|Trees))(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(SPARKS_INTERNALS)
        .check(OURS);
  }

  /**
   * The SQL functions are an extension of classic Spark, and the file reader runs inside its scan.
   */
  @Test
  void theRestReachesABackEndThroughItsInterface() {
    noClasses()
        .that(
            not(
                resideInAnyPackage(CLASSIC, FILES, EITHER, SENT[0], SENT[1])
                    .or(belongToAnyOf(Backends.class))
                    .or(type(SqlFunctions.class))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(CLASSIC)
        .check(OURS);
  }

  @Test
  void onlyWhatChoosesABackEndKnowsTheOneForConnect() {
    noClasses()
        .that(not(resideInAnyPackage(CONNECT, EITHER).or(belongToAnyOf(Backends.class))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CONNECT, EITHER)
        .check(OURS);
  }

  @Test
  void publicPackagesHoldTheApiAlone() {
    classes()
        .that()
        .resideInAnyPackage(API)
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .bePublic()
        .check(OURS);
  }

  @Test
  void theProcessorNeedsNoSparkAndItsEmittersNoCompiler() {
    noClasses()
        .that()
        .resideInAPackage("dev.structwright.processor..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "dev.structwright.internal..")
        .check(OURS);
    noClasses()
        .that()
        .resideInAnyPackage("dev.structwright.processor.model", "dev.structwright.processor.emit")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.structwright.processor.analyze", "javax.lang.model.type", "javax.lang.model.util")
        .check(OURS);
  }
}
