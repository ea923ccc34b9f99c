package dev.structwright.internal.read.parquet;

import dev.structwright.SchemaException;
import dev.structwright.internal.read.Globs;
import dev.structwright.internal.read.Target;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The schemas to read a set of Parquet files with.
 *
 * @param unusual the schema's index for each file that does not have the first, the most common one
 */
public record Layouts(List<StructType> schemas, Map<URI, Integer> unusual) implements Serializable {
  /** More footers than this are worth a job. */
  private static final int MOST_ON_DRIVER = 32;

  /** Reads every footer, and refuses a file whose columns do not fit. */
  public static Layouts of(
      SparkSession spark, Configuration hadoop, List<Path> files, Target target) {
    List<URI> uris = files.stream().map(Path::toUri).toList();
    List<String> prints =
        prints(
            spark,
            new Footer(new SerializableConfiguration(hadoop)),
            uris.stream().map(URI::toString).toList());
    Map<String, List<URI>> groups = new LinkedHashMap<>();
    for (int i = 0; i < uris.size(); i++) {
      groups.computeIfAbsent(prints.get(i), print -> new ArrayList<>()).add(uris.get(i));
    }
    List<StructType> schemas = new ArrayList<>();
    Map<URI, Integer> unusual = new HashMap<>();
    for (List<URI> group :
        groups.values().stream().sorted(Comparator.comparingInt(group -> -group.size())).toList()) {
      if (!schemas.isEmpty()) {
        group.forEach(file -> unusual.put(file, schemas.size()));
      }
      schemas.add(schemaOf(spark, new Path(group.get(0)), target));
    }
    return new Layouts(schemas, unusual);
  }

  private static List<String> prints(SparkSession spark, Footer footer, List<String> files) {
    if (files.size() <= MOST_ON_DRIVER) {
      return files.stream().map(footer::call).toList();
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return context
        .parallelize(files, Math.min(files.size(), context.defaultParallelism()))
        .map(footer)
        .collect();
  }

  private static StructType schemaOf(SparkSession spark, Path file, Target target) {
    Map<String, String> options = new HashMap<>(target.settings().options());
    options.keySet().removeIf("basePath"::equalsIgnoreCase);
    StructType found =
        spark.read().options(options).parquet(Globs.literal(file.toString())).schema();
    try {
      StructType schema = new ReadSchema(target).of(found);
      new ParquetRows(target).values(schema);
      return schema;
    } catch (SchemaException e) {
      throw new SchemaException(e.path(), file + ": " + e.getMessage());
    }
  }

  public int indexOf(Path file) {
    return unusual.getOrDefault(file.toUri(), 0);
  }
}
