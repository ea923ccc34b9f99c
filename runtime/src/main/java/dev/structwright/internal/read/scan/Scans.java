package dev.structwright.internal.read.scan;

import dev.structwright.StructwrightException;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.read.Piece;
import dev.structwright.internal.read.ReadSettings;
import dev.structwright.internal.read.Target;
import dev.structwright.internal.read.csv.CsvFormat;
import dev.structwright.internal.read.parquet.Layouts;
import java.io.IOException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;

/** Plans the reading of files into one record type. */
public record Scans<T>(SparkSession spark, RecordType<T> type, Encoder<T> encoder) {
  public Scan<T> csv(ReadSettings settings, String... paths) {
    return plan(Kind.CSV, settings, paths);
  }

  public Scan<T> json(ReadSettings settings, String... paths) {
    return plan(Kind.JSON, settings, paths);
  }

  public Scan<T> parquet(ReadSettings settings, String... paths) {
    return plan(Kind.PARQUET, settings, paths);
  }

  private Scan<T> plan(Kind kind, ReadSettings given, String... paths) {
    ReadSettings settings = given.in(spark);
    try {
      Listing listing = Listing.of(spark, settings, paths);
      Target target = new Target(new RecordHandle(type), settings, listing.folderColumns());
      Layouts layouts = null;
      if (kind == Kind.PARQUET) {
        layouts =
            Layouts.of(
                spark,
                listing.hadoop(),
                listing.files().stream().map(FileStatus::getPath).toList(),
                target);
      } else if (kind == Kind.CSV && !listing.files().isEmpty()) {
        checkHeader(listing.files().get(0), listing, target);
      }
      return new Scan<>(spark, encoder, listing, new Plan(kind, target, layouts));
    } catch (IOException e) {
      throw new StructwrightException("", "Cannot read " + String.join(", ", paths) + ": " + e, e);
    }
  }

  /** One header is checked before any job runs. Tasks check the others, so planning stays quick. */
  private static void checkHeader(FileStatus file, Listing listing, Target target)
      throws IOException {
    boolean compressed =
        new CompressionCodecFactory(listing.hadoop()).getCodec(file.getPath()) != null;
    Piece whole =
        new Piece(file.getPath(), 0, file.getLen(), file.getLen(), compressed, listing.hadoop());
    new CsvFormat(target).open(whole, target.settings()).close();
  }
}
