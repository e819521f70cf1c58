#!/usr/bin/env python3
"""All that a list decoder for one fixed code needs: sumrank conform -- python3 fixed_code_adapter.py"""

import json
import sys

import adapter

CODE = {"family": "lrs", "field": {"p": 3, "modulus": [2, 1, 0, 0, 1], "base_degree": 1},
        "k": 1, "subfield_degree": 2, "a": ["1", "76"], "beta": [["1", "76"], ["1", "76"]]}
HELLO = {"format": 1, "operations": ["decode"], "codes": [CODE], "s": 2, "radius": 2, "validates": False}


def my_decoder(word: list[list[int]]) -> list[list[str]]:
    """Stands in for yours. It tries all 81 messages."""
    return [entry["message"] for entry in adapter.Code(CODE).within(([0], [[1], [3], [9], [27]]), word, 2)]


for line in sys.stdin:
    request = json.loads(line)
    if request["op"] == "hello":
        reply = HELLO
    else:
        reply = {"list": my_decoder([[int(y) for y in block] for block in request["word"]])}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
