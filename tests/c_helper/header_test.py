"""sumrank/adapter.h hands every request over whole, and every result back."""
import json
import os
import random
import subprocess

from command_case import TINY, CommandCase

ADAPTER = os.environ["REFERENCE_ADAPTER"]
SEED = 1
F9 = TINY["field"]


def replies(lines, *arguments):
    text = "\n".join(line if isinstance(line, str) else json.dumps(line) for line in lines)
    done = subprocess.run([ADAPTER, *arguments], input=text, text=True, stdout=subprocess.PIPE, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


class Header(CommandCase):
    def test_every_operation_conforms(self):
        report = json.loads(self.text(f"conform --max-size 0 --cases 5 --timeout 300 --json -- {ADAPTER}"))
        self.assertEqual(len(report["operations"]), 13)
        self.assertGreater(report["counts"]["passed"], 1000)

    def test_elements_keep_their_value_at_every_word_boundary(self):
        draw = random.Random(SEED)
        sizes = [(2, degree) for degree in [1, 15, 16, 17, 63, 64, 65, 127, 128, 129, 256]]
        sizes += [(3, 80), (65537, 3), (2**31 - 1, 3), (2**32 + 15, 3), (2**63 - 25, 1), (2**63 - 25, 4)]
        for p, degree in sizes:
            field = self.data(f"code lrs --q {p} --n 1 --k 1 --m {degree}")["field"]
            order = p**degree
            values = [0, 1, order - 1, order // p, 10**9 % order, 10**18 % order, draw.randrange(order)]
            requests = [{"op": "field_add", "field": field, "x": str(x), "y": "0"} for x in [*values, order, order**2]]
            for padding in ["0", "81"]:
                with self.subTest(p=p, degree=degree, padding=padding, seed=SEED):
                    *good, past, far_past = replies(requests, padding)
                    self.assertEqual([reply["value"] for reply in good], list(map(str, values)))
                    self.assertIn("too large", past["error"])
                    self.assertIn("too large", far_past["error"])

    def test_members_come_in_any_order_and_unknown_ones_are_skipped(self):
        [reply] = replies([{"later": {"x": "1", "text": 'a "}] \\', "list": [[], {}, -1.5e3, None]}, "xx": "2",
                            "i": -2**63 + 1, "x": "3", "field": F9, "op": "sigma", "id": "a/b"}, " \r"])
        self.assertEqual((reply["id"], reply["value"]), ("a/b", "7"))

    def test_what_it_cannot_hand_over_is_declined(self):
        folded = {"family": "flrs", "field": F9, "k": 1, "a": ["1"], "gamma": "3", "lambda": 2**20, "eta": 2**20}
        for request, padding in [({"op": "solve"}, "0"), ({"op": "field_invert", "field": F9, "x": "1"}, "1"),
                                 ({"op": "encode", "code": folded, "message": ["1"]}, "0")]:
            self.assertIn("unsupported", replies([request], padding)[0])

    def test_a_broken_request_is_refused_and_the_next_is_read(self):
        whole = json.dumps({"id": "a", "op": "weight", "code": TINY, "word": [["1", "3"], ["0", "0"]]})
        broken = [whole[:end] for end in range(1, len(whole) - 4)]
        broken += [whole.replace(old, new) for old, new in [
            ('"0"]', '"0x"]'), ('"0"]', '"-1"]'), ('"0"]', "1.5]"), ('"k": 2', '"k": 99999999999999999999'),
            ('"p": 3', '"p": 1'), ("[2, 2, 1]", "[1]"), ("[2, 2, 1]", "[3, 2, 1]"), (', ["0", "0"]', "")]]
        *refusals, last = replies([*broken, whole])
        self.assertEqual([line for line, reply in zip(broken, refusals, strict=True) if "weight" in reply], [])
        self.assertEqual(last["weight"], 2)
