package dev.structwright.internal.files.parquet;

import dev.structwright.StructwrightException;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.files.ReadSettings;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.JobConf;
import org.apache.parquet.hadoop.ParquetInputFormat;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.util.RebaseDateTime.RebaseSpec;
import org.apache.spark.sql.execution.datasources.DataSourceUtils;
import org.apache.spark.sql.execution.datasources.parquet.ParquetReadSupport;
import org.apache.spark.sql.execution.datasources.parquet.ParquetUtils;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;

/**
 * What the session and the reader's options say about Parquet, at the time of the call.
 *
 * @param entries the settings that the user has given, under the session's names for them
 */
public record ParquetSettings(Map<String, String> entries) implements Serializable {
  private static final String DATES = "spark.sql.parquet.datetimeRebaseModeInRead";
  private static final String INT96 = "spark.sql.parquet.int96RebaseModeInRead";
  private static final String TIME_ZONE = "spark.sql.session.timeZone";

  public static ParquetSettings of(SparkSession spark, ReadSettings settings) {
    SQLConf session = spark.sessionState().conf();
    Map<String, String> entries = new TreeMap<>();
    for (String key : Seqs.list(session.getAllConfs().keys())) {
      if (key.startsWith("spark.sql.parquet.") || key.startsWith("spark.sql.legacy.parquet.")) {
        // Spark 3.5 also knows the calendar's two settings by older names.
        String name = key.endsWith("RebaseModeInRead") ? key.replace("legacy.", "") : key;
        entries.put(name, session.getConfString(session.contains(name) ? name : key));
      }
    }
    entries.put(TIME_ZONE, session.sessionLocalTimeZone());
    entries.compute(
        DATES, (key, own) -> settings.options().getOrDefault("datetimeRebaseMode", own));
    entries.compute(INT96, (key, own) -> settings.options().getOrDefault("int96RebaseMode", own));
    entries.replaceAll(
        (key, value) -> key.endsWith("RebaseModeInRead") ? checkedMode(value) : value);
    return new ParquetSettings(entries);
  }

  private static String checkedMode(String mode) {
    if (!mode.matches("(?i)CORRECTED|LEGACY|EXCEPTION")) {
      throw new StructwrightException(
          "", "A rebase mode cannot be '" + mode + "'. Give CORRECTED, LEGACY or EXCEPTION.", null);
    }
    return mode.toUpperCase(Locale.ROOT);
  }

  /** Tells whether Spark's vectorized reader may read columns of {@code schema}. */
  public boolean vectorizes(StructType schema) {
    return ParquetUtils.isBatchReadSupportedForSchema(sql(), schema);
  }

  /** Returns the settings as a configuration in which Spark's defaults fill the gaps. */
  SQLConf sql() {
    SQLConf sql = new SQLConf();
    entries.forEach(sql::setConfString);
    return sql;
  }

  /** Returns a copy of {@code hadoop} with what Spark's Parquet classes look for in it. */
  JobConf configure(Configuration hadoop) {
    SQLConf sql = sql();
    // Use a JobConf, because Hadoop's task context would copy any other class for every file.
    JobConf conf = new JobConf(hadoop);
    entries.forEach(conf::set);
    conf.set(ParquetInputFormat.READ_SUPPORT_CLASS, ParquetReadSupport.class.getName());
    conf.setBoolean(SQLConf.PARQUET_BINARY_AS_STRING().key(), sql.isParquetBinaryAsString());
    conf.setBoolean(SQLConf.PARQUET_INT96_AS_TIMESTAMP().key(), sql.isParquetINT96AsTimestamp());
    conf.setBoolean(
        SQLConf.PARQUET_INFER_TIMESTAMP_NTZ_ENABLED().key(), sql.parquetInferTimestampNTZEnabled());
    conf.setBoolean(SQLConf.LEGACY_PARQUET_NANOS_AS_LONG().key(), sql.legacyParquetNanosAsLong());
    // LayoutPlanner matches the columns, and asks Spark for them by the file's exact names.
    conf.setBoolean(SQLConf.CASE_SENSITIVE().key(), true);
    conf.setBoolean(SQLConf.PARQUET_FIELD_ID_READ_ENABLED().key(), false);
    conf.setBoolean(SQLConf.IGNORE_MISSING_PARQUET_FIELD_ID().key(), true);
    conf.setBoolean(SQLConf.NESTED_SCHEMA_PRUNING_ENABLED().key(), true);
    return conf;
  }

  /** Returns the calendar of the dates and timestamps in a file with this {@code metadata}. */
  RebaseSpec dates(Map<String, String> metadata) {
    boolean oldCalendar = "false".equals(metadata.get("writer.date.proleptic"));
    return DataSourceUtils.datetimeRebaseSpec(
        metadata::get, mode(DATES, metadata, oldCalendar ? "LEGACY" : "CORRECTED"));
  }

  /** Returns the calendar of the timestamps that are stored as INT96. */
  RebaseSpec int96(Map<String, String> metadata) {
    return DataSourceUtils.int96RebaseSpec(metadata::get, mode(INT96, metadata, "CORRECTED"));
  }

  /**
   * Returns the rebase mode. Spark 3.5 would refuse old dates in any file that names no Spark
   * version, but only old Spark's files are in doubt: Parquet defines the ISO calendar for the
   * rest.
   */
  private String mode(String key, Map<String, String> metadata, String ofOtherWriters) {
    return entries.containsKey(key) || metadata.containsKey(ParquetReadSupport.SPARK_METADATA_KEY())
        ? sql().getConfString(key)
        : ofOtherWriters;
  }
}
