package dev.structwright.compatibility.v0_1_0;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import java.util.List;
import java.util.Map;

/** Every way to name, describe and flatten a column. */
@SparkSchema(naming = Naming.SNAKE_CASE)
record Trip(
    @Meta(key = "comment", value = "The trip's number")
        @Meta(key = "since", longValue = 2020)
        @Meta(key = "weight", doubleValue = 0.5)
        @Meta(key = "unique", booleanValue = true)
        @Meta(json = "{\"owners\": [\"ann\", \"bo\"]}")
        long tripId,
    @Required String rawURLPath,
    @Name("Driver's name") String driver,
    @Flatten Point start,
    @Flatten(omitPrefix = true) Point end,
    @Flatten(times = 2, separator = "_") List<Point> stops,
    @Flatten(
            keys = {"en", "fr"},
            prefix = "title")
        Map<String, String> titles) {
  record Point(int x, int y) {}

  static final List<Trip> ROWS =
      List.of(
          new Trip(
              1,
              "/a",
              "Ann",
              new Point(1, 2),
              new Point(3, 4),
              List.of(new Point(5, 6), new Point(7, 8)),
              Map.of("en", "Coast", "fr", "Côte")),
          new Trip(2, "/b", null, null, new Point(9, 10), List.of(), Map.of("fr", "Lac")));
}
