import importlib.metadata
import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import SPARK_4

import structwright as sw

PROJECT = Path(__file__).resolve().parent.parent
VERSION = ElementTree.parse(PROJECT.parent / "pom.xml").findtext("{*}version")


def test_the_installed_wheel_has_both_lines_and_picks_this_pysparks():
    package = Path(sw.__file__).parent
    annotations = f"structwright-annotations-{VERSION}.jar"
    spark3, spark4 = (f"structwright-runtime-{line}-{VERSION}.jar" for line in ("3.5_2.12", "4_2.13"))

    assert package.is_relative_to(sys.prefix)
    assert sorted(jar.name for jar in package.rglob("*.jar")) == [annotations, spark3, spark4]
    assert [Path(jar).name for jar in sw.jars()] == [spark4 if SPARK_4 else spark3, annotations]
    assert (package / "py.typed").is_file()


def test_it_has_the_poms_version_and_requires_nothing():
    assert sw.__version__ == VERSION.replace("-SNAPSHOT", ".dev0")
    assert not importlib.metadata.requires("structwright")


def test_importing_it_without_pyspark_says_what_to_install(tmp_path):
    shutil.copytree(Path(sw.__file__).parent, tmp_path / "structwright", ignore=shutil.ignore_patterns("lib"))

    process = subprocess.run(
        [sys.executable, "-S", "-E", "-c", "import structwright"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
    )

    assert "ModuleNotFoundError: structwright needs PySpark 3.5 or 4" in process.stderr


@pytest.mark.parametrize(
    ("tools", "problem"),
    [
        ((), "needs Maven, but there is no mvn on the PATH."),
        (("mvn",), "needs a JDK 17 or later, but there is no javac on the PATH."),
    ],
)
def test_a_build_from_source_names_the_tool_that_is_missing(tmp_path, tools, problem):
    for tool in tools:
        (tmp_path / tool).symlink_to(shutil.which(tool))
    environment = {name: value for name, value in os.environ.items() if name != "JAVA_HOME"} | {"PATH": str(tmp_path)}

    process = subprocess.run(
        [sys.executable, "-B", "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path],
        cwd=PROJECT,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )

    assert process.returncode != 0
    assert f"Building structwright from source {problem}" in process.stderr
    assert "Traceback" not in process.stderr
