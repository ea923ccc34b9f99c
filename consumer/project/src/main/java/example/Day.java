package example;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import java.time.LocalDate;

@SparkSchema(nonNull = true)
record Day(
    LocalDate date,
    @Flatten(separator = "_") Range temp,
    @Meta(key = "comment", value = "At noon") String sky) {
  record Range(double max, double min) {}
}
