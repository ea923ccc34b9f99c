package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.tests.connect.Outcome.assertSameOnBoth;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.testing.ConnectOnly;
import dev.structwright.testing.Sparks;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** What the Connect back end spells out for each type, where the classic one has code for all. */
@ConnectOnly
class EveryTypeTest {
  @Test
  void aNonNullFieldOfAnyTypeStaysSoInANullableStruct() {
    StructType fields = new StructType();
    for (String ddl :
        List.of(
            "boolean",
            "tinyint",
            "smallint",
            "int",
            "bigint",
            "float",
            "double",
            "decimal(38,38)",
            "decimal(1,0)",
            "decimal(38,0)",
            "string",
            "string collate UTF8_LCASE",
            "binary",
            "date",
            "timestamp",
            "timestamp_ntz",
            "interval",
            "interval hour to minute",
            "interval month",
            "variant")) {
      DataType type = DataType.fromDDL(ddl);
      StructType inner = new StructType().add("x", type, false, "a comment");
      fields =
          fields
              .add(ddl, type, false)
              .add("struct of " + ddl, inner, false)
              .add("array of " + ddl, new ArrayType(inner, false), false)
              .add("map of " + ddl, new MapType(DataTypes.StringType, type, false), false);
    }
    StructType schema = new StructType().add("s", fields.add("n", "int", false));
    Dataset<Row> rows =
        Sparks.spark().range(1).select(lit(null).cast(schema.apply("s").dataType()).as("s"));
    assertThat(Edits.of(rows).withField("s.n", lit(1)).apply().schema()).isEqualTo(schema);
  }

  @Test
  void aKeyInAPathIsReadAsTheMapsType() {
    for (String[] key :
        new String[][] {
          {"1L", "1"},
          {"1L", "01"},
          {"1Y", "300"},
          {"true", "true"},
          {"true", "TRUE"},
          {"1.5D", "1.5"},
          {"1.50", "1.50"},
          {"1.50", "1.5"},
          {"date'2024-02-29'", "2024-02-29"},
          {"date'2024-02-29'", "soon"},
          {"timestamp'2024-02-29 01:02:03'", "2024-02-29 01:02:03"},
          {"array(1)", "1"}
        }) {
      assertSameOnBoth(
          Arrays.toString(key),
          () ->
              Edits.of(Sparks.spark().sql("select map(" + key[0] + ", 'a') as m"))
                  .modify("m.`" + key[1] + "`", functions::upper)
                  .apply()
                  .selectExpr("map_values(m) as v"));
    }
  }

  @Test
  void columnsAndFieldsThatShareANameKeepTheirValues() {
    StructType twins = new StructType().add("a", "int", false).add("A", "string").add("b", "int");
    StructType schema =
        new StructType().add("x", "int").add("x", "int", false, "second").add("s", twins);
    Outcome both =
        assertSameOnBoth(
            "twins",
            () ->
                Edits.of(frame(schema, row(1, 2, row(3, "4", 5))))
                    .modify("s.b", b -> b.plus(1))
                    .apply()
                    .toDF("x", "y", "s")
                    .selectExpr("x", "y", "string(s) as s"));
    assertThat(both.rows()).containsExactly("{'x':1,'y':2,'s':'{3, 4, 6}'}");
    assertThat(Edits.of(frame(schema)).modify("s.b", b -> b.plus(1)).apply().schema())
        .isEqualTo(schema);
  }
}
