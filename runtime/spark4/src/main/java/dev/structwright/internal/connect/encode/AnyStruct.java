package dev.structwright.internal.connect.encode;

import dev.structwright.StructwrightException;
import dev.structwright.internal.classic.shim.SeqProxy;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.catalyst.encoders.Codec;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.ArrowUtils;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.Function1;
import scala.Option;
import scala.Product;
import scala.Tuple1;
import scala.Tuple2;
import scala.collection.immutable.Seq;

/**
 * Moves a struct between Arrow and a plain row that has the struct's own schema, whatever that is,
 * so that a record can bind to the row as it does on classic Spark.
 *
 * <p>The client shows an encoder neither the Dataset nor its schema. Its row encoder takes only the
 * fields that it was made for, since Spark 4.2 only in their order, and lets values lose digits.
 * The one way in is a tuple's sequence of fields, which the client zips with Arrow's vectors. So
 * this poses as a tuple of one row. The client then calls:
 *
 * <ol>
 *   <li>{@code fields.map}, for the parameter types of the tuple's constructor;
 *   <li>{@code fields.zip(vectors).map}, for a reader of each vector;
 *   <li>{@code readers.map}, for the constructor's arguments, once for each row.
 * </ol>
 */
final class AnyStruct extends AgnosticEncoders.ProductEncoder<Object> {
  private static final long serialVersionUID = 1L;

  private final StructType schema;

  private AnyStruct(StructType schema, Seq<AgnosticEncoders.EncoderField> fields) {
    super(PlainValues.tag(Tuple1.class), fields, Option.empty());
    this.schema = schema;
  }

  /**
   * Returns the encoder that writes rows of {@code own}. It shows {@code check} each schema that it
   * meets.
   */
  static AgnosticEncoder<Object> encoder(
      StructType own,
      Function<DataType, AgnosticEncoder<Object>> encoders,
      Consumer<StructType> check) {
    Seq<AgnosticEncoders.EncoderField> fields =
        Seqs.of(Stream.of(own.fields()).map(field -> field(field, encoders)).toList());
    fields = SeqProxy.overriding(fields, "map", parameterType -> Seqs.of(List.of(Object.class)));
    fields =
        SeqProxy.overriding(
            fields, "zip", vectors -> zipped(Seqs.list((Seq<?>) vectors), encoders, check));
    return new AgnosticEncoders.TransformingEncoder<>(
        PlainValues.tag(Row.class), new AnyStruct(own, fields), new Tuples(), true);
  }

  @Override
  public StructType schema() {
    return schema;
  }

  private static Seq<Object> zipped(
      List<Object> vectors,
      Function<DataType, AgnosticEncoder<Object>> encoders,
      Consumer<StructType> check) {
    StructType given =
        new StructType(vectors.stream().map(AnyStruct::describe).toArray(StructField[]::new));
    check.accept(given);
    List<Object> pairs = new ArrayList<>();
    for (StructField field : given.fields()) {
      pairs.add(new Tuple2<>(field(field, encoders), vectors.get(pairs.size())));
    }
    return SeqProxy.overriding(
        Seqs.of(pairs), "map", toReader -> readers(mapped(pairs, toReader), given));
  }

  private static Seq<Object> readers(Object[] readers, StructType given) {
    List<Object> all = List.of(readers);
    return SeqProxy.overriding(
        Seqs.of(all),
        "map",
        read -> Seqs.of(List.of(new GenericRowWithSchema(mapped(all, read), given))));
  }

  @SuppressWarnings("unchecked") // It is a function of the sequence's elements.
  private static Object[] mapped(List<Object> items, Object function) {
    Object[] results = new Object[items.size()];
    Arrays.setAll(results, i -> ((Function1<Object, ?>) function).apply(items.get(i)));
    return results;
  }

  /** Uses reflection, because the client's jar has Arrow's classes under other names. */
  private static StructField describe(Object vector) {
    try {
      Object field = vector.getClass().getMethod("getField").invoke(vector);
      String name = (String) field.getClass().getMethod("getName").invoke(field);
      DataType type =
          (DataType)
              ArrowUtils.class.getMethod("fromArrowField", field.getClass()).invoke(null, field);
      return new StructField(name, type.asNullable(), true, Metadata.empty());
    } catch (ReflectiveOperationException e) {
      throw new StructwrightException(
          "",
          "This Spark Connect client cannot describe a column of the result. Use asNested, which leaves out the columns that the record lacks.",
          e);
    }
  }

  private static AgnosticEncoders.EncoderField field(
      StructField field, Function<DataType, AgnosticEncoder<Object>> encoders) {
    return new AgnosticEncoders.EncoderField(
        field.name(),
        encoders.apply(field.dataType()),
        true,
        Metadata.empty(),
        Option.empty(),
        Option.empty());
  }

  /** Goes between a row and what the client takes for a tuple. */
  private record Tuples()
      implements Codec<Object, Object>, Function0<Codec<? super Object, Object>> {
    @Override
    public Codec<Object, Object> apply() {
      return this;
    }

    @Override
    public @Nullable Object encode(@Nullable Object row) {
      return row == null ? null : new Values((Row) row);
    }

    @Override
    public @Nullable Object decode(@Nullable Object tuple) {
      return tuple == null ? null : ((Tuple1<?>) tuple)._1();
    }
  }

  private record Values(Row row) implements Product {
    @Override
    public int productArity() {
      return row.length();
    }

    @Override
    public @Nullable Object productElement(int position) {
      return row.get(position);
    }

    @Override
    public boolean canEqual(Object other) {
      return other instanceof Values;
    }
  }
}
