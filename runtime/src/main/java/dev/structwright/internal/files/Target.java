package dev.structwright.internal.files;

import dev.structwright.internal.encode.RecordHandle;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/**
 * What is read, and how.
 *
 * @param folderColumns the names in folders such as {@code year=2024}, that give a file the columns
 *     that it lacks
 */
public record Target(RecordHandle record, ReadSettings settings, List<String> folderColumns)
    implements Serializable {
  public String name() {
    return record.type().recordClass().getSimpleName();
  }

  public Target withFolderColumns(List<String> names) {
    return new Target(record, settings, names);
  }

  public StructType schema() {
    return record.type().shape().nested();
  }
}
