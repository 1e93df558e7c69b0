"""Fills a submission from a return, and says what was read."""

from __future__ import annotations

from collections.abc import Sequence

from proportia.engine.inputs.importers.assets import BondList
from proportia.engine.inputs.importers.figures import Figures
from proportia.engine.inputs.importers.firm_facts import check_return, fill_history, fill_undertaking
from proportia.engine.inputs.importers.lines import fill_side
from proportia.engine.inputs.importers.merge import Merge
from proportia.engine.inputs.importers.run_off import fill_run_off
from proportia.engine.inputs.importers.simplifications import Declarations
from proportia.engine.inputs.readers.validation import revalidate
from proportia.engine.model.errors import InputError, Problem
from proportia.engine.model.figures import in_sentence, listed
from proportia.engine.rulebook.returns import cells_read

_A_YEAR = 366
_ALL = 1_000  # Names in a list that is not to be cut short.


def fill(merge: Merge, figures: Figures, earlier: Sequence[Figures] = ()) -> None:
    """`earlier` are the annual returns of the years before, the latest first."""
    layout, problems = merge.library.returns, list[Problem]()
    last = next((it for it in earlier if (figures.date - it.date).days <= _A_YEAR), None)
    BondList(merge, figures).fill()
    for side in layout.sides:
        try:
            fill_side(merge, figures, side, last)
            fill_run_off(merge, figures, side)
        except InputError as error:
            problems += error.problems
    try:
        fill_undertaking(merge, figures)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    Declarations(merge, figures).fill()
    fill_history(merge, [figures] * figures.annual + list(earlier))
    check_return(figures, merge)
    for (label, doubt), segments in merge.doubts.items():
        whose = f" ({listed(segments)})" * any(segments)
        merge.notes.append(f"“{label}”{whose} counts as unknown until you confirm it. {doubt}")
    merge.notes += [note for it in (figures, *earlier) for note in it.notes]
    merge.summary[:0] = _summary(merge, figures, earlier)
    merge.notes[:] = dict.fromkeys([*merge.notes, *_silent(merge, figures)])
    merge.submission = revalidate(merge.submission, merge.library)


def _summary(merge: Merge, figures: Figures, earlier: Sequence[Figures]) -> list[str]:
    lines = []
    for it in (it for it in (figures, *earlier) if it.taken):
        files = listed(sorted({file for files in it.taken.values() for file in files}))
        lines.append(f"Read {listed(sorted(it.taken), most=_ALL)} of {it.date.year} from {files}.")
    for whose, of_firm in (("the undertaking", True), ("its segments", False)):
        names = {name for owner, name in merge.written if not owner.method and (owner.segment is None) == of_firm}
        specs = [spec for name, spec in merge.library.facts.items() if name in names]
        if labels := ["whether " * (it.kind == "yes_no") + in_sentence(it.label) for it in specs]:
            lines.append(f"Of {whose}: {'; '.join(labels)}.")
    read = {code.template for code in cells_read(merge.library.returns)} | {merge.library.returns.assets.template}
    if others := sorted(figures.found.named - read):
        lines.append(f"Proportia takes nothing from {listed(others, most=_ALL)}.")
    return lines


def _silent(merge: Merge, figures: Figures) -> list[str]:
    """The templates that should have given something."""
    layout = merge.library.returns
    read = {code.template for code in cells_read(layout)} | {layout.assets.template}
    if not (silent := sorted((figures.found.named & read) - figures.taken.keys())):
        return []
    advice = " If that is a surprise, check that each figure stands right under its column's code." * bool(
        figures.found.pages
    )
    return [f"{listed(silent, most=_ALL)} {'is' if len(silent) == 1 else 'are'} named and gave nothing.{advice}"]
