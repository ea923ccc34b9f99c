package dev.structwright.internal.files.source;

import dev.structwright.ValueException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Has Spark's own reader take partition folders by the record's types. It would guess them, and
 * make a number of {@code zip=01234}.
 *
 * @param misread the record's type for each column of folders whose type Spark guesses otherwise
 */
record SparksFolders(Map<String, DataType> misread) {
  private static final StructType NO_COLUMN =
      new StructType().add("__structwright_none", DataTypes.IntegerType);

  private static final Pattern LAST_FOLDERS = Pattern.compile("(/[^/=]+=[^/]*)+/*$");
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");

  /**
   * Finds the columns of folders among those that Spark has {@code guessed}.
   *
   * @param readBy gives the columns of the same files when they are read by a schema. Spark adds
   *     those of folders to it.
   */
  static SparksFolders of(
      StructType guessed, StructShape record, Names names, UnaryOperator<StructType> readBy) {
    Map<String, DataType> wanted = new HashMap<>();
    record.fields().stream()
        .flatMap(field -> FlatPart.of(field).leaves())
        .filter(column -> column.shape() instanceof Shape.Scalar)
        .forEach(
            column ->
                column
                    .ownNames()
                    .forEach(name -> wanted.putIfAbsent(names.key(name), column.shape().flat())));
    Map<String, DataType> misread = new HashMap<>();
    for (StructField column : guessed.fields()) {
      DataType type = wanted.getOrDefault(names.key(column.name()), column.dataType());
      if (!type.equals(column.dataType())) {
        misread.put(column.name(), type);
      }
    }
    if (!misread.isEmpty()) {
      misread.keySet().retainAll(List.of(readBy.apply(NO_COLUMN).fieldNames()));
    }
    return new SparksFolders(misread);
  }

  /**
   * Returns the folder above the partition folders in which the paths end, if they share one.
   * Without it, Spark gives no column for those.
   */
  static @Nullable String base(String... paths) {
    Set<String> bases =
        Stream.of(paths)
            .map(path -> LAST_FOLDERS.matcher(path).replaceFirst(""))
            .collect(Collectors.toSet());
    String base = bases.iterator().next();
    return bases.size() > 1
            || base.isEmpty()
            || Arrays.asList(paths).contains(base)
            || GLOB.matcher(base).find()
        ? null
        : base;
  }

  /** Returns the schema to read by, in which the misread columns are text. */
  StructType asText(StructType guessed) {
    return new StructType(
        Stream.of(guessed.fields())
            .map(
                column ->
                    misread.containsKey(column.name())
                        ? DataTypes.createStructField(column.name(), DataTypes.StringType, true)
                        : column)
            .toArray(StructField[]::new));
  }

  /** Gives rows that were read {@link #asText} the record's types. */
  Dataset<Row> typed(Dataset<Row> rows) {
    Map<String, Column> parsed = new HashMap<>();
    misread.forEach(
        (name, type) -> {
          if (!type.equals(DataTypes.StringType)) {
            parsed.put(name, parsed(name, type));
          }
        });
    return parsed.isEmpty() ? rows : rows.withColumns(parsed);
  }

  private static Column parsed(String name, DataType type) {
    Column text = FieldPath.column(name);
    Column value = tried(name, type);
    // A cast rounds what has more digits than a decimal.
    Column fits =
        type instanceof DecimalType
            ? value
                .cast(DataTypes.DoubleType)
                .eqNullSafe(tried(name, DataTypes.DoubleType))
                .and(value.isNotNull())
            : value.isNotNull();
    ValueException refusal =
        new ValueException(
            FieldPath.quote(name),
            "a partition folder's value is no "
                + type.simpleString()
                + ". Rename the folder, or change the component's type. The value is: ");
    return functions
        .when(text.isNull().or(fits), value)
        .otherwise(
            functions.raise_error(functions.concat(functions.lit(refusal.getMessage()), text)));
  }

  /** Spark 3.5, for which this class is compiled too, has this cast only in SQL. */
  private static Column tried(String name, DataType type) {
    return functions.expr("try_cast(%s as %s)".formatted(FieldPath.inBackticks(name), type.sql()));
  }
}
