"""Tuned code is reached through engine.cpp alone."""
import re
import unittest
from pathlib import Path

REFERENCE = Path(__file__).resolve().parents[2] / "reference"


class Layers(unittest.TestCase):
    def test_only_the_engine_names_fast_code(self) -> None:
        sources = [path for path in REFERENCE.rglob("*.[ch]pp") if not path.is_relative_to(REFERENCE / "src" / "fast")]
        self.assertTrue(any(path.is_relative_to(REFERENCE / "src" / "paper") for path in sources))
        naming = [path.relative_to(REFERENCE).as_posix() for path in sources
                  if re.search(r"#include .*\bfast/|\bfast::|::fast\s*\{", path.read_text("utf-8"))]
        self.assertEqual(naming, ["src/engine.cpp"])

    def test_the_paper_neither_asks_for_the_engine_nor_keeps_a_cache(self) -> None:
        for path in (REFERENCE / "src" / "paper").rglob("*.[ch]pp"):
            with self.subTest(path.name):
                self.assertNotRegex(path.read_text("utf-8"), r"sumrank/engine\.hpp|\bmutable\b|\bthread_local\b")
