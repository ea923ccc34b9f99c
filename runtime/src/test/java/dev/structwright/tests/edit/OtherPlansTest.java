package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.isSpark4;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.edit.Structs;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.reshape.Reshape;
import dev.structwright.testing.ClassicOnly;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.SQLUserDefinedType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.Function1;
import scala.Option;

/** Edits and lenses among Spark's other features, whose rules rewrite the plan around them. */
class OtherPlansTest {
  @TempDir Path folder;

  record Owner(long id) {}

  @SQLUserDefinedType(udt = KeyType.class)
  record Key(long id) {}

  @SparkSchema
  record Account(long id, Owner owner) {}

  @SparkSchema
  record Tagged(Map<String, String> tags) {}

  private List<String> saved(Dataset<?> rows) {
    String path = folder.resolve(UUID.randomUUID().toString()).toString();
    rows.write().mode("overwrite").option("path", path).saveAsTable("edited_table");
    return texts(spark().table("edited_table"));
  }

  @Test
  void savesEditsOfAVarcharAsATable() {
    spark()
        .sql(
            "create table declared(s struct<c: varchar(5), x: int>, code varchar(5)) using parquet location '"
                + folder.resolve("t")
                + "'");
    spark().sql("insert into declared select named_struct('c', 'a', 'x', 1), 'abc'");
    Dataset<Row> rows = spark().table("declared");
    assertThat(
            saved(
                Edits.of(rows)
                    .rename("s.x", "y")
                    .withField("s.z", lit(2))
                    .modify("code", functions::length)
                    .apply()))
        .containsExactly("{'s':{'c':'a','y':1,'z':2},'code':3}");
    for (Column s : List.of(col("s"), rows.col("s"))) {
      assertThat(
              saved(
                  rows.withColumn(
                      "s",
                      Structs.withField(Structs.withField(s, "z", col("code")), "x", lit("x")))))
          .containsExactly("{'s':{'c':'a','x':'x','z':'abc'},'code':'abc'}");
    }
    assertThat(saved(rows.select(PathLens.of("s.x", rows.schema()).rename("y"))))
        .containsExactly("{'s':{'c':'a','y':1},'code':'abc'}");
    Dataset<Row> nested =
        Edits.of(Reshape.nest(rows, "n", "code")).modify("n.code", functions::length).apply();
    assertThat(saved(Reshape.flatten(nested))).containsExactly("{'s__c':'a','s__x':1,'n__code':3}");
    assertThat(
            saved(
                Edits.of(rows)
                    .modify("s.c", c -> functions.repeat(c, 6))
                    .modify("code", code -> functions.repeat(code, 2))
                    .apply()))
        .containsExactly("{'s':{'c':'aaaaaa','x':1},'code':'abcabc'}");
  }

  @Test
  void takesAColumnFromTheOuterSideOfAJoinAsNullable() {
    Dataset<Row> left =
        spark().range(2).selectExpr("id", "struct(id) as owner", "array(struct(id)) as xs");
    Dataset<Row> right = spark().range(1).toDF("k");
    Column k = right.col("k");
    Dataset<Row> joined = left.join(right, left.col("id").equalTo(k), "left").where("id = 1");
    everyWay(
        () -> {
          assertThat(
                  texts(
                      Edits.of(joined)
                          .withField("owner.n", k)
                          .modify("owner.n", n -> functions.coalesce(n, lit(99L)))
                          .apply()
                          .select("owner")))
              .containsExactly("{'owner':{'id':1,'n':99}}");
          assertThat(
                  texts(
                      joined
                          .select(PathLens.of("xs.id", joined.schema()).set(functions.array(k)))
                          .select("xs")))
              .containsExactly("{'xs':[{'id':[null]}]}");
          Dataset<Account> accounts = joined.as(OtherPlansTest_AccountSchema.encoder());
          assertRefused(
              "owner.id",
              () ->
                  OtherPlansTest_AccountSchema.lens()
                      .owner()
                      .id()
                      .set(accounts, k)
                      .toDF()
                      .collectAsList());
        });
  }

  @Test
  void looksUpAColumnByAFunctionsInputAfterAShuffle() {
    Dataset<Row> rows =
        json(
                "catalog map<string, struct<price: int, name: string>>, items array<struct<sku: string>>",
                "{'catalog':{'a':{'price':3,'name':'A'}},'items':[{'sku':'a'},{'sku':'b'}]}")
            .repartition(2);
    Function<Column, Column> entry = item -> col("catalog").apply(item.getField("sku"));
    everyWay(
        () -> {
          assertThat(
                  texts(
                      Edits.of(rows)
                          .withField("items.price", item -> entry.apply(item).getField("price"))
                          .drop("catalog")
                          .apply()))
              .containsExactly("{'items':[{'sku':'a','price':3},{'sku':'b','price':null}]}");
          assertThat(
                  texts(
                      Edits.of(rows)
                          .withField(
                              "items.e",
                              item -> entry.apply(item).dropFields(Seqs.of(List.of("name"))))
                          .drop("catalog")
                          .apply()))
              .containsExactly("{'items':[{'sku':'a','e':{'price':3}},{'sku':'b','e':null}]}");
        });
  }

  @Test
  void checksOnlyTheRowsThatAreLeft() {
    Dataset<Row> stored =
        throughParquet(
            json(
                "id bigint, owner struct<id: bigint>",
                "{'id':1,'owner':{'id':5}}",
                "{'id':2,'owner':{}}"),
            folder);
    Dataset<Row> joined = stored.join(spark().range(2), "id");
    for (Dataset<Row> input : List.of(joined, stored.where("owner.id is not null"))) {
      assertThat(OtherPlansTest_AccountSchema.asNested(input).where("owner.id > 1").collectAsList())
          .containsExactly(new Account(1, new Owner(5)));
    }
  }

  @Test
  void readsALensInATableThatIsNamedLikeItsColumn() {
    Dataset<Row> rows =
        json("id bigint, owner struct<id: bigint>", "{'id':1,'owner':{'id':5}}").as("owner");
    Column id = OtherPlansTest_AccountSchema.lens().owner().id().toColumn();
    assertThat(texts(rows.where(id.gt(1)).orderBy(id).groupBy(id).count()))
        .containsExactly("{'id':5,'count':1}");
  }

  @Test
  void letsAWindowSeeThatAnEditedStructIsNull() {
    Dataset<Row> rows = json("s struct<a: int>", "{'s':{'a':7}}", "{}");
    Column s = Structs.withField(col("s"), "a", lit(1));
    assertThat(
            texts(
                rows.select(
                    Structs.withField(s, "n", functions.sum(s.getField("a")).over()).as("s"))))
        .containsExactlyInAnyOrder("{'s':{'a':1,'n':1}}", "{'s':null}");
  }

  @Test
  void takesATimeWindow() {
    Dataset<Row> rows = json("s struct<ts: timestamp>", "{'s':{'ts':'2024-01-01T10:20:00Z'}}");
    Dataset<Row> edited =
        Edits.of(rows)
            .withField("s.hour", s -> functions.window(s.getField("ts"), "1 hour"))
            .apply();
    assertThat(texts(edited.selectExpr("string(s.hour.end) as end")))
        .containsExactly("{'end':'2024-01-01 11:00:00'}");
  }

  @Test
  void aWindowReadsAFieldThatEarlierEditsHaveMovedOrChanged() {
    WindowSpec all = Window.partitionBy(functions.lit(0));
    Dataset<Row> rows =
        json(
            "s struct<gone: int, a: int, b: int, t: struct<c: int, d: int>>",
            "{'s':{'gone':9,'a':1,'b':20,'t':{'c':300,'d':4000}}}",
            "{'s':{'gone':9,'a':2,'b':30}}",
            "{}");
    Dataset<Row> edited =
        Edits.of(rows)
            .drop("s.gone")
            .rename("s.a", "z")
            .modify("s.z", z -> functions.max(z).over(all))
            .modify("s.t.c", c -> functions.max(c).over(all).plus(1))
            .withField("s.t.e", t -> functions.max(t.getField("d")).over(all))
            .modify("s.b", b -> b.plus(1))
            .withField("s.n", s -> functions.sum(s.getField("z").plus(s.getField("b"))).over(all))
            .compute("s.m", at -> functions.max(at.field("s.t.c")).over(all))
            .apply();
    everyWay(
        () ->
            assertThat(texts(edited.select("*")))
                .containsExactlyInAnyOrder(
                    "{'s':{'z':2,'b':21,'t':{'c':301,'d':4000,'e':4000},'n':56,'m':301}}",
                    "{'s':{'z':2,'b':31,'t':null,'n':56,'m':301}}",
                    "{'s':null}"));
  }

  @ClassicOnly("On Connect a SQL function can read its input, so there is nothing to refuse.")
  @Test
  void saysHowToUseASqlFunctionThatSparkLifts() {
    assumeTrue(isSpark4(), "Spark 3.5 has no SQL UDFs");
    spark().sql("create temporary function sql_twice(n int) returns int return n + n");
    Edits edits = Edits.of(json("s struct<a: int>", "{'s':{'a':7}}"));
    everyWay(
        () ->
            assertRefused(
                    "",
                    () ->
                        edits
                            .modify("s.a", a -> functions.call_function("sql_twice", a))
                            .apply()
                            .collectAsList())
                .hasMessageContaining("free-standing column"));
    assertThat(
            texts(edits.withField("s.a", functions.call_function("sql_twice", col("s.a"))).apply()))
        .containsExactly("{'s':{'a':14}}");
  }

  @Test
  void refusesToWriteKeysThatACollationCouldMerge() {
    assumeTrue(isSpark4(), "Spark 3.5 has no collations");
    Dataset<Tagged> rows =
        spark()
            .sql("select map('k' collate UTF8_LCASE, 'v') as tags")
            .as(OtherPlansTest_TaggedSchema.encoder());
    assertRefused(
        "tags",
        () -> OtherPlansTest_TaggedSchema.lens().tags().set(rows, Map.of("a", "1", "A", "2")));
    assertThat(
            OtherPlansTest_TaggedSchema.lens()
                .tags()
                .values()
                .modify(rows, functions::upper)
                .first())
        .isEqualTo(new Tagged(Map.of("k", "V")));
  }

  /**
   * Is what {@code udf((s: String) => s + "!")} makes in Scala. It returns a view of one reused
   * row.
   */
  private static Column shout(Column text) {
    return SparkShim.column(
        new ScalaUDF(
            (Function1<String, String> & Serializable) s -> s + "!",
            DataTypes.StringType,
            Seqs.of(List.of(SparkShim.expression(text))),
            Seqs.of(List.of()),
            Option.apply(
                org.apache.spark.sql.catalyst.encoders.package$.MODULE$.encoderFor(
                    Encoders.STRING())),
            Option.empty(),
            true,
            true));
  }

  @ClassicOnly("It builds a Catalyst expression.")
  @Test
  void keepsEachElementsOwnResultOfAScalaUdf() {
    Dataset<Row> rows =
        json(
            "tags array<string>, xs array<struct<t: string>>",
            "{'tags':['a','b'],'xs':[{'t':'c'},{'t':'d'}]}");
    everyWay(
        () ->
            assertThat(
                    texts(
                        Edits.of(rows)
                            .modify("tags[]", OtherPlansTest::shout)
                            .modify("xs.t", OtherPlansTest::shout)
                            .apply()))
                .containsExactly("{'tags':['a!','b!'],'xs':[{'t':'c!'},{'t':'d!'}]}"));
  }

  public static final class KeyType extends UserDefinedType<Key> {
    private static final long serialVersionUID = 1L;

    @Override
    public DataType sqlType() {
      return StructType.fromDDL("id bigint");
    }

    @Override
    public Object serialize(Key key) {
      return new GenericInternalRow(new Object[] {key.id()});
    }

    @Override
    public Key deserialize(Object stored) {
      return new Key(((InternalRow) stored).getLong(0));
    }

    @Override
    public Class<Key> userClass() {
      return Key.class;
    }
  }

  @Test
  void dropsAKeyBesideValuesOfAUserDefinedType() {
    Dataset<Row> plain =
        json("m map<string, struct<id: bigint>>", "{'m':{'a':{'id':1},'b':{'id':2}}}");
    String path = folder.resolve("owners").toString();
    plain.write().parquet(path);
    Dataset<Row> rows =
        spark()
            .read()
            .schema(
                new StructType()
                    .add("m", DataTypes.createMapType(DataTypes.StringType, new KeyType())))
            .parquet(path);
    everyWay(
        () ->
            assertThat(
                    texts(
                        Edits.of(rows)
                            .drop("m.a")
                            .apply()
                            .selectExpr("string(map_keys(m)) as keys", "to_json(m) as m")))
                .containsExactly("{'keys':'[b]','m':'{\\'b\\':{\\'id\\':2}}'}"));
  }
}
