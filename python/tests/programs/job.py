"""A user's job. It reports its session's settings, and its result or the refusal."""

import json

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

import structwright as sw

spark = sw.configure(SparkSession.builder).getOrCreate()
loader = spark._jvm.java.lang.Thread.currentThread().getContextClassLoader()
report = {
    "extensions": spark.conf.get("spark.sql.extensions", None),
    "has_users_jar": loader.getResource("users-resource.txt") is not None,
    "refusals": [],
}
df = spark.range(1).selectExpr("array(named_struct('n', id)) AS xs")
for call in (lambda: sw.flatten(df), lambda: sw.with_field("s", "a", "b"), lambda: sw.outline(df.schema)):
    try:
        call()
    except sw.StructwrightError as error:
        report["refusals"].append(str(error))
if not report["refusals"]:
    edited = sw.Edits(df).modify("xs.n", lambda n: n + 1).with_field("xs.m", F.lit(2)).apply()
    report["rows"] = [row.asDict() for row in sw.flatten(edited, explode_arrays=True).collect()]
print("REPORT", json.dumps(report))
