package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.DeclaredType;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.ValueNotes;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.schema.Notes;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Collects the edits of a row's columns, which become one projection. */
final class RowDraft implements Members.Log {
  private final EditedRows input;
  private final Members members;
  private final List<Output> outputs = new ArrayList<>();

  /** One column: a source, then bodies that each make a value from the one before. */
  private static final class Output {
    final List<Supplier<Expression>> bodies = new ArrayList<>();
    String name;
    Expression source;

    /**
     * The column as it was when its metadata was last known to be true. It is null for a new
     * column, which inherits metadata from its value.
     */
    @Nullable StructField described;

    /** The metadata that came with the latest value. */
    @Nullable Metadata given;

    /** Whether the source is known to be safe to repeat. */
    boolean shared;

    /** Gives what takes the place of each argument of the latest value. */
    Function<Argument, Expression> arguments = argument -> argument;

    Output(String name, Expression source, @Nullable StructField described) {
      this.name = name;
      this.source = source;
      this.described = described;
    }

    /** Whether the column is nested, could be null, and as {@code now} cannot. */
    boolean isFilled(Argument now) {
      return described != null
          && described.nullable()
          && !now.nullable()
          && TypeNode.of(now.dataType()).isNested();
    }

    /**
     * The value may have no type yet. With NullType, any later value counts as a change of type.
     */
    void label(Metadata metadata) {
      described = new StructField(name, DataTypes.NullType, true, metadata);
    }

    Expression named() {
      Expression value = value();
      return passesMetadataOn(value) || (described != null && Notes.areIn(described.metadata()))
          ? Deferred.map("alias", value, this::labelled)
          : labelled(value);
    }

    private Expression labelled(Expression value) {
      Metadata metadata =
          given != null || described == null
              ? given
              : ValueNotes.after(described, value, List.of());
      // On Spark 3.5 an alias with empty metadata takes that of a field, unless a cast stands
      // between.
      boolean hides =
          value instanceof GetStructField
              && Metadata.empty().equals(metadata)
              && !Expressions.metadataOf(value).equals(metadata);
      return Expressions.column(
          hides ? Expressions.cast(value, value.dataType()) : value, name, metadata);
    }

    Expression value() {
      return valueAfter(bodies.size());
    }

    Expression valueAfter(int count) {
      List<Expression> rest = new ArrayList<>();
      Expression value = source;
      for (Supplier<Expression> each : bodies.subList(0, count)) {
        Expression body = each.get();
        Expression old = value;
        if (Argument.countFree(body) == 0 || (rest.isEmpty() && Trees.isCheap(old))) {
          value = Argument.substitute(body, argument -> old);
          rest.clear();
        } else {
          rest.add(body);
        }
      }
      return rest.isEmpty()
          ? value
          : ContentEdit.of(value, Selector.WHOLE, rest, FieldPath.quote(name));
    }
  }

  RowDraft(List<? extends NamedExpression> columns, EditedRows input) {
    this.input = input;
    StructField[] fields = new StructField[columns.size()];
    for (NamedExpression column : columns) {
      Expression value = (Expression) column;
      StructField field =
          new StructField(column.name(), value.dataType(), value.nullable(), column.metadata());
      fields[outputs.size()] = field;
      outputs.add(new Output(column.name(), StructCalls.bare(value), field));
    }
    this.members = new Members(fields, input, this);
  }

  /** Whether Spark gives a column the metadata of {@code value}, which may be unresolved. */
  private static boolean passesMetadataOn(Expression value) {
    return value instanceof NamedExpression
        || value instanceof GetStructField
        || Expressions.fieldName(value) != null;
  }

  Members members() {
    return members;
  }

  /** Returns a column as edited so far, for another expression to read. */
  Expression read(int column) {
    Argument now = members.draft(column).current();
    Output output = outputs.get(column);
    if (!output.shared || !output.bodies.isEmpty()) {
      // Spark would move picks from a filled value below the outer join that made it null.
      output.source =
          output.isFilled(now) ? input.column(output.value()) : input.shared(output.value());
      output.shared = true;
      output.bodies.clear();
    }
    return output.source;
  }

  /**
   * Returns a field that the open draft of its column leaves alone, or else null. Unlike {@link
   * #read(int)}, it copies no edits, so the plan does not double with each value that reads one.
   */
  @Nullable Expression unchanged(FieldPath path) {
    PathResolver steps = new PathResolver(path, false);
    int column = steps.first(members.names()).position();
    Output output = outputs.get(column);
    ValueDraft draft = members.draft(column);
    boolean repeatable = output.shared || Trees.isCheap(output.source);
    Expression pick =
        repeatable && draft.isOpen() && output.bodies.size() == 1 ? draft.unchanged(steps) : null;
    return pick == null ? null : Argument.substitute(pick, argument -> output.source);
  }

  @Override
  public Expression read(int column, List<String> reads) {
    return read(column);
  }

  @Override
  public Expression typing(String name, Expression value) {
    return CopiedColumns.shownIn(value, outputs.get(position(name)).arguments);
  }

  @Override
  public Metadata inherited(String name) {
    Output output = outputs.get(position(name));
    if (output.bodies.isEmpty() && passesMetadataOn(output.source)) {
      output.described = input.describe(output.source);
    }
    return output.described == null ? Metadata.empty() : output.described.metadata();
  }

  List<Expression> columns() {
    return outputs.stream().map(Output::named).toList();
  }

  @Override
  public void put(
      String name, Supplier<Expression> value, List<String> reads, @Nullable Metadata metadata) {
    int at = position(name);
    if (at < outputs.size() && outputs.get(at).described == null) {
      // Only its first value passes metadata on to a new column, and that had none.
      outputs.get(at).label(Metadata.empty());
    }
    if (at < outputs.size() && reads.equals(List.of(name))) {
      Output output = outputs.get(at);
      int earlier = output.bodies.size();
      output.bodies.add(value);
      output.arguments =
          argument -> {
            Expression old = output.valueAfter(earlier);
            return Trees.isCheap(old) ? old : argument;
          };
    } else {
      List<Expression> arguments = reads.stream().map(read -> read(position(read))).toList();
      Expression source =
          Argument.substitute(value.get(), argument -> arguments.get(argument.index()));
      if (at == outputs.size()) {
        outputs.add(new Output(name, source, null));
      } else {
        outputs.set(at, new Output(name, source, outputs.get(at).described));
      }
      outputs.get(at).arguments = argument -> arguments.get(argument.index());
    }
    outputs.get(at).given = metadata;
    if (metadata != null) {
      outputs.get(at).label(metadata);
    }
  }

  @Override
  public void rename(String name, String to) {
    outputs.get(position(name)).name = to;
  }

  @Override
  public void drop(String name) {
    outputs.remove(position(name));
  }

  @Override
  public void unnest(String name, Argument struct) {
    int at = position(name);
    Metadata whole = input.describe(outputs.get(at).named()).metadata();
    List<DataType> declared = List.of(Notes.declared(whole, struct.dataType()));
    Expression value = read(at);
    outputs.remove(at);
    List<Output> parts = new ArrayList<>();
    for (StructField part : ((StructType) struct.dataType()).fields()) {
      Expression pick = Expressions.field(struct, parts.size());
      // Spark notes a char type on the column, which each part now is.
      Metadata metadata = Notes.declaring(part.metadata(), DeclaredType.of(pick, declared));
      parts.add(
          new Output(
              part.name(),
              Trees.withSource(pick, value),
              new StructField(part.name(), part.dataType(), pick.nullable(), metadata)));
    }
    outputs.addAll(at, parts);
  }

  private int position(String name) {
    return members.position(name);
  }
}
