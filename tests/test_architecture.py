"""The arrows between the folders, and what `check` may load."""

import ast
import collections
import importlib
import importlib.util
import json
import re
import subprocess
import sys

import pytest

from support.shared import ROOT

# What each folder may import of the project, beside itself.
ARROWS = {
    "calculators": (),
    "engine": ("proportia.calculators",),
    "reports": ("proportia.engine.model",),
}
STAGES = ["model", "rulebook", "inputs", "evaluate", "decide", "explain", "pipeline"]
HEAVY = {"pandas", "numpy", "ortools", "weasyprint", "openpyxl"}


def imports(source, package):
    """The full name of all that the source imports, at any depth, with its line."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from ((node.lineno, f"{module}.{alias.name}") for alias in node.names)


def forbidden(folder, source, package):
    allowed = (f"proportia.{folder}", *ARROWS[folder])
    return [
        (line, name)
        for line, name in imports(source, package)
        if name.partition(".")[0] in ("proportia", *ARROWS)
        and not any(f"{name}.".startswith(f"{prefix}.") for prefix in allowed)
    ]


def sources(folder):
    found = {path.relative_to(ROOT): path.read_text("utf-8") for path in (ROOT / folder).rglob("*.py")}
    assert len(found) > 1
    return found


@pytest.mark.parametrize("folder", ARROWS)
def test_a_folder_imports_only_along_its_arrows(folder):
    assert [
        f"{path}:{line} imports {name}"
        for path, source in sources(folder).items()
        for line, name in forbidden(folder, source, ".".join(("proportia", *path.parent.parts)))
    ] == []


@pytest.mark.parametrize(
    ("source", "refused"),
    [
        ("import proportia", True),
        ("from proportia import assess", True),
        ("def late():\n    from proportia.cli import main", True),
        ("from ..engine import errors", True),
        ("from engine.assessment import Assessment", True),
        ("import proportia.engine.model_builder", True),
        ("from proportia.engine.model import figures", False),
        ("from . import pack", False),
        ("import jinja2", False),
    ],
)
def test_every_spelling_of_an_import_is_seen(source, refused):
    assert bool(forbidden("reports", source, "proportia.reports")) is refused


def engine_imports(folder):
    for path, source in sources(folder).items():
        package = ".".join(("proportia", *path.parent.parts)).replace("proportia.proportia", "proportia")
        for line, name in imports(source, package):
            if name.startswith("proportia.engine."):
                yield path, line, name.removeprefix("proportia.engine.")


def test_the_engine_is_its_stages():
    assert {path.parts[1].removesuffix(".py") for path in sources("engine")} == {"__init__", *STAGES}


def test_no_stage_imports_a_later_one():
    assert [
        f"{path}:{line} imports {name}"
        for path, line, name in engine_imports("engine")
        if STAGES.index(name.partition(".")[0]) > STAGES.index(path.parts[1].removesuffix(".py"))
    ] == []


def test_the_doors_use_only_what_the_packages_export():
    def is_exported(name):
        home, _, last = name.rpartition(".")
        is_door = home == "pipeline" or (ROOT / "engine" / home.replace(".", "/")).is_dir()
        return name == "pipeline" or (is_door and last in importlib.import_module(f"proportia.engine.{home}").__all__)

    assert [
        f"{path}:{line} imports {name}" for path, line, name in engine_imports("proportia") if not is_exported(name)
    ] == []


def test_the_law_is_passed_in():
    found = sources("engine") | sources("reports")
    assert [path for path, source in found.items() if re.search(r"\.installed\(", source)] == []


def test_calculators_lie_by_risk_and_reports_by_output():
    loose = {
        path.as_posix() for folder in ("calculators", "reports") for path in sources(folder) if len(path.parts) == 2
    }
    assert loose == {"calculators/__init__.py", "calculators/calculation.py", "reports/__init__.py"}


def test_modules_of_the_engine_are_nouns():
    assert [path for path in sources("engine") if path.stem.endswith("ing")] == []


def test_no_class_name_of_the_engine_has_two_senses():
    homes = collections.defaultdict(list)
    for path, source in sources("engine").items():
        for node in ast.parse(source).body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(path.name)
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


def test_rules_hold_no_code():
    assert [p for p in (ROOT / "rules").rglob("*.py") if p.name != "__init__.py"] == []


def test_the_engine_names_no_rulebook_and_no_paragraph():
    rulebooks = {path.parent.name for path in (ROOT / "rules").glob("*/rulebook.yaml")}
    assert "qis4" in rulebooks
    names = "|".join(map(re.escape, sorted(rulebooks | {"eu"})))
    named = re.compile(rf"(?<![a-z])({names})(?![a-z])|\bTS\.[IVX]+\b|\bArt(icle|\.) ?\d|\b2015/35\b", re.I)
    assert [
        f"{path}:{number}: {line.strip()}"
        for path, source in sources("engine").items()
        for number, line in enumerate(source.splitlines(), 1)
        if named.search(line)
    ] == []


RUN_AND_LIST_MODULES = """
import atexit, sys
atexit.register(lambda: print(*sys.modules, file=sys.stderr))
from proportia.cli import main
sys.exit(main())
"""


@pytest.mark.parametrize("options", [[], ["--json"]], ids=["table", "json"])
def test_check_without_tables_loads_no_heavy_library(tmp_path, options):
    segment = {
        "id": "motor",
        "business": "non_life",
        "gross_best_estimate": 4_000_000,
        "facts": {"contracts_not_complex": True, "risk_simple": True},
    }
    undertaking = {"name": "Example Mutual", "valuation_date": "2025-12-31", "currency": "EUR"}
    path = tmp_path / "submission.json"
    path.write_text(json.dumps({"format": 1, "rulebook": "qis4", "undertaking": undertaking, "segments": [segment]}))
    command = [sys.executable, "-c", RUN_AND_LIST_MODULES, "check", path, *options]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    assert "permitted" in run.stdout.lower()
    loaded = set(run.stderr.split())
    assert "proportia.engine.model.assessment" in loaded
    assert loaded & HEAVY == set()
