"""Data and small tools for the tests."""

import json

import pyspark

SPARK_4 = pyspark.__version__.startswith("4.")

QUIET_AND_LOCAL = {
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.codegen.fallback": "false",
}

ORDERS_SCHEMA = """
    id INT,
    customer STRUCT<name: STRING COMMENT 'In full', address: STRUCT<city: STRING>>,
    items ARRAY<STRUCT<sku: STRING, qty: INT>>,
    tags MAP<STRING, STRING>
"""
ORDERS = [(1, ("Ada", ("Oslo",)), [("pen", 2), ("ink", 1)], {"env": "prod"}), (2, None, [], None)]


def rows(df):
    """Returns the rows as dictionaries."""
    return [row.asDict(recursive=True) for row in df.collect()]


def values(df, column):
    return [row[column] for row in rows(df.select(column))]


def physical_plan(df):
    return df._jdf.queryExecution().executedPlan().toString()


def report_of(process):
    """Returns what a program in ``programs`` has printed after its marker."""
    assert process.returncode == 0, process.stdout + process.stderr
    return json.loads(process.stdout.partition("REPORT ")[2].splitlines()[0])
