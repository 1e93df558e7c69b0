"""Whom methods concern, and what money they bear on. The screen reads this, and no verdict does."""

from __future__ import annotations

from typing import Self

from pydantic import model_validator

from proportia.engine.rulebook.schema.base import Names
from proportia.engine.rulebook.schema.conditions import Condition, ForMethods


class Relevance(ForMethods):
    relevance: str
    topics: Names = ()  # It narrows the methods, as `methods` and `job` do.
    of_undertaking: bool = False  # Its conditions read the undertaking's facts, wherever the method stands.
    not_when: Condition | None = None  # Where this is met, the screen closes them.
    because: str | None = None
    only_if: Condition | None = None  # Until this is met they don't lead the screen.
    only_for: str | None = None
    # The money at stake is the method's own filed charge, or else the first of these that is known.
    weighed_by: Names = ()
    charges: Names = ()
    less: str | None = None  # It is taken off the fact of `weighed_by`.
    reported_as: str | None = None  # The fact in which a return reports the method's figure.

    @model_validator(mode="after")
    def _conditions_are_explained(self) -> Self:
        if (self.not_when is None) != (self.because is None):
            raise ValueError("`not_when` and `because` go together")
        if self.only_if and not self.only_for:
            raise ValueError("`only_if` needs `only_for`")
        return self
