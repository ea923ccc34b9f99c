"""Picks the bundled jars that suit the installed PySpark, and knows what they need."""

import re
from importlib import metadata
from pathlib import Path

import pyspark

from structwright._errors import StructwrightError

_FOLDER = Path(__file__).resolve().with_name("lib")
_OLDEST_JAVA = 17

try:
    VERSION = metadata.version("structwright")
except metadata.PackageNotFoundError:
    # The package's folder was put on the path without being installed.
    VERSION = "unknown"


def spark_line() -> str:
    """Returns the part of the runtime jar's name that stands for this PySpark."""
    version: str = pyspark.__version__
    if version.startswith("3.5."):
        return "3.5_2.12"
    if version.startswith("4."):
        return "4_2.13"
    raise StructwrightError(f"structwright does not support PySpark {version}. Install PySpark 3.5 or 4.")


def require_java(version: str) -> None:
    """Refuses an old Java, on which PySpark 3.5 runs but the jars would not load. An unknown version passes."""
    major = re.match(r"\d+", version)
    if major and int(major[0]) < _OLDEST_JAVA:
        raise StructwrightError(
            f"structwright needs Java {_OLDEST_JAVA} or later, but Spark's is {version}. Set JAVA_HOME to a newer one."
        )


def jars() -> list[str]:
    """Returns the paths of the jars for this PySpark. Join them with commas for ``spark-submit --jars``."""
    found = []
    for artifact in (f"structwright-runtime-{spark_line()}", "structwright-annotations"):
        jar = next(_FOLDER.glob(f"{artifact}-*.jar"), None)
        if jar is None:
            raise StructwrightError(f"There is no {artifact} jar in {_FOLDER}. Install structwright with pip.")
        found.append(str(jar))
    return found
