"""Puts the jars, and the functions made from the commands, into the package."""

from __future__ import annotations

import os
import platform
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def release(here: Path) -> str:
    """Return the version, which a source distribution holds and a checkout sets in its pom."""
    file = here / "PKG-INFO" if (here / "PKG-INFO").is_file() else here.parent.parent / "pom.xml"
    if not file.is_file():
        raise RuntimeError("phylobal is built from its whole checkout, not this folder alone")
    return str(re.findall(r"(?:<revision>|\nVersion: )([^<\s]+)", file.read_text("utf-8"))[0])


def platform_tag() -> str:
    """A runtime needs the processor that it was built on, and as new a C library."""
    library, version = platform.libc_ver()
    built_on = sysconfig.get_platform()
    if library == "glibc":
        built_on = f"manylinux_{version}_{platform.machine()}"
    return re.sub(r"[-.]", "_", built_on.replace("universal2", platform.machine()))


# Some versions of hatchling cannot take the type argument at run time.
class JavaHook(BuildHookInterface):  # type: ignore[type-arg]
    """Builds the Java of a checkout. A source distribution has the results already."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        here = Path(self.root).resolve()
        checkout = here.parent.parent
        package = here / "src" / "phylobal"
        if (here / "PKG-INFO").is_file():
            return
        if os.name == "posix":
            build = [str(checkout / "phylobal"), "--version"]
        else:
            build = [shutil.which("mvn") or "mvn", "-B", "-q", "-Dquick", "package"]
        subprocess.run(build, cwd=checkout, check=True)
        (jar,) = checkout.glob("app/target/phylobal/*/lib/phylobal.jar")
        home = os.environ.get("JAVA_HOME")
        java = os.path.join(home, "bin", "java") if home else "java"
        writer = [java, "-cp", str(jar), "org.phylobal.app.ClientBuild", "python"]
        targets = [here / "templates", package / "_functions.py", package / "java"]
        subprocess.run([*writer, *map(str, targets)], check=True)
        # packaging/build names a Java runtime for the wheel to carry.
        if runtime := os.environ.get("PHYLOBAL_RUNTIME"):
            build_data["force_include"][runtime] = "phylobal/java/runtime"
            build_data["pure_python"] = False
            build_data["tag"] = f"py3-none-{platform_tag()}"
