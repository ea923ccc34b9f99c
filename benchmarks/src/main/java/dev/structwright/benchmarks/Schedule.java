package dev.structwright.benchmarks;

/**
 * How one piece of work is measured.
 *
 * @param warmups the rounds before the first that counts. Planning is the slowest code to warm up.
 * @param rounds the rounds that count, where there is only one JVM
 */
record Schedule(int warmups, int rounds, String heap) {
  static Schedule of(Enum<?> work) {
    return switch (work.name()) {
      case "ENCODE_ORDER", "DECODE_ORDER", "ENCODE_FLAT", "DECODE_FLAT" -> new Schedule(2, 4, "1g");
      case "MAP_FLAT", "MAP_LIST" -> new Schedule(7, 4, "2g");
      case "PARSE_JSON", "UDF_ORDERS" -> new Schedule(3, 6, "2g");
      case "CONNECT_ANALYZE", "CONNECT_PLAN" -> new Schedule(20, 10, "1g");
      case "PARQUET_SCAN", "TABLE_SCAN" -> new Schedule(5, 10, "2g");
      case "PARQUET_FILTER", "TABLE_FILTER" -> new Schedule(14, 10, "2g");
      case "PLAN_EDITS", "PLAN_BULK", "AS_NESTED", "FLATTEN" -> new Schedule(7, 10, "6g");

      case "EDITS", "DISTINCT_EDITS", "LEAVES" -> new Schedule(3, 4, "6g");
      case "RUN_EDITS", "RUN_SINGLY", "LARGE_JSON" -> new Schedule(2, 6, "6g");
      case "RECORDS" -> new Schedule(2, 3, "6g");
      case "CSV_BYTES", "BATCHES" -> new Schedule(1, 3, "1g");
      default -> new Schedule(1, 4, "6g");
    };
  }
}
