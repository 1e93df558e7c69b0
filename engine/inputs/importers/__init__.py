"""Figures from the files that insurers already have."""

from proportia.engine.inputs.importers.curve import import_curve
from proportia.engine.inputs.importers.dnb import DnbWorkbook
from proportia.engine.inputs.importers.fx import import_fx
from proportia.engine.inputs.importers.long_tables import tables_beside
from proportia.engine.inputs.importers.merge import Merge
from proportia.engine.inputs.importers.qrt import EXAMPLE_RETURN, Given, import_qrt

__all__ = [
    "EXAMPLE_RETURN",
    "DnbWorkbook",
    "Given",
    "Merge",
    "import_curve",
    "import_fx",
    "import_qrt",
    "tables_beside",
]
