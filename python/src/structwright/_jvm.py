"""Calls the jars through PySpark's gateway, and turns their refusals into ours.

Py4J is imported late, because PySpark's Connect client comes without it and must still get our error.
"""

import json
from collections.abc import Iterable
from functools import cache
from typing import Any, TypeAlias

import pyspark
from pyspark.sql.utils import is_remote

from structwright._errors import StructwrightError, on_connect
from structwright._jars import jars, require_java, spark_line

JavaObject: TypeAlias = Any

_PACKAGE = "dev.structwright."
_BRIDGE = "internal.classic.python.Bridge"
_HOW_TO_START = "sw.configure(SparkSession.builder).getOrCreate()"


def static(name: str, *arguments: object) -> Any:
    """Calls a static method of the jars, such as ``reshape.Reshape.flatten``."""
    return invoke(_static_method(ready(), name), *arguments)


def bridge(method: str, *arguments: object) -> Any:
    """Calls a method of the class that the jars have for this package."""
    return static(f"{_BRIDGE}.{method}", *arguments)


def strings(texts: Iterable[str]) -> JavaObject:
    """Returns a Java array, in one round trip where Py4J would make one for each element."""
    return bridge("strings", json.dumps(list(texts)))


def invoke(method: JavaObject, *arguments: object) -> Any:
    """Calls a Java method. Spark's own exceptions, such as ``AnalysisException``, pass through."""
    from py4j.protocol import Py4JJavaError

    try:
        return method(*arguments)
    except Py4JJavaError as error:
        refusal = _static_method(pyspark.SparkContext._gateway, f"{_BRIDGE}.refusal")(error.java_exception)
        if refusal is None:
            raise
    # Raised out here, it does not have the Java exception and its stack trace as its context.
    raise StructwrightError(refusal.getMessage(), refusal.path())


def ready() -> JavaObject:
    """Returns the gateway to a JVM in which the jars work, or says why there is none."""
    spark_line()
    if is_remote():
        raise on_connect()
    gateway = pyspark.SparkContext._gateway
    if gateway is None:
        raise StructwrightError(f"structwright runs in Spark's JVM, so it needs a session. Start one: {_HOW_TO_START}")
    _require_jars(gateway)
    return gateway


def has_jars(gateway: JavaObject) -> bool:
    """Asks the class loader that ``--jars`` fills, which is also the one in which Py4J looks names up."""
    loader = gateway.jvm.java.lang.Thread.currentThread().getContextClassLoader()
    return loader.getResource((_PACKAGE + _BRIDGE).replace(".", "/") + ".class") is not None


def java_version(gateway: JavaObject) -> str:
    return str(gateway.jvm.java.lang.System.getProperty("java.version"))


@cache
def _require_jars(gateway: JavaObject) -> None:
    if not has_jars(gateway):
        raise StructwrightError(
            "Spark's JVM was started without structwright's jars, and cannot get them now. In a new Python process, "
            f"make sw.configure the last step before the first session starts: {_HOW_TO_START}. "
            f"With spark-submit or the pyspark shell, pass the paths from sw.jars(): --jars {','.join(jars())}"
        )
    require_java(java_version(gateway))
    invoke(_static_method(gateway, "internal.version.Compatibility.check"))


@cache
def _static_method(gateway: JavaObject, name: str) -> JavaObject:
    """Looks a method up once, because each lookup is a round trip."""
    from py4j.java_gateway import JavaClass

    owner, _, method = name.rpartition(".")
    return getattr(JavaClass(_PACKAGE + owner, gateway._gateway_client), method)
