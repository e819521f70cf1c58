"""From a message to a noisy word and back."""
import json
import re

from command_case import FLRS, LRS, SUBCODES, CommandCase

# Over F_256. Three codewords are at distance 1 from the word, on one line in twisted coordinates.
FOLDED_LINE = {"family": "flrs", "field": {"p": 2, "modulus": "z^8 + z^4 + z^3 + z^2 + 1"}, "k": 2, "a": [1],
               "gamma": "z", "lambda": 4, "eta": 2}
FOLDED_WORD = "[[0, 0, 0, 0, 13, 84, 141, 147]]"


class Codes(CommandCase):
    def test_redirected_output_is_the_code_file_and_the_summary_is_beside_it(self) -> None:
        done = self.call(LRS)
        self.assertEqual(json.loads(done.stdout)["k"], 2)
        for row in ["rate +1/4", "minimum distance +7", "unique radius +3", "s = 2: 4"]:
            self.assertRegex(done.stderr, row)
        self.assertEqual(self.text("code show -", done.stdout), done.stderr)

    def test_summary_for_programs(self) -> None:
        made = self.data(FLRS)
        summary = made["summary"]
        self.assertEqual((summary["rate"], summary["minimum_distance"], summary["unique_radius"]), ("1/8", 8, 3))
        self.assertEqual([row["radius"] for row in summary["list_radii"]], [3, 4, 4, 3])
        self.assertEqual(self.data("code show -", json.dumps(made)), made)

    def test_ways_to_give_the_blocks(self) -> None:
        for blocks, lengths in [("--blocks 3 --n 5", [2, 2, 1]), ("--block-length 1,3", [1, 3]), ("--n 2", [2]),
                                ("--blocks 3 --block-length 1", [1, 1, 1])]:
            code = self.data(f"code LRS --h 2^2 --k 1 {blocks}")
            self.assertEqual([len(block) for block in code["beta"]], lengths)
            self.assertEqual(code["field"]["base_degree"], 2)


class RoundTrips(CommandCase):
    def test_past_unique_decoding_by_every_route(self) -> None:
        for code in [LRS, FLRS]:
            self.transmit(code, "--weight 4")
            self.assertEqual(self.data("weight code.json sent.json received.json")["weight"], 4)
            sent = {"message": self.load("message.json")["message"], "distance": 4}
            self.assertNotIn(sent, self.data("decode code.json received.json")["list"])
            for route in ["", "--key-equations one", "--interpolator linear-system", "--contracts cheap"]:
                with self.subTest(code=code, route=route):
                    self.assertEqual(self.data(f"decode code.json received.json --s 2 {route}")["list"], [sent])

    def test_text_and_json_both_pipe(self) -> None:
        self.transmit(FLRS, "--weight 0")
        for form in ["", "--json"]:
            stream = ""
            for line in ["message code.json --seed 1", "encode code.json -", "corrupt code.json - --weight 4",
                         "decode code.json - --s 2 --explain"]:
                stream = self.text(f"{line} {form}", stream)
            self.assertEqual(self.data("encode code.json -", stream), self.load("sent.json"))

    def test_a_drawn_seed_is_printed_and_repeats_the_run(self) -> None:
        self.transmit(LRS, "--weight 0")
        for line in ["message code.json", "corrupt code.json sent.json --weight 3"]:
            first = self.call(line)
            seed = re.findall(r"--seed (\d+)", first.stderr)[0]
            self.assertIn(f"seed {seed}", first.stdout)
            self.assertEqual(self.text(f"{line} --seed {seed}"), first.stdout)

    def test_demo(self) -> None:
        scenes = self.data("demo --seed 1")["scenes"]
        for scene in scenes[:3]:
            distances = {tuple(entry["message"]): entry["distance"] for entry in scene["list"]}
            for message in scene["messages"]:
                self.assertGreater(distances[tuple(message)], scene["unique_radius"])
        self.assertGreaterEqual(len(scenes[2]["list"]), 3)
        self.assertIn("Every message was recovered", self.text("demo --seed 2"))


class Stages(CommandCase):
    def test_a_folded_space_says_what_it_is_over(self) -> None:
        self.save("code.json", FOLDED_LINE)
        result = self.data("decode code.json - --s 2", FOLDED_WORD)
        self.assertIn({"message": ["115", "161"], "distance": 1}, result["list"])
        space = result["space"]
        self.assertEqual((space["coordinates"], space["scalars"], len(space["basis"])), ("twisted", "whole", 1))
        self.assertEqual(result["dimension"], 8)
        self.assertIn("dimension 8 over F_2, which is 1 over F_{2^8} in the twisted coordinates",
                      self.text("decode code.json - --s 2", FOLDED_WORD))

    def test_past_the_enumeration_limit_the_space_is_returned(self) -> None:
        self.transmit(LRS, "--weight 4 --subfield")
        line = "decode code.json received.json --s 2 --enumeration-limit"
        partial = self.data(f"{line} 20", status=3)
        self.assertEqual((partial["complete"], partial["list"], partial["dimension"]), (False, [], 8))
        self.assertRegex(self.text(f"{line} 0", status=3), r"(?s)offset .*incomplete")
        self.assertEqual(self.data(f"{line} 6561")["space"], partial["space"])

    def test_one_polynomial_or_all(self) -> None:
        self.transmit(LRS, "--weight 1")
        line = "decode code.json received.json --s 2"
        self.assertGreater(len(self.data(line)["polynomials"]), 1)
        [only] = self.data(f"{line} --key-equations one")["polynomials"]
        self.assertEqual(len(only), 3)
        self.assertIn("Q_2 = ", self.text(f"{line} --stages"))

    def test_explain_walks_the_lemmas(self) -> None:
        for code, statements, value in [(LRS, ["3.1", "3.4", "3.5", "3.7", "2.1"], "⌊7/3⌋ = 2"),
                                        (FLRS, ["4.1", "4.2", "4.4", "4.5", "2.1"], "⌊21/3⌋ = 7")]:
            self.transmit(code, "--weight 4")
            line = "decode code.json received.json --s 2 --explain"
            self.assertEqual([step["statement"].split()[1] for step in self.data(line)["explanation"]], statements)
            text = self.text(line)
            self.assertIn(value, text)
            self.assertIn(f"block ranks {self.load('received.json')['error']['ranks']}, so distance 4", text)

    def test_an_empty_list_is_done_and_points_further(self) -> None:
        self.transmit(LRS, "--weight 4")
        self.assertIn("--s 2 reaches radius 4", self.text("decode code.json received.json"))


class Subcodes(CommandCase):
    def test_from_information_symbols_and_back(self) -> None:
        for name, code in SUBCODES.items():
            with self.subTest(name):
                self.transmit(code, "--weight 4")
                [entry] = self.data("decode code.json received.json")["list"]
                self.assertEqual((entry["information"], entry["distance"]),
                                 (self.load("message.json")["information"], 4))
                for line in ["message code.json --seed 1", "decode code.json received.json --explain",
                             "decode code.json received.json --json"]:
                    self.assertEqual(self.data("encode code.json -", self.text(line)), self.load("sent.json"))
                self.assertIn("list bound", self.text("code show code.json"))

    def test_the_design_cuts_the_space_down(self) -> None:
        self.transmit(SUBCODES["design"], "--weight 4 --subfield")
        result = self.data("decode code.json received.json")
        self.assertEqual(result["dimension"], 8)
        self.assertLess(result["subcode"]["space"]["dimension"], 8)

    def test_past_the_solver_limit_the_space_is_returned(self) -> None:
        self.call(f"{SUBCODES['dvir-lovett']} -o code.json")
        first, second = (self.data("encode code.json -", json.dumps({"information": symbols}))["word"]
                         for symbols in ([1, 2, 3], [4, 5, 6]))
        self.save("spliced.json", first[:2] + second[2:])
        whole = self.data("decode code.json spliced.json")
        self.assertCountEqual([entry["information"] for entry in whole["list"]], [["1", "2", "3"], ["4", "5", "6"]])
        partial = self.data("decode code.json spliced.json --solver-limit 1 --enumeration-limit 0", status=3)
        self.assertEqual((partial["space"], partial["list"]), (whole["space"], []))
        self.assertIn("limit", partial["obstacle"])
