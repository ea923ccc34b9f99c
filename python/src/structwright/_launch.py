"""Reads what Spark will find outside the builder when PySpark starts the JVM.

A setting in the builder replaces the one outside, so ``configure`` has to know that one in order to keep it.
"""

import os
import re
import shlex
import subprocess
from collections.abc import Iterator
from pathlib import Path

from pyspark.find_spark_home import _find_spark_home

JARS = "spark.jars"

_ARGUMENTS = "PYSPARK_SUBMIT_ARGS"
_PROPERTY = re.compile(r"^[ \t]*([^#!\s=:][^\s=:]*)[ \t]*[=:]?[ \t]*(.*?)[ \t]*$", re.MULTILINE)


def settings() -> dict[str, str]:
    """Returns the settings of the defaults file, overridden by those of ``PYSPARK_SUBMIT_ARGS``."""
    options = dict(_options())
    found: dict[str, str] = {}
    if "--properties-file" not in options or "--load-spark-defaults" in _arguments():
        found |= _properties(_settings_folder() / "spark-defaults.conf")
    if "--properties-file" in options:
        found |= _properties(Path(options["--properties-file"]))
    return found | submit_settings()


def submit_settings() -> dict[str, str]:
    """Returns the settings of ``PYSPARK_SUBMIT_ARGS``, in which ``--jars`` wins over ``spark.jars``."""
    options = list(_options())
    pairs = (value.partition("=") for option, value in options if option in ("--conf", "-c"))
    jars = ((JARS, value) for option, value in options if option == "--jars")
    return {key: value for key, _, value in pairs} | dict(jars)


def set_submit_jars(jars: str) -> None:
    """Makes ``jars`` the last ``--jars`` of ``PYSPARK_SUBMIT_ARGS``, which is the one that counts."""
    *options, program = _arguments()
    os.environ[_ARGUMENTS] = shlex.join([*options, "--jars", jars, program])


def java_version() -> str:
    """Returns the version of the Java that Spark will start, or an empty text if that cannot be told."""
    if Path(_settings_folder(), "spark-env.sh").exists():
        # That script may name another Java.
        return ""
    home = os.environ.get("JAVA_HOME")
    java = Path(home, "bin", "java") if home else "java"
    try:
        answer = subprocess.run([java, "-version"], capture_output=True, check=False)
    except OSError:
        return ""
    found = re.search(rb'version "([\w.+-]+)"', answer.stderr)
    return found[1].decode() if found else ""


def _settings_folder() -> Path:
    return Path(os.environ.get("SPARK_CONF_DIR") or Path(_find_spark_home(), "conf"))


def _arguments() -> list[str]:
    return shlex.split(os.environ.get(_ARGUMENTS, ""))


def _options() -> Iterator[tuple[str, str]]:
    """Yields each option with its value, whether it is written ``--jars a`` or ``--jars=a``."""
    arguments = _arguments()
    for argument, following in zip(arguments, [*arguments[1:], ""], strict=False):
        if argument.startswith("-"):
            option, equals, value = argument.partition("=")
            yield option, value if equals else following


def _properties(file: Path) -> dict[str, str]:
    """Reads a Java properties file, with its continued lines and escaped characters."""
    if not file.is_file():
        return {}
    lines = re.sub(r"(?m)^[ \t]*[#!].*", "", file.read_text(encoding="utf-8", errors="replace"))
    joined = re.sub(r"\\\n[ \t]*", "", lines)
    return {key: re.sub(r"\\(.)", r"\1", value) for key, value in _PROPERTY.findall(joined)}
