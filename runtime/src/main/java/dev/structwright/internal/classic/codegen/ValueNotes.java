package dev.structwright.internal.classic.codegen;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.EventTimeWatermark;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;

/**
 * Maintains the notes, which are the metadata entries in which Spark describes a value. Each note
 * is kept while it is true: a watermark while the value is unchanged, a default while the type is
 * unchanged, and a {@link DeclaredType} for text that is only copied. All other metadata is the
 * user's, and is left alone.
 */
public final class ValueNotes {
  private static final String WATERMARK = EventTimeWatermark.delayKey();
  private static final List<String> DEFAULTS = List.of("CURRENT_DEFAULT", "EXISTS_DEFAULT");

  private ValueNotes() {}

  public static boolean areIn(Metadata metadata) {
    return metadata.contains(WATERMARK)
        || metadata.contains(DeclaredType.KEY)
        || DEFAULTS.stream().anyMatch(metadata::contains);
  }

  /**
   * Returns the metadata of {@code old} that is still true once {@code value} replaces it. The
   * value must be resolved if there are notes.
   *
   * @param arguments the fields that the value has as its {@link Argument}s
   */
  public static Metadata after(StructField old, Expression value, List<StructField> arguments) {
    if (!areIn(old.metadata())) {
      return old.metadata();
    }
    MetadataBuilder kept = new MetadataBuilder().withMetadata(old.metadata()).remove(WATERMARK);
    if (!DataType.equalsIgnoreNullability(old.dataType(), value.dataType())) {
      DEFAULTS.forEach(kept::remove);
    }
    Metadata copied =
        origin(value) instanceof Argument argument && argument.index() < arguments.size()
            ? arguments.get(argument.index()).metadata()
            : Expressions.metadataOf(origin(value));
    List<DataType> declared =
        arguments.stream()
            .map(field -> DeclaredType.noted(field.metadata(), field.dataType()))
            .toList();
    return DeclaredType.note(with(kept.build(), copied), DeclaredType.of(value, declared));
  }

  /** Returns the user's part of {@code metadata}. */
  public static Metadata without(Metadata metadata) {
    MetadataBuilder rest =
        new MetadataBuilder().withMetadata(metadata).remove(WATERMARK).remove(DeclaredType.KEY);
    DEFAULTS.forEach(rest::remove);
    return rest.build();
  }

  /** Returns {@code labels} with the watermark and the default of what {@code value} copies. */
  public static Metadata ofField(Metadata labels, Expression value) {
    return with(labels, Expressions.metadataOf(origin(value)));
  }

  /** Works like {@link #ofField}, and adds the declared type, which Spark reads only on columns. */
  public static Metadata ofColumn(Metadata labels, Expression value) {
    Metadata notes = ofField(labels, value);
    boolean mayBeDeclared =
        !notes.contains(DeclaredType.KEY)
            && Trees.any(value, node -> Expressions.metadataOf(node).contains(DeclaredType.KEY));
    return mayBeDeclared ? DeclaredType.note(notes, DeclaredType.of(value, List.of())) : notes;
  }

  private static Metadata with(Metadata labels, Metadata copied) {
    if (!areIn(copied)) {
      return labels;
    }
    MetadataBuilder all = new MetadataBuilder().withMetadata(labels);
    if (copied.contains(WATERMARK)) {
      all.putLong(WATERMARK, copied.getLong(WATERMARK));
    }
    if (DEFAULTS.stream().noneMatch(labels::contains)) {
      DEFAULTS.stream()
          .filter(copied::contains)
          .forEach(key -> all.putString(key, copied.getString(key)));
    }
    return all.build();
  }

  private static Expression origin(Expression value) {
    Expression same = Expressions.passedThrough(value);
    return same == null ? value : origin(same);
  }
}
