package dev.structwright.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.SchemaModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Writes a struct's lens and traversal, each with one method for each component. */
record LensEmitter(SchemaModel model, Nested nested) {
  /** The methods of a lens, and those of {@code Object} that the name of a case could give. */
  private static final Set<String> RESERVED =
      Set.of(
          "andThen",
          "equals",
          "get",
          "getAll",
          "modify",
          "set",
          "toColumn",
          "writeReplace",
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /** A step's type spells out those inside it, and class files limit the length of a type. */
  private static final int MOST_NESTED_CONTAINERS = 10;

  private enum Kind {
    LENS("Lens"),
    TRAVERSAL("Traversal");

    final String suffix;

    Kind(String suffix) {
      this.suffix = suffix;
    }

    String word() {
      return suffix.toLowerCase(Locale.ROOT);
    }
  }

  List<TypeSpec> types(StructModel struct, int id) {
    List<String> names = methodNames(struct);
    return Arrays.stream(Kind.values()).map(kind -> type(struct, id, names, kind)).toList();
  }

  /** Returns the methods with which the runtime makes this struct's lens and traversal. */
  List<MethodSpec> factories(int id) {
    return Arrays.stream(Kind.values())
        .map(
            kind ->
                TypeEmitter.override(kind.word(), Modifier.PUBLIC)
                    .returns(Object.class)
                    .addParameter(Api.ROUTE, "route")
                    .addStatement("return new $T<>(route)", nested.of(id, kind.suffix))
                    .build())
        .toList();
  }

  private TypeSpec type(StructModel struct, int id, List<String> names, Kind kind) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(nested.of(id, kind.suffix))
            .addJavadoc(
                "The $L of {@link $T}.\n\n@param <$T> the record that it starts from\n",
                kind.word(),
                struct.declared(),
                nested.root())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariable(nested.root())
            .superclass(
                Api.of(
                    Api.ours("internal.lens", "Route" + kind.suffix),
                    nested.root(),
                    struct.javaType()))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Api.ROUTE, "route")
                    .addStatement("super(route)")
                    .build());
    for (int i = 0; i < names.size(); i++) {
      ComponentModel component = struct.components().get(i);
      ValueModel value = component.slot().value();
      boolean isBoolean =
          struct.sealed()
              && value instanceof ValueModel.Struct each
              && model.structs().get(each.id()).components().isEmpty();
      type.addMethod(
          MethodSpec.methodBuilder(names.get(i))
              .addJavadoc(
                  "{@return the $L of the $L {@code $L}}\n",
                  kind.word(),
                  struct.sealed() ? "case" : "component",
                  component.name())
              .addJavadoc(absence(struct))
              .addModifiers(Modifier.PUBLIC)
              .returns(
                  isBoolean || containers(value) > MOST_NESTED_CONTAINERS
                      ? optic("", kind, content(value).javaType())
                      : optic(value, kind))
              .addStatement("return component($L)", i)
              .build());
    }
    return type.build();
  }

  private static String absence(StructModel struct) {
    return "Where the parent is "
        + (struct.sealed() ? "absent or another case" : "absent")
        + ", there is no value and a write changes nothing.\n";
  }

  private static List<String> methodNames(StructModel struct) {
    List<String> natural =
        struct.components().stream()
            .map(ComponentModel::name)
            .map(name -> struct.sealed() ? decapitalized(name) : name)
            .toList();
    Set<String> taken = new HashSet<>(natural);
    List<String> names = new ArrayList<>();
    for (String name : natural) {
      String free = name;
      if (RESERVED.contains(name) || SourceVersion.isKeyword(name)) {
        do {
          free += "_";
        } while (!taken.add(free));
      }
      names.add(free);
    }
    return names;
  }

  /**
   * {@code Card} gives {@code card}, {@code SEPA} {@code sepa}, and {@code SEPADebit} {@code
   * sepaDebit}.
   */
  private static String decapitalized(String name) {
    Matcher head = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}").matcher(name);
    return head.lookingAt()
        ? head.group().toLowerCase(Locale.ROOT) + name.substring(head.end())
        : name;
  }

  private static ValueModel content(ValueModel value) {
    return value instanceof ValueModel.Maybe maybe ? maybe.content() : value;
  }

  private static int containers(ValueModel value) {
    if (content(value) instanceof ValueModel.Sequence sequence) {
      return 1 + containers(sequence.element().value());
    }
    return content(value) instanceof ValueModel.Mapping map
        ? 1 + containers(map.value().value())
        : 0;
  }

  private TypeName optic(ValueModel wrapped, Kind kind) {
    ValueModel value = content(wrapped);
    TypeName type = value.javaType();
    if (value instanceof ValueModel.Struct struct) {
      return Api.of(nested.of(struct.id(), kind.suffix), nested.root());
    }
    if (value instanceof ValueModel.Sequence sequence) {
      ValueModel element = sequence.element().value();
      if (!sequence.container().isIndexed()) {
        return optic("Collection", kind, type, optic(element, Kind.TRAVERSAL));
      }
      return kind == Kind.LENS
          ? optic("List", kind, type, optic(element, kind), optic(element, Kind.TRAVERSAL))
          : optic("List", kind, type, optic(element, kind));
    }
    if (value instanceof ValueModel.Mapping map) {
      ValueModel entry = map.value().value();
      TypeName key = map.key().javaType();
      return kind == Kind.LENS
          ? optic("Map", kind, type, key, optic(entry, kind), optic(entry, Kind.TRAVERSAL))
          : optic("Map", kind, type, key, optic(entry, kind));
    }
    return optic("", kind, type);
  }

  private TypeName optic(String family, Kind kind, TypeName... arguments) {
    return Api.of(
        Api.ours("lens", family + kind.suffix),
        Stream.concat(Stream.of(nested.root()), Arrays.stream(arguments).map(TypeName::box))
            .toArray(TypeName[]::new));
  }
}
