package dev.structwright.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.structwright.processor.model.SchemaModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Names the classes inside a schema class, so that none hides a type of the user's. */
final class Nested {
  private static final List<String> SUFFIXES = List.of("Type", "Lens", "Traversal");

  private final ClassName schema;
  private final Set<String> taken = new HashSet<>();
  private final List<String> stems = new ArrayList<>();
  private final TypeVariableName root;

  Nested(SchemaModel model) {
    this.schema = model.schemaClass();
    taken.add(schema.simpleName());
    for (StructModel struct : model.structs()) {
      reserve(struct.javaType());
      struct.components().forEach(component -> reserve(component.slot().value()));
    }
    // Class files that differ only in case overwrite each other on Windows and macOS.
    Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (StructModel struct : model.structs()) {
      stems.add(
          free(
              struct.declared().simpleName(),
              stem ->
                  SUFFIXES.stream().noneMatch(suffix -> taken.contains(stem + suffix))
                      && used.add(stem)));
    }
    this.root = TypeVariableName.get(free("R", name -> !taken.contains(name)));
  }

  /** Returns the class for a struct that ends in "Type", "Lens" or "Traversal". */
  ClassName of(int struct, String suffix) {
    return schema.nestedClass(stems.get(struct) + suffix);
  }

  /** Returns the type variable for the record that a lens starts from. */
  TypeVariableName root() {
    return root;
  }

  private static String free(String name, Predicate<String> isFree) {
    String candidate = name;
    for (int n = 2; !isFree.test(candidate); n++) {
      candidate = name + n;
    }
    return candidate;
  }

  private void reserve(ValueModel value) {
    reserve(value.javaType());
    if (value instanceof ValueModel.Converted converted) {
      reserve(converted.converter());
      reserve(converted.column());
    } else if (value instanceof ValueModel.Wrapped wrapped) {
      reserve(wrapped.content());
    } else if (value instanceof ValueModel.Maybe maybe) {
      reserve(maybe.content());
    } else if (value instanceof ValueModel.Sequence sequence) {
      reserve(sequence.element().value());
    } else if (value instanceof ValueModel.Mapping map) {
      reserve(map.key());
      reserve(map.value().value());
    }
  }

  private void reserve(TypeName type) {
    if (type instanceof ClassName name) {
      taken.add(name.topLevelClassName().simpleName());
    } else if (type instanceof ArrayTypeName array) {
      reserve(array.componentType());
    } else if (type instanceof ParameterizedTypeName generic) {
      reserve(generic.rawType());
      generic.typeArguments().forEach(this::reserve);
    } else if (type instanceof WildcardTypeName wildcard) {
      wildcard.upperBounds().forEach(this::reserve);
      wildcard.lowerBounds().forEach(this::reserve);
    }
  }
}
