package dev.structwright.internal.files.source;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.scan.RowsWanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;

/** The JSON messages in one column of a DataFrame. */
public final class Messages {
  private final Dataset<Row> input;
  private final Target target;

  /** The message, and for Kafka's rows then the topic, the partition and the offset. */
  private final List<Expression> arguments = new ArrayList<>();

  Messages(Dataset<?> input, String column, Target target) {
    this.input = input.toDF();
    this.target = target;
    List<Attribute> columns = Expressions.columns(this.input);
    TypeNode node =
        TypeNode.of(input.schema()).resolve(FieldPath.parse(column), target.settings().names());
    if (!node.lineage().stream().allMatch(TypeNode::isField)) {
      throw new PathException(
          node.path(), node.path() + " is inside an array or a map. Explode that first.");
    }
    Expression message = columns.get(node.lineage().get(0).position());
    for (TypeNode field : node.lineage().subList(1, node.depth())) {
      message = Expressions.field(message, field.position());
    }
    arguments.add(checked(message, node.path()));
    if (message.dataType() instanceof StringType && target.settings().get("encoding") != null) {
      throw new SchemaException(
          node.path(),
          node.path()
              + " is text already, so it has no charset. Give the bytes, or leave charset(...) out.");
    }
    List<Attribute> kafka =
        Stream.of("topic string", "partition int", "offset bigint")
            .flatMap(
                wanted ->
                    columns.stream()
                        .filter(
                            each ->
                                wanted.equals(each.name() + " " + each.dataType().simpleString()))
                        .limit(1))
            .toList();
    if (kafka.size() == 3) {
      arguments.addAll(kafka);
    }
  }

  /** Returns the record in each of the {@code messages} as a struct, or null for a null message. */
  public static Column fromJson(RecordType<?> type, Column messages) {
    Rules.installInActiveSession();
    return SparkShim.column(
        Deferred.map(
            "from_json",
            SparkShim.expression(Objects.requireNonNull(messages, "messages")),
            message -> {
              Target target =
                  new Target(
                      new RecordHandle(type), ReadSettings.DEFAULTS.in(SQLConf.get()), List.of());
              return new Call(
                  new MessageParser(target, null),
                  List.of(checked(message, message.sql())),
                  target.schema(),
                  true);
            }));
  }

  private static Expression checked(Expression message, String path) {
    DataType type = message.dataType();
    if (!(type instanceof StringType || type instanceof BinaryType || type instanceof NullType)) {
      throw new SchemaException(
          path,
          path
              + " is "
              + type.simpleString()
              + ", and messages must be string or binary. To bind columns that are already parsed, use from(...).");
    }
    return message;
  }

  /** Each message gives an array of rows, so it is parsed once, whatever the query then does. */
  Dataset<Row> rows(RowsWanted wanted) {
    Expression rows =
        new Call(
            new MessageParser(target, wanted),
            arguments,
            new ArrayType(wanted.schema(target), false),
            false);
    return input.select(functions.inline(SparkShim.column(rows)));
  }
}
