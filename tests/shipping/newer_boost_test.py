"""The sources that ask for a bit position compile without a warning under a newer Boost too."""
import os
import re
import subprocess
import unittest

from command_case import ROOT

FOLDERS = [ROOT / "reference", ROOT / "properties", ROOT / "cli"]


@unittest.skipIf("SUMRANK_TRIPPED" in os.environ, "it runs no code, so sanitizers add nothing")
class NewerBoost(unittest.TestCase):
    def test_no_position_is_narrowed(self):
        sources = [path for folder in FOLDERS for path in folder.rglob("*.cpp")
                   if re.search(r"\b[ml]sb\(", path.read_text())]
        self.assertTrue(sources)
        includes = [f"-I{folder / part}" for folder in FOLDERS for part in ["include", "src", "."]]
        done = subprocess.run(
            [os.environ.get("CXX", "c++"), "-std=c++20", "-fsyntax-only", "-Wconversion", "-Wno-sign-conversion",
             "-Werror", *includes, "-include", ROOT / "tests/shipping/newer_boost.hpp", "-x", "c++", "-"],
            input="".join(f'#include "{path}"\n' for path in sources), text=True, capture_output=True, check=False)
        self.assertEqual(done.returncode, 0, done.stderr)
