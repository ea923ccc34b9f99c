"""Gives the package the POM's version, and builds its jars with Maven."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

REPOSITORY = Path(__file__).resolve().parent.parent
OLDEST_JDK = 17
MODULES = ("annotations", "runtime", "runtime/spark4")
MAVEN_ARGUMENTS = (
    "--batch-mode",
    "--quiet",
    "-Pspark3,spark4",
    "--projects",
    ",".join(MODULES),
    "--also-make",
    "-Dmaven.compiler.failOnWarning=false",
    "-Derrorprone=-Xplugin:ErrorProne -XepDisableAllChecks -XepExcludedPaths:.*",
    # The package phase would also fetch what the tests need, and write the Javadoc.
    "compile",
    "jar:jar",
)


class Version(MetadataHookInterface):
    """Reads the version from the POM."""

    def update(self, metadata: dict[str, Any]) -> None:
        metadata["version"] = pom_version().replace("-SNAPSHOT", ".dev0")


class Jars(BuildHookInterface[Any]):
    """Puts the jars of both Spark lines into the package."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # A source distribution has its jars already, and no Java to build them from.
        if not Path(self.root, "PKG-INFO").exists():
            build_jars(Path(self.root, "src", "structwright", "lib"))


def pom_version() -> str:
    pom = REPOSITORY / "pom.xml"
    if not pom.is_file():
        raise SystemExit(f"Building structwright needs the whole repository, but {pom} is missing. Build in a clone.")
    return ElementTree.parse(pom).findtext("{*}version", "")


def build_jars(destination: Path) -> None:
    """Runs Maven on a copy of the sources, so that other builds in the checkout are not disturbed."""
    maven = find_maven()
    require_jdk()
    with tempfile.TemporaryDirectory(prefix="structwright-") as folder:
        copy = Path(folder, "sources")
        copy_sources(copy)
        if subprocess.run([maven, *MAVEN_ARGUMENTS], cwd=copy, check=False).returncode != 0:
            raise SystemExit("Maven could not build structwright's jars. Its messages are above.")
        shutil.rmtree(destination, ignore_errors=True)
        destination.mkdir()
        shutil.copy(REPOSITORY / "LICENSE", destination)
        for module in MODULES:
            (jar,) = (copy / module / "target").glob("*.jar")
            shutil.copy(jar, destination)


def copy_sources(copy: Path) -> None:
    """Copies the POMs and each module's folder, without what earlier builds have left."""
    for pom in REPOSITORY.glob("*/pom.xml"):
        shutil.copytree(pom.parent, copy / pom.parent.name, ignore=shutil.ignore_patterns("target"))
    shutil.copytree(REPOSITORY / ".mvn", copy / ".mvn")
    for name in ("pom.xml", "LICENSE"):
        shutil.copy(REPOSITORY / name, copy)


def find_maven() -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "Building structwright from source needs Maven, but there is no mvn on the PATH. "
            "Install Maven 3.8.7 or later, or install a wheel that was built elsewhere."
        )
    return maven


def require_jdk() -> None:
    """Checks the JDK that Maven will use: the one in JAVA_HOME, or else the one on the PATH."""
    home = os.environ.get("JAVA_HOME")
    javac = shutil.which("javac", path=str(Path(home, "bin")) if home else None)
    if javac is None:
        problem = f"there is no javac in JAVA_HOME, which is {home}" if home else "there is no javac on the PATH"
    else:
        answer = subprocess.run([javac, "-version"], capture_output=True, text=True, check=False)
        found = re.search(r"javac ((\d+)\S*)", answer.stdout + answer.stderr)
        if found and int(found[2]) >= OLDEST_JDK:
            return
        problem = f"{javac} is of version {found[1]}" if found else f"{javac} does not run"
    raise SystemExit(
        f"Building structwright from source needs a JDK {OLDEST_JDK} or later, but {problem}. "
        "Install one and set JAVA_HOME, or install a wheel that was built elsewhere."
    )
