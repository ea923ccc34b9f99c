package example;

import java.time.LocalDate;
import java.util.List;

/** Uses the generated class from the class path, where spark-submit puts a job. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    List<String> columns = List.of(DaySchema.encode().fieldNames());
    Day day = new Day(LocalDate.of(2026, 3, 1), new Day.Range(11.5, 2.5), "sun");
    double max = DaySchema.lens().temp().max().get(day);
    if (!columns.equals(List.of("date", "temp_max", "temp_min", "sky")) || max != 11.5) {
      throw new IllegalStateException("Wrong columns or value: " + columns + ", " + max);
    }
  }
}
