package dev.structwright.tests.read;

import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.SparkOptions;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.csv.CsvFormat;
import dev.structwright.internal.files.json.JsonFormat;
import dev.structwright.internal.files.text.TextFormat;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.catalyst.InternalRow;

/** Lets tests reach the parsers without starting a job. */
final class Targets {
  static final Configuration HADOOP = new Configuration();
  static final CompressionCodecFactory CODECS = new CompressionCodecFactory(HADOOP);

  private Targets() {}

  /** Returns each row of a file as Catalyst shows it, or else "bad: " and the reason. */
  static List<String> csv(Class<?> generated, String file, String... options) throws IOException {
    return texts(read(CsvFormat::new, generated, file, (target, row) -> row.toString(), options));
  }

  static List<String> json(Class<?> generated, String file, String... options) throws IOException {
    return texts(read(JsonFormat::new, generated, file, (target, row) -> row.toString(), options));
  }

  /** Like {@link #csv}, with records for the good rows. */
  static List<Object> csvRecords(Class<?> generated, String file, String... options)
      throws IOException {
    return read(
        CsvFormat::new,
        generated,
        file,
        (target, row) -> new RowDecoder(target.record()).decode(row),
        options);
  }

  private static List<String> texts(List<Object> rows) {
    return rows.stream().map(String.class::cast).toList();
  }

  private static List<Object> read(
      Function<Target, TextFormat> format,
      Class<?> generated,
      String file,
      BiFunction<Target, InternalRow, Object> result,
      String... options)
      throws IOException {
    ReadSettings settings = ReadSettings.DEFAULTS;
    for (int i = 0; i < options.length; i += 2) {
      settings = SparkOptions.set(settings, options[i], options[i + 1]);
    }
    String type = generated.getSimpleName().replaceAll(".*_|Schema$", "") + "Type";
    Path path = new Path(file);
    long size = new File(file).length();
    FileSegment whole = new FileSegment(path, 0, size, size, CODECS.getCodec(path) != null, HADOOP);
    Target target = of(generated, type, settings);
    List<Object> rows = new ArrayList<>();
    try (RowSource source = format.apply(target).open(whole, settings)) {
      while (source.advance()) {
        try {
          rows.add(result.apply(target, source.row()));
        } catch (BadRow e) {
          rows.add("bad: " + e.reason());
        }
      }
    }
    return rows;
  }

  static Target of(Class<?> generated, String typeName, ReadSettings settings) {
    try {
      var instance =
          Class.forName(generated.getName() + "$" + typeName).getDeclaredField("INSTANCE");
      instance.setAccessible(true);
      return new Target(new RecordHandle((RecordType<?>) instance.get(null)), settings, List.of());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }
}
