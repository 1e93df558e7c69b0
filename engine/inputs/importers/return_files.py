"""The returns in what a user hands over: files, archives and folders."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path, PurePath

from proportia.engine.inputs.importers.archives import files_within
from proportia.engine.inputs.importers.dates import read_date
from proportia.engine.inputs.importers.returns import Mention, Return
from proportia.engine.inputs.importers.spreadsheets import Spreadsheet
from proportia.engine.inputs.importers.xbrl import EXACT, Names, local, note_entry_point, note_filed, read_instance
from proportia.engine.inputs.readers.grids import read_grids
from proportia.engine.model.errors import refusal
from proportia.engine.rulebook.returns import cells_read
from proportia.engine.rulebook.schema.returns import ReturnMap

_ENDINGS = (".xbrl", ".xml", ".xlsx", ".xlsm", ".csv", ".json")
# What an xBRL-CSV package has beside its tables.
_REPORT, _PARAMETERS, _INDICATORS = "report.json", "parameters.csv", "filingindicators.csv"
_CODES = "It needs the template's name, and row and column codes such as R0260 and C0020."


class ReturnFiles:
    def __init__(self, layout: ReturnMap) -> None:
        self._layout, self._wanted = layout, cells_read(layout)

    @cached_property
    def _names(self) -> Names:
        return Names(self._layout, self._wanted)

    def read(self, paths: Sequence[Path]) -> list[Return]:
        """One for each instance, and one for all else in a file, archive or folder."""
        packaged = any(path.name.lower() in (_REPORT, _PARAMETERS) for path in paths)
        returns = [it for path in paths for it in self._returns(path, packaged)]
        if not any(it.cells or it.assets for it in returns):
            raise refusal(paths[0], "The file adds no figure of the templates that are imported.", _CODES)
        return returns

    def _returns(self, path: Path, packaged: bool) -> Iterator[Return]:
        files = files_within(path, _ENDINGS)
        packaged = packaged or any(PurePath(name).name.lower() in (_REPORT, _PARAMETERS) for name in files)
        rest, instances = Return(str(path)), []
        for file, content in files.items():
            name = PurePath(file).name.lower()
            if content.startswith(b"%PDF"):
                fix = (
                    "Import the XBRL file that was filed with the supervisor, or the templates as your reporting "
                    "software exports them to Excel or CSV."
                )
                raise refusal(file, "A PDF can't be read safely: its figures have lost their columns.", fix)
            if name.endswith((".xbrl", ".xml")):
                instances.append(read_instance(content, file, self._layout, self._names))
            elif name.endswith(".json"):
                note_entry_point(content.decode(errors="replace"), rest, self._layout)
            elif name in (_PARAMETERS, _INDICATORS):
                _package_file(content, file, rest)
            else:
                rest.absorb(Spreadsheet(content, file, self._layout, self._wanted, packaged).found)
        if not (instances or rest.named or packaged):
            raise refusal(path, "The file adds no figure of the templates that are imported.", _CODES)
        yield from instances
        if len(files) > len(instances):
            yield rest


def _package_file(content: bytes, file: str, into: Return) -> None:
    """Both the parameters and the filing indicators are rows of a name and a value."""
    for grid in read_grids(content, file):
        for number, (name, value) in ((n, map(str, row[:2])) for n, row in enumerate(grid.rows) if len(row) > 1):
            at = Mention(file, grid.place(number, 1))
            if name == "refPeriod":
                into.dates.setdefault(read_date(value[:10], EXACT, at), at)
            elif name == "baseCurrency":
                into.currencies.setdefault((local(value),), at)
            elif name == "entityID":
                into.entities.add(local(value))
            elif value.lower() in ("true", "1"):
                note_filed(name, into)
