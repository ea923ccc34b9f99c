package dev.structwright.internal.catalyst;

import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.util.CharVarcharUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Spark notes a column's whole type in its metadata if there is a char or a varchar in it, and
 * trusts that note over the real type when it saves a table. So the note must not outlive the type.
 */
public final class DeclaredType {
  private static final String KEY = "__CHAR_VARCHAR_TYPE_STRING";

  private DeclaredType() {}

  public static boolean isNotedIn(@Nullable Metadata metadata) {
    return metadata != null && metadata.contains(KEY);
  }

  /** Returns the metadata that holds for the value, which must be resolved if there is a note. */
  public static Metadata kept(Metadata metadata, Expression value) {
    if (!isNotedIn(metadata)
        || plain(CharVarcharUtils.getRawType(metadata).get()).equals(plain(value.dataType()))) {
      return metadata;
    }
    return new MetadataBuilder().withMetadata(metadata).remove(KEY).build();
  }

  private static String plain(DataType type) {
    return CharVarcharUtils.replaceCharVarcharWithString(type).catalogString();
  }
}
