"""The package inside SageMath, against SageMath's own arithmetic. `./run sage` runs it."""

import re
import sys
import tempfile
import unittest
from pathlib import Path

import sage.all
from sage.all import GF, ZZ, codes, matrix, parallel, set_random_seed, vector
from sage.repl.preparse import preparse

import sumrank

EXAMPLES = Path(__file__).resolve().parents[3] / "docs/examples"
SEED = 1


def setUpModule():
    print("seed", SEED)
    set_random_seed(SEED)


def fields():
    """Each of SageMath's implementations, and moduli that are not Conway's, nor primitive."""
    return [GF(3**4, "a"), GF(2**8, "b", modulus=GF(2)["x"](ZZ(0x11b).bits())), GF(2**127, "c"),
            GF(5**12, "d", modulus="random"), GF((2**61 - 1)**4, "e")]


def skew_ring(F, power=1):
    return F["x", F.frobenius_endomorphism(power)]


class Fields(unittest.TestCase):
    def test_gabidulin_codes_are_sagemaths(self):
        for F in fields():
            with self.subTest(F):
                points = [F.gen()**i + F.gen()**(i + 1) for i in range(4)]
                code, S = sumrank.gabidulin(F, k=ZZ(2), points=points), skew_ring(F)
                f = S.random_element(degree=1)
                sent = code.encode(f)
                self.assertEqual(sent, [f.operator_eval(b) for b in points])
                self.assertTrue(all(x.parent() is F for x in sent))
                received = code.corrupt(vector(sent), ZZ(1), seed=SEED)
                self.assertEqual(vector(received.word) - vector(sent), vector(received.error))
                self.assertEqual(matrix([F.vector_space(map=False)(x) for x in received.error]).rank(), 1)
                self.assertEqual([S(message) for message in code.decode(vector(received.word)).messages], [f])

    def test_an_lrs_codeword_is_the_operator_evaluation(self):
        F = GF(4**8, "t")
        code, sigma = sumrank.lrs(F, q=4, blocks=2, n=4, k=2), F.frobenius_endomorphism(2)
        f = skew_ring(F, 2).random_element(degree=1)
        a, beta = code.field.vector(code.document["a"]), map(code.field.vector, code.document["beta"])
        self.assertEqual(code.encode(f),
                         [f[0] * b + f[1] * sigma(b) * a_i for a_i, block in zip(a, beta) for b in block])

    def test_a_folded_list_of_two(self):
        F = GF(5**8, "t")
        code = sumrank.flrs(F, blocks=4, eta=2, lambda_=4, k=4)
        message = vector(F, [F.random_element() for _ in range(4)])
        found = code.decode(code.corrupt(code.encode(message), 4, blend=2, seed=SEED), s=2)
        self.assertIn(list(message), found.messages)
        self.assertGreaterEqual(len(found), 2)

    def test_reed_solomon_codes_are_sagemaths(self):
        for F in [GF(13), GF(2**61 - 1), GF(16, "a")]:
            with self.subTest(F):
                points = [F.multiplicative_generator()**i for i in range(1, 8)]
                multipliers = points[::-1]
                theirs = codes.GeneralizedReedSolomonCode(points, 3, multipliers)
                code = sumrank.reed_solomon(F, k=3, points=points, multipliers=multipliers)
                f = F["x"].random_element(degree=1)
                sent = code.encode(f)
                self.assertEqual(vector(sent), theirs.encode(f, "EvaluationPolynomial"))
                self.assertEqual(code.decode([None] * 4 + sent[4:]).messages, [f.padded_list(3)])

    def test_a_cyclic_codeword_vanishes_at_the_powers_of_the_generator(self):
        for F in [GF(256, "a"), GF(929, modulus="primitive")]:
            code = sumrank.reed_solomon(F, n=9, k=5, first_root=1, systematic=True)
            word = F["x"](code.encode(code.random_message(seed=SEED))[::-1])
            self.assertEqual([word(F.gen()**i) == 0 for i in range(6)], [False, True, True, True, True, False])

    def test_row_and_column_erasures(self):
        F = GF(3**8, "a")
        code = sumrank.gabidulin(F, n=8, k=2)
        message = code.random_message(seed=SEED)
        received = code.corrupt(code.encode(message), 1, erase_rows=2, erase_columns=2, seed=SEED)
        self.assertIs(received.erasures.rows[0][0].parent(), F)
        self.assertEqual(code.decode(received).messages, [message])

    def test_a_subfields_elements_are_embedded(self):
        F = GF(3**4)
        code, x = sumrank.gabidulin(F, n=2, k=2), GF(3**2).gen()
        self.assertEqual(code.encode([x, GF(3)(2)]), code.encode([F(x), F(2)]))

    def test_parallel_decodes(self):
        code = sumrank.gabidulin(GF(3**4, "a"), n=4, k=2)

        @parallel(2)
        def trial(seed):
            message = code.random_message(seed=seed)
            return code.decode(code.corrupt(code.encode(message), 1, seed=seed)).messages == [message]
        self.assertEqual([result for _, result in trial(list(range(4)))], [True] * 4)


class Refusals(unittest.TestCase):
    def test_what_would_be_misread(self):
        F = GF(3**4, "a")
        other = GF(3**4, "a", modulus=GF(3)["x"]([2, 1, 0, 0, 1]))
        code = sumrank.gabidulin(F, n=4, k=2)
        derived = F["x", F.derivation(F.gen(), twist=F.frobenius_endomorphism())]
        for message in [[other.gen(), 0], [GF(5)(1), 0], [GF(9, "b").gen(), 0], [5, 0], [ZZ(-1), 0], F["x"].gen(),
                        skew_ring(F, 2).gen(), skew_ring(other).gen(), skew_ring(F).gen()**2, derived.gen()]:
            with self.subTest(message), self.assertRaises(sumrank.Refused):
                code.encode(message)
        self.assertRaises(sumrank.Refused, sumrank.load, code.document, other)
        self.assertRaises(sumrank.Refused, sumrank.load(code.document).encode, [other.gen(), 0])
        self.assertRaises(sumrank.Refused, sumrank.gabidulin, GF(7), n=3, k=1)
        self.assertRaises(sumrank.Refused, code.weight, matrix(GF(3), 4, 4))
        self.assertRaises(sumrank.Refused, sumrank.gabidulin(F, n=4, k=2, systematic=True).encode, skew_ring(F).gen())


class Adapter(unittest.TestCase):
    def test_the_example_conforms(self):
        with tempfile.TemporaryDirectory() as folder:
            report = sumrank.assert_conforms([sys.executable, "-B", EXAMPLES / "sage_adapter.py"],
                                             max_size=4, timeout=120, budget=2, failures=folder)
        self.assertGreater(report["counts"]["passed"], 500)


class Manual(unittest.TestCase):
    def test_the_sagemath_in_the_manual_runs(self):
        [block] = re.findall(r"```sage\n(.*?)```", (EXAMPLES.parent / "python.md").read_text(), re.S)
        names = {**vars(sage.all), "sumrank": sumrank}
        exec(preparse(block), names)
        self.assertIs(names["received"].word[0].parent(), names["F"])
