"""Holds the fixed vectors, `sumrank conform` and the planted bugs against the proved oracle."""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from answers import Adapter, Json, agrees, answer

ROOT = Path(__file__).resolve().parents[2]
# Vectors are never withdrawn, so the oracle covers at least these.
RELEASED_VECTORS = 1906
# Several answers to these are right, so no theorem singles out a vector's.
FREE_ANSWERS = {"interpolate", "candidates", "subcode_encode"}
SUBCODE = "--filter subcode_contains --filter subcode_encode --filter subcode_decode"
# The sizes that the manual promises: options of `sumrank code`, and the vectors made for that code.
PROMISED = [
    ("lrs --q 2 --n 64 --k 32 --m 4", "--filter encode --filter weight"),
    ("flrs --q 4 --blocks 3 --eta 8 --lambda 8 --m 128 --k 32", "--filter encode --filter weight"),
    ("lrs --q 3 --blocks 2 --n 32 --k 16 --m 16 --subfield-degree 16", "--filter encode --filter weight"),
    ("lrs --q 4 --blocks 3 --n 12 --k 2 --m 4 --subfield-degree 4", "--filter decode --s 3"),
    ("flrs --q 4 --blocks 3 --eta 4 --lambda 4 --k 8", "--filter decode --s 2"),
    ("flrs --q 5 --blocks 4 --eta 3 --lambda 4 --m 14 --k 6", "--filter decode --s 2"),
    ("lrs --q 4 --blocks 3 --n 12 --k 3 --m 7 --subfield-degree 4 --subcode design --s 3 --u 2 --t 2 --r 2", SUBCODE),
    ("flrs --q 4 --blocks 3 --eta 4 --lambda 4 --k 8 --subcode dvir-lovett --d 2 --w 4", SUBCODE),
    ("flrs --q 4 --blocks 3 --eta 2 --lambda 4 --k 8 --subcode monte-carlo --c 4 --t 7 --seed 1", SUBCODE),
    # The roots of this modulus, z³ + 2, differ by factors in F_p, which makes them hard to tell apart.
    ("flrs --q 37 --blocks 4 --eta 1 --lambda 3 --k 4 --subcode monte-carlo --c 2 --t 3 --seed 5", SUBCODE),
]


class CheckFailed(Exception):
    pass


def output(*command: str | Path) -> str:
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise CheckFailed(f"{' '.join(map(str, command))} failed:\n{result.stdout}{result.stderr}")
    return result.stdout


def vectors_for(sumrank: Path, code: str, *options: str) -> list[Json]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "code.json"
        file.write_text(code, encoding="utf-8")
        return list(filter(is_covered, json.loads(output(sumrank, "vectors", "--code", file, *options))["vectors"]))


def is_covered(vector: Json) -> bool:
    """The oracle's hello declares no erasures, no corrected word, and no message but a polynomial."""
    request = vector["request"]
    return not {"erasures", "reply", "systematic", "zero_point"} & {*request, *request.get("code", {})}


def standing(vector: Json) -> str:
    """What the oracle's agreement with a vector is worth."""
    request = vector["request"]
    if not vector["valid"]:
        return "refusals, which pass on any error"
    if request["op"] in FREE_ANSWERS or not vector["expected"].get("complete", True):
        return "only proved sound"
    if request["op"].startswith("subcode_") and request["code"]["subcode"]["construction"] != "dvir-lovett":
        return "determined by theorems, given the choices of choices.ml"
    return "determined by theorems"


def recompute(oracle: Adapter, vectors: list[Json]) -> None:
    for vector in vectors:
        ours = answer(oracle, vector["request"])
        expected = vector["expected"] if vector["valid"] else {"error": "invalid"}
        if "unsupported" in ours or not agrees(oracle, vector["request"], expected):
            raise CheckFailed(f"{vector['id']}: the oracle answers {json.dumps(ours)[:2000]}")


def fixed_vectors(pattern: str) -> list[Json]:
    files = sorted((ROOT / "spec" / "vectors").glob(pattern))
    return [vector for file in files for vector in json.loads(file.read_text(encoding="utf-8"))["vectors"]]


def check_fixed_vectors(oracle: Adapter) -> list[Json]:
    covered = fixed_vectors("*.json")
    if len(covered) < RELEASED_VECTORS:
        raise CheckFailed(f"the oracle covers {len(covered)} vectors, and {RELEASED_VECTORS} were released")
    recompute(oracle, covered)
    operations: dict[str, Counter[str]] = defaultdict(Counter)
    for vector in covered:
        operations[standing(vector)][vector["request"]["op"]] += 1
    for vector in fixed_vectors("deployed/*.json"):
        if is_covered(vector):
            recompute(oracle, [vector])
        elif "unsupported" not in oracle.ask(vector["request"]):
            raise CheckFailed(f"{vector['id']}: the oracle answers what it does not cover")
    print(f"agreed with {len(covered)} fixed vectors, and misread none in deployed/")
    for name, counts in sorted(operations.items()):
        print(f"{counts.total():6} {name}: {', '.join(f'{count} {op}' for op, count in counts.items())}")
    return covered


def check_brute_force(oracle: Adapter, vectors: list[Json]) -> None:
    """Both lists are proved, so this tests what is not: extraction and the adapter."""
    sizes = []
    for vector in vectors:
        request = vector["request"]
        if vector["valid"] and request["op"] == "decode":
            field = request["code"]["field"]
            if int(field["p"]) ** ((len(field["modulus"]) - 1) * request["code"]["k"]) <= 1000:
                if not agrees(oracle, request | {"op": "ball"}, vector["expected"]):
                    raise CheckFailed(f"{vector['id']}: trying every message gives another list")
                sizes.append(len(vector["expected"]["list"]))
    if max(sizes, default=0) < 2:
        raise CheckFailed("no list of several codewords was found by brute force")
    print(f"found {len(sizes)} of their lists by brute force too")


def check_promised_sizes(oracle: Adapter, sumrank: Path) -> None:
    count = 0
    for code, options in PROMISED:
        vectors = vectors_for(sumrank, output(sumrank, "code", *code.split(), "--json"), *options.split())
        if not vectors:
            raise CheckFailed(f"`sumrank code {code}` has no vectors")
        recompute(oracle, vectors)
        count += len(vectors)
    print(f"recomputed {count} vectors for {len(PROMISED)} other codes")


def first_disagreement(oracle: Adapter, adapter: Adapter, vectors: list[Json]) -> str | None:
    """Reads no `expected`."""
    operations = set(adapter.ask({"op": "hello", "format": 1})["operations"])
    for vector in (vector for vector in vectors if vector["request"]["op"] in operations):
        if "unsupported" in answer(oracle, vector["request"]):
            continue
        reply = adapter.ask(vector["request"])
        if "unsupported" not in reply and not agrees(oracle, vector["request"], reply):
            return str(vector["id"])
    return None


def declared_vectors(sumrank: Path, adapter: Adapter) -> list[Json]:
    """Those for the only code, s and radius of an adapter that declares one."""
    hello = adapter.ask({"op": "hello", "format": 1})
    if not (codes := hello.get("codes")):
        return []
    options = [f"--{key}={hello[key]}" for key in ("s", "radius") if isinstance(hello.get(key), int)]
    return vectors_for(sumrank, json.dumps(codes[0] if isinstance(codes, list) else codes), *options)


def check_planted_bugs(oracle: Adapter, build: Path, vectors: list[Json]) -> None:
    with Adapter(build / "sumrank", "serve") as library:
        if found := first_disagreement(oracle, library, vectors):
            raise CheckFailed(f"{found}: the library itself differs from the oracle")
    lines = Path(__file__).with_name("planted_bugs.txt").read_text(encoding="utf-8").splitlines()
    names = [line for line in lines if not line.startswith("#")]
    for name in names:
        with Adapter(build / "tests" / "mutants" / "serve_mutant", name) as mutant:
            if not first_disagreement(oracle, mutant, declared_vectors(build / "sumrank", mutant) or vectors):
                raise CheckFailed(f"the planted bug {name} agrees with the oracle")
    print(f"caught {len(names)} planted bugs")


def check_conform(sumrank: Path, program: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        command: list[str | Path] = [sumrank, "conform", "--timeout", "300", "--budget", "2", "--max-size", "24",
                                     "--", program, "--seconds", "1"]
        if subprocess.run(command, cwd=folder, check=False).returncode != 0:
            raise CheckFailed("`sumrank conform` and the oracle differ")


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/oracle/check", description=__doc__)
    parser.add_argument("build", metavar="BUILD", type=Path, help="holds sumrank and tests/mutants/serve_mutant")
    parser.add_argument("proofs", metavar="BUILD_PROOFS", type=Path, help="holds sumrank-oracle")
    arguments = parser.parse_args()
    build, program = arguments.build.resolve(), arguments.proofs.resolve() / "sumrank-oracle"
    try:
        with Adapter(program, "--seconds", "0") as oracle:
            vectors = check_fixed_vectors(oracle)
            check_brute_force(oracle, vectors)
            check_promised_sizes(oracle, build / "sumrank")
            check_planted_bugs(oracle, build, vectors)
        sys.stdout.flush()
        check_conform(build / "sumrank", program)
    except (CheckFailed, OSError) as failure:
        print(f"oracle: {failure}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
