"""Runs the command in a scratch folder, and holds what it writes to the schemas."""

import importlib
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

jsonschema: Any = importlib.import_module("jsonschema")

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "docs" / "examples"
SUMRANK = os.environ["SUMRANK"]
PYTHON = [sys.executable, "-B"]


def validate(value: Any, reference: str) -> None:
    schemas = {path.name: json.loads(path.read_text()) for path in (ROOT / "spec" / "schemas").glob("*.schema.json")}
    schema = {"$ref": reference}
    jsonschema.Draft202012Validator(schema, resolver=jsonschema.RefResolver("", schema, store=schemas)).validate(value)


def unruly(*behaviour: str) -> list[str]:
    return [*PYTHON, str(Path(__file__).with_name("unruly_child.py")), *behaviour]


def mutant(name: str) -> list[str]:
    return [os.environ["SERVE_MUTANT"], name]


class ConformCase(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def sumrank(self, *words: str, status: int = 0, stdin: str = "") -> "subprocess.CompletedProcess[str]":
        done = subprocess.run([SUMRANK, *words], cwd=self.folder, input=stdin, text=True, capture_output=True)
        self.assertEqual(done.returncode, status, done.stdout[-4000:] + done.stderr[-4000:])
        return done

    def conform(self, *words: str, status: int = 0, max_size: int = 2) -> Any:
        """The JSON report, with the text that was printed. The budget is one that a busy machine keeps to."""
        text = self.sumrank("conform", "--report", "report.json", "--max-size", str(max_size), "--budget", "3600",
                            *words, status=status).stdout
        report = json.loads((self.folder / "report.json").read_text())
        validate(report, "conformance-report.schema.json")
        self.assertEqual(report["passed"], status == 0)
        return {**report, "text": text, "failed": [r for r in report["results"] if r["status"] == "failed"]}

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text)
        return name
