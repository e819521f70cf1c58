"""The Python package's codes, against the command in a shell and against arithmetic done here."""

import itertools
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

import sumrank

EXAMPLES = Path(__file__).resolve().parents[2] / "docs/examples"


def shell(*words):
    return subprocess.run([os.environ["SUMRANK"], *words], text=True, capture_output=True)


def small():
    return sumrank.lrs(q=3, blocks=2, n=4, k=1, subfield_degree=2)


class Making(unittest.TestCase):
    def test_each_family_is_the_commands(self):
        for code, words in [
                (sumrank.lrs(q="2^2", block_length=[2, 1], k=2, subfield_degree=2),
                 "lrs --q 4 --block-length 2,1 --k 2 --subfield-degree 2"),
                (sumrank.flrs(q=5, blocks=2, eta=2, lambda_=2, k=2), "flrs --q 5 --blocks 2 --eta 2 --lambda 2 --k 2"),
                (sumrank.gabidulin(q=2, m=4, k=1, points=[1, "z^2"]), "gabidulin --q 2 --m 4 --k 1 --points 1,4"),
                (sumrank.reed_solomon(q=16, n=9, k=3, modulus=0x19), "reed-solomon --q 16 --n 9 --k 3 --modulus 25")]:
            with self.subTest(words):
                self.assertEqual(code.document, json.loads(shell("code", *words.split()).stdout))

    def test_the_figures_of_a_folded_code(self):
        code = sumrank.flrs(q=5, blocks=2, eta=2, lambda_=2, k=2)
        self.assertEqual((code.n, code.k, code.rate, code.minimum_distance, code.unique_radius, code.block_lengths),
                         (4, 2, Fraction(1, 4), 4, 1, [4, 4]))

    def test_a_file_is_read_afresh_and_from_the_present_folder(self):
        small()  # The child has started, in another folder.
        self.addCleanup(os.chdir, os.getcwd())
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            for k in (1, 2):
                document = sumrank.gabidulin(q=2, n=3, k=k).document
                Path("-1, 2").write_text(json.dumps(document))
                self.assertEqual(sumrank.load("-1, 2").document, document)
                self.assertEqual(sumrank.load(document).k, k)

    def test_the_version_is_the_commands(self):
        self.assertEqual(shell("--version").stdout.split(), ["sumrank", sumrank.__version__])


class Coding(unittest.TestCase):
    def test_encoding_and_weighing_modulo_a_prime(self):
        p, points = 2**61 - 1, [1, 2, 2**60]
        code = sumrank.reed_solomon(q=p, k=2, points=points)
        word = code.encode([p - 2, 1])
        self.assertEqual(word, [(a - 2) % p for a in points])
        self.assertEqual((code.weight(word), code.ranks(word), code.distance(word, [p - 1, 0, 0])), (2, [1, 0, 1], 1))

    def test_a_list_is_the_ball(self):
        code = small()
        codewords = {f: code.encode([f]) for f in range(81)}
        for seed, engine in enumerate(["fast", "literal", "both"]):
            received = code.corrupt(codewords[7], 2, blend=2, seed=seed)
            self.assertEqual((received.seed, received.weight, sum(received.ranks)), (seed, 2, 2))
            self.assertEqual(code.ranks(received.error), code.ranks(received.word, codewords[7]))
            ball = {f: d for f, word in codewords.items() if (d := code.distance(word, received.word)) <= 2}
            found = code.decode(received.word, s=2, engine=engine)
            self.assertEqual({entry.message[0]: entry.distance for entry in found.entries}, ball)
            self.assertGreaterEqual(len(found), 2)

    def test_two_codes_in_turn(self):
        codes = [sumrank.reed_solomon(q=7, k=2, points=[1, a]) for a in (2, 3)]
        self.assertEqual([code.encode([0, 1]) for code in codes * 2], [[1, 2], [1, 3]] * 2)

    def test_long_elements_survive(self):
        code = sumrank.gabidulin(q=2, m=127, n=9, k=3)
        message = [2**127 - 1, 2**64, 0]
        received = code.corrupt(code.encode(message), 3, seed=1)
        self.assertEqual(code.decode(code.blocks(received.word)).messages, [message])

    def test_elements_past_pythons_limit_on_digits(self):
        field = sumrank.Field(2**61 - 1, (1,) * 300)
        self.assertEqual((field.text(10**5000), field.element("1" + "0" * 5000) // 10**4999), ("1" + "0" * 5000, 10))

    def test_a_drawn_seed_repeats_the_error(self):
        first = small().corrupt([0] * 4, 2)
        self.assertEqual(small().corrupt([0] * 4, 2, seed=first.seed), first)

    def test_a_subcode_carries_information(self):
        code = sumrank.flrs(q=3, blocks=2, eta=2, lambda_=3, k=2, subcode="dvir-lovett", d=1, w=2)
        message = code.random_message(seed=1)
        [entry] = code.decode(code.encode(message)).entries
        self.assertEqual((entry.message, code.message_of(entry.information)), (message, message))

    def test_an_incomplete_list_is_no_result(self):
        code = small()
        word = code.corrupt(code.encode([7]), 2, blend=2, seed=1).word
        with self.assertRaises(sumrank.IncompleteList) as caught:
            code.decode(word, s=2, enumeration_limit=0)
        self.assertGreater(caught.exception.dimension, 0)
        self.assertIn("limit", str(caught.exception))

    def test_the_sweep_shows_lists_only_past_unique_decoding(self):
        printed = subprocess.run([sys.executable, "-B", EXAMPLES / "sweep.py", "--trials", "3"], text=True,
                                 stdout=subprocess.PIPE, check=True).stdout
        rows = {(kind, int(weight)): (float(size), lost)
                for kind, weight, size, lost in map(str.split, printed.splitlines()[2:])}
        self.assertEqual((rows["uniform", 0], rows["uniform", 3][1], rows["blended", 2][1]), ((1, "0%"), "100%", "0%"))
        self.assertGreaterEqual(rows["blended", 2][0], 2)


class Erasing(unittest.TestCase):
    def test_any_n_minus_k_lost_symbols_are_recovered(self):
        code = sumrank.reed_solomon(q=8, n=5, k=2, modulus=0b1011, first_root=1, systematic=True)
        sent = code.encode(b"\x03\x05")
        self.assertEqual(sent[:2], [3, 5])
        for lost in itertools.combinations(range(5), 3):
            zeroed, marked = ([mark if i in lost else x for i, x in enumerate(sent)] for mark in (0, None))
            self.assertEqual(code.decode(zeroed, erasures=sumrank.Erasures(positions=lost)).messages, [[3, 5]])
            self.assertEqual(code.decode(marked).messages, [[3, 5]])

    def test_the_erasures_of_corrupt_reach_decode(self):
        code = sumrank.lrs(q=3, blocks=2, n=8, k=2, m=1, subfield_degree=4)
        message = code.random_message(seed=1)
        for kinds in [{"erase": 4}, {"erase_columns": 2, "erase_rows": 2}]:
            received = code.corrupt(code.encode(message), 1, seed=1, **kinds)
            self.assertEqual(code.decode(received.word, erasures=received.erasures).messages, [message])
            self.assertEqual(code.decode(received).messages, [message])

    def test_multipliers(self):
        code = sumrank.reed_solomon(q=7, k=1, points=[0, 1, 2], multipliers=[3, 1, 5])
        self.assertEqual(code.encode([2]), [6, 2, 3])


class Refusals(unittest.TestCase):
    def test_the_message_is_the_commands(self):
        code = small()
        text = json.dumps(code.document)
        for call, words in [
                (lambda: sumrank.lrs(q=6, n=2, k=1), ["code", "lrs", "--q=6", "--n=2", "--k=1"]),
                (lambda: sumrank.lrs(q=3, n=2, k=1, blokcs=2), ["code", "lrs", "--q=3", "--n=2", "--blokcs=2"]),
                (lambda: sumrank.load("/no/such/code.json"), ["code", "show", "/no/such/code.json"]),
                (lambda: code.encode([81]), ["encode", text, '{"message": ["81"]}']),
                (lambda: code.encode([-1]), ["encode", text, '{"message": ["-1"]}']),
                (lambda: code.corrupt([0] * 4, 5), ["corrupt", text, "[[0, 0], [0, 0]]", "--weight=5"]),
                (lambda: code.decode([0] * 4, s=3), ["decode", text, "[[0, 0], [0, 0]]", "--s=3"])]:
            with self.subTest(words), self.assertRaises(sumrank.Refused) as caught:
                call()
            self.assertIn(f"sumrank: {caught.exception}\n", shell(*words).stderr)

    def test_a_wrong_shape_is_not_reshaped(self):
        for word in [[], [0] * 3, [0] * 16, [[0], [0, 0, 0]], [[0] * 4] * 4]:
            with self.subTest(word), self.assertRaises(sumrank.Refused):
                small().weight(word)
        for message in [[], [1, 0]]:
            with self.subTest(message), self.assertRaises(sumrank.Refused):
                small().encode(message)

    def test_what_is_no_element_is_not_made_one(self):
        for message in [[1.0], [[1]], [None], "1", {1: 2}]:
            with self.subTest(message), self.assertRaises(TypeError):
                small().encode(message)
        for word in ["1201", {0, 1, 2, 3}]:
            with self.subTest(word), self.assertRaises(TypeError):
                small().weight(word)

    def test_a_warning_of_the_command_is_one_of_python(self):
        with sumrank.Session() as session, self.assertWarnsRegex(UserWarning, "code gabidulin"):
            sumrank.lrs(q=2, n=3, m=3, k=1, session=session)


class Manual(unittest.TestCase):
    def test_the_python_in_the_manual_runs(self):
        names = {}
        for block in re.findall(r"```python\n(.*?)```", (EXAMPLES.parent / "python.md").read_text(), re.S):
            exec(block, names)
        self.assertEqual(names["code"].decode(names["sent"]).messages, [names["message"]])
