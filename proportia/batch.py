"""`check` and `pack` on every submission of a folder, on all cores."""

from __future__ import annotations

import datetime
import io
import os
import signal
import zipfile
from collections import Counter
from collections.abc import Generator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path

from proportia import packing
from proportia.engine.inputs.readers import read_submission, submissions_in
from proportia.engine.inputs.storage import save
from proportia.engine.model import InputError, Problem, refusal
from proportia.engine.pipeline import assess
from proportia.engine.rulebook import Library
from proportia.reports.excel.overview import TITLE, Digest, digest, failure, overview_workbook

OVERVIEW = "overview.xlsx"


@dataclass(frozen=True)
class Job:
    path: Path
    rulebook: str | None
    pack: Path | None
    keep_json: bool


@dataclass(frozen=True)
class Done:
    digest: Digest
    json: str | None = None


def jobs(folder: Path, rulebook: str | None, output: Path | None, keep_json: bool = False) -> list[Job]:
    """With `output`, each pack goes to a folder there with its submission's name."""
    paths = [path for path in submissions_in(folder) if not _is_overview(path)]
    if not paths:
        raise refusal(folder, "The folder holds no submission.", "Put .xlsx, .yaml or .json files directly in it.")
    stems = Counter(path.stem.casefold() for path in paths)
    names = [path.stem if stems[path.stem.casefold()] == 1 else f"{path.stem}-{path.suffix[1:]}" for path in paths]
    return [Job(path, rulebook, output and output / name, keep_json) for path, name in zip(paths, names, strict=True)]


def run(job: Job) -> Done:
    library = Library.installed()
    try:
        assessment = assess(read_submission(job.path, library, job.rulebook), library)
        if job.pack:
            packing.write(assessment, job.pack, library)
    except InputError as error:
        return Done(failure(job.path.name, [(_place(job, it), it.cause, it.fix) for it in error.problems]))
    except Exception as error:  # A fault of ours on one file must not cost the others their results.
        return _stopped(job, f"Proportia failed on this file: {error!r}.")
    return Done(digest(job.path.name, assessment), assessment.model_dump_json() if job.keep_json else None)


def _place(job: Job, problem: Problem) -> str:
    return ", ".join(filter(None, ("" if problem.file == str(job.path) else problem.file, problem.place)))


def _stopped(job: Job, cause: str) -> Done:
    return Done(failure(job.path.name, [("", cause, "Run the file alone to see more.")]))


def run_all(work: Sequence[Job], workers: int | None = None) -> Generator[Done, None, None]:
    """In the order in which they finish. On an interruption those under way finish, and no other starts."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    workers = min(workers or cores or 1, len(work))
    if workers == 1:
        yield from map(run, work)
        return
    pool = ProcessPoolExecutor(workers, initializer=_leave_signals_to_the_parent)
    try:
        futures = {pool.submit(run, job): job for job in work}
        for future in as_completed(futures):
            try:
                yield future.result()
            except BrokenProcessPool:
                yield _stopped(futures[future], "A process of the run was stopped, perhaps for want of memory.")
    finally:
        pool.shutdown(cancel_futures=True)


def _leave_signals_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _is_overview(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as about:
            return TITLE in io.TextIOWrapper(about, "utf-8").read(4096)
    except Exception:  # Whatever can't be read so far is not a workbook of ours.
        return False


def overview_path(folder: Path) -> Path:
    path = folder / OVERVIEW
    if os.path.lexists(path) and not _is_overview(path):
        raise refusal(
            path, "The overview would replace a file that is not one.", "Rename it, or give -o another folder."
        )
    return path


def write_overview(digests: Sequence[Digest], path: Path) -> None:
    save({path: overview_workbook(digests, datetime.datetime.now(datetime.UTC))})
