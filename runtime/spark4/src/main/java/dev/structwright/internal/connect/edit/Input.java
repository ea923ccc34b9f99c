package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Rows;
import dev.structwright.internal.connect.column.Trees;
import dev.structwright.internal.connect.column.Value;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** What a placeholder in an edit's value stands for, at one place where it is used. */
record Input(Value value, Level level, List<String> names) {
  /** Gives the input for a placeholder from which {@code getField} picks these names in turn. */
  interface Source {
    Input picking(List<String> names);
  }

  /** Returns the source that is one value. */
  static Source of(Value value, Level level) {
    return names -> new Input(value, level, names);
  }

  /** Returns the source that is the struct or row of {@code members}, at {@code path}. */
  static Source parent(Members members, String path) {
    return names ->
        names.isEmpty()
            ? new Input(members.whole(path), members.level, names)
            : field(
                members,
                members.names().require(names.get(0), path),
                names.subList(1, names.size()));
  }

  /**
   * Reads a field. It goes on through the structs that are being edited, so as not to rebuild them
   * for it.
   */
  static Input field(Members members, int field, List<String> names) {
    Members inner = members;
    int position = field;
    int taken = 0;
    boolean underNull = false;
    for (; taken < names.size(); taken++) {
      Draft struct = inner.draft(position);
      Members open = struct.openFields();
      List<Integer> matches = open == null ? List.of() : open.names().matches(names.get(taken));
      if (open == null || matches.size() != 1) {
        break;
      }
      underNull |= struct.nullable();
      inner = open;
      position = matches.get(0);
    }
    Value value = inner.read(position);
    return new Input(
        underNull ? inner.level.scope().outside(value) : value,
        members.level,
        names.subList(taken, names.size()));
  }

  /** Returns this input as it is read at a place in the user's value. */
  Input at(Trees.Place place) {
    Value read = place.inWindow() ? level.inWindow(value) : value;
    return new Input(
        place.takesMetadata() && names.isEmpty() && !read.isColumn() ? read.unnamed() : read,
        level,
        names);
  }

  /** Returns the value with the names picked, as far as they are fields of structs. */
  Input resolved() {
    List<Integer> matches =
        !names.isEmpty() && value.type() instanceof StructType struct
            ? level.names().matches(List.of(struct.fields()), StructField::name, names.get(0))
            : List.of();
    return matches.size() != 1
        ? this
        : new Input(
                value.field(matches.get(0), Rows.namesOf(value.type())),
                level,
                names.subList(1, names.size()))
            .resolved();
  }

  /** Returns {@code column} with the names that are left picked from it. */
  Column picked(Column column) {
    Column picked = column;
    for (String name : names) {
      picked = picked.getField(name);
    }
    return picked;
  }
}
