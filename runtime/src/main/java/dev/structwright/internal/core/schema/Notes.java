package dev.structwright.internal.core.schema;

import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.VarcharType;

/**
 * Maintains the notes, which are the metadata entries in which Spark describes a value. Each note
 * is kept while it is true: a watermark while the value is unchanged, a default while the type is
 * unchanged, and a declared type for text that is only copied. All other metadata is the user's,
 * and is left alone.
 *
 * <p>Spark runs {@code char} and {@code varchar} as {@code string}, and notes the declared type in
 * the column's metadata. That note must stay true, because Spark pads comparisons by it and prefers
 * it to the real type when it saves a table.
 */
public final class Notes {
  private static final String DECLARED = "__CHAR_VARCHAR_TYPE_STRING";
  private static final String WATERMARK = "spark.watermarkDelayMs";
  private static final List<String> DEFAULTS = List.of("CURRENT_DEFAULT", "EXISTS_DEFAULT");

  private Notes() {}

  public static boolean areIn(Metadata metadata) {
    return metadata.contains(WATERMARK)
        || declaresAType(metadata)
        || DEFAULTS.stream().anyMatch(metadata::contains);
  }

  public static boolean declaresAType(Metadata metadata) {
    return metadata.contains(DECLARED);
  }

  /** Returns the user's part of {@code metadata}. */
  public static Metadata without(Metadata metadata) {
    MetadataBuilder rest =
        new MetadataBuilder().withMetadata(metadata).remove(WATERMARK).remove(DECLARED);
    DEFAULTS.forEach(rest::remove);
    return rest.build();
  }

  /**
   * Returns the metadata of {@code old} that is still true once {@code value}, with its own notes,
   * replaces it.
   */
  public static Metadata after(StructField old, StructField value) {
    if (!areIn(old.metadata())) {
      return old.metadata();
    }
    MetadataBuilder kept = new MetadataBuilder().withMetadata(old.metadata()).remove(WATERMARK);
    if (!DataType.equalsIgnoreNullability(old.dataType(), value.dataType())) {
      DEFAULTS.forEach(kept::remove);
    }
    return declaring(copied(kept.build(), value.metadata()), declared(value));
  }

  /** Returns {@code labels} with the watermark and the default that {@code copied} has. */
  public static Metadata copied(Metadata labels, Metadata copied) {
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

  /** Works like {@link #copied}, and adds the declared type, which Spark reads only on columns. */
  public static Metadata ofColumn(Metadata labels, StructField value) {
    Metadata notes = copied(labels, value.metadata());
    return declaresAType(notes) || !declaresAType(value.metadata())
        ? notes
        : declaring(notes, declared(value));
  }

  /** Returns the metadata of a field of {@code struct}, with its part of the declared type. */
  public static Metadata ofField(StructField struct, int position) {
    Metadata own = ((StructType) struct.dataType()).fields()[position].metadata();
    return areIn(struct.metadata())
        ? declaring(
            own, declared(own, ((StructType) declared(struct)).fields()[position].dataType()))
        : own;
  }

  /**
   * Returns the metadata of the items of an array or a map. All but keys take the user's labels.
   */
  public static Metadata ofItem(StructField container, Segment items) {
    Metadata labels =
        items instanceof Segment.Keys ? Metadata.empty() : without(container.metadata());
    return declaring(
        labels, TypeNode.of(declared(container)).child(new PathResolver.Step(items, -1)).type());
  }

  /**
   * Describes a struct, an array or a map that is made of {@code parts}, with the type that they
   * declare.
   */
  public static StructField whole(DataType type, boolean nullable, List<StructField> parts) {
    Metadata notes =
        parts.stream().anyMatch(part -> declaresAType(part.metadata()))
            ? declaring(
                Metadata.empty(),
                TypeNode.of(type).withTypes(part -> declared(parts.get(part.position()))))
            : Metadata.empty();
    return new StructField("", type, nullable, notes);
  }

  /** Describes the items of an array or a map, of which a single one has {@code changed}. */
  public static StructField beside(StructField items, StructField changed) {
    return new StructField(
        "",
        Nullability.union(items.dataType(), changed.dataType()),
        items.nullable() || changed.nullable(),
        declaring(Metadata.empty(), beside(declared(items), declared(changed))));
  }

  /**
   * All items share one declared type, so they are plain strings if the one that has changed
   * differs.
   */
  public static DataType beside(DataType items, DataType changed) {
    return changed.catalogString().equals(items.catalogString()) ? changed : plain(changed);
  }

  /** Returns the type that the field's metadata declares, or else its own. */
  public static DataType declared(StructField field) {
    return declared(field.metadata(), field.dataType());
  }

  /** Returns what {@code metadata} declares for a value of {@code type}, or else that type. */
  public static DataType declared(Metadata metadata, DataType type) {
    return declaresAType(metadata)
        ? ifLike(DataType.fromDDL(metadata.getString(DECLARED)), type)
        : type;
  }

  /** Returns {@code declared} if Spark runs it as {@code type}, and otherwise that type. */
  public static DataType ifLike(DataType declared, DataType type) {
    return declared.equals(type)
            || plain(declared).catalogString().equals(plain(type).catalogString())
        ? declared
        : type;
  }

  /** Returns {@code metadata} noting {@code declared}, or with no note if it has no char type. */
  public static Metadata declaring(Metadata metadata, DataType declared) {
    if (!declared.existsRecursively(Notes::hasLength)) {
      return declaresAType(metadata)
          ? new MetadataBuilder().withMetadata(metadata).remove(DECLARED).build()
          : metadata;
    }
    // catalogString leaves names unquoted, so Spark could not parse an unusual name again.
    boolean oddName =
        declared.existsRecursively(
            part ->
                part instanceof StructType struct
                    && !Arrays.stream(struct.fieldNames())
                        .allMatch(name -> name.matches("[A-Za-z_]\\w*")));
    return new MetadataBuilder()
        .withMetadata(metadata)
        .putString(DECLARED, oddName ? declared.sql() : declared.catalogString())
        .build();
  }

  private static boolean hasLength(DataType type) {
    return type instanceof CharType || type instanceof VarcharType;
  }

  private static DataType plain(DataType type) {
    return hasLength(type)
        ? DataTypes.StringType
        : TypeNode.of(type).withTypes(part -> plain(part.type()));
  }
}
