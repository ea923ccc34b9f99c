package dev.structwright.benchmarks;

import java.util.List;
import java.util.function.Function;

/** A piece of work, with its runners. The first is ours. */
public enum Race {
  ENCODE_ORDER(lab -> EncoderRaces.order(true)),
  DECODE_ORDER(lab -> EncoderRaces.order(false)),
  ENCODE_FLAT(lab -> EncoderRaces.flat(true)),
  DECODE_FLAT(lab -> EncoderRaces.flat(false)),
  MAP_ORDERS(MapRace::runners),
  MAP_FLAT(CaseClassRaces::flat),
  MAP_LIST(CaseClassRaces::withList),
  UDF_ORDERS(UdfRaces::discount),
  PARQUET_FILTER(ParquetRaces::selective),
  PARQUET_SCAN(ParquetRaces::whole),
  TABLE_FILTER(TableRaces::selective),
  TABLE_SCAN(TableRaces::whole),
  PARSE_JSON(MessageRaces::parsing),
  PLAN_EDITS(EditRaces::planning),
  PLAN_BULK(BulkRaces::everyLeaf),
  RUN_EDITS(EditRaces::running),
  RUN_SINGLY(EditRaces::singly),
  EDIT_ARRAYS(EditRaces::arrays),
  SMALL_CSV(lab -> FileRaces.manySmall(lab, Sales.Format.CSV)),
  SMALL_JSON(lab -> FileRaces.manySmall(lab, Sales.Format.JSON)),
  LARGE_CSV(lab -> FileRaces.oneLarge(lab, Sales.Format.CSV)),
  LARGE_JSON(lab -> FileRaces.oneLarge(lab, Sales.Format.JSON)),
  AS_NESTED(ReshapeRaces::asNested),
  FLATTEN(ReshapeRaces::flatten),
  CONNECT_ANALYZE(lab -> ConnectRaces.analyzing()),
  CONNECT_PLAN(lab -> ConnectRaces.planning());

  @SuppressWarnings("ImmutableEnumChecker") // None of the functions has state.
  private final Function<Lab, List<Runner>> runners;

  Race(Function<Lab, List<Runner>> runners) {
    this.runners = runners;
  }

  /** Makes the data, and returns the runners. */
  List<Runner> prepare(Lab lab) {
    return runners.apply(lab);
  }

  /** Returns the runners whose result is not that of the first. */
  static List<String> mismatches(List<Runner> runners) {
    Object expected = runners.get(0).result().get();
    return runners.stream()
        .skip(1)
        .filter(runner -> !runner.result().get().equals(expected))
        .map(Runner::name)
        .toList();
  }
}
