package dev.structwright.internal.read.parquet;

import dev.structwright.StructwrightException;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.SerializableConfiguration;

/** Gives the same short text for files that have the same schema. */
record Footer(SerializableConfiguration hadoop) implements Function<String, String> {
  /** Where Spark notes the types that Parquet has no name for. */
  private static final String SPARK_SCHEMA = "org.apache.spark.sql.parquet.row.metadata";

  @Override
  public String call(String uri) {
    Path path = new Path(URI.create(uri));
    Configuration conf = hadoop.value();
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(path, conf),
            HadoopReadOptions.builder(conf, path)
                .withMetadataFilter(ParquetMetadataConverter.SKIP_ROW_GROUPS)
                .build())) {
      FileMetaData footer = reader.getFileMetaData();
      String schema =
          footer.getSchema() + footer.getKeyValueMetaData().getOrDefault(SPARK_SCHEMA, "");
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(schema.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException | NoSuchAlgorithmException | RuntimeException e) {
      throw new StructwrightException(
          "",
          path
              + " cannot be read as Parquet: "
              + e.getMessage()
              + "\nWrite it again, or leave it out with option(\"pathGlobFilter\", \"*.parquet\").",
          e);
    }
  }
}
