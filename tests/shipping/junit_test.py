"""Our JUnit reports keep to what junit-10.xsd, of Jenkins' xUnit plugin, allows."""
from xml.etree import ElementTree

from command_case import PROGRAM, CommandCase

# For each element: the attributes that we need, the others that the schema allows, and the children that it allows.
RULES = {
    "testsuites": ("time", "name tests failures errors", "testsuite"),
    "testsuite": ("name tests failures errors time", "skipped group timestamp hostname id package file log url",
                  "testsuite properties testcase system-out system-err"),
    "properties": ("", "", "property"),
    "property": ("name value", "", ""),
    "testcase": ("name time", "classname group", "skipped error failure system-out system-err"),
    **{tag: ("", "type message", "") for tag in ["skipped", "error", "failure"]},
    **{tag: ("", "", "") for tag in ["system-out", "system-err"]},
}


class Schema(CommandCase):
    def report(self, line, status=0):
        self.call(line, status=status)
        root = ElementTree.parse(self.folder / "junit.xml").getroot()
        for element in root.iter():
            needed, optional, children = (set(names.split()) for names in RULES[element.tag])
            self.assertLessEqual(needed, set(element.attrib), element.tag)
            self.assertLessEqual(set(element.attrib), needed | optional, element.tag)
            self.assertLessEqual({child.tag for child in element}, children, element.tag)
            self.assertRegex(element.get("time", "0.000"), r"^\d+\.\d{3}$")
        self.assertAlmostEqual(float(root.get("time")), sum(float(suite.get("time")) for suite in root), delta=0.02)
        return root

    def test_audit(self):
        root = self.report("audit 2.3 --depth quick --junit junit.xml")
        self.assertEqual(root.get("tests"), "1")
        self.assertNotEqual(root.get("time"), "0.000")

    def test_conform(self):
        self.assertEqual(self.report("conform --junit junit.xml -- true", status=1).get("failures"), "1")
        passed = self.report(f"conform --filter field_add/f8 --junit junit.xml -- {PROGRAM} serve")
        self.assertEqual(passed.get("failures"), "0")
