package example;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import java.time.LocalDate;

@SparkSchema(nonNull = true)
record Day(LocalDate date, @Flatten(separator = "_") Range temp, String sky) {
  record Range(double max, double min) {}
}
