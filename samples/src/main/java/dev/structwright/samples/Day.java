package dev.structwright.samples;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import java.time.LocalDate;

@SparkSchema(nonNull = true)
record Day(
    LocalDate date,
    double precipitation,
    @Flatten(separator = "_") Range temp,
    double wind,
    Sky weather) {
  record Range(double max, double min) {}

  enum Sky {
    sun,
    rain,
    drizzle,
    fog,
    snow
  }
}
