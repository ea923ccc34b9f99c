package dev.structwright.tests.connect;

import static org.apache.spark.sql.functions.lit;

import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.reshape.FlattenOptions;
import dev.structwright.reshape.Reshape;
import dev.structwright.reshape.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Picks calls at random for a schema. Some of them do not fit it, and are refused. */
final class RandomCalls {
  /** A call, and its words for a failure's report. */
  record Call<T>(String words, UnaryOperator<T> make) {}

  private static final Metadata GIVEN = Metadata.fromJson("{\"given\":true}");

  private static final List<Call<Column>> FUNCTIONS =
      List.of(
          new Call<>("v", v -> v),
          new Call<>("v as given", v -> v.as("ignored", GIVEN)),
          new Call<>("v is null", Column::isNull),
          new Call<>("7", v -> lit(7)),
          new Call<>("null", v -> lit(null)),
          new Call<>("struct(v as u, v as w)", v -> functions.struct(v.as("u"), v.as("w"))),
          new Call<>(
              "named_struct(u, v)", v -> functions.call_function("named_struct", lit("u"), v)),
          new Call<>("coalesce(v, v)", v -> functions.coalesce(v, v)),
          new Call<>("array(v, v)", v -> functions.array(v, v)),
          new Call<>("struct(v, 1)", v -> functions.struct(v.as("old", GIVEN), lit(1).as("one"))),
          new Call<>(
              "transform([1], v)",
              v -> functions.transform(functions.array(lit(1)), (Column one) -> v)));

  private final Random random;
  private final List<TypeNode> nodes = new ArrayList<>();
  private final StructType schema;

  RandomCalls(Random random, StructType schema) {
    this.random = random;
    this.schema = schema;
    TypeNode.of(schema).visit(node -> !(node.segment() instanceof Segment.Keys) && nodes.add(node));
  }

  Call<Edits> edit() {
    TypeNode node = pick(nodes);
    String path = path(node);
    String field = path(where(TypeNode::isField));
    String inStruct = path(where(each -> each.type() instanceof StructType));
    String map = path(where(each -> each.type() instanceof MapType));
    String other = path(pick(nodes));
    String name = "n" + random.nextInt(3);
    Call<Column> f = pick(FUNCTIONS);
    String sibling =
        where(each -> each.isField() && each.parent().path().equals(node.parent().path())).name();
    String on = " " + f.words + " at ";
    return switch (random.nextInt(15)) {
      case 0, 1, 2 -> new Call<>("modify" + on + path, edits -> edits.modify(path, f.make));
      case 3 ->
          new Call<>(
              "parent" + on + inStruct + "." + name,
              edits -> edits.withField(inStruct + "." + name, f.make));
      case 4 ->
          new Call<>(
              "sibling " + sibling + on + path,
              edits ->
                  edits.withField(path, (Column parent) -> f.make.apply(parent.getField(sibling))));
      case 5 -> new Call<>("rename " + field + " to " + name, edits -> edits.rename(field, name));
      case 6 -> new Call<>("drop " + field, edits -> edits.drop(field));
      case 7 -> new Call<>("unnest " + inStruct, edits -> edits.unnest(inStruct));
      case 8 ->
          new Call<>(
              "create " + inStruct + "." + name + ".made",
              edits -> edits.createField(inStruct + "." + name + ".made", lit(1)));
      case 9 ->
          new Call<>(
              "compute " + other + on + inStruct + "." + name,
              edits -> edits.compute(inStruct + "." + name, at -> f.make.apply(at.field(other))));
      case 10 ->
          new Call<>(
              "compute " + other + on + name,
              edits -> edits.compute(name, at -> f.make.apply(at.field(other))));
      case 11 ->
          new Call<>("keys of " + map, edits -> edits.modify(map + "{key}", functions::upper));
      case 12 ->
          random.nextBoolean()
              ? new Call<>("put " + map + ".k", edits -> edits.withField(map + ".k", lit(null)))
              : new Call<>("drop " + map + ".k", edits -> edits.drop(map + ".k"));
      case 13 ->
          new Call<>(
              "modifyAll" + on + "each int",
              edits -> edits.modifyAll(each -> each.type().equals(DataTypes.IntegerType), f.make));
      default -> new Call<>("renameAll", edits -> edits.renameAll(each -> each.name() + "_"));
    };
  }

  Call<Dataset<Row>> reshaping() {
    String any = path(pick(nodes));
    String other = path(pick(nodes));
    String nested = where(TypeNode::isNested).path();
    String column = FieldPath.quote(pick(List.of(schema.fieldNames())));
    StructType target = (StructType) target(TypeNode.of(schema));
    Call<Column> f = pick(FUNCTIONS);
    return switch (random.nextInt(10)) {
      case 0 -> new Call<>("flatten", Reshape::flatten);
      case 1 ->
          new Call<>(
              "flatten all",
              rows ->
                  Reshape.flatten(rows, FlattenOptions.defaults().explodeArrays().explodeMaps()));
      case 2 -> new Call<>("unflatten", rows -> Reshape.unflatten(Reshape.flatten(rows)));
      case 3 -> new Call<>("explode " + nested, rows -> Reshape.explode(rows, nested));
      case 4 -> new Call<>("unnestOuter " + nested, rows -> Reshape.unnestOuter(rows, nested));
      case 5 -> new Call<>("nest " + column, rows -> Reshape.nest(rows, "nested", column));
      case 6 ->
          new Call<>(
              "select " + any + ", " + other,
              rows -> Reshape.select(rows, Selection.of(any, other).fullNames()));
      case 7 ->
          new Call<>(
              "select parents of " + any,
              rows -> Reshape.select(rows, Selection.of(any).keepParents()));
      case 8 ->
          new Call<>(
              "PathLens " + f.words + " at " + nested,
              rows -> rows.select(PathLens.of(nested, rows.schema()).modify(f.make)));
      default -> new Call<>("conform to " + target.toDDL(), rows -> Reshape.conform(rows, target));
    };
  }

  /** Returns the type with wider numbers, and with fields reordered, added and made nullable. */
  private DataType target(TypeNode node) {
    if (!node.isNested()) {
      return node.type().equals(DataTypes.IntegerType)
          ? pick(List.of(DataTypes.LongType, new DecimalType(12, 2)))
          : node.type();
    }
    List<StructField> parts = new ArrayList<>();
    for (TypeNode child : node.children()) {
      parts.add(
          new StructField(
              child.name(),
              target(child),
              child.nullable() || random.nextInt(4) == 0,
              pick(List.of(GIVEN, Metadata.empty()))));
    }
    if (node.type() instanceof StructType) {
      parts.add(new StructField("absent", DataTypes.StringType, true, GIVEN));
      Collections.shuffle(parts, random);
    }
    return node.with(parts);
  }

  /** Spells the path to a node, at times through one element or entry instead of all. */
  private String path(TypeNode node) {
    List<Segment> steps = new ArrayList<>();
    for (Segment step : node.route().segments()) {
      boolean single = !(step instanceof Segment.Named) && random.nextInt(4) == 0;
      steps.add(
          !single
              ? step
              : step instanceof Segment.Each ? new Segment.Index(0) : new Segment.Named("k"));
    }
    return new FieldPath(steps).toString();
  }

  private TypeNode where(Predicate<TypeNode> which) {
    List<TypeNode> found = nodes.stream().filter(which).toList();
    return pick(found.isEmpty() ? nodes : found);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
