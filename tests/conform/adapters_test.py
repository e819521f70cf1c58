"""The example adapters, and the reference's own."""

import json

from conform_case import EXAMPLES, PYTHON, SUMRANK, ConformCase, validate


class Adapters(ConformCase):
    def test_serve_passes_everything(self):
        report = self.conform("--strict", "--cases", "10", "--timeout", "120", "--", SUMRANK, "serve", max_size=6)
        self.assertEqual((len(report["operations"]), report["skips"]), (19, {}))
        self.assertEqual([row["largest"]["list"] >= 10 for row in report["coverage"] if row["operation"] == "decode"],
                         [True])

    def test_serve_goes_on_after_a_bad_line(self):
        lines = ['{"id": "hello", "op": "hello", "format": 1}', "", "{oops", '{"id": "a", "op": "nothing"}',
                 '{"id": "b", "op": "sigma", "field": {"p": 2, "modulus": [1, 1, 1]}, "x": "2", "i": 1.5}',
                 '{"id": "c", "op": "sigma", "field": {"p": 2, "modulus": [1, 1, 1]}, "x": "2", "i": 1}']
        hello, *refusals, last = map(json.loads, self.sumrank("serve", stdin="\n".join(lines)).stdout.splitlines())
        validate(hello, "protocol.schema.json#/$defs/hello")
        self.assertEqual([(reply["id"], "error" in reply) for reply in refusals],
                         [(None, True), ("a", True), ("b", True)])
        self.assertEqual(last, {"id": "c", "value": "3"})

    def test_plain_python_passes(self):
        report = self.conform("--timeout", "120", "--", *PYTHON, str(EXAMPLES / "adapter.py"), max_size=4)
        self.assertGreater(report["counts"]["passed"], 1000)
        self.assertLessEqual(set(report["skips"]), {"outside-capabilities", "incomplete"})
        self.assertLess(report["skips"].get("incomplete", 0), 50)

    def test_the_fixed_code_adapter_passes(self):
        report = self.conform("--strict", "--", *PYTHON, str(EXAMPLES / "fixed_code_adapter.py"), max_size=16)
        self.assertIn("decode/code-1/s2-r2/two-near", [r["id"] for r in report["results"] if r["status"] == "passed"])
