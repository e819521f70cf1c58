"""The command's --interpolator: every choice gives the same list."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

WORKLOADS = json.loads((Path(__file__).parent.parent / "cli" / "cases" / "workloads.json").read_text())


def decode(name, *options):
    workload = next(w for w in WORKLOADS if w["name"] == name)
    with tempfile.TemporaryDirectory() as folder:
        code, word = Path(folder, "code.json"), Path(folder, "word.json")
        code.write_text(json.dumps(workload["code"]))
        word.write_text(json.dumps(workload["input"]))
        command = [os.environ["SUMRANK"], "decode", code, word, "--s", "3", "--json", *options]
        return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


class InterpolatorOption(unittest.TestCase):
    def test_the_choice_changes_no_result(self):
        for name in ["lrs-2^256", "flrs-5^32"]:
            expected = decode(name)
            self.assertEqual(expected["interpolator"], "koetter")
            self.assertEqual(len(expected["list"]), 1)
            for interpolator in ["koetter", "divide-and-conquer"]:
                report = decode(name, "--interpolator", interpolator)
                self.assertEqual(report, expected | {"interpolator": interpolator, "engine": report["engine"]})
                self.assertIn(f"fast/{interpolator}-interpolation", report["engine"]["algorithms"])

    def test_the_linear_system_is_still_named(self):
        self.assertEqual(decode("lrs-2^256", "--interpolator", "linear-system")["interpolator"], "linear-system")
