package dev.structwright.internal.files.parquet;

import dev.structwright.internal.classic.conform.Literals;
import dev.structwright.internal.core.schema.Shape;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.parquet.filter2.predicate.FilterApi;
import org.apache.parquet.filter2.predicate.FilterPredicate;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.util.QuotingUtils;
import org.apache.spark.sql.catalyst.util.RebaseDateTime.RebaseSpec;
import org.apache.spark.sql.execution.datasources.parquet.ParquetFilters;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualNullSafe;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.IsNotNull;
import org.apache.spark.sql.sources.IsNull;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Not;
import org.apache.spark.sql.sources.Or;
import org.apache.spark.sql.sources.StringContains;
import org.apache.spark.sql.sources.StringEndsWith;
import org.apache.spark.sql.sources.StringStartsWith;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * Translates a query's filters from the record's fields to the columns of one file. It is safe to
 * drop one that cannot be translated, because Spark applies every filter again to the rows.
 */
record Pushdown(Map<String, Layout.FilterColumn> leaves) {
  /** Returns how Spark's filters name a nested column. */
  static String name(List<String> steps) {
    return steps.stream().map(QuotingUtils::quoteIfNeeded).collect(Collectors.joining("."));
  }

  /** Returns Parquet's form of all the {@code filters}, or null if none has one. */
  @Nullable FilterPredicate predicate(
      List<Filter> filters, MessageType schema, SQLConf sql, RebaseSpec calendar) {
    if (filters.isEmpty() || !sql.parquetFilterPushDown()) {
      return null;
    }
    ParquetFilters translator = translator(schema, sql, calendar);
    return filters.stream()
        .map(filter -> restate(filter, true))
        .filter(Objects::nonNull)
        .map(translator::createFilter)
        .filter(Option::isDefined)
        .map(Option::get)
        .reduce(FilterApi::and)
        .orElse(null);
  }

  /** Uses reflection, because later versions of Spark 4 add parameters to the constructor. */
  private static ParquetFilters translator(MessageType schema, SQLConf sql, RebaseSpec calendar) {
    Object[] known = {
      schema,
      sql.parquetFilterPushDownDate(),
      sql.parquetFilterPushDownTimestamp(),
      sql.parquetFilterPushDownDecimal(),
      sql.parquetFilterPushDownStringPredicate(),
      sql.parquetFilterPushDownInFilterThreshold(),
      true,
      calendar
    };
    Constructor<?> constructor = ParquetFilters.class.getConstructors()[0];
    Object[] arguments = Arrays.copyOf(known, constructor.getParameterCount());
    Arrays.fill(arguments, known.length, arguments.length, Option.empty());
    try {
      return (ParquetFilters) constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Spark's " + constructor + " cannot be called", e);
    }
  }

  /** Returns the translation or null. With {@code mayWeaken}, it may pass more rows than before. */
  private @Nullable Filter restate(Filter filter, boolean mayWeaken) {
    if (filter instanceof And and) {
      Filter left = restate(and.left(), mayWeaken);
      Filter right = restate(and.right(), mayWeaken);
      if (left != null && right != null) {
        return new And(left, right);
      }
      return mayWeaken ? (left == null ? right : left) : null;
    }
    if (filter instanceof Or or) {
      Filter left = restate(or.left(), mayWeaken);
      Filter right = restate(or.right(), mayWeaken);
      return left == null || right == null ? null : new Or(left, right);
    }
    if (filter instanceof Not not) {
      Filter child = restate(not.child(), false);
      return child == null ? null : new Not(child);
    }
    Layout.FilterColumn leaf =
        filter.references().length == 1 ? leaves.get(filter.references()[0]) : null;
    if (leaf == null || concernsFallback(filter, leaf)) {
      return null;
    }
    String column = name(leaf.column().path());
    Filter stored = restate(filter, leaf, column);
    if (stored == null || !leaf.hasDefault()) {
      return stored;
    }
    return mayWeaken ? new Or(stored, new IsNull(column)) : null;
  }

  /**
   * Tells whether {@code filter} might pass an enum's fallback, which can be stored as any text.
   */
  private static boolean concernsFallback(Filter filter, Layout.FilterColumn leaf) {
    if (!(leaf.wanted() instanceof Shape.Scalar scalar)
        || scalar.fallback() == null
        || filter instanceof IsNotNull) {
      return false;
    }
    Object[] values =
        filter instanceof EqualTo test
            ? new Object[] {test.value()}
            : filter instanceof In test ? test.values() : null;
    Shape.Fallback fallback = scalar.fallback();
    return values == null
        || !Arrays.stream(values)
            .allMatch(
                value ->
                    value instanceof String name
                        && !name.equals(fallback.name())
                        && fallback.names().contains(name));
  }

  private static @Nullable Filter restate(Filter filter, Layout.FilterColumn leaf, String column) {
    Function<Object, Optional<Object>> stored = value -> Optional.ofNullable(narrowed(value, leaf));
    Optional<Filter> result = Optional.empty();
    if (filter instanceof IsNull) {
      result = Optional.of(new IsNull(column));
    } else if (filter instanceof IsNotNull) {
      result = Optional.of(new IsNotNull(column));
    } else if (filter instanceof EqualTo test) {
      result = stored.apply(test.value()).map(value -> new EqualTo(column, value));
    } else if (filter instanceof EqualNullSafe test) {
      result = stored.apply(test.value()).map(value -> new EqualNullSafe(column, value));
    } else if (filter instanceof LessThan test) {
      result = stored.apply(test.value()).map(value -> new LessThan(column, value));
    } else if (filter instanceof LessThanOrEqual test) {
      result = stored.apply(test.value()).map(value -> new LessThanOrEqual(column, value));
    } else if (filter instanceof GreaterThan test) {
      result = stored.apply(test.value()).map(value -> new GreaterThan(column, value));
    } else if (filter instanceof GreaterThanOrEqual test) {
      result = stored.apply(test.value()).map(value -> new GreaterThanOrEqual(column, value));
    } else if (filter instanceof In test) {
      Object[] values =
          Arrays.stream(test.values()).map(stored).flatMap(Optional::stream).toArray();
      result =
          Optional.ofNullable(
              values.length == test.values().length ? new In(column, values) : null);
    } else if (filter instanceof StringStartsWith test) {
      result = Optional.of(new StringStartsWith(column, test.value()));
    } else if (filter instanceof StringEndsWith test) {
      result = Optional.of(new StringEndsWith(column, test.value()));
    } else if (filter instanceof StringContains test) {
      result = Optional.of(new StringContains(column, test.value()));
    }
    return result.orElse(null);
  }

  /**
   * Returns {@code value} in the type that the file has, or null if that type cannot hold it.
   * Widening keeps the order of values, so a comparison then means the same in both types.
   */
  private static @Nullable Object narrowed(@Nullable Object value, Layout.FilterColumn leaf) {
    DataType stored = leaf.column().type();
    if (value == null || stored.equals(leaf.wanted().nested()) || stored instanceof StringType) {
      return value;
    }
    DataType wanted = leaf.wanted().nested();
    Object wide = CatalystTypeConverters.createToCatalystConverter(wanted).apply(value);
    Literal narrow = Literals.as(new Literal(wide, wanted), stored);
    return narrow == null ? null : CatalystTypeConverters.convertToScala(narrow.value(), stored);
  }
}
