"""--engine, through the command."""
import json

from command_case import FLRS, LRS, SUBCODES, CommandCase
from schemas_test import faults


class EngineOption(CommandCase):
    def test_a_decoding_names_what_ran(self) -> None:
        self.transmit("code flrs --q 5 --blocks 4 --eta 2 --lambda 6 --k 9", "--weight 4 --blend 2")
        results = {name: self.data(f"decode code.json received.json --s 2 --engine {name}")
                   for name in ["fast", "literal", "both"]}
        for name, result in results.items():
            self.assertEqual(faults("decoding", result), [])
            self.assertEqual((result["engine"]["name"], result["list"]), (name, results["fast"]["list"]))
        fast, literal, both = (set(result["engine"]["algorithms"]) for result in results.values())
        self.assertIn("fast/divide-and-conquer-interpolation", fast)
        self.assertEqual([name for name in literal if name.startswith("fast/")], [])
        self.assertEqual(results["literal"]["interpolator"], "linear-system")
        self.assertEqual(both, fast | literal)

    def test_both_engines_agree_along_a_pipeline(self) -> None:
        for code in [LRS, FLRS, *SUBCODES.values()]:
            with self.subTest(code):
                done = self.shell(f"""sumrank {code} --engine both -o code.json
                    sumrank message code.json --seed 1 --engine both | sumrank encode <(cat code.json) - --engine both |
                    sumrank corrupt code.json - --weight 4 --seed 1 --engine both |
                    sumrank decode code.json - --s 2 --engine both --json""")
                self.assertEqual(done.returncode, 0, done.stderr)
                self.assertTrue(json.loads(done.stdout)["list"])

    def test_both_engines_play_the_same_demo(self) -> None:
        self.assertEqual(self.data("demo --seed 1 --engine both")["scenes"], self.data("demo --seed 1")["scenes"])

    def test_an_explanation_is_literal_unless_the_code_is_large(self) -> None:
        self.transmit(LRS, "--weight 4")
        explained = self.data("decode code.json received.json --s 2 --explain")
        self.assertEqual(explained["engine"]["name"], "literal")
        self.assertEqual(explained["polynomials"], self.data("decode code.json received.json --s 2")["polynomials"])
        self.assertNotIn("fast engine", self.text("decode code.json received.json --explain"))
        self.transmit("code reed-solomon --q 512 --n 300 --k 290", "--weight 5")
        self.assertIn("on the fast engine", self.text("decode code.json received.json --explain"))

    def test_what_cannot_be_done_is_refused(self) -> None:
        self.refused("decode code.json word.json --engine literal --interpolator divide-and-conquer", "tuned code")
        self.refused("serve --engine both", "one engine")
        self.refused("demo --engine literl", "literal")

    def test_a_verdict_is_compared_by_its_status(self) -> None:
        self.assertEqual(self.text("plan --rate 1/2 --epsilon 1/4 --engine both"),
                         self.text("plan --rate 1/2 --epsilon 1/4"))
