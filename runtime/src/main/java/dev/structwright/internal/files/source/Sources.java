package dev.structwright.internal.files.source;

import dev.structwright.StructwrightException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.SparkOptions;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.infer.Inference;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.scan.FileScan;
import dev.structwright.internal.files.scan.FileStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Opens each kind of input for one record type. No method starts a job that reads rows. */
public record Sources<T>(SparkSession spark, RecordType<T> type, Encoder<T> encoder) {
  public Source<T> files(FileKind kind, ReadSettings given, String... paths) {
    SparkOptions.warnOfUnknown(given);
    if (!Backends.of(spark).runsInScans()) {
      return frame(
          given,
          SparksReader.files(spark, kind, type.shape(), given, paths),
          String.join(", ", paths));
    }
    Target target = target(given.in(spark), kind == FileKind.JSON);
    try {
      if (!given.has(ReadFlag.STREAM)) {
        return new Source<>(encoder, new FileScan(spark, kind, target, paths)::rows);
      }
      FileStream stream = new FileStream(spark, kind, target, paths);
      return new Source<>(
          encoder, wanted -> withSchema(stream.rows(wanted), wanted.schema(target)));
    } catch (IOException e) {
      throw new StructwrightException("", "Cannot read " + String.join(", ", paths) + ": " + e, e);
    }
  }

  /** Returns the schema of the files at {@code path}. */
  public static StructType schemaOf(SparkSession spark, String path) {
    if (!Backends.of(spark).runsInScans()) {
      throw SparksReader.cannotInfer();
    }
    return Inference.of(spark, path);
  }

  private static Dataset<Row> withSchema(Dataset<Row> rows, StructType schema) {
    return Backends.of(rows)
        .reshape(rows, Reshaping.Bind.conforming(rows.schema(), schema, new Names(true)));
  }

  public Source<T> table(ReadSettings given, String name) {
    Objects.requireNonNull(name, "name");
    Dataset<Row> rows =
        given.has(ReadFlag.STREAM)
            ? spark.readStream().options(given.options()).table(name)
            : spark.read().options(given.options()).table(name);
    return frame(given, rows, name);
  }

  /** Takes what {@code rejects()} is to call the input. */
  public Source<T> frame(ReadSettings given, Dataset<?> rows, String origin) {
    return new Source<>(
        encoderFor(rows), new BoundFrame(rows, target(of(rows, given), false), origin)::rows);
  }

  public Source<T> messages(ReadSettings given, Dataset<?> rows, String column) {
    SparkOptions.warnOfUnknown(given);
    return new Source<>(
        encoderFor(rows), new Messages(rows, column, target(of(rows, given), true))::rows);
  }

  /** The rows may belong to another kind of session than the reader does. */
  private Encoder<T> encoderFor(Dataset<?> rows) {
    Backend backend = Backends.of(rows);
    return backend.equals(Backends.of(spark)) ? encoder : backend.encoder(type);
  }

  private static ReadSettings of(Dataset<?> rows, ReadSettings given) {
    if (!Objects.requireNonNull(rows, "rows").isStreaming() && given.has(ReadFlag.STREAM)) {
      throw new StructwrightException(
          "",
          "stream() cannot make a stream of a batch. Give a Dataset from spark.readStream(), or leave stream() out.",
          null);
    }
    return given.in(rows.sparkSession());
  }

  private Target target(ReadSettings settings, boolean json) {
    if (!json && !settings.recordsAt().isEmpty()) {
      throw new StructwrightException(
          "",
          "recordsAt is for JSON files and messages. For other data, unnest the array with Reshape.unnest, and give the result to from(...).",
          null);
    }
    return new Target(new RecordHandle(type), settings, List.of());
  }
}
