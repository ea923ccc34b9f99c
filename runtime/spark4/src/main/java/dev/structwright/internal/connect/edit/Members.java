package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Fields;
import dev.structwright.internal.connect.column.Types;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.plan.EditedFields;
import dev.structwright.internal.core.plan.EditedValue;
import dev.structwright.internal.core.schema.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The fields of a struct or the columns of a row, as edited so far. */
final class Members extends EditedFields {
  final Level level;
  private final boolean isRow;
  private final NameIndex names;
  private final List<Member> members = new ArrayList<>();

  private static final class Member {
    final Draft draft;

    /** Gives the field as it was when its metadata was last known to be true. */
    Supplier<StructField> described;

    /** Whether Spark can be left to pass the value's metadata on, which saves asking for it. */
    boolean inherits;

    Member(Draft draft, Supplier<StructField> described) {
      this.draft = draft;
      this.described = described;
    }

    Metadata metadata(Supplier<StructField> now) {
      return Members.metadata(described.get(), draft.edited, now);
    }
  }

  /** Returns the metadata of {@code old} that is still true. Only notes make it ask for a type. */
  private static Metadata metadata(StructField old, boolean edited, Supplier<StructField> now) {
    if (!edited || !Notes.areIn(old.metadata())) {
      return old.metadata();
    }
    return Types.isKnown(now.get().dataType())
        ? Notes.after(old, now.get())
        : Notes.without(old.metadata());
  }

  private Members(StructType type, List<Value> values, Level level, boolean isRow) {
    this.level = level;
    this.isRow = isRow;
    this.names = new NameIndex(List.of(type.fieldNames()), level.names());
    for (StructField field : type.fields()) {
      members.add(new Member(new Draft(values.get(members.size()), level), () -> field));
    }
  }

  static Members ofRow(StructType schema, List<Value> columns, Level level) {
    return new Members(schema, columns, level, true);
  }

  /** Returns the fields of {@code struct}, which must be safe to repeat. */
  static Members ofStruct(Value struct, Level level) {
    return new Members((StructType) struct.type(), Fields.of(struct.present()), level, false);
  }

  @Override
  public NameIndex names() {
    return names;
  }

  @Override
  public StructType type() {
    StructField[] fields = new StructField[members.size()];
    for (int i = 0; i < fields.length; i++) {
      StructField now = draft(i).description();
      fields[i] =
          new StructField(
              names.fields().get(i),
              now.dataType(),
              now.nullable(),
              members.get(i).metadata(() -> now));
    }
    // A bulk edit shows the row to the user's functions, which must never see a guess.
    if (isRow && level.types().isGuessing()) {
      throw new Types.NotKnown();
    }
    return new StructType(fields);
  }

  @Override
  public EditedValue child(PathResolver.Step step) {
    return draft(step.position());
  }

  Draft draft(int field) {
    return members.get(field).draft;
  }

  /**
   * Returns a field for another value to read, described with the metadata that a copy of it takes.
   */
  Value read(int field) {
    Member member = members.get(field);
    Value value = member.draft.read();
    if (isRow) {
      // As in Spark, a copy of a column takes the metadata of its value.
      return value;
    }
    // Later edits change the member, so keep what its metadata depends on.
    Supplier<StructField> old = member.described;
    boolean edited = member.draft.edited;
    return value.noting(
        () -> Notes.ofColumn(metadata(old.get(), edited, value::description), value.description()));
  }

  /** Returns the whole struct for a value to read. {@code path} leads to it. */
  Value whole(String path) {
    names.requireDistinct(path);
    members.forEach(member -> member.draft.read());
    return level.scope().shared(Fields.struct(parts()));
  }

  /**
   * Replaces the field at that position, or with -1 adds one. With null for metadata, it keeps its
   * own.
   */
  void put(int field, String name, Value given, @Nullable Metadata metadata) {
    Value value = isRow ? given : given.asPart();
    Member member;
    if (field < 0) {
      member =
          new Member(
              new Draft(value, level),
              () -> isRow ? value.asNewColumn() : labelled(Metadata.empty()));
      member.inherits = isRow && value.isGiven();
      add(members.size(), name, member);
    } else {
      member = members.get(field);
      member.draft.replace(value);
    }
    if (metadata != null) {
      member.described = () -> labelled(metadata);
      member.draft.edited = false;
      member.inherits = false;
    }
  }

  /** With the type of a bare null, any later value counts as a change of type. */
  private static StructField labelled(Metadata metadata) {
    return new StructField("", DataTypes.NullType, true, metadata);
  }

  private void add(int position, String name, Member member) {
    names.add(position, name);
    members.add(position, member);
  }

  @Override
  protected void rename(int field, String to) {
    names.rename(field, to);
  }

  @Override
  protected void drop(int field) {
    names.remove(field);
    members.remove(field);
  }

  @Override
  protected void unnest(int field) {
    Value struct = draft(field).read();
    List<Value> values = Fields.of(struct);
    StructField[] parts = ((StructType) struct.type()).fields();
    drop(field);
    for (int i = 0; i < parts.length; i++) {
      Value value = values.get(i);
      StructField part = isRow ? value.description() : parts[i];
      add(field + i, parts[i].name(), new Member(new Draft(value, level), () -> part));
    }
  }

  /** Closes every field. */
  List<Fields.Part> parts() {
    return IntStream.range(0, members.size()).mapToObj(this::part).toList();
  }

  private Fields.Part part(int field) {
    Value value = draft(field).current();
    return new Fields.Part(
        names.fields().get(field), value, members.get(field).metadata(value::description));
  }

  /** Closes every column of this row, and has {@code output} name it. */
  Column[] columns(Function<Fields.Part, Column> output) {
    Column[] columns = new Column[members.size()];
    Arrays.setAll(
        columns,
        i ->
            members.get(i).inherits && !draft(i).edited
                ? draft(i).current().exact().as(names.fields().get(i))
                : output.apply(part(i)));
    return columns;
  }
}
