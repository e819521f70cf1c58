#!/usr/bin/env python3
"""All that a list decoder for one fixed code needs: sumrank conform -- python3 fixed_code_adapter.py"""

import sumrank

import adapter

CODE = {"family": "lrs", "field": {"p": 3, "modulus": [2, 1, 0, 0, 1], "base_degree": 1},
        "k": 1, "subfield_degree": 2, "a": ["1", "76"], "beta": [["1", "76"], ["1", "76"]]}


def my_decoder(code: sumrank.CodeSpec, word: list[int], s: int, radius: int) -> list[adapter.Json]:
    """Stands in for yours. It tries all 81 messages."""
    return adapter.Code(CODE).within(([0], [[1], [3], [9], [27]]), code.blocks(word), radius)


sumrank.Adapter({"codes": [CODE], "s": 2, "radius": 2}, decode=my_decoder).serve()
