package dev.structwright.internal.files;

import dev.structwright.internal.encode.RecordHandle;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/**
 * The record type to read, and the settings to read it with.
 *
 * @param folderColumns the names of the partition folders, such as {@code year}, whose values fill
 *     the columns that a file lacks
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
