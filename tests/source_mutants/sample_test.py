"""A small sample of the mutants that measure.py makes."""
import ast
import os
import re
import subprocess
import sys
import unittest

from measure import EXPLAINED, HERE, SOURCE
from mutations import all_mutations, marked_source, mutated_source

MODULE = ast.parse(SOURCE.read_text())


def measure(function, operation, *options):
    """The verdict on each mutant of one function, and the exit status."""
    node = next(node for node in ast.walk(MODULE) if getattr(node, "name", "") == function)
    done = subprocess.run(
        [sys.executable, "-B", HERE / "measure.py", "--sumrank", os.environ["SUMRANK"], "--operations", operation,
         "--lines", *map(str, range(node.lineno, node.end_lineno + 1)), *options],
        text=True, stdout=subprocess.PIPE, check=False)
    print(done.stdout)
    return re.findall(r"^(killed|survived) +\d+:\d+ (.*`):", done.stdout, re.M), done.returncode


class Rules(unittest.TestCase):
    def test_each_mutant_differs_in_one_place(self):
        module = ast.parse("x: T[1] = a < b or not c")
        self.assertCountEqual(
            [mutated_source(module, mutation).removeprefix("x: T[1] = ") for mutation in all_mutations(module)],
            ["a < b and (not c)", "a < b", "not c", "a <= b or not c", "a < b or c"])

    def test_each_explained_survivor_is_still_a_mutant(self):
        self.assertLessEqual(set(EXPLAINED), set(map(str, all_mutations(MODULE))))

    def test_marks_name_the_statements_that_ran(self):
        reached = set()
        exec(marked_source(ast.parse("def f(x):\n if x:\n  return 1\n return 2\nf(0)")), {"REACHED": reached})
        self.assertEqual(reached, {1, 2, 4, 5})


@unittest.skipIf("SUMRANK_TRIPPED" in os.environ, "the same runs are made under sanitizers by the conform tests")
class Sample(unittest.TestCase):
    def test_mutants_of_the_skew_product_die_unless_they_change_no_answer(self):
        verdicts, status = measure("times", "skew_multiply", "--", "--max-size", "4")
        self.assertGreater(len(verdicts), 10)
        self.assertEqual([verdict for verdict, _ in verdicts].count("survived"), 4)
        self.assertEqual(status, 0)
