"""Reads rule files into their models."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError

from proportia.engine.model.documents import parse_yaml
from proportia.engine.model.errors import InputError, Problem, dotted, nearest, refusal

RULE_FIX = "See docs/rule-files.md."

_Model = TypeVar("_Model", bound=BaseModel)


class RuleFile(NamedTuple):
    name: str  # As messages and the pack's manifest give it: `facts/general.yaml`.
    text: str

    @classmethod
    def at(cls, path: Path) -> RuleFile:
        return cls(f"{path.parent.name}/{path.name}", path.read_text(encoding="utf-8"))

    def read(self, *shapes: type[list[Any]] | type[dict[str, Any]]) -> Any:
        document = parse_yaml(self.text, self.name)
        if document.problems:
            raise InputError(document.problems)
        if not isinstance(document.data, shapes):
            wanted = "a list of entries" if shapes[0] is list else "a mapping"
            raise refusal(self.name, f"The file must hold {wanted}.", RULE_FIX)
        return _merged(document.data) if "<<" in self.text else document.data


def files_in(folder: Path) -> list[RuleFile]:
    return [RuleFile.at(path) for path in sorted(folder.glob("*.yaml"))]


def _merged(data: Any) -> Any:
    """YAML's `<<`, with which an example changes one cell of an earlier row."""
    if isinstance(data, list):
        return [_merged(item) for item in data]
    if not isinstance(data, dict):
        return data
    own = {key: _merged(value) for key, value in data.items()}
    return {**own.pop("<<", {}), **own}


def build(model: type[_Model], data: Any, file: str, place: str, problems: list[Problem]) -> _Model | None:
    """The entry as its model, or None with its faults added to `problems`."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        for fault in error.errors():
            fix = RULE_FIX
            if fault["type"] == "extra_forbidden" and len(fault["loc"]) == 1:
                fix = nearest(
                    str(fault["loc"][0]), (it.alias or name for name, it in model.model_fields.items()), RULE_FIX
                )
            problems.append(Problem(file, dotted((place, *fault["loc"])), f"{fault['msg']}.", fix))
        return None
