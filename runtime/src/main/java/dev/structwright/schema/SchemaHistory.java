package dev.structwright.schema;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.history.History;
import dev.structwright.internal.version.Compatibility;
import dev.structwright.record.RecordSchema;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The versions of one table's record, kept as files in a folder. A unit test checks the record
 * against them, and so fails when a change would strand stored data. Commit the folder with the
 * code.
 *
 * <pre>{@code
 * SchemaHistory.at(Path.of("src/test/schemas/orders")).check(OrderSchema.schema());
 * }</pre>
 *
 * <p>A version is what the record can store in its {@link RecordSchema#encode} layout: the columns,
 * their types and nulls, the constants of enums and the cases of sealed interfaces. Every {@code
 * .json} file in the folder that is not hidden is one. Delete a file once no data of its version is
 * left.
 *
 * <p>It needs no Spark session. It is immutable, and threads and processes can check at once.
 */
public final class SchemaHistory {
  static {
    Compatibility.check();
  }

  private final Path folder;

  private SchemaHistory(Path folder) {
    this.folder = folder;
  }

  /**
   * {@return the history in a folder} The call touches no file.
   *
   * @param folder the folder of one table's versions, which is created with the first of them
   */
  public static SchemaHistory at(Path folder) {
    return new SchemaHistory(Objects.requireNonNull(folder, "folder"));
  }

  /**
   * Checks that the record reads all that any version can have stored, its own included. If it
   * does, and no file has its version yet, that is added as the next of {@code v001.json}, {@code
   * v002.json} and so on. A check that fails adds nothing, and no file is ever changed.
   *
   * <p>To read means that {@code read(spark).allowMissingColumns().from(rows)} refuses no column
   * and no value. Names match in any letter case, as they do by Spark's default. The check finds:
   *
   * <ul>
   *   <li>a missing column, and a type that does not widen safely;
   *   <li>a null for what is now non-null and has no {@code @WhenMissing};
   *   <li>text that is not a constant, a {@code UUID} or a {@code char} where it must now be one;
   *   <li>a case that a sealed interface has lost;
   *   <li>two keys of a map that would read as one. Where the keys are records, any dropped field
   *       and any default for a stored null counts as that;
   *   <li>a gap in a flattened list whose elements are non-null.
   * </ul>
   *
   * <p>Data that reads may still be left behind. A column that the record no longer names is
   * ignored, so a nullable component that is renamed without {@code @Formerly} passes, and is null.
   * So does a nullable flattened sealed interface that loses a case, and a flattened list may lose
   * slots.
   *
   * <p>Constructors and converters cannot be judged: the check assumes that they accept every
   * value, and that a converter can write any value of its stored type. It also takes a date to
   * widen to a {@code LocalDateTime}, which holds only within some 290,000 years of the present.
   *
   * @param schema the record as it is now, from {@code FooSchema.schema()}
   * @throws SchemaException if stored data would not read, listing each path with its version files
   *     and a remedy
   * @throws StructwrightException naming a file that is damaged, has a later format, or cannot be
   *     read or written
   */
  public void check(RecordSchema<?> schema) {
    History.check(folder, Objects.requireNonNull(schema, "schema"));
  }

  @Override
  public String toString() {
    return "SchemaHistory[" + folder + "]";
  }
}
