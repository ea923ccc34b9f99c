package dev.structwright.tests.record;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class NullabilityTest {
  @interface NotNull {}

  @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE)
  @interface Nonnull {}

  @SparkSchema
  record Loose(
      int a,
      String b,
      @Required String c,
      @NotNull String d,
      @NonNull String e,
      @Nonnull String f,
      List<@NonNull String> g,
      int[] h) {}

  @SparkSchema(nonNull = true)
  record Strict(
      String a,
      @Nullable String b,
      Optional<String> c,
      List<String> d,
      List<@Nullable String> e,
      Map<String, Optional<Long>> f,
      @Nullable String[] g,
      String @Nullable [] h,
      Plain i) {}

  record Plain(String a) {}

  @NullMarked
  static final class Marked {
    @SparkSchema
    record Inside(String a, Box<String> b, Box<@Nullable String> c, Opted d) {}

    record Box<T extends @Nullable Object>(T value) {}

    @NullUnmarked
    record Opted(String a) {}
  }

  @Test
  void makesReferencesNullableUnlessAnAnnotationThatSurvivesCompilationSaysOtherwise() {
    assertThat(describe(NullabilityTest_LooseSchema.nested()))
        .isEqualTo("{a:!, b:?, c:!, d:!, e:!, f:?, g:?[!], h:?[!]}");
  }

  @Test
  void makesReferencesNonNullOnRequestButOnlyInThatRecord() {
    assertThat(describe(NullabilityTest_StrictSchema.nested()))
        .isEqualTo("{a:!, b:?, c:?, d:![!], e:![?], f:![?], g:![?], h:?[!], i:!{a:?}}");
  }

  @Test
  void followsJSpecify() {
    assertThat(describe(NullabilityTest_Marked_InsideSchema.nested()))
        .isEqualTo("{a:!, b:!{value:!}, c:!{value:?}, d:!{a:?}}");
  }

  private static String describe(DataType type) {
    if (type instanceof StructType struct) {
      return Arrays.stream(struct.fields())
          .map(field -> field.name() + ":" + describe(field.nullable(), field.dataType()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (type instanceof ArrayType array) {
      return "[" + describe(array.containsNull(), array.elementType()) + "]";
    }
    return type instanceof MapType map
        ? "[" + describe(map.valueContainsNull(), map.valueType()) + "]"
        : "";
  }

  private static String describe(boolean nullable, DataType type) {
    return (nullable ? "?" : "!") + describe(type);
  }
}
