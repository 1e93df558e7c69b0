"""Writes submissions and changes stored ones, whole or not at all."""

from proportia.engine.inputs.storage.disk import refuse_to_overwrite, save, save_folder
from proportia.engine.inputs.storage.editor import FileChanged, Saved, correct_cells, update_submission
from proportia.engine.inputs.storage.formats import as_data, as_json, encode, is_workbook, write_submission

__all__ = [
    "FileChanged",
    "Saved",
    "as_data",
    "as_json",
    "correct_cells",
    "encode",
    "is_workbook",
    "refuse_to_overwrite",
    "save",
    "save_folder",
    "update_submission",
    "write_submission",
]
