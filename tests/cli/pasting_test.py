"""Fields, codes and data that come from other systems, and results that go back to them."""
import json
from pathlib import Path

from command_case import FLRS, LRS, TINY, CommandCase


class Moduli(CommandCase):
    def test_every_code_command_takes_one(self) -> None:
        for command in ["lrs --q 2 --n 4 --k 2", "flrs --q 2 --eta 2 --lambda 4 --k 2", "gabidulin --q 2 --n 8 --k 2",
                        "reed-solomon --q 256 --n 20 --k 2"]:
            for modulus, number, conway in [("Conway", 0x11d, True), ("0x11b", 0x11b, False),
                                            ("x^8+x^4+x^3+x^2+1", 0x11d, True)]:
                with self.subTest(f"{command} {modulus}"):
                    code = self.data(f"code {command} --modulus {modulus}")
                    self.assertEqual(code["field"]["modulus"], [number >> i & 1 for i in range(9)])
                    self.assertEqual(code["summary"]["conway"], conway)

    def test_a_given_modulus_fixes_m(self) -> None:
        self.assertEqual(self.data("code lrs --q 2 --n 2 --k 1 --modulus 0x11b")["summary"]["m"], 4)
        self.refused("code lrs --q 2 --n 3 --k 1 --modulus 0x11b", "the modulus has degree 8")
        self.refused("code gabidulin --q 2 --n 1000 --k 1 --modulus conway", "no Conway polynomial")
        self.refused("code gabidulin --q 2 --n 8 --k 1 --modulus conwya", 'did you mean "conway"?')

    def test_it_is_shown_checked_and_warned_of(self) -> None:
        self.call("code gabidulin --q 2 --n 8 --k 2 -o code.json")
        self.assertIn("z^8 + z^4 + z^3 + z + 1, not Conway's", self.text("code show code.json --modulus 0x11b"))
        self.refused("code show code.json --modulus conway", "not Conway's")
        self.assertRegex(self.call("encode code.json [z8,1] --json").stderr, "warning: .*--modulus conway")
        self.assertEqual(self.call("encode code.json [a,1] --json").stderr, "")


class UsualNames(CommandCase):
    def test_they_decode_at_full_size(self) -> None:
        for command, weight in [("gabidulin --q 2 --m 127 --n 113 --k 3", 55),
                                ("reed-solomon --q 256 --n 255 --k 223", 16)]:
            self.transmit(f"code {command}", f"--weight {weight}")
            self.assertEqual(self.data("decode code.json received.json --contracts cheap")["list"],
                             [{"message": self.load("message.json")["message"], "distance": weight}])

    def test_points(self) -> None:
        self.save("points.csv", "point\n1\n2\n3\n")
        self.call("code reed-solomon --q 7 --k 2 --points points.csv -o code.json")
        self.assertEqual(self.data("encode code.json 1,3")["word"], [["4"], ["0"], ["3"]])
        self.assertEqual(self.data("code gabidulin --q 2 --m 4 --k 1 --points [z,z^3+1]")["beta"], [["2", "9"]])
        self.refused("code gabidulin --q 2 --m 4 --k 1 --points 1,2,3", "dependent")
        self.refused("code gabidulin --q 2 --k 1 --points 1,2", "needs --m")
        self.refused("code reed-solomon --q 7 --n 4 --k 1 --points 1,2", "lists 2")

    def test_lrs_says_when_the_field_is_far_larger(self) -> None:
        self.refused("code lrs --q 2 --m 127 --n 113 --k 3", "sumrank code gabidulin --q 2 --m 127 --n 113 --k 3")
        self.refused("code lrs --q 512 --n 511 --k 3", "sumrank code reed-solomon --q 512 --n 511 --k 3")
        self.assertIn("--subfield-degree 8 gives", self.call("code lrs --q 16 --blocks 4 --n 32 --k 3").stderr)
        self.assertNotIn("warning", self.call(LRS).stderr)

    def test_slips(self) -> None:
        self.refused(f"{LRS} --subcode monte-carlo", "is for `sumrank code flrs`")
        self.refused(f"{FLRS} --subcode design", "is for `sumrank code lrs`")
        self.assertEqual(self.data("plan --rate 50% --epsilon 12.5%"), self.data("plan --rate 1/2 --epsilon 1/8"))


class Ambiguous(CommandCase):
    def test_input_that_can_only_be_guessed_at(self) -> None:
        cases = json.loads((Path(__file__).parent / "cases" / "ambiguous.json").read_bytes())
        self.assertTrue(cases)
        for case in cases:
            with self.subTest(case["name"]):
                self.save("code.json", case["code"])
                self.save("input.txt", case["text"])
                line = f"{case['op']} code.json input.txt"
                if "must_say" in case:
                    self.assertIn(case["must_say"], self.call(line).stderr)
                elif case["name"].endswith("polynomial-in-z"):
                    self.assertEqual(self.data(line)["word"], case["expect"]["word"])
                else:
                    self.refused(line, "input.txt:")

    def test_options_settle_two_readings(self) -> None:
        self.call("code gabidulin --q 2 --n 4 --k 3 -o code.json")
        self.assertEqual(self.data("encode code.json z*x^4+x --linearized"), self.data("encode code.json [1,0,2]"))
        matrix = "[1,0,0,0;1,0,0,0;0,0,0,0;0,0,0,0]"
        for line, option in [("encode code.json z*x^2+x", "--skew"), (f"weight code.json {matrix}", "--by-rows")]:
            self.assertIn(option, self.call(line).stderr)
            self.assertEqual(self.call(f"{line} {option} --json").stderr, "")
        self.refused(f"weight code.json {matrix} --by-rows --transpose", "opposites")


class Options(CommandCase):
    def test_orders(self) -> None:
        self.save("code.json", TINY)
        word = self.data("encode code.json [7,3]")
        for line in ["3,7 --message-order highest-first", "[[2,1],[1,0]] --coefficients highest-first",
                     "[1,0;2,1] --transpose", "0703 --hex big-endian", "37 --hex little-endian --hex-bits 4",
                     "a*t+2*a+1", "3*t+7 --variable t"]:
            with self.subTest(line):
                self.assertEqual(self.data(f"encode code.json {line}"), word)
        self.refused("encode code.json 07 --hex-bits 4", "needs --hex")

    def test_a_file_comes_before_values_of_the_same_spelling(self) -> None:
        self.save("code.json", TINY)
        self.save("1,2", [7, 3])
        self.assertEqual(self.data("encode code.json 1,2"), self.data("encode code.json [7,3]"))
        self.refused("encode code.json run,2.txt", "cannot read it")

    def test_printed_statements_are_read_back(self) -> None:
        self.transmit(LRS, "--weight 2")
        for system in ["sage", "gap", "pari"]:
            word = self.text(f"encode code.json message.json --print {system}")
            self.assertEqual(self.data("weight code.json sent.json -", word)["weight"], 0)
            messages = self.text(f"decode code.json received.json --print {system}")
            self.assertEqual(self.data("encode code.json -", messages), self.load("sent.json"))
        self.refused("encode code.json message.json --print sage --json", "does not go with")
