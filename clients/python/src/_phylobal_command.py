"""The command `phylobal`. It stands outside the package, whose import would load pandas."""

import os
import subprocess
import sys


def main() -> None:
    folder = os.path.join(os.path.dirname(os.path.abspath(__file__)), "phylobal", "java", "bin")
    if os.name == "posix":
        os.execv("/bin/sh", ["sh", os.path.join(folder, "phylobal"), *sys.argv[1:]])
    sys.exit(subprocess.call([os.path.join(folder, "phylobal.cmd"), *sys.argv[1:]]))
