"""A submission while a form changes it."""

from __future__ import annotations

from typing import Any

from flask import abort

from proportia.engine.inputs.readers import revalidate
from proportia.engine.inputs.storage import as_data
from proportia.engine.model import Address, Submission
from proportia.web.store import Opened

_GONE = "The submission no longer has that segment or method."


class Draft:
    def __init__(self, file: Opened) -> None:
        self.file = file
        self.data: dict[str, Any] = {"waivers": [], "materiality": {}, "compare_with": None} | as_data(file.submission)
        self._segments = {segment["id"]: segment for segment in self.data["segments"]}

    def holder(self, segment: str | None) -> dict[str, Any]:
        found: dict[str, Any] = (
            self._segments.get(segment) or abort(404, _GONE) if segment else self.data["undertaking"]
        )
        return found

    def entries(self, segment: str | None) -> list[dict[str, Any]]:
        """Where no methods are listed, those that were tried become the list."""
        tried = (
            it.method for it in (self.file.decided.decisions if self.file.decided else ()) if it.segment == segment
        )
        holder = self.holder(segment)
        if "methods" not in holder:
            holder["methods"] = [{"method": name} for name in dict.fromkeys(tried)]
        entries: list[dict[str, Any]] = holder["methods"]
        return entries

    def part(self, segment: str | None, entry: str | None) -> dict[str, Any]:
        if entry is None:
            return self.holder(segment)
        return next((it for it in self.entries(segment) if it.get("id", it["method"]) == entry), None) or abort(
            404, _GONE
        )

    def stated(self, address: Address) -> dict[str, Any]:
        """The fact in its long form. A field such as the best estimate has only a value."""
        part = self.part(address.segment, address.entry)
        given = (
            part.get(address.name)
            if address.name not in self.file.rulebook.facts
            else part.get("facts", {}).get(address.name)
        )
        return given if isinstance(given, dict) and not {"from", "file"} & given.keys() else {"value": given}

    def state(self, address: Address, value: Any, **beside: Any) -> None:
        """A figure that changes is no longer the one that was imported."""
        part, old = self.part(address.segment, address.entry), self.stated(address)
        same = old.get("value") == value
        if address.name not in self.file.rulebook.facts:
            part[address.name] = value
            part.update({"source": None} if address.name == "gross_best_estimate" and not same else {})
        else:
            kept = old | {"value": value, "to_confirm": None} | ({} if same else {"source": None})
            part.setdefault("facts", {})[address.name] = kept | beside

    def checked(self) -> Submission:
        return revalidate(self.file.submission, self.file.library, **self.data)
