package dev.structwright.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A supported Java type, and how it is stored. */
public sealed interface ValueModel {
  TypeName javaType();

  /**
   * Returns the type that decides the column, past any {@code Optional}, converter and
   * {@code @Scalar}.
   */
  default ValueModel stored() {
    return this;
  }

  /** Whether the type has a value of its own for a null column. */
  default boolean hasEmpty() {
    return false;
  }

  record Scalar(TypeName javaType, ScalarKind kind) implements ValueModel {}

  record Decimal(TypeName javaType, int precision, int scale) implements ValueModel {}

  record Enumeration(TypeName javaType, List<String> constants, @Nullable String fallback)
      implements ValueModel {}

  /** A record or a sealed interface, by its position in {@link SchemaModel#structs}. */
  record Struct(TypeName javaType, int id) implements ValueModel {}

  record Sequence(TypeName javaType, Container container, SlotModel element)
      implements ValueModel {}

  record Mapping(TypeName javaType, ValueModel key, SlotModel value) implements ValueModel {}

  /** An {@code Optional}. Its kin, such as {@code OptionalInt}, have a primitive content. */
  record Maybe(TypeName javaType, ValueModel content) implements ValueModel {
    @Override
    public ValueModel stored() {
      return content.stored();
    }

    @Override
    public boolean hasEmpty() {
      return true;
    }
  }

  record Converted(TypeName javaType, ClassName converter, ValueModel column)
      implements ValueModel {
    @Override
    public ValueModel stored() {
      return column.stored();
    }

    @Override
    public boolean hasEmpty() {
      return column.hasEmpty();
    }
  }

  /** A {@code @Scalar} record, with the name and the type of its one component. */
  record Wrapped(TypeName javaType, String component, ValueModel content) implements ValueModel {
    @Override
    public ValueModel stored() {
      return content.stored();
    }
  }

  /** The Java types that are stored as arrays. */
  enum Container {
    ARRAY,
    LIST,
    SET,
    COLLECTION;

    /** Whether an element has a position that means something. */
    public boolean isIndexed() {
      return this == ARRAY || this == LIST;
    }
  }
}
