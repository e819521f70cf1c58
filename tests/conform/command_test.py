"""Filters, known failures, reports and replay, through the real command."""

import json
import shlex
from xml.etree import ElementTree

from conform_case import SUMRANK, ConformCase, mutant, unruly, validate


class Selection(ConformCase):
    def test_filters_select_and_skips_are_counted(self):
        report = self.conform("--filter", "field_add/f*", "--exclude", "*/largest", "--", *unruly("behave"))
        self.assertEqual((report["counts"]["passed"], report["skips"]), (5, {"outside-capabilities": 6}))
        self.assertIn("5 passed, 0 failed, 0 skipped", report["text"])

    def test_a_run_that_checks_nothing_fails(self):
        for options, child, name in [(["--filter", "decode"], ["behave"], "run/any"),
                                     (["--filter", "*/f8"], ["decline"], "run/field_add"),
                                     ([], ["hello", '{"p": 4}'], "run/field_add")]:
            report = self.conform("--cases", "2", *options, "--", *unruly(*child), status=1)
            self.assertEqual([(r["id"], r["reason"]) for r in report["failed"]], [(name, "nothing-checked")])

    def test_declining_fails_only_when_strict(self):
        self.assertEqual(self.conform("--cases", "0", "--", *unruly("decline"))["skips"]["declined"], 2)
        self.assertEqual(len(self.conform("--cases", "0", "--strict", "--", *unruly("decline"), status=1)["failed"]), 2)

    def test_a_seed_fixes_the_cases(self):
        def failing(seed):
            return [r["id"] for r in self.conform("--seed", seed, "--", *unruly("wrong"), status=1)["failed"]]
        self.assertEqual(failing("5"), failing("5"))
        self.assertNotEqual(len(failing("5")), 2)
        self.assertEqual(len(self.conform("--fail-fast", "--", *unruly("wrong"), status=1)["failed"]), 1)

    def test_the_plan_lists_what_a_run_sends(self):
        words = ["conform", "--plan", "--max-size", "4", "--", *unruly("behave")]
        self.assertRegex(self.sumrank(*words).stdout, r"none +declared degree = 8")
        plan = json.loads(self.sumrank("conform", "--json", *words[1:]).stdout)
        validate(plan, "conformance-plan.schema.json")
        [operation] = plan["operations"]
        planned = {*operation["vectors"], *operation["seeded"],
                   *(case for setting in operation["settings"] for case in setting["cases"])}
        results = self.conform("--", *unruly("behave"), max_size=4)["results"]
        sent = {result["id"] for result in results if result["status"] == "passed"}
        self.assertLessEqual(sent, planned)
        self.assertGreater(len(sent), 0.8 * len(planned))

    def test_known_failures(self):
        def run(entries, mode, status):
            known = {"format": 1, "kind": "known-failures", "known_failures": entries}
            validate(known, "known-failures.schema.json")
            return self.conform("--cases", "0", "--junit", "junit.xml", "--known-failures",
                                self.write("known.json", json.dumps(known)), "--", *unruly(mode), status=status)
        report = run(["field_add/f8", "decode"], "wrong", 0)
        self.assertEqual((report["counts"]["known_failure"], report["unused_known_failures"]), (2, ["decode"]))
        self.assertEqual(len(run(["field_add/f8/random"], "wrong", 1)["failed"]), 1)
        report = run([{"id": "field_add/f8/random", "reason": "ticket 7"}], "behave", 1)
        self.assertEqual(report["counts"]["unexpected_pass"], 1)
        self.assertIn("ticket 7", report["text"])
        self.assertEqual(len(ElementTree.parse(self.folder / "junit.xml").findall(".//failure")), 1)

    def test_time_is_given_beside_the_references(self):
        [row] = json.loads(self.sumrank("conform", "--json", "--cases", "0", "--",
                                        *unruly("behave")).stdout)["operations"]
        self.assertEqual(row["seconds"], 2 * row["timed"])
        self.assertGreater(row["reference_seconds"], 0)

    def test_bad_usage(self):
        self.write("bad.json", '{"known_failure": []}')
        for words, cause in [([], "either a command"), (["--answers", "a", "--", "true"], "either a command"),
                             (["--json", "--report", "-", "--", "true"], "standard output"),
                             (["--timeout", "0", "--", "true"], "positive number"),
                             (["--junit", "no/such.xml", "--", "true"], "no folder"),
                             (["--cases", "999999999", "--", "true"], "--cases"),
                             (["--known-failures", "bad.json", "--", "true"], "known_failures"),
                             (["--replay", "bad.json", "--junit", "x"], "does not go with")]:
            self.assertIn(cause, self.sumrank("conform", *words, status=2).stderr)


class Mutants(ConformCase):
    def test_a_failure_is_shrunk_explained_and_replays_alone(self):
        for name, finding, text in [("fixed-code-first-member", "missing-codeword", "Lemma 4.4"),
                                    ("inverse-sigma", "wrong-value", "σ is replaced by its inverse"),
                                    ("accepts-zero-class", "accepted-invalid", "Definitions 3.1 and 4.1")]:
            with self.subTest(name):
                report = self.conform("--failures", "it's here", "--", *mutant(name), status=1)
                first = report["failed"][0]
                self.assertEqual(first["reason"], finding)
                self.assertIn(text, report["text"])
                saved = json.loads((self.folder / first["file"]).read_text())
                self.assertEqual(saved, first["failure"])

                printed = next(line for line in report["text"].splitlines() if line.startswith("  replay"))
                self.assertIn(finding, self.sumrank(*shlex.split(printed)[2:], status=1).stdout)
                self.assertIn(finding, self.sumrank("replay", first["file"], status=1).stdout)
                for replay in (["conform", "--replay"], ["replay"]):
                    self.assertIn("1 passed", self.sumrank(*replay, first["file"], "--", SUMRANK, "serve").stdout)

    def test_a_folder_that_cannot_be_written_costs_no_result(self):
        report = self.conform("--failures", self.write("file", ""), "--", *unruly("wrong"), status=1)
        self.assertIn("not saved", report["text"])
