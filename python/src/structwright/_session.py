"""Prepares a session's builder."""

import os
from collections.abc import Iterable
from pathlib import PurePath

import pyspark
from pyspark.sql import SparkSession
from pyspark.sql.utils import is_remote

from structwright import _arguments, _jvm, _launch
from structwright._errors import on_connect
from structwright._jars import jars, require_java
from structwright._launch import JARS

_EXTENSIONS = "spark.sql.extensions"
# PySpark 3.5 does not look for extension providers, so the one with the optimizer rules is named too.
_OUR_EXTENSIONS = ("dev.structwright.edit.SqlFunctions", "dev.structwright.internal.classic.rule.Provider")


def configure(builder: SparkSession.Builder) -> SparkSession.Builder:
    """Adds the jars for this PySpark, the SQL functions and the optimizer rules to ``builder``, and returns it.

    Call it last, just before ``getOrCreate``. It keeps the jars and extensions that are set by then: in the builder,
    on ``spark-submit``'s command line, in ``PYSPARK_SUBMIT_ARGS`` or in ``spark-defaults.conf``.

    A JVM that already runs, as under ``spark-submit``, must have been given :func:`jars` with ``--jars``.
    """
    our_jars = jars()
    if _is_for_connect(builder):
        raise on_connect()
    if not isinstance(builder, SparkSession.Builder):
        raise _arguments.wrong(builder, "builder", "a SparkSession.Builder", remedy="Pass SparkSession.builder.")

    if pyspark.SparkContext._gateway is not None or "PYSPARK_GATEWAY_PORT" in os.environ:
        pyspark.SparkContext._ensure_initialized()
        if not _jvm.has_jars(pyspark.SparkContext._gateway):
            # It is too late for the jars, and the first call that needs them says what to do.
            return builder
        require_java(_jvm.java_version(pyspark.SparkContext._gateway))
        outside = dict(pyspark.SparkConf().getAll())
    else:
        require_java(_launch.java_version())
        outside = _launch.settings()
        submitted = _launch.submit_settings().get(JARS)
        # These jars, and not the builder's, would make up the driver's class path.
        if submitted is not None and (extended := _extended(submitted, our_jars)) != submitted:
            _launch.set_submit_jars(extended)

    settings = outside | builder._options
    builder.config(JARS, _extended(settings.get(JARS), our_jars))
    return builder.config(_EXTENSIONS, _extended(settings.get(_EXTENSIONS), _OUR_EXTENSIONS))


def _is_for_connect(builder: object) -> bool:
    options = getattr(builder, "_options", {})
    return (
        is_remote()
        or type(builder).__module__.startswith("pyspark.sql.connect.")
        or "spark.remote" in options
        or "SPARK_REMOTE" in os.environ
        or str(options.get("spark.api.mode", os.environ.get("SPARK_API_MODE"))).lower() == "connect"
    )


def _extended(setting: str | None, ours: Iterable[str]) -> str:
    """Adds to a list with commas. A jar counts as present if one of its name is, from whatever folder."""
    entries = [entry.strip() for entry in (setting or "").split(",") if entry.strip()]
    names = {PurePath(entry).name for entry in entries}
    return ",".join(entries + [entry for entry in ours if PurePath(entry).name not in names])
