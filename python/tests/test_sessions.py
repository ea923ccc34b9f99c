"""The ways in which a session starts. Each runs in a process of its own, since a JVM cannot be given jars later."""

import json
import os
import shlex
import socket
import subprocess
import sys
from pathlib import Path

import pyspark
import pytest
from pyspark.sql import SparkSession
from support import QUIET_AND_LOCAL, report_of

import structwright as sw

PROGRAMS = Path(__file__).with_name("programs")
SPARK_SUBMIT = Path(pyspark.__file__).with_name("bin") / "spark-submit"
OUR_EXTENSIONS = "dev.structwright.edit.SqlFunctions,dev.structwright.internal.classic.rule.Provider"
PRINT_OPTIONS = """
import json, structwright as sw
from pyspark.sql import SparkSession
builder = SparkSession.builder.config(map={options})
print("REPORT", json.dumps(sw.configure(sw.configure(builder))._options))
"""


@pytest.fixture
def run(tmp_path):
    """Runs a command in an empty folder, which is also Spark's folder of settings."""

    def in_folder(*command, defaults="", **environment):
        settings = "".join(f"{key} {value}\n" for key, value in QUIET_AND_LOCAL.items())
        (tmp_path / "spark-defaults.conf").write_text(f"spark.master local[1]\n{settings}{defaults}")
        variables = {**os.environ, "SPARK_CONF_DIR": str(tmp_path), **environment}
        return subprocess.run(
            command, cwd=tmp_path, env=variables, capture_output=True, text=True, timeout=240, check=False
        )

    return in_folder


def test_the_shared_session_has_the_users_jar_beside_ours(spark, users_jar):
    assert spark.conf.get("spark.jars").replace("file://", "").split(",") == [users_jar, *sw.jars()]
    assert sw.configure(SparkSession.builder).getOrCreate() is spark


def test_spark_submit_takes_the_jars_and_the_users_extension_stays(run, users_jar):
    jars = run(sys.executable, "-m", "structwright").stdout.strip()

    process = run(
        SPARK_SUBMIT, "--jars", f"{users_jar},{jars}", "--conf", "spark.sql.extensions=a.Mine", PROGRAMS / "job.py"
    )

    assert report_of(process) == {
        "extensions": f"a.Mine,{OUR_EXTENSIONS}",
        "has_users_jar": True,
        "refusals": [],
        "rows": [{"xs__n": 1, "xs__m": 2}],
    }


def test_without_the_jars_each_call_says_what_to_pass(run):
    report = report_of(run(SPARK_SUBMIT, PROGRAMS / "job.py"))

    assert report["extensions"] is None
    assert [message.rpartition("--jars ")[2] for message in report["refusals"]] == [",".join(sw.jars())] * 3


def test_settings_from_the_environment_and_the_defaults_file_stay(run, users_jar):
    process = run(
        sys.executable,
        PROGRAMS / "job.py",
        defaults="spark.sql.extensions a.Mine",
        PYSPARK_SUBMIT_ARGS=shlex.join(["--jars", users_jar, "pyspark-shell"]),
    )

    assert report_of(process) == {
        "extensions": f"a.Mine,{OUR_EXTENSIONS}",
        "has_users_jar": True,
        "refusals": [],
        "rows": [{"xs__n": 1, "xs__m": 2}],
    }


@pytest.mark.parametrize(
    ("options", "submit_arguments", "jars", "extensions"),
    [
        ({}, "", "file.jar,more.jar", "a.File"),
        ({}, "--conf spark.jars=env.jar -c spark.sql.extensions=a.Env", "env.jar", "a.Env"),
        ({}, "'--jars=my env.jar' --conf spark.jars=loses.jar", "my env.jar", "a.File"),
        ({}, "--properties-file other.conf", "other.jar", "a.Other"),
        ({"spark.jars": "a.jar, b.jar", "spark.sql.extensions": "a.A,b.B"}, "", "a.jar,b.jar", "a.A,b.B"),
    ],
)
def test_configure_adds_once_to_the_setting_that_spark_would_use(
    run, tmp_path, options, submit_arguments, jars, extensions
):
    (tmp_path / "other.conf").write_text("spark.jars:other.jar\nspark.sql.extensions\ta.Other\n")

    process = run(
        sys.executable,
        "-c",
        PRINT_OPTIONS.format(options=json.dumps(options)),
        defaults="spark.jars = file.jar,\\\n  more.jar\nspark.sql.extensions=a.File\n# spark.jars comment.jar\n",
        PYSPARK_SUBMIT_ARGS=f"{submit_arguments} pyspark-shell",
    )

    assert report_of(process) == {
        "spark.jars": ",".join([jars, *sw.jars()]),
        "spark.sql.extensions": f"{extensions},{OUR_EXTENSIONS}",
    }


def test_a_call_before_any_session_says_how_to_start_one(run):
    process = run(sys.executable, "-c", "import structwright as sw; sw.outline('id INT')")

    assert "StructwrightError: structwright runs in Spark's JVM, so it needs a session" in process.stderr


def test_an_old_java_is_refused_before_spark_starts(run, tmp_path):
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho 'openjdk version \"11.0.22\" 2024-01-16' >&2\n")
    java.chmod(0o755)

    process = run(sys.executable, PROGRAMS / "job.py", JAVA_HOME=str(tmp_path))

    assert "StructwrightError: structwright needs Java 17 or later, but Spark's is 11.0.22" in process.stderr


def test_a_builder_for_connect_is_refused():
    with pytest.raises(sw.StructwrightError, match="does not work on Spark Connect"):
        sw.configure(SparkSession.builder.remote("local"))


def test_a_connect_sessions_dataframes_and_columns_are_refused(run):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    report = report_of(run(sys.executable, PROGRAMS / "connect.py", str(port)))

    assert report["module"] == "pyspark.sql.connect.dataframe"
    assert ["does not work on Spark Connect" in message for message in report["refusals"]] == [True] * 5
