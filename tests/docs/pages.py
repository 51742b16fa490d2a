"""The manual's links lead somewhere, and its generated page is current."""

import re
import subprocess
import sys

import harness

PAGES = [harness.SOURCE / "README.md", *sorted((harness.SOURCE / "docs").glob("*.md"))]


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)",
                      re.sub(r"`[^`]*`", "", prose(page)))


def anchors(page):
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
            for heading in re.findall(r"(?m)^#+ (.*)", prose(page))]


class Pages(harness.TestCase):
    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in PAGES:
            for path, anchor in links(page):
                with self.subTest(page=page.name, link=f"{path}#{anchor}"):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_the_readme_lists_every_page_and_a_page_shows_every_picture(self):
        listed = {path for path, _ in links(PAGES[0])}
        self.assertEqual({f"docs/{page.name}" for page in PAGES[1:]} - listed, set())
        shown = {(page.parent / path).resolve() for page in PAGES for path, _ in links(page)}
        self.assertEqual(set((harness.SOURCE / "docs" / "images").iterdir()) - shown, set())

    def test_the_sdk_reference_is_current(self):
        made = subprocess.check_output([sys.executable, harness.SOURCE / "sdk" / "reference.py"])
        self.assertEqual(made, (harness.SOURCE / "docs" / "sdk.md").read_bytes(),
                         "renew it: sdk/reference.py > docs/sdk.md")


harness.main()
