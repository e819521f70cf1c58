"""The C examples compile without a warning and conform, and bugs planted in them are found."""
import json
import os
import re
import subprocess
import unittest

from command_case import ROOT, CommandCase

EXAMPLES = ROOT / "docs/examples/c"
GABIDULIN = ["gabidulin_adapter.c", "gabidulin.c"]
REED_SOLOMON = ["reed_solomon_adapter.c"]
FLAGS = ["-std=c99", "-O2", "-Werror", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Wcast-qual",
         "-Wstrict-prototypes", "-Wvla", "-Wformat=2", f"-I{ROOT / 'properties/include'}", f"-I{EXAMPLES}"]
# Under sanitizers the runner is ten times slower, so there the examples get the sanitizers and tiny codes.
SANITIZED = "SUMRANK_TRIPPED" in os.environ
SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"] if SANITIZED else []
SIZES = "--max-size 6" if SANITIZED else "--max-size 16"

CODE_113_3 = {"family": "lrs", "field": {"p": 2, "modulus": "x^127 + x + 1"}, "k": 3, "a": ["1"],
              "beta": [[str(2**i) for i in range(113)]]}


class Example(CommandCase):
    def build(self, names, old="", new=""):
        texts = {name: (EXAMPLES / name).read_text() for name in names}
        self.assertIn(old, texts[names[-1]])
        texts[names[-1]] = texts[names[-1]].replace(old, new, 1)
        self.compile(texts)

    def compile(self, texts, *libraries):
        for name, text in texts.items():
            self.save(name, text)
        subprocess.run([os.environ.get("CC", "cc"), *FLAGS, *SANITIZERS, *texts, *libraries, "-o", "adapter"],
                       cwd=self.folder, check=True)

    def conform(self, options, status=0):
        return json.loads(self.text(f"conform --json --timeout 300 --budget 600 {options} -- ./adapter", status=status))

    def assert_passes(self, options):
        report = self.conform(options)
        self.assertLessEqual(set(report["skips"]), {"outside-capabilities", "invalid-input"})
        passed = {entry["operation"]: entry["counts"]["passed"] for entry in report["operations"]}
        self.assertEqual(set(passed), {"encode", "unique_decode"})
        self.assertGreater(min(passed.values()), 20)

    def assert_found(self, names, old, new, finding, options=SIZES):
        with self.subTest(new):
            self.build(names, old, new)
            report = self.conform(f"--fail-fast --shrink-attempts 0 --filter unique_decode {options}", status=1)
            failure = next(result for result in report["results"] if result["status"] == "failed")
            self.assertRegex(failure["reason"], finding)


class Gabidulin(Example):
    def test_the_glue_is_short(self):
        self.assertLessEqual(len((EXAMPLES / GABIDULIN[0]).read_text().splitlines()), 40)

    def test_it_conforms(self):
        self.build(GABIDULIN)
        self.assert_passes(SIZES)

    @unittest.skipIf(SANITIZED, "too slow under sanitizers")
    def test_it_conforms_at_length_113_and_a_bug_there_is_found(self):
        self.save("code.json", CODE_113_3)
        self.build(GABIDULIN)
        self.assert_passes("--strict --cases 1 --code code.json")
        self.assert_found(GABIDULIN, "if (errors > ", "if (errors == 1 || errors > ", "missing-codeword",
                          "--code code.json")

    def test_planted_bugs_are_found(self):
        self.assert_found(GABIDULIN, "if (errors > ", "if (errors > 1 || errors > ", "missing-codeword")
        self.assert_found(GABIDULIN, "if (!is_zero(N[j]))", "if (!is_zero(N[j]) && j > 0)", "spurious-codeword")


class ReedSolomon(Example):
    def test_it_conforms(self):
        self.build(REED_SOLOMON)
        self.assert_passes(SIZES)

    def test_a_planted_overflow_is_found(self):
        self.assert_found(REED_SOLOMON, "+ c * pivot->N[j]", "+ (uint32_t)(c * pivot->N[j])", "-codeword")

    def test_results_that_are_no_results_cannot_pass(self):
        for old, new in [("* scale % p;", "* scale % p + p;"), ("return SUMRANK_NO_MESSAGE;", "return 7;")]:
            self.assert_found(REED_SOLOMON, old, new, "malformed-reply")


class RealCodecs(Example):
    def build_with(self, name, library, old="", new=""):
        text = (EXAMPLES / name).read_text()
        self.assertLessEqual(len(text.splitlines()), 40)
        self.assertIn(old, text)
        self.compile({name: text.replace(old, new)}, library)

    def make_code(self, options):
        self.text(f"code reed-solomon --q 256 --modulus 0x11d --systematic {options} -o code.json")

    @unittest.skipIf(SANITIZED, "too slow under sanitizers")
    def test_libfec_conforms_within_its_radius(self):
        self.build_with("libfec_adapter.c", "-lfec")
        for code in ["--n 255 --k 223 --first-root 1", "--n 204 --k 188 --first-root 0"]:
            self.make_code(code)
            self.assert_passes("--strict --cases 4 --code code.json")

    def test_libfec_answers_past_its_radius_and_always_with_a_codeword(self):
        self.build_with("libfec_adapter.c", "-lfec", '\\"beyond_radius\\": false', '\\"beyond_radius\\": true')
        failed = [result for result in self.conform(f"--filter unique_decode {SIZES}", status=1)["results"]
                  if result["status"] == "failed"]
        self.assertEqual({result["reason"] for result in failed}, {"spurious-codeword"})
        self.assertTrue(all("the codeword that it gives is at distance" in result["detail"] for result in failed))

    def test_isal_encodes_and_recovers(self):
        self.build_with("isal_adapter.c", "-lisal")
        self.make_code(f"--k 10 --points {','.join(map(str, range(14)))} --multipliers cauchy")
        self.assert_passes("--strict --cases 4 --code code.json")


@unittest.skipIf(SANITIZED, "too slow under sanitizers")
class Quickstart(Example):
    def test_its_glue_works_as_printed(self):
        [glue] = re.findall(r"```c\n(.*?)```", (ROOT / "docs/quickstart-c.md").read_text(), re.S)
        mine = """#include "gabidulin.h"
            static int my_decode(const uint64_t* points, const uint64_t* word, uint64_t* message) {
                const gabidulin code = {127, 113, 3, {3, 0}, (const gf*)points};
                return gabidulin_decode(&code, (const gf*)word, (gf*)message);
            }\n"""
        self.compile({"glue.c": mine + glue, "gabidulin.c": (EXAMPLES / "gabidulin.c").read_text()})
        self.assertGreater(self.conform("--cases 5 --filter */seed-1")["counts"]["passed"], 0)
