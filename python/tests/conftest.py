"""The one session that the tests share, and the rows that most of them start from."""

import os
import sys
import zipfile

import pytest
from pyspark.sql import SparkSession
from support import ORDERS, ORDERS_SCHEMA, QUIET_AND_LOCAL

import structwright as sw

os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
os.environ["PYSPARK_PYTHON"] = sys.executable


@pytest.fixture(scope="session")
def users_jar(tmp_path_factory):
    jar = tmp_path_factory.mktemp("jars") / "users.jar"
    with zipfile.ZipFile(jar, "w") as archive:
        archive.writestr("users-resource.txt", "here")
    return str(jar)


@pytest.fixture(scope="session")
def spark(tmp_path_factory, users_jar):
    builder = (
        SparkSession.builder.master("local[1]")
        .config(map=QUIET_AND_LOCAL)
        .config("spark.jars", users_jar)
        .config("spark.sql.warehouse.dir", str(tmp_path_factory.mktemp("warehouse")))
    )
    session = sw.configure(builder).getOrCreate()
    yield session
    session.stop()


@pytest.fixture(params=["CODEGEN_ONLY", "NO_CODEGEN"])
def every_way(request, spark):
    """Runs a test with generated code, and again interpreted."""
    settings = {
        "spark.sql.codegen.factoryMode": request.param,
        "spark.sql.codegen.wholeStage": request.param == "CODEGEN_ONLY",
    }
    for key, value in settings.items():
        spark.conf.set(key, value)
    yield
    for key in settings:
        spark.conf.unset(key)


@pytest.fixture(scope="session")
def orders(spark, tmp_path_factory):
    """Two orders from a Parquet file. The second has no customer, no items and no tags."""
    folder = str(tmp_path_factory.mktemp("orders") / "orders")
    spark.createDataFrame(ORDERS, ORDERS_SCHEMA).write.parquet(folder)
    return spark.read.parquet(folder)
