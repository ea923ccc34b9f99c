package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.ValueNotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** The fields of a struct or the columns of a row, as edited so far. */
final class Members {
  /** Receives each change. Names are spelled exactly as the fields have them. */
  interface Log {
    /** Sets a field to a value whose arguments are the fields in {@code reads}. */
    void put(
        String name, Supplier<Expression> value, List<String> reads, @Nullable Metadata metadata);

    void rename(String name, String to);

    void drop(String name);
  }

  private final EditedRows input;
  private final Log log;
  private final List<String> names = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();

  private final class Member {
    final ValueDraft draft;
    String name;
    Metadata metadata;
    boolean edited;

    Member(String name, Expression typed, Metadata metadata) {
      this.name = name;
      this.metadata = metadata;
      this.draft =
          new ValueDraft(typed, input, (value, given) -> put(value, List.of(this.name), given));
    }

    void put(Supplier<Expression> value, List<String> reads, @Nullable Metadata given) {
      log.put(name, value, reads, given);
      metadata = Objects.requireNonNullElse(given, metadata);
      edited = given == null;
    }
  }

  Members(StructField[] fields, EditedRows input, Log log) {
    this.input = input;
    this.log = log;
    for (StructField field : fields) {
      add(field.name(), new Argument(0, field.dataType(), field.nullable()), field.metadata());
    }
  }

  private Member add(String name, Expression typed, Metadata metadata) {
    Member member = new Member(name, typed, metadata);
    names.add(name);
    members.add(member);
    return member;
  }

  List<String> names() {
    return names;
  }

  ValueDraft draft(int field) {
    return members.get(field).draft;
  }

  /** Returns the field as it is now. */
  StructField describe(int field) {
    Member member = members.get(field);
    Argument now = member.draft.current();
    Metadata metadata = member.edited ? ValueNotes.without(member.metadata) : member.metadata;
    return new StructField(member.name, now.dataType(), now.nullable(), metadata);
  }

  /** Replaces the field at that position, or with -1 adds one. */
  void put(
      int field, String name, Expression value, List<String> reads, @Nullable Metadata metadata) {
    Member member = field < 0 ? add(name, value, Metadata.empty()) : members.get(field);
    member.put(() -> value, reads, metadata);
    member.draft.retype(value);
  }

  void rename(int field, String to) {
    log.rename(names.set(field, to), to);
    members.get(field).name = to;
  }

  void drop(int field) {
    log.drop(names.remove(field));
    members.remove(field);
  }
}
