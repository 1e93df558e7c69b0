"""The three public functions."""

from __future__ import annotations

import os
from pathlib import Path

from proportia.engine import pipeline as assessing
from proportia.engine.inputs.readers.files import read_submission
from proportia.engine.inputs.readers.validation import revalidate
from proportia.engine.model.assessment import Assessment
from proportia.engine.model.errors import InputError
from proportia.engine.model.submission import Submission

__all__ = ["Assessment", "InputError", "Submission", "assess", "load", "write_pack"]


def load(path: str | os.PathLike[str]) -> Submission:
    """Read and check a submission. Raises InputError with every problem that it has."""
    return read_submission(Path(path))


def assess(submission: Submission) -> Assessment:
    """Decide every method. A submission that a program built or changed is checked as a file would be."""
    return assessing.assess(revalidate(submission))


def write_pack(assessment: Assessment, directory: str | os.PathLike[str]) -> Path:
    """Write the pack's files, all or none, and return the PDF's path."""
    from proportia import packing

    return packing.write(assessment, Path(directory))
