package dev.structwright.internal.read.parquet;

import dev.structwright.internal.catalyst.Seqs;
import dev.structwright.internal.edit.Fields;
import dev.structwright.internal.path.Names;
import dev.structwright.internal.read.RowSource;
import dev.structwright.internal.read.Stored;
import dev.structwright.internal.read.Target;
import dev.structwright.internal.read.value.Cell;
import dev.structwright.internal.read.value.Columns;
import dev.structwright.internal.reshape.Nesting;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection$;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Binds the rows of Parquet files as {@code asNested} does, but one at a time, so that each can
 * fail alone.
 */
public final class ParquetRows {
  private final Target target;
  private final Columns columns;
  private final @Nullable TextCheck texts;
  private final IdentityHashMap<StructType, UnsafeProjection> projections = new IdentityHashMap<>();

  public ParquetRows(Target target) {
    this.target = target;
    this.columns = new Columns(target);
    this.texts = TextCheck.of(target.schema(), "");
  }

  /** Returns the columns that only the names of folders give. */
  private List<Cell> folderCells(StructType schema) {
    Names rule = target.settings().names();
    return target.folderColumns().stream()
        .filter(name -> Arrays.stream(schema.fieldNames()).noneMatch(own -> rule.same(own, name)))
        .map(columns::column)
        .filter(Objects::nonNull)
        .toList();
  }

  /**
   * Returns the record's fields, made of a row of {@code schema} followed by the folders' values.
   */
  List<Expression> values(StructType schema) {
    List<String> names = new ArrayList<>(List.of(schema.fieldNames()));
    List<Expression> inputs = new ArrayList<>();
    for (StructField field : schema.fields()) {
      inputs.add(new BoundReference(inputs.size(), field.dataType(), true));
    }
    for (Cell cell : folderCells(schema)) {
      names.add(cell.name());
      inputs.add(new BoundReference(inputs.size(), cell.dataType(), true));
    }
    Names rule = target.settings().names();
    return Nesting.values(
        new Fields(names, inputs, rule), target.record().type().shape(), rule, target.name());
  }

  /** Takes the {@code rows} that Spark reads from {@code file} with {@code schema}. */
  public RowSource of(Path file, StructType schema, scala.collection.Iterator<InternalRow> rows) {
    Map<Cell, Optional<Object>> given = columns.fromFolders(file, target.folderColumns());
    Object[] folders =
        folderCells(schema).stream()
            .map(cell -> given.getOrDefault(cell, Optional.empty()).orElse(null))
            .toArray();
    UnsafeProjection nest =
        projections.computeIfAbsent(
            schema, key -> UnsafeProjection$.MODULE$.create(Seqs.<Expression>of(values(key))));
    return new Source(rows, schema, new GenericInternalRow(folders), nest);
  }

  private final class Source implements RowSource {
    private final scala.collection.Iterator<InternalRow> rows;
    private final StructType schema;
    private final InternalRow folders;
    private final UnsafeProjection nest;
    private final JoinedRow joined = new JoinedRow();
    private InternalRow current = InternalRow.empty();

    Source(
        scala.collection.Iterator<InternalRow> rows,
        StructType schema,
        InternalRow folders,
        UnsafeProjection nest) {
      this.rows = rows;
      this.schema = schema;
      this.folders = folders;
      this.nest = nest;
    }

    @Override
    public boolean advance() {
      boolean found = rows.hasNext();
      if (found) {
        current = rows.next();
      }
      return found;
    }

    @Override
    public InternalRow row() {
      InternalRow row =
          nest.apply(folders.numFields() == 0 ? current : joined.apply(current, folders));
      if (texts != null) {
        texts.check(row);
      }
      return row;
    }

    @Override
    public String text() {
      return Stored.text(current, schema);
    }

    @Override
    public @Nullable Long line() {
      return null;
    }

    @Override
    public void close() throws IOException {
      if (rows instanceof Closeable open) {
        open.close();
      }
    }
  }
}
