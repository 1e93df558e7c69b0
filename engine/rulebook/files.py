"""Reads the package's rule files into their models."""

from __future__ import annotations

from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from proportia.engine.model.documents import parse_yaml
from proportia.engine.model.errors import InputError, Problem, dotted, nearest

RULES = Path(__file__).resolve().parents[2] / "rules"
RULE_FIX = "See docs/rule-files.md."

_Model = TypeVar("_Model", bound=BaseModel)


def file_name(path: Path) -> str:
    return f"{path.parent.name}/{path.name}"


def read_rule_file(path: Path, shape: type[list[Any]] | type[dict[str, Any]]) -> Any:
    document = parse_yaml(path.read_text(encoding="utf-8"), file_name(path))
    if document.problems:
        raise InputError(document.problems)
    if not isinstance(document.data, shape):
        cause = f"The file must hold a {'list' if shape is list else 'mapping'}."
        raise InputError([Problem(file_name(path), "", cause, RULE_FIX)])
    return _merged(document.data)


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
                fix = nearest(str(fault["loc"][0]), model.model_fields, RULE_FIX)
            problems.append(Problem(file, dotted((place, *fault["loc"])), f"{fault['msg']}.", fix))
        return None
