package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Sparks.everyWay;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.edit.Structs;
import dev.structwright.testing.Sparks;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** Each kind of edit, at each depth, through both {@code Structs} and {@code Edits}. */
class BasicEditsTest {
  private static final String ABC = "struct<a: int not null, b: int, c: int not null>";
  private static final Row VALUE = row(1, null, 3);

  private static Dataset<Row> input() {
    return frame(
        "a "
            + ABC
            + ", two struct<a: "
            + ABC
            + ">, three struct<two: struct<a: "
            + ABC
            + ">>, many array<"
            + ABC
            + ">",
        row(VALUE, row(VALUE), row(row(VALUE)), Arrays.asList(VALUE, null)),
        row(null, row((Object) null), null, null));
  }

  private static Dataset<Row> byStructs(UnaryOperator<Column> structs) {
    return input()
        .select(
            structs.apply(col("a")).as("a"),
            Structs.withField(col("two"), "a", structs.apply(col("two.a"))).as("two"),
            Structs.withField(
                    col("three"),
                    "two",
                    Structs.withField(col("three.two"), "a", structs.apply(col("three.two.a"))))
                .as("three"),
            functions.transform(col("many"), each -> structs.apply(each)).as("many"));
  }

  private static void assertGives(
      String type,
      String value,
      boolean renames,
      UnaryOperator<Column> structs,
      BiFunction<Edits, String, Edits> edits) {
    everyWay(
        () -> {
          Edits all = Edits.of(input());
          for (String path : List.of("a", "two.a", "three.two.a", "many")) {
            all = edits.apply(all, path);
          }
          // Connect refuses withFieldRenamed.
          boolean editsAlone = Sparks.isConnect() && renames;
          for (Dataset<Row> result :
              editsAlone ? List.of(all.apply()) : List.of(all.apply(), byStructs(structs))) {
            assertThat(result.schema())
                .isEqualTo(
                    StructType.fromDDL(
                        "a X, two struct<a: X>, three struct<two: struct<a: X>>, many array<X>"
                            .replace("X", type)));
            assertThat(texts(result))
                .containsExactly(
                    "{'a':X,'two':{'a':X},'three':{'two':{'a':X}},'many':[X,null]}"
                        .replace("X", value),
                    "{'a':null,'two':{'a':null},'three':null,'many':null}");
          }
        });
  }

  @Test
  void addsAFieldLast() {
    assertGives(
        "struct<a: int not null, b: int, c: int not null, d: int not null>",
        "{'a':1,'b':null,'c':3,'d':4}",
        false,
        s -> Structs.withField(s, "d", lit(4)),
        (edits, at) -> edits.withField(at + ".d", lit(4)));
  }

  @Test
  void replacesAFieldInItsPlace() {
    assertGives(
        "struct<a: int not null, b: int not null, c: int not null>",
        "{'a':1,'b':2,'c':3}",
        false,
        s -> Structs.withField(s, "b", lit(2)),
        (edits, at) -> edits.withField(at + ".b", lit(2)));
  }

  @Test
  void renamesAFieldInItsPlace() {
    assertGives(
        "struct<a: int not null, z: int, c: int not null>",
        "{'a':1,'z':null,'c':3}",
        true,
        s -> Structs.withFieldRenamed(s, "b", "z"),
        (edits, at) -> edits.rename(at + ".b", "z"));
  }

  @Test
  void dropsAField() {
    assertGives(
        "struct<a: int not null, c: int not null>",
        "{'a':1,'c':3}",
        false,
        s -> Structs.dropFields(s, "b"),
        (edits, at) -> edits.drop(at + ".b"));
  }

  @Test
  void appliesEditsInOrder() {
    assertGives(
        "struct<a: int not null, b: int not null, c: int not null>",
        "{'a':1,'b':3,'c':4}",
        true,
        s ->
            Structs.withField(
                Structs.withFieldRenamed(Structs.dropFields(s, "b"), "c", "b"), "c", lit(4)),
        (edits, at) -> edits.drop(at + ".b").rename(at + ".c", "b").withField(at + ".c", lit(4)));
  }
}
