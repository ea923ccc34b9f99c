package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.ansiOnAndOff;
import static dev.structwright.testing.Sparks.everyWay;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.PathLens;
import dev.structwright.testing.ClassicOnly;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class PathLensTest {
  private static Dataset<Row> employees() {
    return frame(
        "id int, company struct<address: struct<street: struct<name: string not null comment 'n', number: int>>> comment 'c'",
        row(1, row(row(row("high st", 5)))),
        row(2, row((Object) null)));
  }

  private static PathLens lens(String path) {
    return PathLens.of(path, employees().schema());
  }

  @Test
  void modifiesOneFieldAndKeepsTheSchema() {
    everyWay(
        () -> {
          Dataset<Row> result =
              employees().select(lens("company.address.street.name").modify(functions::upper));
          assertThat(result.collectAsList())
              .containsExactly(row(1, row(row(row("HIGH ST", 5)))), row(2, row((Object) null)));
          assertThat(result.schema()).isEqualTo(employees().schema());
        });
  }

  @Test
  void getsSetsRenamesAndPrunes() {
    PathLens number = lens("company.address.street.number");
    assertThat(texts(employees().select(number.get())))
        .containsExactly("{'number':5}", "{'number':null}");
    assertThat(texts(employees().select(number.set(col("id"))).select("company.address.street")))
        .startsWith("{'street':{'name':'high st','number':1}}");
    assertThat(texts(employees().select(number.rename("no")).select("company.address.street")))
        .startsWith("{'street':{'name':'high st','no':5}}");
    assertThat(texts(employees().select(number.prune()).select("company.address.street")))
        .startsWith("{'street':{'name':'high st'}}");
  }

  @Test
  void worksOnATopLevelColumn() {
    assertThat(employees().select(lens("company").prune()).columns()).containsExactly("id");
    assertThat(employees().select(lens("ID").rename("key")).columns())
        .containsExactly("key", "company");
    assertThat(employees().select(lens("id").modify(id -> id.plus(1))).first().getInt(0))
        .isEqualTo(2);
  }

  @Test
  void composesWithALensOnTheInnerStruct() {
    StructType company = (StructType) employees().schema().apply("company").dataType();
    PathLens both = lens("company").andThen(PathLens.of("address.street.name", company));
    assertThat(both).hasToString("company.address.street.name");
    assertThat(employees().select(both.get()).first().getString(0)).isEqualTo("high st");
  }

  @Test
  void getsThroughArraysAndMaps() {
    Dataset<Row> rows =
        json(
            "g array<array<struct<v: int>>>, m map<string, struct<v: int>>",
            "{'g':[[{'v':1},null],null],'m':{'a':{'v':2},'b':null}}");
    Column[] all =
        Stream.of("g.v", "g[0].v", "g[][0].v", "g[5][0].v", "m{}.v", "m.a.v", "m.z.v")
            .map(path -> PathLens.of(path, rows.schema()).get().cast("string"))
            .toArray(Column[]::new);
    everyWay(
        () ->
            ansiOnAndOff(
                () ->
                    assertThat(rows.select(all).first())
                        .isEqualTo(
                            row(
                                "[[1, null], null]",
                                "[1, null]",
                                "[1, null]",
                                null,
                                "[2, null]",
                                "2",
                                null))));
  }

  @ClassicOnly("On Connect a PathLens goes by its own schema, and refuses rows that differ.")
  @Test
  void takesItsTypesFromTheRowsItIsUsedOn() {
    PathLens strict = PathLens.of("s.x", StructType.fromDDL("s struct<x: int not null> not null"));
    assertThat(
            texts(json("s struct<x: int>", "{'s':{}}", "{}").select(strict.modify(x -> x.plus(1)))))
        .containsExactly("{'s':{'x':null}}", "{'s':null}");
  }

  @Test
  void refusesABadPathAtOnce() {
    assertRefused("company.adress", () -> lens("company.adress.street"))
        .hasMessageContaining("Did you mean address?");
    assertRefused("company.id", () -> lens("company").andThen(lens("id")));
    assertRefused("id", () -> lens("id").rename("company"));
  }
}
