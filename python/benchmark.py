"""Times the planning of edits and of flatten against plain PySpark. Run it where the wheel and PySpark are installed."""

import os
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator

import pyspark
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import StructType

import structwright as sw

WARM_UP_ROUNDS = 3
ROUNDS = 7

Way = Callable[[], DataFrame]


def stored(spark: SparkSession, folder: str, columns: list[str]) -> DataFrame:
    """Returns rows from Parquet, so that the optimizer cannot fold the work into the expressions that made them."""
    spark.range(10, numPartitions=1).selectExpr(*columns).write.parquet(folder)
    return spark.read.parquet(folder)


def editing(spark: SparkSession, folder: str) -> dict[str, Way]:
    """Adds 1 to ten fields on each level of a nullable struct that is 5 deep and 20 wide."""
    value = "id"
    for level in range(5):
        fields = "".join(f"id + {field} AS f{field}, " for field in range(19))
        value = f"IF(id = {level}, NULL, struct({fields}{value} AS s))"
    rows = stored(spark, folder, [f"{value} AS s"])
    paths = ["s." * level + f"f{field}" for field in range(10) for level in range(1, 6)]

    def ours() -> DataFrame:
        edits = sw.Edits(rows)
        for path in paths:
            edits = edits.modify(path, lambda number: number + 1)
        return edits.apply()

    def one_at_a_time() -> DataFrame:
        result = rows
        for path in paths:
            result = result.withColumn("s", F.col("s").withField(path.removeprefix("s."), F.col(path) + 1))
        return result

    return {"ours": ours, "one withColumn each": one_at_a_time}


def flattening(spark: SparkSession, folder: str) -> dict[str, Way]:
    """Flattens 50 columns of 10 structs of 10 numbers. The rivals are given the paths."""
    inner = ", ".join(f"id + {field} AS f{field}" for field in range(10))
    outer = ", ".join(f"struct({inner}) AS g{group}" for group in range(10))
    rows = stored(spark, folder, [f"struct({outer}) AS c{column}" for column in range(50)])
    names = {path: path.replace(".", "__") for path in leaves(rows.schema)}
    return {
        "ours": lambda: sw.flatten(rows),
        "select": lambda: rows.select([F.col(path).alias(name) for path, name in names.items()]),
        "selectExpr": lambda: rows.selectExpr([f"{path} AS {name}" for path, name in names.items()]),
    }


def leaves(schema: StructType, prefix: str = "") -> Iterator[str]:
    for field in schema:
        if isinstance(field.dataType, StructType):
            yield from leaves(field.dataType, f"{prefix}{field.name}.")
        else:
            yield prefix + field.name


def seconds_to_plan(way: Way) -> float:
    """Times the calls from Python, and Spark's work up to the physical plan."""
    start = time.perf_counter()
    way()._jdf.queryExecution().executedPlan()
    return time.perf_counter() - start


def interpreted(df: DataFrame) -> list[object]:
    """Returns the rows without generated code, which for such wide plans takes far longer to compile than to run."""
    settings = {
        "spark.sql.codegen.wholeStage": "false",
        "spark.sql.codegen.factoryMode": "NO_CODEGEN",
        "spark.sql.subexpressionElimination.enabled": "false",
    }
    for key, value in settings.items():
        df.sparkSession.conf.set(key, value)
    rows: list[object] = [row.asDict(recursive=True) for row in df.collect()]
    for key in settings:
        df.sparkSession.conf.unset(key)
    return rows


def race(work: str, ways: dict[str, Way]) -> None:
    """Checks that the ways agree, lets them take turns, and prints a row of a table for each rival."""
    ours, *others = (interpreted(way()) for way in ways.values())
    if any(other != ours for other in others):
        raise SystemExit(f"{work}: the results differ.")
    rounds = [{name: seconds_to_plan(way) for name, way in ways.items()} for _ in range(WARM_UP_ROUNDS + ROUNDS)]
    timed = rounds[WARM_UP_ROUNDS:]
    milliseconds = {name: 1000 * statistics.median(each[name] for each in timed) for name in ways}
    for rival in list(ways)[1:]:
        ratios = [each[rival] / each["ours"] for each in timed]
        ratio = f"{statistics.median(ratios):.1f} ({min(ratios):.1f} to {max(ratios):.1f})"
        times = f"{milliseconds['ours']:,.0f} ms | {milliseconds[rival]:,.0f} ms"
        print(f"| {work} | {rival} | {pyspark.__version__} | {ratio} | {times} |", flush=True)


def main() -> None:
    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    builder = SparkSession.builder.master("local[1]").config("spark.driver.memory", "3g")
    builder = builder.config("spark.ui.enabled", False).config("spark.ui.showConsoleProgress", False)
    with sw.configure(builder).getOrCreate() as spark, tempfile.TemporaryDirectory() as folder:
        spark.sparkContext.setLogLevel("ERROR")
        print("| Work | Rival | PySpark | Times as fast | Ours | The rival's |\n|---|---|---|---|---|---|")
        race("Plan 50 nested edits", editing(spark, f"{folder}/deep"))
        race("Plan flatten, 5,000 leaves", flattening(spark, f"{folder}/wide"))


if __name__ == "__main__":
    main()
