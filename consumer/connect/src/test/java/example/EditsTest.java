package example;

import static example.Fixtures.assertRefused;
import static example.Fixtures.bare;
import static example.Fixtures.json;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.edit.Structs;
import dev.structwright.reshape.FlattenOptions;
import dev.structwright.reshape.Reshape;
import dev.structwright.reshape.Selection;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** Edits and reshaping, on a server that has none of our classes. */
class EditsTest {
  private final Dataset<Row> rows =
      bare()
          .sql(
              "select named_struct('a', 1, 'b', 'x') s, array(named_struct('n', 1), named_struct('n', 2)) items");

  @Test
  void edits() {
    Dataset<Row> edited =
        Edits.of(rows)
            .withField("s.c", lit(true))
            .modify("items.n", n -> n.plus(1))
            .compute("items.label", at -> concat_ws("/", at.field("s.b"), at.field("items.n")))
            .createField("audit.by", lit("me"))
            .rename("s.a", "z")
            .drop("items.n")
            .unnest("s")
            .modifyAll(field -> field.name().equals("label"), functions::upper)
            .dropAll(field -> field.path().equals("b"))
            .renameAll(field -> field.name().toUpperCase(Locale.ROOT))
            .apply();

    assertThat(json(edited))
        .isEqualTo(
            "{'Z':1,'C':true,'ITEMS':[{'LABEL':'X/2'},{'LABEL':'X/3'}],'AUDIT':{'BY':'me'}}");
    assertRefused(() -> Edits.of(rows).drop("s.nope").apply(), "nope");
  }

  @Test
  void editsByAPathLens() {
    PathLens b = PathLens.of("s.b", rows.schema());

    assertThat(rows.select(b.modify(functions::upper)).select(b.get()).first().getString(0))
        .isEqualTo("X");
    assertThat(json(rows.select(b.set(lit(0))).select("s"))).isEqualTo("{'s':{'a':1,'b':0}}");
    assertThat(json(rows.select(b.rename("c")).select("s"))).isEqualTo("{'s':{'a':1,'c':'x'}}");
    assertThat(json(rows.select(b.prune()).select("s"))).isEqualTo("{'s':{'a':1}}");
  }

  @Test
  void editsAStructWithoutItsSchema() {
    Column s = Structs.withField(Structs.dropFields(col("s"), "a"), "c", lit(3));

    assertThat(json(rows.select(s.as("s"), Structs.addStructField("items[]", "n", lit(0)))))
        .isEqualTo("{'s':{'b':'x','c':3},'items':[{'n':0},{'n':0}]}");
    assertRefused(
        () -> rows.select(Structs.withFieldRenamed(col("s"), "a", "z")), "Edits.of(df).rename");
    assertRefused(
        () -> rows.select(Structs.addStructField("items[0]", "m", lit(0))),
        "Edits.of(df).withField");
  }

  @Test
  void reshapes() {
    Dataset<Row> flat = Reshape.flatten(rows, FlattenOptions.defaults().explodeArrays());

    assertThat(json(flat))
        .isEqualTo("{'s__a':1,'s__b':'x','items__n':1}\n{'s__a':1,'s__b':'x','items__n':2}");
    assertThat(json(Reshape.unflatten(flat).limit(1)))
        .isEqualTo("{'s':{'a':1,'b':'x'},'items':{'n':1}}");
    assertThat(json(Reshape.explode(rows.drop("s"), "items")))
        .isEqualTo("{'items':{'n':1}}\n{'items':{'n':2}}");
    assertThat(json(Reshape.nest(Reshape.unnest(rows.drop("s"), "items"), "all", "n")))
        .contains("'all':", "{'n':2}");
    assertThat(json(Reshape.select(rows, Selection.of("s.b")))).isEqualTo("{'b':'x'}");
    assertThat(
            json(
                Reshape.conform(
                    rows.select("s"), StructType.fromDDL("s struct<b: string, a: bigint>"))))
        .isEqualTo("{'s':{'b':'x','a':1}}");
  }
}
