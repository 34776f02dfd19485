"""Repacks jars in place, so that an R package that holds them comes under CRAN's 10 MB.

gzip compresses a whole package far better than a jar compresses each class, so entries are stored
as they are. zstd-jni keeps its native libraries for the platforms on which R is common.
"""

import io
import posixpath
import sys
import zipfile
from pathlib import Path

PLATFORMS = {
    "darwin/aarch64",
    "darwin/x86_64",
    "freebsd/amd64",
    "linux/aarch64",
    "linux/amd64",
    "linux/ppc64le",
    "win/amd64",
}


def shrink(jar: Path) -> None:
    with zipfile.ZipFile(io.BytesIO(jar.read_bytes())) as old, zipfile.ZipFile(jar, "w") as new:
        for entry in old.infolist():
            folder, name = posixpath.split(entry.filename)
            if not name.startswith("libzstd-jni") or folder in PLATFORMS:
                new.writestr(zipfile.ZipInfo(entry.filename, entry.date_time), old.read(entry))


if __name__ == "__main__":
    for path in sys.argv[1:]:
        shrink(Path(path))
