"""Writing a file so that a crash or a full disk leaves the old one whole."""

import os
from pathlib import Path

from stemwise.errors import StemwiseError


def write_atomically(path: Path, data: bytes) -> None:
    temporary = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        try:
            with temporary.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            temporary.replace(path)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise StemwiseError(f"Cannot write {path}: {error.strerror or error}.") from error
