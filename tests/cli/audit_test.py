"""The audit as a referee and a CI job use it."""
import json
from html.parser import HTMLParser
from xml.etree import ElementTree

from command_case import ROOT, CommandCase
from schemas_test import faults

REFUTED = ["2.3", "2.4", "3.7", "4.4", "4.5", "4.6", "4.7", "4.8"]
QUICK = "--seed 1 --depth quick"


class Page(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.ids: set[str] = set()
        self.links: set[str] = set()
        self.feed(text)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.ids.update(value or "" for name, value in attrs if name == "id")
        self.links.update(value or "" for name, value in attrs if name in ("href", "src"))


class Audit(CommandCase):
    def test_whole_paper(self) -> None:
        text = self.text(f"audit {QUICK} --details --html a.html --junit a.xml --report a.json --witnesses found")
        report = self.load("a.json")
        self.assertEqual(faults("audit-report", report), [])
        numbered = [claim for claim in report["claims"] if claim["id"][0].isdigit()]
        self.assertEqual(len(numbered), 34)
        self.assertEqual([claim["id"] for claim in numbered if claim["printed"] == "refuted"], REFUTED)
        for claim in report["claims"]:
            self.assertIn(claim["corrected"], ("holds", "definition"), claim["id"])
            self.assertTrue(claim["printed"] != "refuted" or "witness" in claim, claim["id"])
        self.assertIn("The audit passed", text)

        self.assertEqual([claim["id"] for claim in numbered if claim.get("severity") == "boundary"],
                         ["1.2", "1.3", "4.4"])
        self.assertLess(text.index("One substantive error"), text.index("as printed"))

        page = Page((self.folder / "a.html").read_text(encoding="utf-8"))
        self.assertEqual({link for link in page.links if link[1:] not in page.ids}, {"data:,"})
        self.assertEqual(len(ElementTree.parse(self.folder / "a.xml").findall(".//testcase")), len(report["claims"]))
        for witness in (self.folder / "found").iterdir():
            self.assertEqual(faults("audit-witness", json.loads(witness.read_bytes())), [])
        self.assertEqual(faults("audit-replay", self.data("replay a.json")), [])

    def test_a_statement_stands_with_its_code_and_its_proof(self) -> None:
        text = self.text(f"audit 3.5 {QUICK} --html a.html")
        page = (self.folder / "a.html").read_text(encoding="utf-8")
        for part in ("SkewPolynomial key_equation(", "void test_lrs_key_equation(", "Theorem lrs_key_equation_finite",
                     "is the degree bound"):
            self.assertIn(part, text)
            self.assertIn(part, page)
        self.assertIn("const LrsCode&amp; code", page)

    def test_stored_witnesses_and_ledger_fit_their_schemas(self) -> None:
        for witness in (ROOT / "spec" / "witnesses").iterdir():
            self.assertEqual(faults("audit-witness", json.loads(witness.read_bytes())), [])
        self.assertEqual(faults("ledger", json.loads((ROOT / "spec" / "ledger.json").read_bytes())), [])

    def test_replay(self) -> None:
        witness = json.loads((ROOT / "spec" / "witnesses" / "4.8-parabola.json").read_bytes())
        self.save("w.json", witness)
        text = " ".join(self.text("replay w.json").split())
        for part in ("(0, 0, 0, 0, 13, 84, 141, 147)", "(115, 161)", "Reproduced"):
            self.assertIn(part, text)
        witness["input"] |= {"members": [[0, [0]], ["0x1", "z^255"]], "s": "2"}
        self.assertEqual(self.data("replay -", json.dumps(witness)), self.data("replay w.json"))
        witness["input"]["members"] = [["0", "0"]]
        self.assertIn("NOT REPRODUCED", self.text("replay -", json.dumps(witness), status=1))
        self.refused("replay w.json -- true", "no command")

    def test_unfit_witnesses(self) -> None:
        witness = json.loads((ROOT / "spec" / "witnesses" / "4.8-parabola.json").read_bytes())
        for change, cause in [({"members": [["1", "2"]]}, "must lie in the set"), ({"s": 9}, "must be from 1 to"),
                              ({"members": [["0"]]}, "where 2 are needed"), ({"s": [2]}, "found a list"),
                              ({"d": 2**64}, "64-bit integer"), ({"degrees": [999, 1]}, "limit"),
                              ({"gamas": ["1"]}, 'did you mean "gammas"')]:
            with self.subTest(change):
                self.refused("replay -", cause, json.dumps(witness | {"input": witness["input"] | change}))
        self.refused("replay -", 'did you mean "4.8/printed"', json.dumps(witness | {"check": "4.8/printd"}))
        self.refused("replay -", "has no", json.dumps(witness | {"input": {}}))
        self.refused("replay -", "word", '{"word": []}')

    def test_shards(self) -> None:
        for shard in (1, 2):
            self.assertIn("partial", self.text(f"audit 2.4 3.6 {QUICK} --shard {shard}/2 --report {shard}.json"))
        self.assertEqual(self.data("audit merge 2.json 1.json"), self.data(f"audit 3.6 2.4 {QUICK} --threads 1"))
        self.call("audit 2.4 3.6 --seed 2 --depth quick --shard 2/2 --report other.json")
        self.refused("audit merge 1.json", "shard 2/2 is missing")
        self.refused("audit merge 1.json 1.json", "given twice")
        self.refused("audit merge 1.json other.json", "another run")
        self.call(f"audit 2.4 3.6 {QUICK} --shard 2/2 --engine literal --report other.json")
        self.refused("audit merge 1.json other.json", "another run")
        self.refused("audit merge", "no reports")
        report = self.load("1.json")
        self.refused("audit merge -", "another release", json.dumps(report | {"version": "0.0.0"}))
        self.refused("audit merge -", "expected the results of", json.dumps(report | {"checks": []}))

    def test_a_released_report_keeps_its_results(self) -> None:
        released = ROOT / "tests" / "audit" / "released-report.json"
        recorded = {check["name"]: check["cases"] for check in json.loads(released.read_bytes())["checks"]}
        merged = self.data("audit merge -", released.read_text(encoding="utf-8"))
        self.assertTrue(merged["passed"])
        cases = {check["name"]: check["cases"] for check in merged["checks"]}
        self.assertEqual(set(recorded) - set(cases), {"4.10/printed"})
        self.assertEqual(cases["4.10/size"], recorded["4.10/size"])
        self.assertGreater(cases["4.10/constants"], 0)

    def test_bad_usage(self) -> None:
        for line, cause in [("4.12", "no statement"), ("--shard 1/2", "needs --seed"), ("--depth deeep", '"deep"'),
                            ("--seed 1 --shard 3/2", "no shard 3"), ("--seed 1 --shard 3", "I/N"),
                            ("--threads 0", "at least 1"), ("--repeat 0", "at least 1"),
                            ("--html nowhere/a.html", "no folder"), ("--json --html -", "only one report")]:
            with self.subTest(line):
                self.refused(f"audit {line}", cause)
