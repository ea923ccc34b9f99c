package dev.structwright.internal.files.source;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.scan.RowsWanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The JSON messages in one column of a DataFrame. */
public final class Messages {
  private static final StructType KAFKA =
      new StructType()
          .add("topic", DataTypes.StringType)
          .add("partition", DataTypes.IntegerType)
          .add("offset", DataTypes.LongType);

  private final Dataset<Row> input;
  private final Target target;

  /** The message, and for Kafka's rows then the topic, the partition and the offset. */
  private final List<Column> arguments = new ArrayList<>();

  Messages(Dataset<?> input, String column, Target target) {
    this.input = input.toDF();
    this.target = target;
    TypeNode row = TypeNode.of(input.schema());
    TypeNode node = row.resolve(FieldPath.parse(column), target.settings().names());
    if (!node.lineage().stream().allMatch(TypeNode::isField)) {
      throw new PathException(
          node.path(), node.path() + " is inside an array or a map. Explode that first.");
    }
    checkType(node.type(), node.path());
    if (node.type() instanceof StringType && target.settings().get("encoding") != null) {
      throw new SchemaException(
          node.path(),
          node.path()
              + " is text already, so it has no charset. Give the bytes, or leave charset(...) out.");
    }
    Column message = FieldPath.column(node.lineage().get(0).name());
    for (TypeNode field : node.lineage().subList(1, node.depth())) {
      message = message.getField(field.name());
    }
    arguments.add(message);
    if (Stream.of(KAFKA.fields()).allMatch(wanted -> has(row, wanted))) {
      Stream.of(KAFKA.fieldNames()).map(FieldPath::column).forEach(arguments::add);
    }
  }

  private boolean has(TypeNode row, StructField wanted) {
    List<TypeNode> found = TypeMatcher.candidates(row, wanted.name(), target.settings().names());
    return found.size() == 1
        && found.get(0).name().equals(wanted.name())
        && found.get(0).type().equals(wanted.dataType());
  }

  /** Returns the record in each of the {@code messages} as a struct, or null for a null message. */
  public static Column fromJson(RecordType<?> type, Column messages) {
    String name = Objects.requireNonNull(messages, "messages").toString();
    return Backends.active().run(new OneRecord(new RecordHandle(type), name), List.of(messages));
  }

  private static void checkType(DataType type, String path) {
    if (!(type instanceof StringType || type instanceof BinaryType || type instanceof NullType)) {
      throw new SchemaException(
          path,
          path
              + " is "
              + type.simpleString()
              + ", and messages must be string or binary. To bind columns that are already parsed, use from(...).");
    }
  }

  /** Each message gives an array of rows, so it is parsed once, whatever the query then does. */
  Dataset<Row> rows(RowsWanted wanted) {
    Backend backend = Backends.of(input);
    return backend.analyzed(
        input.select(functions.inline(backend.run(new AllRows(target, wanted), arguments))));
  }

  private record AllRows(Target target, RowsWanted wanted) implements Routine {
    @Override
    public DataType type() {
      return new ArrayType(wanted.schema(target), false);
    }

    @Override
    public boolean nullable() {
      return false;
    }

    @Override
    public Column on(List<Column> arguments) {
      return MessageParser.rows(target, wanted, arguments, type());
    }
  }

  /** Takes the name by which a refusal calls the column. */
  private record OneRecord(RecordHandle record, String name) implements Routine {
    @Override
    public DataType type() {
      return record.type().shape().nested();
    }

    @Override
    public boolean nullable() {
      return true;
    }

    @Override
    public Column on(List<Column> arguments) {
      return MessageParser.record(record, arguments.get(0), type -> checkType(type, name));
    }
  }
}
