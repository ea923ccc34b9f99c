package dev.structwright.processor.analyze;

import com.palantir.javapoet.ClassName;
import dev.structwright.processor.model.SchemaModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What came of one annotated type.
 *
 * @param model null if there is an error among the problems
 */
public record Analysis(@Nullable SchemaModel model, Set<Problem> problems) {
  private static final List<String> RUNTIME =
      List.of("dev.structwright.record.RecordSchema", "org.apache.spark.sql.Dataset");

  /** Returns the problem of an annotated type that the compiler cannot find by its name. */
  public static Problem nameless(TypeElement type) {
    String name = RecordDeclaration.name(type);
    Element outer = type;
    while (outer instanceof TypeElement each && each.getNestingKind() == NestingKind.MEMBER) {
      outer = outer.getEnclosingElement();
    }
    return outer instanceof TypeElement top && top.getNestingKind() == NestingKind.TOP_LEVEL
        ? new Problem(
            Tag.COMPACT_SOURCE_FILE,
            type,
            name + " is in a compact source file, so generated code cannot name it.")
        : new Problem(
            Tag.LOCAL_RECORD, type, name + " is local, so generated code cannot name it.");
  }

  public static Analysis of(TypeElement type, Round round) {
    Set<Problem> problems = new LinkedHashSet<>();
    String name = RecordDeclaration.name(type);
    if (type.getKind() != ElementKind.RECORD) {
      return new Analysis(
          null, Set.of(new Problem(Tag.NOT_A_RECORD, type, name + " is not a record.")));
    }
    PackageElement home = round.elements().getPackageOf(type);
    if (!round.isVisible(type, home)) {
      problems.add(
          new Problem(Tag.INACCESSIBLE, type, name + " is private, or inside a private type."));
    }
    if (type.getRecordComponents().isEmpty()) {
      problems.add(
          new Problem(
              Tag.EMPTY_RECORD,
              type,
              name + " has no components, so its table would have no columns."));
    }
    Structs structs = new Structs(new Nameable(round, home), problems);
    structs.addRoot(type);
    if (problems.isEmpty() && !type.getTypeParameters().isEmpty()) {
      problems.add(new Problem(Tag.UNBOUND_TYPE_VARIABLE, type, name + " is generic."));
    }
    for (String needed : RUNTIME) {
      if (problems.isEmpty() && round.elements().getTypeElement(needed) == null) {
        problems.add(
            new Problem(
                Tag.MISSING_RUNTIME,
                type,
                "Generated code needs " + needed + ", which is not on the class path."));
      }
    }
    if (problems.stream().anyMatch(problem -> problem.tag().kind() == Diagnostic.Kind.ERROR)) {
      return new Analysis(null, problems);
    }
    ClassName record = ClassName.get(type);
    ClassName schema =
        ClassName.get(record.packageName(), String.join("_", record.simpleNames()) + "Schema");
    return new Analysis(
        new SchemaModel(schema, Round.isPublicEverywhere(type), structs.all()), problems);
  }
}
