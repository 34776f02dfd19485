"""Puts the jars, and the functions made from the commands, into the package."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


# Some versions of hatchling cannot take the type argument at run time.
class JavaHook(BuildHookInterface):  # type: ignore[type-arg]
    """Builds the Java of a checkout. A source distribution has the results already."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        here = Path(self.root).resolve()
        checkout = here.parent.parent
        package = here / "src" / "phylobal"
        if (here / "PKG-INFO").is_file():
            return
        if not (checkout / "pom.xml").is_file():
            raise RuntimeError("phylobal is built from its whole checkout, not this folder alone")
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
