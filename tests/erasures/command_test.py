"""Erasures and deployed Reed–Solomon codes at the command line. The cases come from a SageMath model and libfec."""
import json
from pathlib import Path
from typing import Any

from command_case import FLRS, LRS, SUBCODES, CommandCase
from schemas_test import faults

QR = "code reed-solomon --q 256 --n 26 --k 19 --modulus 0x11d --first-root 0 --systematic"
SEVEN = "code reed-solomon --q 7 --k 2"


class StoredCases(CommandCase):
    def check(self, case: dict[str, Any]) -> None:
        if "make" in case:
            self.call(f"code {case['make']} -o code.json")
        else:
            self.save("code.json", case["code"])
        self.save("input.json", case.get("text") or case["input"])
        self.save("erasures.json", case.get("erasures", {}))
        options = f"--s {case.get('s', 1)} --erasures erasures.json" if case["op"] == "decode" else ""
        result = self.data(f"{case['op']} code.json input.json {options} --engine both")
        result["messages"] = sorted(entry["message"] for entry in result.get("list", []))
        self.assertEqual({key: result[key] for key in case["expect"]}, case["expect"])

    def test_both_engines(self) -> None:
        for name in ["erasures.json", "cyclic.json"]:
            for case in json.loads((Path(__file__).parent / name).read_bytes()):
                with self.subTest(case["name"]):
                    self.check(case)


class Erasures(CommandCase):
    def test_corrupt_tells_decode_what_it_erased(self) -> None:
        noise = "--weight 1 --erase 1 --erase-columns 1 --erase-rows 2"
        self.transmit(f"{LRS} --systematic", noise)
        self.assertEqual(faults("word", self.load("received.json")), [])
        for word in ["received.json", "-"]:
            decoding = self.data(f"decode code.json {word} --explain",
                                 self.text(f"corrupt code.json sent.json {noise} --seed 2"))
            self.assertEqual(faults("decoding", decoding), [])
            self.assertEqual(decoding["list"], [{"message": self.load("message.json")["message"], "distance": 1}])
            self.assertEqual((decoding["radius"], decoding["erased"]), (1, {"columns": 2, "rows": 2}))
        self.assertIn("2 independent columns and 2 rows", self.text("decode code.json received.json"))
        self.refused("weight code.json received.json", "only a decoder")
        self.refused("decode code.json received.json --erasures {}", "its own erasures")

    def test_an_empty_list_names_the_s_that_reaches_further(self) -> None:
        self.transmit(LRS, "--weight 3 --erase 1")
        self.assertIn("--s 2 reaches radius 3", self.text("decode code.json received.json"))

    def test_refusals(self) -> None:
        self.transmit(LRS, "--weight 0")
        for erasures, cause in [([0, 1], "are an object"), ({"position": [0]}, 'did you mean "positions"'),
                                ({"positions": [8]}, "no position 8"), ({"positions": list(range(7))}, "too many"),
                                ({"rows": [[1]]}, "each of the 2 blocks")]:
            self.save("erasures.json", erasures)
            self.refused("decode code.json sent.json --erasures erasures.json", cause)
        self.refused("corrupt code.json sent.json --erase 1 --weight 4 --blend 2", "not with a blend")
        self.save("erasures.json", {"positions": [0]})
        self.transmit(SUBCODES["design"], "--weight 0")
        self.refused("decode code.json sent.json --erasures erasures.json", "whole LRS code")
        self.transmit(FLRS, "--weight 0")
        self.refused("decode code.json sent.json --erasures erasures.json", "folded")
        self.refused("corrupt code.json sent.json --erase 1", "folded")


class Codes(CommandCase):
    def test_the_point_zero_without_systematic(self) -> None:
        self.call(f"{SEVEN} --points 0,1,2,3 --multipliers 1,1,1,2 -o code.json")
        self.assertEqual(self.load("code.json")["a"], ["0", "1", "2", "3"])
        self.assertEqual(self.data("encode code.json [3,1]")["word"], [["3"], ["4"], ["5"], ["5"]])
        self.assertEqual(self.data("decode code.json [0,4,5,5] --explain")["list"],
                         [{"message": ["3", "1"], "distance": 1}])
        self.save("plain.json", {key: value for key, value in self.load("code.json").items() if key != "zero_point"})
        self.refused("code show plain.json", "must be nonzero")

    def test_matrices(self) -> None:
        self.call(f"{SEVEN} --points 1,2,3 --systematic -o code.json")
        self.assertEqual(faults("code", self.load("code.json")), [])
        generator = self.data("code show code.json --matrix generator")
        self.assertEqual(faults("matrix", generator), [])
        self.assertEqual(generator["rows"], [["1", "0", "6"], ["0", "1", "2"]])
        self.assertIn("[[1, 5, 1]]", self.text("code show code.json --matrix parity-check"))
        self.assertRegex(self.text("code show code.json --matrix parity-check --print sage"), r"H = .*\[1, 5, 1\]")
        self.refused("code show code.json --print sage", "needs --matrix")
        self.call(f"{SUBCODES['design']} -o code.json")
        self.refused("code show code.json --matrix generator", "without a subcode")

    def test_a_word_of_another_codec_gets_a_hint(self) -> None:
        self.transmit(QR, "--weight 0")
        self.assertEqual(self.call("decode code.json sent.json").stderr, "")
        self.call(QR.replace("--first-root 0", "--first-root 9") + " -o other.json")
        self.assertIn("points, roots, modulus or order", self.call("decode other.json sent.json").stderr)

    def test_refusals(self) -> None:
        for line, cause in [(QR.replace("0x11d", "0x11b").replace("26", "52"), "and is 51"),
                            (QR + " --root-step 255", "and is 1"), (QR + " --points 1,2", "goes with neither"),
                            (QR.replace("--modulus 0x11d", ""), "needs --modulus"),
                            (QR.replace("--k 19", "--k 27"), "between 1 and n"),
                            (f"{SEVEN} --n 4 --root-step 2", "needs --first-root"),
                            (f"{SEVEN} --points 0,1,2,3,4,5,6", "must leave one out"),
                            (f"{SEVEN} --n 3 --multipliers 1,0,1", "multiplier 2 is zero"),
                            (f"{SEVEN} --n 3 --multipliers 1,1", "2 multipliers for 3 points"),
                            (f"{SUBCODES['design']} --systematic", "drop --systematic")]:
            self.refused(line, cause)

    def test_the_modulus_of_a_prime_field_matters_only_with_roots(self) -> None:
        for options, remark in [("--first-root 1", "so z = 3"), ("", "does not matter")]:
            self.assertIn(remark, self.call(f"{SEVEN} --n 6 --modulus z-3 {options} -o code.json").stderr)
            self.refused("code show code.json --modulus z-5", remark)

    def test_a_file_must_agree_with_itself(self) -> None:
        for line, change, cause in [(QR, {"roots": {"first": 1, "step": 1}}, "do not give"),
                                    (LRS, {"zero_point": True}, "for a Reed-Solomon code"),
                                    (FLRS, {"systematic": True}, "unknown key"),
                                    (SUBCODES["design"], {"systematic": True}, "restricts the polynomial")]:
            self.save("code.json", self.data(line) | change)
            self.refused("code show code.json", cause)
