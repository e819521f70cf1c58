"""The subcodes' options, summaries and plans, and their encoders against a second implementation."""
from fractions import Fraction
from xml.etree import ElementTree

import schemas_test
import subcode_model
from command_case import FLRS, SUBCODES, CommandCase

DESIGN = "code lrs --q 5 --blocks 4 --n 8 --k 2 --subfield-degree 2 --m 12 --subcode design"


class StoredCodes(CommandCase):
    def test_encode_as_the_docs_specify(self) -> None:
        for line in [
            "lrs --q 3 --blocks 2 --n 4 --k 4 --subfield-degree 2 --m 5 --subcode design --u 1 --t 2",
            "lrs --q 3 --blocks 2 --n 4 --k 4 --subfield-degree 2 --m 4 --subcode design --u 1 --t 1 --r 2",
            "lrs --q 4 --blocks 3 --n 6 --k 2 --subfield-degree 2 --m 3 --subcode design --u 1 --t 1",
            "lrs --q 2 --n 3 --k 3 --m 6 --subcode design --u 1 --t 1 --r 2",
            "flrs --q 4 --blocks 3 --eta 1 --lambda 2 --k 3 --subcode dvir-lovett --d 2 --w 3",
            "flrs --q 3 --blocks 2 --eta 1 --lambda 4 --k 6 --s 1 --subcode dvir-lovett --d 1 --w 3",
            "flrs --q 3 --blocks 2 --eta 1 --lambda 2 --k 3 --s 1 --subcode monte-carlo --c 1 --t 4 --seed 5",
            "flrs --q 2 --eta 1 --lambda 3 --k 3 --s 1 --subcode monte-carlo --c 1 --t 3 --seed 18446744073709551615",
        ]:
            with self.subTest(line):
                self.call(f"code {line} -o code.json")
                self.call("message code.json --seed 3 -o information.json")
                symbols = [int(symbol) for symbol in self.load("information.json")["information"]]
                self.save("message.json", {"message": subcode_model.message_of(self.load("code.json"), symbols)})
                self.assertEqual(self.data("encode code.json information.json")["word"],
                                 self.data("encode code.json message.json")["word"])

    def test_epsilon_alone_stands_for_its_parameters(self) -> None:
        for line in [f"{DESIGN} --epsilon 1/3", SUBCODES["dvir-lovett"],
                     f"{FLRS} --subcode monte-carlo --epsilon 0.5"]:
            code = self.data(line)
            kept = code["subcode"].keys() & {"construction", "s", "epsilon", "seed"}
            brief = {key: code["subcode"][key] for key in kept}
            self.save("brief.json", code | {"subcode": brief})
            self.assertEqual(self.data("code show brief.json"), code)

    def test_faults_are_named(self) -> None:
        code = self.data(SUBCODES["dvir-lovett"])
        for subcode, cause in [
            (code["subcode"] | {"seed": 1}, "seed"),
            (code["subcode"] | {"degrees": [1, 2, 3, 4]}, "strictly decreasing"),
            (code["subcode"] | {"epsilon": "1"}, "strictly between 0 and 1"),
            (code["subcode"] | {"epsilon": f"1/{2**64}"}, "past the limit"),
            ({"constrution": "design"}, 'did you mean "construction"'),
            ({"construction": "monte-carlo", "s": 2, "c": 2, "t": 6}, "seed"),
            ({"construction": "design", "s": 2, "u": 1, "t": 1}, "not for an FLRS code"),
        ]:
            self.save("bad.json", code | {"subcode": subcode})
            self.refused("code show bad.json", cause)


class Options(CommandCase):
    def test_none_is_ignored(self) -> None:
        self.refused(f"{FLRS} --epsilon 1/4", "needs --subcode")
        self.refused(f"{FLRS} --subcode dvir-lovett --d 1", "needs --epsilon, or else --d and --w")
        self.refused(f"{FLRS} --subcode dvir-lovett --epsilon 1/4 --w 2", "--w does not go with")
        self.refused(f"{FLRS} --subcode dvir-lovett --d 1 --w 2 --seed 1", "--seed does not go with")
        self.refused(f"{FLRS} --subcode design --epsilon 1/4", "FLRS codes take dvir-lovett or monte-carlo")

    def test_summary_stands_beside_the_paper(self) -> None:
        summary = self.call(f"{DESIGN} --epsilon 1/3").stderr
        for part in ["7/48 ≈ 0.1458", "(1 − 2ε)k/n = 1/12", "5^132", "no better than the trivial one"]:
            self.assertIn(part, summary)
        self.assertIn("no better than unique decoding", self.call(f"{DESIGN} --epsilon 1/3 --s 1").stderr)
        self.assertIn("|F|^-4", self.call(f"{FLRS} --subcode monte-carlo --epsilon 1/2").stderr)


class Plans(CommandCase):
    def test_commands_build_what_was_planned(self) -> None:
        plan = self.data("plan --rate 0.25 --epsilon 2/3 --blocks 3")
        self.assertEqual(schemas_test.faults("plan", plan), [])
        self.assertEqual(len(plan["subcodes"]), 3)
        for planned in plan["subcodes"]:
            summary = self.data(planned["command"].removeprefix("sumrank "))["summary"]
            self.assertGreaterEqual(Fraction(summary["subcode"]["rate"]), Fraction(1, 4))
            self.assertGreaterEqual(Fraction(summary["subcode"]["radius"], summary["n"]), Fraction(1, 12))

    def test_limits_and_obstacles_are_told(self) -> None:
        self.assertIn("past the limit", self.text("plan --rate 1/2 --epsilon 1/1000"))
        self.assertIn("must be below 1/2", self.text("plan --rate 1/2 --epsilon 1/2"))
        self.assertEqual(schemas_test.faults("plan", self.data("plan --rate 1/2 --epsilon 0.9")), [])
        self.refused("plan --rate 1 --epsilon 1/2", "strictly between 0 and 1")
        self.refused("plan --rate 1/2 --epsilon 1/4 --plot - --json", "both write")

    def test_plot_puts_the_plans_between_the_two_lines(self) -> None:
        svg = ElementTree.fromstring(self.text("plan --rate 1/4 --epsilon 1/5 --plot -"))
        lines = [line.attrib for line in svg.findall("{*}line") if line.get("y1") != line.get("y2")]
        capacity, unique = [line for line in lines if line["x1"] != line["x2"]][:2]

        def height(line: dict[str, str], x: float) -> float:
            x1, y1, x2, y2 = (float(line[key]) for key in ["x1", "y1", "x2", "y2"])
            return y1 + (y2 - y1) * (x - x1) / (x2 - x1)

        centres = [(float(ring.attrib["cx"]), float(ring.attrib["cy"])) for ring in svg.findall("{*}circle")]
        between = [height(capacity, x) < y < height(unique, x) for x, y in centres if x < float(capacity["x2"])]
        self.assertEqual(between, [True] * 4)
