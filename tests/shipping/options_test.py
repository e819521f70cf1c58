"""What the user typed stays text in a message, though Program_options has placeholders of its own."""
import subprocess

from command_case import PROGRAM, CommandCase


class Placeholders(CommandCase):
    def test_they_are_quoted_as_typed(self):
        for name in ["original_token", "canonical_option", "option", "prefix", "value"]:
            for form in ["--{}=", "--{}", "--{}=1", "--k={}", "--={}", "--json={}", "--json{}=", "-h{}", "{}"]:
                word = form.format(f"%{name}%")
                with self.subTest(word):
                    done = subprocess.run([PROGRAM, "code", "lrs", "--q", "3", "--n", "2", word], text=True,
                                          capture_output=True, timeout=20, check=False)
                    self.assertEqual(done.returncode, 2)
                    self.assertLess(len(done.stderr), 300)
        self.refused("code lrs --%original_token%=", '"--%original_token%"')

    def test_each_slip_is_named(self):
        self.refused("code lrs --k", 'the value of "--k" is missing')
        self.refused("code lrs --k=", 'the value of "--k" is missing')
        self.refused("code lrs --json=1", '"--json" takes no value')

    def test_control_characters_do_not_reach_the_terminal(self):
        self.assertNotIn("\x1b", self.call("code lrs --\x1b[2J=", status=2).stderr)
