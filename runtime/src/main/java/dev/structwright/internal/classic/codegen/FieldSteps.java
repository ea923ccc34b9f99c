package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.StructFieldsOperation;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Function2;
import scala.Tuple2;
import scala.collection.Seq;

/** The steps of a {@link StructEdit}, in the form that Spark's {@code UpdateFields} takes. */
@SuppressWarnings("MissingOverride") // See Seqs.
final class FieldSteps extends Branch implements StructFieldsOperation {
  private static final long serialVersionUID = 1L;

  private final List<FieldStep> steps;
  private final List<FieldStep.Put> puts;
  private final boolean caseSensitive;

  /**
   * Holds the source's field names as the analyzer saw them, and is null until then. They are kept
   * because the optimizer may swap in a struct with other names, such as the other side of a union.
   */
  private final @Nullable List<String> analyzedNames;

  FieldSteps(List<FieldStep> steps, boolean caseSensitive, @Nullable List<String> analyzedNames) {
    super(
        "steps",
        puts(steps).stream().map(FieldStep.Put::value).toList(),
        new Typing(DataTypes.NullType, true));
    this.steps = List.copyOf(steps);
    this.puts = puts(steps);
    this.caseSensitive = caseSensitive;
    this.analyzedNames = analyzedNames;
  }

  private static List<FieldStep.Put> puts(List<FieldStep> steps) {
    return steps.stream()
        .filter(FieldStep.Put.class::isInstance)
        .map(FieldStep.Put.class::cast)
        .toList();
  }

  FieldPlan plan(StructField[] source) {
    StructField[] fields = source.clone();
    List<String> names = analyzedNames;
    if (names != null && names.size() == fields.length) {
      Arrays.setAll(fields, i -> FieldPlan.renamed(source[i], names.get(i)));
    }
    return FieldPlan.of(fields, steps, new Names(caseSensitive));
  }

  /** Returns these steps, tied to the field names of the first resolved source that they meet. */
  FieldSteps boundTo(Expression source) {
    return analyzedNames == null
            && source.resolved()
            && source.dataType() instanceof StructType type
        ? new FieldSteps(steps, caseSensitive, List.of(type.fieldNames()))
        : this;
  }

  /** Returns whether these steps can merge into {@code edit}: its field names must be theirs. */
  boolean canFollow(StructEdit edit) {
    return analyzedNames == null
        || (edit.resolved() && analyzedNames.equals(List.of(edit.dataType().fieldNames())));
  }

  /** Returns these steps, with names matched as the session that is planning now matches them. */
  FieldSteps inActiveSession() {
    boolean active = Expressions.activeNames().caseSensitive();
    return active == caseSensitive ? this : new FieldSteps(steps, active, analyzedNames);
  }

  /** Returns the steps of {@code edit} and then {@code next}. */
  FieldSteps then(FieldSteps next, StructEdit edit) {
    return new FieldSteps(Fusion.of(edit, steps, next.steps), caseSensitive, analyzedNames);
  }

  /**
   * Returns each field of the result as a separate expression, for the optimizer to pick from. A
   * field that depends on other new values is read from a one-field rebuild of {@code struct},
   * because inlining those values into each other would make the tree grow exponentially.
   */
  List<Expression> separately(
      FieldPlan plan, List<Expression> fields, Supplier<Expression> struct) {
    List<Expression> results = new ArrayList<>();

    for (int value : plan.layout()) {
      if (value < plan.width()) {
        results.add(fields.get(value));
        continue;
      }
      Expression body = inputs().get(value - plan.width());
      List<Integer> reads = plan.readsOf(value);
      if (reads == null) {
        results.add(body);
      } else if (reads.stream().allMatch(read -> read < plan.width())) {
        results.add(Argument.substitute(body, argument -> fields.get(reads.get(argument.index()))));
      } else {
        FieldPlan one = plan.only(results.size());
        results.add(Expressions.field(new StructRebuild(struct.get(), inputs(), one), 0));
      }
    }
    return results;
  }

  /** Spark calls this when it has merged our steps with those of its own {@code withField}. */
  public scala.collection.immutable.List<Tuple2<StructField, Expression>> apply(
      Seq<Tuple2<StructField, Expression>> old) {
    List<Tuple2<StructField, Expression>> before = Seqs.list(old);
    StructField[] source = before.stream().map(Tuple2::_1).toArray(StructField[]::new);
    List<Expression> fields = before.stream().map(Tuple2::_2).toList();
    FieldPlan plan = plan(source);
    List<Expression> values =
        separately(plan, fields, () -> TypedStruct.of(new StructType(source), fields));
    return Seqs.of(
        IntStream.range(0, values.size())
            .mapToObj(i -> new Tuple2<>(plan.type().fields()[i], values.get(i)))
            .toList());
  }

  public scala.collection.immutable.List<Tuple2<StructField, Expression>> apply(
      scala.collection.immutable.Seq<Tuple2<StructField, Expression>> old) {
    return apply((Seq<Tuple2<StructField, Expression>>) old);
  }

  @Override
  public Function2<String, String, Object> resolver() {
    return SQLConf.get().resolver();
  }

  /** Scala requires this setter for the trait's value, which {@link #resolver} overrides. */
  @Override
  public void org$apache$spark$sql$catalyst$expressions$StructFieldsOperation$_setter_$resolver_$eq(
      Function2<String, String, Object> resolver) {}

  @Override
  public boolean binds(int child) {
    return puts.get(child).exact();
  }

  @Override
  public scala.collection.immutable.List<Expression> alwaysEvaluatedInputs() {
    return Seqs.of(List.of());
  }

  @Override
  public Object eval(InternalRow row) {
    throw new IllegalStateException("Steps run as part of their struct's rebuild");
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    throw new IllegalStateException("Steps run as part of their struct's rebuild");
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    Iterator<Expression> values = children.iterator();
    List<FieldStep> changed = new ArrayList<>();
    for (FieldStep step : steps) {
      changed.add(step instanceof FieldStep.Put put ? put.withValue(values.next()) : step);
    }
    return new FieldSteps(changed, caseSensitive, analyzedNames);
  }

  @Override
  protected List<?> options() {
    // Leave the values out. They are already compared as children, and comparing them again would
    // double the work at every level.
    Expression none = Expressions.nullOf(DataTypes.NullType);
    return Arrays.asList(
        analyzedNames,
        steps.stream()
            .map(step -> step instanceof FieldStep.Put put ? put.withValue(none) : step)
            .toList(),
        caseSensitive);
  }

  @Override
  public int hashCode() {
    return inputs().hashCode() * 31 + steps.size();
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    StringJoiner text = new StringJoiner(", ");
    for (FieldStep step : steps) {
      String name = FieldPath.quote(step.name());
      if (step instanceof FieldStep.Put put) {
        String reads = put.reads().isEmpty() ? "" : "(" + String.join(", ", put.reads()) + ") -> ";
        text.add(name + " := " + reads + child.apply(put.value()));
      } else if (step instanceof FieldStep.Rename rename) {
        text.add("rename " + name + " to " + FieldPath.quote(rename.to()));
      } else if (step instanceof FieldStep.Move move) {
        text.add("move " + name + " before " + FieldPath.quote(move.next()));
      } else {
        text.add("drop " + name);
      }
    }
    return text.toString();
  }
}
