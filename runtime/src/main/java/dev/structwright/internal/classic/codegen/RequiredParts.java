package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/**
 * The parts of a value that must not be null, and the walk that checks them.
 *
 * @param required whether the value itself must not be null
 * @param ordinal the value's position, if it is a field
 * @param inside the fields, or the one kind of item, that have something to check
 */
public record RequiredParts(
    DataType type, int ordinal, boolean required, String path, List<RequiredParts> inside)
    implements Serializable {

  /** Returns the parts that are nullable in {@code from} but not in {@code to}, of equal layout. */
  static RequiredParts of(DataType from, DataType to, String path) {
    return of(TypeNode.of(from), TypeNode.of(to, path));
  }

  private static RequiredParts of(TypeNode given, TypeNode wanted) {
    List<RequiredParts> inside =
        TypeMatcher.byPosition(given, wanted).stream()
            .map(pair -> of(pair.candidates().get(0), pair.wanted()))
            .filter(part -> part.required || !part.inside.isEmpty())
            .toList();
    return new RequiredParts(
        given.type(),
        given.position(),
        given.nullable() && !wanted.nullable(),
        wanted.path(),
        inside);
  }

  /** Checks a value that is not null. */
  public void check(Object value) {
    if (value instanceof InternalRow struct) {
      for (int i = 0; i < inside.size(); i++) {
        inside.get(i).checkAt(struct, inside.get(i).ordinal);
      }
      return;
    }
    ArrayData items = value instanceof MapData map ? map.valueArray() : (ArrayData) value;
    RequiredParts item = inside.get(0);
    for (int i = 0; i < items.numElements(); i++) {
      item.checkAt(items, i);
    }
  }

  private void checkAt(SpecializedGetters parent, int position) {
    if (parent.isNullAt(position)) {
      if (required) {
        throw Nullability.refusal(path);
      }
    } else if (!inside.isEmpty()) {
      check(
          type instanceof StructType struct
              ? parent.getStruct(position, struct.fields().length)
              : type instanceof MapType ? parent.getMap(position) : parent.getArray(position));
    }
  }

  /**
   * Appends code that does what {@link #check} does. In generated code, the JIT can avoid
   * allocating an object for each struct.
   */
  void generate(Code code, Object value) {
    if (type instanceof StructType) {
      inside.forEach(field -> field.generateAt(code, value, String.valueOf(field.ordinal)));
      return;
    }
    String items =
        code.local(ArrayData.class, "items", value, type instanceof MapType ? ".valueArray()" : "");
    inside.get(0).generateAt(code, items, code.loop(items + ".numElements()"));
    code.line("}");
  }

  private void generateAt(Code code, Object parent, String position) {
    code.line("if (", parent, ".isNullAt(", position, ")) {");
    if (required) {
      code.refuseNull(path);
    }
    if (!inside.isEmpty()) {
      code.line("} else {");
      String part = CodeGenerator.getValue(parent.toString(), type, position);
      generate(code, code.local(CodeGenerator.javaType(type), "part", part));
    }
    code.line("}");
  }

  /** Returns the number of parts that the check visits. */
  int size() {
    return 1 + inside.stream().mapToInt(RequiredParts::size).sum();
  }
}
