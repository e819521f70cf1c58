"""A codec in Python, under pytest: pytest codec_test.py"""

import sumrank


def encode(code, message):
    """Reed-Solomon, over a prime field."""
    return [sum(f_j * a**j for j, f_j in enumerate(message)) % code.field.p for a in code.a]


def test_the_encoder_conforms():
    hello = {"profile": "reed-solomon", "degree": 1, "n": {"max": 8}}
    sumrank.assert_conforms(sumrank.Adapter(hello, encode=encode))
