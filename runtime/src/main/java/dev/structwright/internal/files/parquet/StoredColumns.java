package dev.structwright.internal.files.parquet;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.text.ByteWindow;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.YearMonthIntervalType;

/**
 * The columns that a Parquet file's footer describes, all nullable and without metadata.
 *
 * @param declared their types
 * @param evident the same, but with {@code void} for a column that holds only nulls, which fits any
 *     type
 */
public record StoredColumns(StructType declared, StructType evident) implements Serializable {
  private static final byte[] MAGIC = {'P', 'A', 'R', '1'};

  /** Tells whether the file starts with Parquet's mark, and does not go on as a text would. */
  public static boolean areIn(FileSegment file) throws IOException {
    try (FSDataInputStream in = file.path().getFileSystem(file.hadoop()).open(file.path())) {
      if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
        return false;
      }
      int next = in.read();
      in.seek(file.size() - MAGIC.length);
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)
          || (next < ' ' && !ByteWindow.isSpace(next));
    }
  }

  /** Reads the footer, and refuses a column whose values Spark cannot read. */
  public static StoredColumns of(FileSegment file, ParquetSettings settings) throws IOException {
    Footer footer = Footer.of(file.path(), 0, file.size(), settings.configure(file.hadoop()));
    FileColumn root = FileColumn.of(footer);
    TypeNode node = Limits.checkLevels((StructType) root.type());
    return new StoredColumns(
        (StructType) type(root, node, (leaf, path) -> declared(leaf)),
        (StructType) type(root, node, (leaf, path) -> evident(leaf, path, footer)));
  }

  private static DataType type(
      FileColumn column, TypeNode node, BiFunction<FileColumn, String, DataType> ofLeaf) {
    if (!node.isNested()) {
      return ofLeaf.apply(column, node.path());
    }
    List<StructField> parts = new ArrayList<>();
    for (TypeNode child : node.children()) {
      DataType type = type(column.children().get(child.position()), child, ofLeaf);
      parts.add(new StructField(child.name(), type, true, Metadata.empty()));
    }
    return node.with(parts);
  }

  /** Returns the type as a record would have it: with no collation, and with a whole interval. */
  private static DataType declared(FileColumn leaf) {
    DataType type = leaf.type();
    if (type instanceof DayTimeIntervalType) {
      return DataTypes.createDayTimeIntervalType();
    }
    if (type instanceof YearMonthIntervalType) {
      return DataTypes.createYearMonthIntervalType();
    }
    return type instanceof StringType || type instanceof NullType ? DataTypes.StringType : type;
  }

  private static DataType evident(FileColumn leaf, String path, Footer footer) {
    if (footer.holdsOnlyNulls(leaf)) {
      return DataTypes.NullType;
    }
    if (leaf.refused() != null) {
      throw new SchemaException(
          path,
          footer.path()
              + ": "
              + path
              + " is "
              + leaf.refused()
              + ", which Spark cannot read. Write it as another type, or declare a record that leaves it out.");
    }
    return declared(leaf);
  }
}
