package dev.structwright.internal.edit;

import dev.structwright.internal.catalyst.Argument;
import dev.structwright.internal.catalyst.ContentEdit;
import dev.structwright.internal.catalyst.DeclaredType;
import dev.structwright.internal.catalyst.Deferred;
import dev.structwright.internal.catalyst.Expressions;
import dev.structwright.internal.catalyst.Selector;
import dev.structwright.internal.catalyst.Trees;
import dev.structwright.internal.path.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Edits of a row's columns. They become the list of one projection. */
final class RowDraft implements Members.Log {
  private final Input input;
  private final Members members;
  private final List<Output> outputs = new ArrayList<>();

  /** One column: a source, then bodies that each make a value from the one before. */
  private static final class Output {
    final List<Supplier<Expression>> bodies = new ArrayList<>();
    String name;
    Expression source;

    /** Null for a new column, which gets what Spark passes on from its value. */
    @Nullable Metadata metadata;

    Output(String name, Expression source, @Nullable Metadata metadata) {
      this.name = name;
      this.source = source;
      this.metadata = metadata;
    }

    Expression named() {
      Expression value = value();
      return StructCalls.isPath(value) || DeclaredType.isNotedIn(metadata)
          ? Deferred.map("alias", value, resolved -> Expressions.column(resolved, name, metadata))
          : Expressions.column(value, name, metadata);
    }

    Expression value() {
      List<Expression> rest = new ArrayList<>();
      Expression value = source;
      for (Supplier<Expression> each : bodies) {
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

  RowDraft(List<? extends NamedExpression> columns, Input input) {
    this.input = input;
    StructField[] fields = new StructField[columns.size()];
    for (NamedExpression column : columns) {
      Expression value = (Expression) column;
      fields[outputs.size()] =
          new StructField(column.name(), value.dataType(), value.nullable(), column.metadata());
      outputs.add(new Output(column.name(), Columns.bare(value), column.metadata()));
    }
    this.members = new Members(fields, input, this);
  }

  Members members() {
    return members;
  }

  /** Returns a column as edited so far, for another expression to read. */
  Expression read(int column) {
    members.place(column).current();
    Output output = outputs.get(column);
    output.source = input.shared(output.value());
    output.bodies.clear();
    return output.source;
  }

  List<Expression> columns() {
    return outputs.stream().map(Output::named).toList();
  }

  @Override
  public void put(
      String name, Supplier<Expression> value, List<String> reads, @Nullable Metadata metadata) {
    int at = position(name);
    if (at >= 0 && reads.equals(List.of(name))) {
      outputs.get(at).bodies.add(value);
    } else {
      List<Expression> arguments = reads.stream().map(read -> read(position(read))).toList();
      Expression source =
          Argument.substitute(value.get(), argument -> arguments.get(argument.index()));
      if (at < 0) {
        at = outputs.size();
        outputs.add(new Output(name, source, null));
      } else {
        outputs.set(at, new Output(name, source, outputs.get(at).metadata));
      }
    }
    if (metadata != null) {
      outputs.get(at).metadata = metadata;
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

  private int position(String name) {
    return IntStream.range(0, outputs.size())
        .filter(i -> outputs.get(i).name.equals(name))
        .findFirst()
        .orElse(-1);
  }
}
