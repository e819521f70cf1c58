"""Runs the examples of a Markdown page.

A `console` block holds commands after "$ ", each followed by what it prints, where a line "..." stands for any lines.
An `sh` block holds one command to a line, and their output is not compared. Every command must succeed.
"""
import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass
class Example:
    command: str
    shown: list[str]


def examples(page: str) -> list[Example]:
    found = []
    for language, block in re.findall(r"^ *```(\w*)\n(.*?)^ *```", page, flags=re.M | re.S):
        if language == "sh":
            found += [Example(line, ["..."]) for line in block.splitlines()]
        elif language == "console" and block.startswith("$ "):
            for entry in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, *shown = entry.splitlines()
                found.append(Example(command, shown))
        else:
            raise ValueError(f"this block would not be run:\n{block}")
    return found


def matches(shown: list[str], printed: str) -> bool:
    pattern = "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line) + r"\n" for line in shown)
    return re.fullmatch(pattern, "".join(line + "\n" for line in printed.splitlines())) is not None


def is_step_of_ci(command: str) -> bool:
    """`./run tests` and its like would build, and CI runs them anyway."""
    step = re.escape(command.partition("#")[0].strip())
    return re.search(rf"^ *step {step}$", (ROOT / ".ci/run").read_text("utf-8"), flags=re.M) is not None


def lay_out_checkout(folder: Path, program: Path) -> None:
    """As much of a checkout as the examples use. `./run` and `sumrank` are the program that is already built."""
    shutil.copytree(ROOT / "docs", folder / "docs")
    for name in ("properties", "reference", "spec"):
        (folder / name).symlink_to(ROOT / name)
    for name in ("run", "sumrank"):
        (folder / name).symlink_to(program)


def faults(page: str, folder: Path) -> list[str]:
    """Runs the commands in order, in the folder, and describes each that fails or prints something else."""
    environment = {**os.environ, "PATH": f"{folder}:{os.environ['PATH']}"}
    found = []
    for example in examples(page):
        if is_step_of_ci(example.command):
            continue
        done = subprocess.run(["bash", "-o", "pipefail", "-ec", example.command], cwd=folder, env=environment,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              encoding="utf-8", timeout=600, check=False)
        if done.returncode != 0 or not matches(example.shown, done.stdout):
            found.append(f"$ {example.command}\nexits with {done.returncode}, and prints:\n{done.stdout}")
    return found
