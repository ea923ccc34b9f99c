package dev.structwright.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.schema.Schemas;
import dev.structwright.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.spark.sql.types.StructType;

class ToJavaPropertyTest {
  /** Each try compiles ten schemas at once, since starting javac is what takes time. */
  @Property(tries = 2, seed = "4", shrinking = ShrinkingMode.OFF)
  void theRecordsHaveTheSchemaTheyWereMadeFrom(@ForAll Random random) throws IOException {
    Map<String, StructType> schemas = new TreeMap<>();
    Map<String, String> sources = new TreeMap<>();
    for (int i = 0; i < 10; i++) {
      String name = i == 0 ? "Root" : "Root" + i;
      schemas.put(name, new RandomSchemas(random).struct(0));
      sources.put(name, Schemas.toJava(schemas.get(name), "", name));
    }
    Compiled compiled =
        Compiled.of(Files.createTempDirectory(Path.of("target"), "to-java"), sources);
    schemas.forEach(
        (name, schema) ->
            assertThat(compiled.schema(name + "Schema").nested())
                .as(sources.get(name))
                .isEqualTo(schema));
  }
}
