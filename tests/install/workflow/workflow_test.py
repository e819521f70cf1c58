"""Runs the shell steps of docs/examples/conformance.yml, with stand-ins for GitHub's actions and for apt-get.

The environment variable FINISHED_BUILD names a build of this checkout, whose objects spare the workflow's compiler.
"""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import yaml

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]


def git(*words, folder=ROOT):
    command = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    return subprocess.run([*command, *words], cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout


class Job:
    """One run of the workflow, on a machine that has nothing but the cache."""

    def __init__(self, home, variables, cache, project):
        text = (ROOT / "docs/examples/conformance.yml").read_text()
        [job] = yaml.safe_load(re.sub(r"\$\{\{ vars\.(\w+) \}\}", lambda m: variables[m[1]], text))["jobs"].values()
        self.home, self.workspace, self.cache, self.project = home, home / "workspace", cache, project
        self.workspace.mkdir(parents=True)
        self.environment = os.environ | job["env"] | {
            "HOME": str(home), "PATH": f"{HERE}/bin:{os.environ['PATH']}",
            "GITHUB_PATH": f"{home}/path", "GITHUB_ENV": f"{home}/env", "CMAKE_CXX_COMPILER_LAUNCHER": "reuse-objects"}
        self.hit, self.failed, self.log, self.artifact = False, None, "", set()
        for step in job["steps"]:
            due = {None: not self.failed, "always()": True,
                   "steps.cache.outputs.cache-hit != 'true'": not self.failed and not self.hit}[step.get("if")]
            if due and "run" in step:
                self.run(step)
            elif due:
                self.use(step["uses"].partition("@")[0], **step.get("with", {}))
        self.packages = set((home / "installed").read_text().split())

    def run(self, step):
        paths, variables = (Path(self.environment[name]) for name in ("GITHUB_PATH", "GITHUB_ENV"))
        paths.write_text("")
        variables.write_text("")
        done = subprocess.run(["sh", "-ec", step["run"]], cwd=self.workspace, env=self.environment, text=True,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
        self.log += done.stdout
        self.environment["PATH"] = ":".join([*paths.read_text().splitlines(), self.environment["PATH"]])
        self.environment.update(line.split("=", 1) for line in variables.read_text().splitlines())
        self.failed = step["name"] if done.returncode != 0 else None

    def use(self, action, path="", key="", name=""):
        folder = path.replace("~", str(self.home))
        if action == "actions/checkout":
            shutil.copytree(self.project, self.workspace, dirs_exist_ok=True)
        elif action == "actions/cache/restore":
            self.hit = (self.cache / key).exists()
            if self.hit:
                shutil.copytree(self.cache / key, folder)
        elif action == "actions/cache/save":
            shutil.copytree(folder, self.cache / key)
        elif action == "actions/upload-artifact":
            self.artifact = {entry for entry in path.split() if (self.workspace / entry).exists()}
        else:
            raise NotImplementedError(action)


class Workflow(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def publish_checkout(self):
        """A repository with the files as they are now, which is how FINISHED_BUILD saw them."""
        origin = self.folder / "origin"
        for name in git("ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0"):
            if (ROOT / name).is_file() or (ROOT / name).is_symlink():
                (origin / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(ROOT / name, origin / name, follow_symlinks=False)
        for words in [["init", "--quiet"], ["add", "."], ["commit", "--quiet", "--message", "Snapshot"]]:
            git(*words, folder=origin)
        return {"SUMRANK_URL": str(origin), "SUMRANK_COMMIT": git("rev-parse", "HEAD", folder=origin).strip()}

    def test_a_failing_run_fills_the_cache_for_a_passing_one(self):
        variables, cache = self.publish_checkout(), self.folder / "cache"
        wrong = shutil.copytree(HERE / "project", self.folder / "wrong")
        (wrong / "adapter.c").write_text((wrong / "adapter.c").read_text().replace("*x + *y", "*x | *y"))

        first = Job(self.folder / "first", variables, cache, wrong)
        self.assertEqual((first.hit, first.failed), (False, "Check it"), first.log)
        self.assertIn("wrong-value", first.log)
        self.assertEqual(first.artifact, {"conformance.xml", "conformance.json", "conform-failures/"})

        second = Job(self.folder / "second", variables, cache, HERE / "project")
        self.assertEqual((second.hit, second.failed), (True, None), second.log)
        self.assertEqual(second.artifact, {"conformance.xml", "conformance.json"})
        self.assertFalse((second.home / "sumrank").exists())
        self.assertLessEqual({"build-essential", "cmake", "ninja-build", "python3"}, second.packages)
        second.run({"name": "Python", "run": "python3 -c 'import sumrank; sumrank.gabidulin(q=2, n=4, k=2)'"})
        self.assertIsNone(second.failed, second.log)


if __name__ == "__main__":
    unittest.main()
