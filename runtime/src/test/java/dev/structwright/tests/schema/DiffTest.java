package dev.structwright.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.schema.SchemaDiff;
import dev.structwright.schema.Schemas;
import java.util.function.Function;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  private static SchemaDiff diff(String before, String after) {
    return Schemas.diff(StructType.fromDDL(before), StructType.fromDDL(after));
  }

  @Test
  void findsNothingBetweenEqualSchemas() {
    SchemaDiff diff =
        diff(
            "a struct<b: array<int>> comment 'c', d int, d int",
            "a struct<b: array<int>> comment 'c', d int, d int");
    assertThat(diff.changes()).isEmpty();
    assertThat(diff.isBackwardCompatible()).isTrue();
    assertThat(diff).hasToString("No changes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a int                        | a int, b int                    | ADDED       | + b: integer
          a int                        | a int, b int not null           | ADDED       | + b: integer not null (breaking)
          a int, `b.c` array<int>      | a int                           | REMOVED     | - `b.c`: array<integer>
          a int                        | A int                           | RENAMED     | ~ A: name a -> A
          a array<struct<b: int>>      | a array<struct<b: bigint>>      | TYPE        | ~ a.b: integer -> long
          a bigint                     | a double                        | TYPE        | ~ a: long -> double (breaking)
          a decimal(5,2)               | a decimal(6,3)                  | TYPE        | ~ a: decimal(5,2) -> decimal(6,3)
          a decimal(5,2)               | a decimal(5,3)                  | TYPE        | ~ a: decimal(5,2) -> decimal(5,3) (breaking)
          a map<int, int>              | a map<bigint, int>              | TYPE        | ~ a{key}: integer -> long
          a map<int, struct<b: int>>   | a map<int, array<int>>          | TYPE        | ~ a{}: struct -> array<integer> (breaking)
          a void                       | a string                        | TYPE        | ~ a: void -> string
          a string                     | a varchar(5)                    | TYPE        | ~ a: string -> varchar(5) (breaking)
          a varchar(5)                 | a varchar(9)                    | TYPE        | ~ a: varchar(5) -> varchar(9)
          a char(5)                    | a string                        | TYPE        | ~ a: char(5) -> string
          a int not null               | a int                           | NULLABILITY | ~ a: not null -> nullable
          a struct<b: int>             | a struct<b: int not null>       | NULLABILITY | ~ a.b: nullable -> not null (breaking)
          a int                        | a int comment 'x'               | METADATA    | ~ a: metadata {} -> {"comment":"x"}
          a int, b int                 | b int, a int                    | ORDER       | ~ (top level): order (a, b) -> (b, a)
          """)
  void findsOneChange(String before, String after, SchemaDiff.Kind kind, String line) {
    SchemaDiff diff = diff(before, after);
    assertThat(diff.changes())
        .singleElement()
        .hasToString(line)
        .extracting(SchemaDiff.Change::kind)
        .isEqualTo(kind);
    assertThat(diff.isBackwardCompatible()).isEqualTo(!line.endsWith("(breaking)"));
  }

  @Test
  void seesTheNullabilityOfElementsAndValues() {
    Function<Boolean, StructType> schema =
        nullable ->
            new StructType()
                .add(
                    "m",
                    new MapType(
                        DataTypes.StringType,
                        new ArrayType(DataTypes.IntegerType, nullable),
                        nullable));
    SchemaDiff tighter = Schemas.diff(schema.apply(true), schema.apply(false));
    assertThat(tighter.changes())
        .extracting(SchemaDiff.Change::path)
        .containsExactly("m{}", "m{}[]");
    assertThat(tighter.isBackwardCompatible()).isFalse();
    assertThat(Schemas.diff(schema.apply(false), schema.apply(true)).isBackwardCompatible())
        .isTrue();
  }

  @Test
  void pairsExactNamesFirst() {
    assertThat(diff("a int, A string", "A string").changes())
        .singleElement()
        .hasToString("- a: integer");
  }
}
