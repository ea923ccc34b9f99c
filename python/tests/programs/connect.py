"""Starts a Connect server on the loopback port that it is given, and reports what a client's calls raise."""

import json
import sys

import pyspark
from pyspark.sql import SparkSession
from pyspark.sql.connect import functions as F
from pyspark.sql.connect.session import SparkSession as ConnectSession

import structwright as sw

port = sys.argv[1]
address = f"sc://127.0.0.1:{port}"
if pyspark.__version__.startswith("4."):
    server = (
        SparkSession.builder.config("spark.plugins", "org.apache.spark.sql.connect.SparkConnectPlugin")
        .config("spark.connect.grpc.binding.address", "127.0.0.1")
        .config("spark.connect.grpc.binding.port", port)
        .getOrCreate()
    )
    client = SparkSession.builder.remote(address).create()
else:
    # PySpark 3.5 has no server among its jars. Unlike its builder, its session needs none to make a DataFrame.
    client = ConnectSession(address)
df = client.range(1).selectExpr("struct(id) AS s")

refusals = []
for call in (
    lambda: sw.flatten(df),
    lambda: sw.Edits(df),
    lambda: sw.view(df),
    lambda: sw.with_field(F.col("s"), "a", F.lit(1)),
    lambda: sw.configure(client.builder),
):
    try:
        call()
    except sw.StructwrightError as error:
        refusals.append(str(error))
print("REPORT", json.dumps({"module": type(df).__module__, "refusals": refusals}))
