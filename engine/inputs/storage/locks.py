"""One writer at a time, among all the processes and threads that share a folder."""

from __future__ import annotations

import contextlib
import hashlib
import os
from collections.abc import Iterator
from pathlib import Path

from proportia.engine.inputs.storage.disk import unwritable
from proportia.engine.model.errors import refusal

PATIENCE = 120  # Seconds. The system frees the lock of a process that dies, so only a living writer is waited for.


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Wait until nobody else is changing the file. Its holder may take the lock again."""
    from filelock import FileLock, Timeout

    real = Path(os.path.realpath(path))
    name = hashlib.sha256(os.fsencode(real.name.casefold())).hexdigest()[:12]
    lock = FileLock(real.with_name(f".proportia-{name}.lock"), is_singleton=True)
    try:
        lock.acquire(PATIENCE)
    except Timeout:
        raise refusal(
            path, "Another run of Proportia is still changing this file.", "Try again when it ends."
        ) from None
    except OSError as error:
        raise unwritable(path, error) from None
    try:
        yield
    finally:
        if lock.lock_counter == 1:
            # Whoever waits sees that the file is gone, and makes another. On Windows the library removes it itself.
            with contextlib.suppress(OSError):
                Path(lock.lock_file).unlink()
        lock.release()
