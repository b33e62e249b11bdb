"""A throwaway installation of this checkout."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

ROOT = Path(__file__).resolve().parents[2]


@contextmanager
def installed() -> Iterator[Path]:
    """Yields the installed program. Meanwhile Jupyter finds its kernel, and none of the user's own settings."""
    with tempfile.TemporaryDirectory(prefix="iwip ") as scratch:
        prefix = Path(scratch)
        settings = {
            "JUPYTER_PATH": str(prefix / "share/jupyter"),
            "JUPYTER_CONFIG_DIR": str(prefix / "config"),
            "JUPYTER_DATA_DIR": str(prefix / "data"),
            "GOFLAGS": os.environ.get("GOFLAGS", "") + " -buildvcs=false",  # no commit in the saved outputs
        }
        with mock.patch.dict(os.environ, settings):
            if subprocess.call([ROOT / "install.sh", "--prefix", prefix], stdout=subprocess.DEVNULL) != 0:
                raise RuntimeError("iwip could not be installed")
            yield prefix / "bin/iwip"
