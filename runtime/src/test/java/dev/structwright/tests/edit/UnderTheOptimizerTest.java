package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.edit.Structs;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.testing.ClassicOnly;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits where Spark's optimizer changes what they stand on, or what stands on them. */
class UnderTheOptimizerTest {
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static final Column NEXT =
      udf((UDF0<Integer>) () -> CALLS.incrementAndGet(), DataTypes.IntegerType)
          .asNondeterministic()
          .apply();

  @TempDir Path folder;

  private Dataset<Row> stored(String struct) {
    return throughParquet(spark().sql("select " + struct + " as u"), folder);
  }

  private static Dataset<Row> edited(Dataset<Row> rows) {
    return Edits.of(rows)
        .withField("u.name", lit("-"))
        .modify("u.xs[0].n", n -> n.plus(1))
        .rename("u.age", "years")
        .drop("u.gone")
        .apply();
  }

  @Test
  void findsItsFieldsInAStructWithOtherNames() {
    Dataset<Row> ann =
        stored(
            "named_struct('name', 'ann', 'age', 1, 'gone', 0, 'xs', array(named_struct('n', 1)))");
    Dataset<Row> bob =
        stored(
            "named_struct('NAME', 'bob', 'AGE', 2, 'GONE', 0, 'XS', array(named_struct('N', 2)))");
    // A union matches fields by position, whatever they are called.
    Dataset<Row> cyd =
        stored(
            "named_struct('age', 'cyd', 'name', 3, 'xs', 0, 'gone', array(named_struct('m', 3)))");
    Dataset<Row> editedBob = Edits.of(bob).modify("u.AGE", age -> age.plus(2)).apply();
    everyWay(
        () -> {
          assertThat(edited(ann.union(bob).union(cyd).union(editedBob)).collectAsList())
              .map(Object::toString)
              .map(text -> text.replaceAll("[A-Za-z]", ""))
              .containsExactly("[[-,1,([2])]]", "[[-,2,([3])]]", "[[-,3,([4])]]", "[[-,4,([3])]]");
          Column either = coalesce(lit(null).cast(ann.schema().apply("u").dataType()), col("u"));
          assertThat(texts(edited(bob.select(either.as("u")))))
              .containsExactly("{'u':{'name':'-','years':2,'xs':[{'n':3}]}}");
        });
  }

  @ClassicOnly("On Connect, Structs.withField is Spark's own.")
  @Test
  void runsANonDeterministicValueOnceARowBesideSparksWithField() {
    Dataset<Row> rows =
        throughParquet(
            spark().range(5).selectExpr("named_struct('a', 1, 't', named_struct('b', 2)) as s"),
            folder);
    Column s = col("s");
    Column ours = Structs.withField(s, "p", NEXT);
    List<Dataset<Row>> queries =
        List.of(
            Edits.of(rows.withColumn("s", s.withField("a", lit(1))))
                .withField("s.p", NEXT)
                .withField("s.q", parent -> parent.getField("p"))
                .apply(),
            Edits.of(rows)
                .withField("s.p", NEXT)
                .withField("s.q", parent -> parent.getField("p"))
                .apply()
                .withColumn("s", s.withField("z", lit(1))),
            Edits.of(rows)
                .modify("s", old -> old.withField("p", NEXT))
                .modify("s.p", p -> p.plus(p))
                .apply(),
            Edits.of(rows)
                .modify("s.t", old -> Structs.withField(old, "p", NEXT).withField("q", lit(1)))
                .apply(),
            rows.select(ours.withField("q", lit(1))),
            rows.select(ours.withField("q", lit(1))).where("rand() < 2"),
            rows.select(ours.withField("t.c", lit(1))),
            rows.select(ours.dropFields(Seqs.<String>of(List.of("a")))),
            rows.select(ours.withField("q", lit(1)).getField("p")),
            rows.select(Structs.withField(ours.withField("q", lit(1)), "r", lit(2))),
            rows.select(Structs.withField(s.withField("p", NEXT), "q", lit(1))));
    everyWay(
        () -> {
          for (Dataset<Row> query : queries) {
            CALLS.set(0);
            query.toDF().collectAsList();
            assertThat(CALLS).as(query.queryExecution().optimizedPlan().toString()).hasValue(5);
          }
        });
  }

  @ClassicOnly("The SQL functions are an extension of the server.")
  @Test
  void takesTheSqlFunctionsAsConstants() {
    assertThat(
            texts(
                spark()
                    .sql(
                        "select * from values (drop_fields(rename_fields(add_fields(named_struct('a', 1, 'z', 0), 'b', nvl(null, 2)), 'a', 'c'), 'z')) as t(s)")))
        .containsExactly("{'s':{'c':1,'b':2}}");
  }
}
