package dev.structwright.internal.files.parquet;

import dev.structwright.StructwrightException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.apache.parquet.filter2.predicate.FilterPredicate;
import org.apache.parquet.filter2.predicate.LogicalInverseRewriter;
import org.apache.parquet.filter2.statisticslevel.StatisticsFilter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.sql.execution.datasources.parquet.ParquetReadSupport;

/** The footer of a Parquet file: its schema, its writer's metadata and its statistics. */
record Footer(Path path, Configuration hadoop, ParquetMetadata content) {
  /** Reads the footer, keeping only the row groups of the given byte range. */
  static Footer of(Path path, long start, long end, Configuration hadoop) throws IOException {
    ParquetReadOptions options = options(path, hadoop).withRange(start, end).build();
    try (ParquetFileReader reader =
        ParquetFileReader.open(HadoopInputFile.fromPath(path, hadoop), options)) {
      return new Footer(path, hadoop, reader.getFooter());
    } catch (FileNotFoundException e) {
      // Pass this on unwrapped, because Spark's ignoreMissingFiles catches it by its class.
      throw e;
    } catch (IOException | RuntimeException e) {
      // Parquet fails like this on a type that is newer than itself, such as FLOAT16.
      boolean newer = String.valueOf(e.getMessage()).contains("LogicalType.getSetField()");
      throw new StructwrightException(
          "",
          "%s cannot be read as Parquet: %s\nWrite it again, or leave it out with option(\"pathGlobFilter\", \"*.parquet\")."
              .formatted(
                  path,
                  newer
                      ? "it has a column of a type that this version of Spark does not know."
                      : e.getMessage()),
          e);
    }
  }

  private static ParquetReadOptions.Builder options(Path path, Configuration hadoop) {
    return HadoopReadOptions.builder(hadoop, path).withRecordFilter(FilterCompat.NOOP);
  }

  MessageType schema() {
    return content.getFileMetaData().getSchema();
  }

  /** Returns the keys and values that the writer added. */
  Map<String, String> metadata() {
    return content.getFileMetaData().getKeyValueMetaData();
  }

  /** Returns the schema that Spark's writer stored as JSON, or an empty string. */
  String sparkSchema() {
    return metadata().getOrDefault(ParquetReadSupport.SPARK_METADATA_KEY(), "");
  }

  String writer() {
    return String.valueOf(content.getFileMetaData().getCreatedBy());
  }

  /** Tells whether the statistics show that no row group has a row that passes {@code filter}. */
  boolean rulesOut(FilterPredicate filter) {
    FilterPredicate positive = LogicalInverseRewriter.rewrite(filter);
    return content.getBlocks().stream()
        .allMatch(group -> StatisticsFilter.canDrop(positive, group.getColumns()));
  }

  /** Tells whether {@code column} is a primitive one that has no value in these row groups. */
  boolean holdsOnlyNulls(FileColumn column) {
    return schema().getType(column.path().toArray(String[]::new)).isPrimitive()
        && column.children().isEmpty()
        && holdsOnlyNulls(column.path());
  }

  private boolean holdsOnlyNulls(List<String> names) {
    List<ColumnChunkMetaData> chunks =
        content.getBlocks().stream()
            .flatMap(group -> group.getColumns().stream())
            .filter(chunk -> List.of(chunk.getPath().toArray()).equals(names))
            .toList();
    if (chunks.stream()
        .allMatch(
            chunk -> chunk.getStatistics() != null && chunk.getStatistics().isNumNullsSet())) {
      return chunks.stream()
          .allMatch(chunk -> chunk.getStatistics().getNumNulls() == chunk.getValueCount());
    }
    try {
      return !hasValue(schema().getColumnDescription(names.toArray(String[]::new)));
    } catch (IOException e) {
      throw new StructwrightException("", path + " cannot be read as Parquet: " + e, e);
    }
  }

  /** Reads the column up to its first value, for writers that keep no statistics of it. */
  private boolean hasValue(ColumnDescriptor column) throws IOException {
    MessageType schema = schema();
    try (ParquetFileReader file =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(path, hadoop), options(path, hadoop).build())) {
      file.setRequestedSchema(
          new MessageType(schema.getName(), schema.getType(column.getPath()[0])));
      PageReadStore pages;
      while ((pages = file.readNextRowGroup()) != null) {
        long count = pages.getPageReader(column).getTotalValueCount();
        ColumnReader values =
            new ColumnReadStoreImpl(
                    pages, new DummyRecordConverter(schema).getRootConverter(), schema, writer())
                .getColumnReader(column);
        for (long i = 0; i < count; i++) {
          if (values.getCurrentDefinitionLevel() == column.getMaxDefinitionLevel()) {
            return true;
          }
          values.consume();
        }
      }
      return false;
    }
  }
}
