package dev.structwright.tests.schema;

import static dev.structwright.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.structwright.schema.Schemas;
import java.io.IOException;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private static String outline(String ddl, boolean marks) {
    return Schemas.outline(StructType.fromDDL(ddl), marks).replace('"', '\'');
  }

  @Test
  void foldsEveryKindOfType() {
    assertThat(Schemas.outline(StructType.fromDDL("field1 array<string>, field2 double")))
        .isEqualTo("{\"field1 (array)\":\"[string]\",\"field2\":\"double\"}");
    String ddl =
        "s struct<d: decimal(9,2)>, g array<array<int>>, xs array<struct<n: bigint>>, m map<string, array<date>>";
    assertThat(outline(ddl, true))
        .isEqualTo(
            "{'s (struct)':{'d':'decimal(9,2)'},'g (array)':'[[integer]]','xs (array)':[{'n':'long'}],'m (map)':{'key':'string','value (array)':'[date]'}}");
    assertThat(outline(ddl, false))
        .isEqualTo(
            "{'s':{'d':'decimal(9,2)'},'g':'[[integer]]','xs':[{'n':'long'}],'m':{'key':'string','value':'[date]'}}");
    assertThat(Schemas.outline(new StructType())).isEqualTo("{}");
  }

  @Test
  void keepsAnyNameAsText() throws IOException {
    String name = "a\"b\\c\n\0名";
    assertThat(
            new ObjectMapper()
                .readTree(Schemas.outline(new StructType().add(name, "int")))
                .fieldNames()
                .next())
        .isEqualTo(name);
  }

  @Test
  void everyToolRefusesASchemaThatIsTooDeep() {
    DataType type = DataTypes.IntegerType;
    for (int level = 0; level < 10_000; level++) {
      type = new ArrayType(type, true);
    }
    StructType deep = new StructType().add("xs", type);
    assertRefused("xs", () -> Schemas.outline(deep)).hasMessageContaining("100 levels");
    assertRefused("xs", () -> Schemas.html(deep)).hasMessageContaining("100 levels");
    assertRefused("xs", () -> Schemas.diff(new StructType(), deep))
        .hasMessageContaining("100 levels");
    assertRefused("xs", () -> Schemas.toJava(deep, "", "Deep")).hasMessageContaining("100 levels");
  }
}
