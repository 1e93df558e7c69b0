"""Whether a submission is ready, and if not whether it is incomplete or in breach, in the words of every output."""

from __future__ import annotations

from proportia.engine.model.assessment import Assessment, Readiness

BLOCKS = "Blocks Ready"
_STATES = {"ready": "Ready", "incomplete": "Incomplete", "in_breach": "In breach"}
_MEANINGS = {
    "incomplete": "Something is still to be given or corrected, and no breach is shown so far.",
    "in_breach": "A rule or a bound is broken.",
}


def state(readiness: Readiness) -> str:
    """An assessment of the first release doesn't say in which way it is not ready."""
    return _STATES[readiness.state] if readiness.state else "Ready" if readiness.ready else "Not ready"


def heading(readiness: Readiness, purpose: str = "") -> str:
    """`Ready to submit.`, `Not ready: in breach.`"""
    if readiness.ready:
        return f"Ready{purpose}."
    return f"Not ready{purpose}" + (f": {state(readiness).lower()}." if readiness.state else ".")


def why(readiness: Readiness) -> str:
    return " ".join(filter(None, (_MEANINGS.get(readiness.state or ""), readiness.why)))


def not_permitted(assessment: Assessment) -> tuple[int, int]:
    """Of the methods in use: how many are in breach, and how many only wait for a fact."""
    verdicts = [it.verdict for it in assessment.decisions if it.in_use and not it.allowed]
    waiting = verdicts.count("undetermined")
    return len(verdicts) - waiting, waiting


def in_use(assessment: Assessment) -> str:
    """Empty where every method in use is allowed."""
    barred, waiting = not_permitted(assessment)
    sentences = [
        f"In breach: {barred} in use {'is' if barred == 1 else 'are'} not permitted." * bool(barred),
        f"Incomplete: {waiting} in use {'is' if waiting == 1 else 'are'} not permitted until a fact is given."
        * bool(waiting),
    ]
    return " ".join(filter(None, sentences))
