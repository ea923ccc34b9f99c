package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.plan.EditedFields;
import dev.structwright.internal.core.plan.EditedValue;
import dev.structwright.internal.core.schema.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The fields of a struct or the columns of a row, as edited so far. */
final class Members extends EditedFields {
  /**
   * Receives each change, while the members still have their old names. Names are spelled exactly
   * as the fields have them.
   */
  interface Log {
    /** Sets a field to a value whose arguments are the fields in {@code reads}. */
    void put(
        String name, Supplier<Expression> value, List<String> reads, @Nullable Metadata metadata);

    void rename(String name, String to);

    void drop(String name);

    /** Replaces a field by its own fields. {@code struct} stands for its value. */
    void unnest(String name, Argument struct);

    /**
     * Returns the field at that position, for use in a value that was put with the list {@code
     * reads}. It may add to that list.
     */
    Expression read(int field, List<String> reads);

    /** Returns what to ask for the type of the value that a field was given last. */
    default Expression typing(String name, Expression value) {
      return value;
    }

    /** Returns the metadata that a new field, which was given none, takes from its value. */
    default Metadata inherited(String name) {
      return Metadata.empty();
    }
  }

  private final EditedRows input;
  private final Log log;
  private final NameIndex names;
  private final List<Member> members = new ArrayList<>();
  private int changes;

  private final class Member implements ValueDraft.Log {
    final ValueDraft draft;
    String name;

    /** Is null for a new field, until it is known what that inherits. */
    @Nullable Metadata metadata;

    boolean edited;

    /** The position before any edit, or -1 for a new field. */
    int original = -1;

    /** How often it was given a value. Opening a draft of it counts once. */
    int puts;

    /** The numbers of the changes that gave this field its value and its name. */
    int changedAt;

    int renamedAt;

    /** The fields that the last value reads. */
    List<String> reads = List.of();

    Member(String name, Expression typed, @Nullable Metadata metadata) {
      this.name = name;
      this.metadata = metadata;
      this.draft = new ValueDraft(typed, input, this);
    }

    Member(StructField field, boolean nullable) {
      this(field.name(), new Argument(0, field.dataType(), nullable), field.metadata());
    }

    Metadata metadata() {
      if (metadata == null) {
        metadata = log.inherited(name);
      }
      return metadata;
    }

    @Override
    public Expression typing(Expression value) {
      return log.typing(name, value);
    }

    @Override
    public void add(Supplier<Expression> value, @Nullable Metadata given) {
      // A changed field keeps what it has inherited, which only its old value can tell.
      metadata();
      put(value, List.of(name), given);
    }

    void put(Supplier<Expression> value, List<String> from, @Nullable Metadata given) {
      reads = new ArrayList<>(from);
      log.put(name, value, reads, given);
      metadata = given == null ? metadata : given;
      edited = given == null;
      changedAt = ++changes;
      puts++;
    }
  }

  Members(StructField[] fields, EditedRows input, Log log) {
    this.input = input;
    this.log = log;
    this.names =
        new NameIndex(Arrays.stream(fields).map(StructField::name).toList(), input.names());
    for (StructField field : fields) {
      Member member = new Member(field, field.nullable());
      member.original = members.size();
      members.add(member);
    }
  }

  @Override
  public NameIndex names() {
    return names;
  }

  @Override
  public StructType type() {
    StructField[] fields = new StructField[members.size()];
    Arrays.setAll(fields, i -> field(i, draft(i).type(), draft(i).nullable()));
    return new StructType(fields);
  }

  @Override
  public EditedValue child(PathResolver.Step step) {
    return draft(step.position());
  }

  /** Returns the position of the field with exactly this name. */
  int position(String name) {
    return names.matches(name, new Names(true)).get(0);
  }

  ValueDraft draft(int field) {
    return members.get(field).draft;
  }

  /** Returns where a field first stood, or -1 if it is new, or changed outside its open draft. */
  int originalPosition(int field) {
    Member member = members.get(field);
    return member.puts == (member.draft.isOpen() ? 1 : 0) ? member.original : -1;
  }

  /** Returns the field as it is now, for a value that reads it. */
  StructField describe(int field) {
    Argument now = draft(field).current();
    return field(field, now.dataType(), now.nullable());
  }

  private StructField field(int position, DataType type, boolean nullable) {
    Member member = members.get(position);
    Metadata metadata = member.metadata();
    return new StructField(
        member.name,
        type,
        nullable,
        member.edited && Notes.areIn(metadata) ? Notes.without(metadata) : metadata);
  }

  /** Replaces the field at that position, or with -1 adds one. */
  void put(
      int field, String name, Expression value, List<String> reads, @Nullable Metadata metadata) {
    Member member = field < 0 ? new Member(name, value, null) : members.get(field);
    if (field < 0) {
      add(members.size(), member);
    } else {
      // A replaced field keeps what it has inherited, which only its old value can tell.
      member.metadata();
    }
    member.put(() -> value, reads, metadata);
    member.draft.retype(value);
  }

  private void add(int position, Member member) {
    names.add(position, member.name);
    members.add(position, member);
  }

  /**
   * Readies the draft of {@code field} to read {@code sibling}. A draft runs at the time when it
   * was opened, so it is closed if the sibling has changed since.
   */
  void prepareRead(int field, int sibling) {
    Member read = members.get(sibling);
    if (Math.max(read.changedAt, read.renamedAt) > members.get(field).changedAt) {
      draft(field).current();
    }
  }

  /** Returns the value of {@code sibling}, for use in the open draft of {@code field}. */
  Expression read(int field, int sibling) {
    return log.read(sibling, members.get(field).reads);
  }

  @Override
  protected void rename(int field, String to) {
    Member member = members.get(field);
    log.rename(member.name, to);
    names.rename(field, to);
    member.name = to;
    member.renamedAt = ++changes;
  }

  @Override
  protected void drop(int field) {
    log.drop(members.get(field).name);
    remove(field);
  }

  @Override
  protected void unnest(int field) {
    Argument struct = draft(field).current();
    log.unnest(members.get(field).name, struct);
    remove(field);
    int position = field;
    for (StructField part : ((StructType) struct.dataType()).fields()) {
      Member member = new Member(part, part.nullable() || struct.nullable());
      member.changedAt = ++changes;
      add(position++, member);
    }
  }

  private void remove(int field) {
    names.remove(field);
    members.remove(field);
  }
}
