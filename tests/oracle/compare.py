"""Holds the fixed vectors, `sumrank conform` and the planted bugs against the proved oracle."""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from answers import Adapter, Json, agrees

ROOT = Path(__file__).resolve().parents[2]
# The sizes that the manual promises: options of `sumrank code`, and the vectors made for that code.
PROMISED = [
    ("lrs --q 2 --n 64 --k 32 --m 4", "--filter encode --filter weight"),
    ("flrs --q 4 --blocks 3 --eta 8 --lambda 8 --m 128 --k 32", "--filter encode --filter weight"),
    ("lrs --q 3 --blocks 2 --n 32 --k 16 --m 16 --subfield-degree 16", "--filter encode --filter weight"),
    ("lrs --q 4 --blocks 3 --n 12 --k 2 --m 4 --subfield-degree 4", "--filter decode --s 3"),
    ("flrs --q 4 --blocks 3 --eta 4 --lambda 4 --k 8", "--filter decode --s 2"),
    ("flrs --q 5 --blocks 4 --eta 3 --lambda 4 --m 14 --k 6", "--filter decode --s 2"),
]


class CheckFailed(Exception):
    pass


def output(*command: str | Path) -> str:
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise CheckFailed(f"{' '.join(map(str, command))} failed:\n{result.stdout}{result.stderr}")
    return result.stdout


def require_in_manual(figure: str) -> None:
    if figure not in " ".join((ROOT / "docs" / "oracle.md").read_text(encoding="utf-8").split()):
        raise CheckFailed(f'docs/oracle.md must say "{figure}"')


def vectors_for(sumrank: Path, code: str, *options: str) -> list[Json]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "code.json"
        file.write_text(code, encoding="utf-8")
        return list(json.loads(output(sumrank, "vectors", "--code", file, *options))["vectors"])


def within_reach(oracle: Adapter, vectors: list[Json]) -> Iterator[Json]:
    return (vector for vector in vectors if "unsupported" not in oracle.ask(vector["request"]))


def recompute(oracle: Adapter, vectors: list[Json]) -> list[Json]:
    reached = list(within_reach(oracle, vectors))
    for vector in reached:
        if not agrees(oracle, vector["request"], vector["expected"] if vector["valid"] else {"error": "invalid"}):
            raise CheckFailed(f"{vector['id']}: the oracle answers {json.dumps(oracle.ask(vector['request']))[:2000]}")
    return reached


def check_fixed_vectors(oracle: Adapter) -> list[Json]:
    files = sorted((ROOT / "spec" / "vectors").glob("*.json"))
    vectors = [vector for file in files for vector in json.loads(file.read_text(encoding="utf-8"))["vectors"]]
    reached = recompute(oracle, vectors)
    refused = sum(not vector["valid"] for vector in reached)
    figure = f"{len(reached)} of the {len(vectors)} fixed vectors"
    figure += f": {len(reached) - refused} values and {refused} refusals"
    print(f"recomputed {figure}")
    require_in_manual(figure)
    return reached


def check_trusted_lines() -> None:
    for name in ("adapter.ml", "Extract.v"):
        lines = (ROOT / "spec" / "oracle" / name).read_text(encoding="utf-8").splitlines()
        require_in_manual(f"`{name}`, {len(lines)} lines")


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
        if not vectors or len(recompute(oracle, vectors)) < len(vectors):
            raise CheckFailed(f"the oracle does not reach `sumrank code {code}`")
        count += len(vectors)
    print(f"recomputed {count} vectors for {len(PROMISED)} large codes")


def first_disagreement(oracle: Adapter, adapter: Adapter, vectors: list[Json]) -> str | None:
    """Reads no `expected`."""
    operations = set(adapter.ask({"op": "hello", "format": 1})["operations"])
    for vector in within_reach(oracle, [vector for vector in vectors if vector["request"]["op"] in operations]):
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
    table = (ROOT / "docs" / "mutants.md").read_text(encoding="utf-8")
    mutants = re.findall(r"^\| `([\w-]+)` \|.*\| `(\w+/\S+)` \| ([\w-]+) \|$", table, re.MULTILINE)
    comparable = {vector["id"] for vector in vectors}
    missed = []
    for name, caught_by, finding in mutants:
        with Adapter(build / "tests" / "mutants" / "serve_mutant", name) as mutant:
            if not first_disagreement(oracle, mutant, declared_vectors(build / "sumrank", mutant) or vectors):
                if caught_by in comparable and finding != "space-too-large":
                    raise CheckFailed(f"the planted bug {name} agrees with the oracle, even on {caught_by}")
                missed.append(name)
    if len(missed) == len(mutants):
        raise CheckFailed("no planted bug was caught")
    print(f"caught {len(mutants) - len(missed)} of {len(mutants)} planted bugs; not {', '.join(missed)}")


def check_conform(sumrank: Path, program: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        command: list[str | Path] = [sumrank, "conform", "--timeout", "300", "--budget", "3", "--", program,
                                     "--seconds", "1"]
        if subprocess.run(command, cwd=folder, check=False).returncode != 0:
            raise CheckFailed("`sumrank conform` and the oracle differ")


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/oracle/check", description=__doc__)
    parser.add_argument("build", metavar="BUILD", type=Path, help="holds sumrank and tests/mutants/serve_mutant")
    parser.add_argument("proofs", metavar="BUILD_PROOFS", type=Path, help="holds sumrank-oracle")
    arguments = parser.parse_args()
    build, program = arguments.build.resolve(), arguments.proofs.resolve() / "sumrank-oracle"
    try:
        check_trusted_lines()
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
