"""A simulated participant of a reader study. It reads the screen, and knows the map from the result
folder's tables, but never looks at the page's own true answers."""

import collections
import math
import re

import harness

SCREEN = """
const seen = selector => [...document.querySelectorAll(selector)].filter(e => e.offsetHeight);
const middle = e => {
  const box = e.getBoundingClientRect();
  return {text: e.textContent, x: box.x + box.width / 2, y: box.y + box.height / 2};
};
return {words: seen('#prompt, .recalled').map(e => e.textContent).join(' '),
        buttons: seen('main .buttons button, #field > button').map(middle),
        pins: seen('.pin').map(middle), hasMap: seen('.stage').length > 0,
        hasForm: seen('form').length > 0, sheet: seen('#sheet').map(e => e.textContent).join()};"""


class MapFacts:
    def __init__(self, result):
        self.questions = harness.read_csv(result / "reader-questions.csv")
        withheld = {row["subject"] for row in self.questions
                    if row["task"] == "seen" and row["truth"] == "absent"}
        self.items = {row["id"]: row for row in harness.read_csv(result / "items.csv")
                      if row["id"] not in withheld}
        self.by_label = {row["label"]: row for row in self.items.values()}
        self.sizes = collections.Counter(row["cluster"] for row in self.items.values())
        self.bonds, self.reach = collections.Counter(), collections.Counter()
        for link in harness.read_csv(result / "links.csv"):
            for here, there in ((link["source"], link["target"]), (link["target"], link["source"])):
                if here in self.items and there in self.items:
                    abroad = self.items[there]["cluster"]
                    self.bonds[self.items[here]["cluster"], abroad] += float(link["weight"])
                    self.reach[here, abroad] += float(link["weight"])

    def reach_across(self, item, pair):
        home = self.items[item]["cluster"]
        return self.reach[item, pair[home == pair[0]]] if home in pair else 0


class Participant:
    """With `errs` it gives the worst answer to everything."""

    def __init__(self, browser, result, errs=False):
        self.browser, self.facts, self.errs = browser, MapFacts(result), errs
        self.remembered, self.has_dots = [], False

    def screen(self):
        return self.browser.run(SCREEN)

    def press(self, label):
        self.browser.run("[...document.querySelectorAll('button')].find(each => each.offsetHeight"
                         " && each.textContent === arguments[0]).scrollIntoView()", label)
        self.browser.click(next(each for each in self.screen()["buttons"] if each["text"] == label))

    def look(self):
        """Notes where the labelled items are, or were when they were last drawn."""
        self.remembered = self.browser.run("""
            const field = document.getElementById('field'), {x, y} = field.getBoundingClientRect();
            return lastTexts.map(text => ({
              ...text, x: text.x + x, y: text.y + y + field.clientTop + arguments[0] * text.size}))
            """, 0.85 * self.has_dots)

    def place_of(self, item):
        """Two labels give the scale. Those at the rim may have been pushed in."""
        across = sorted(self.remembered, key=lambda text: text["x"])
        ends = across[len(across) // 4], across[3 * len(across) // 4]
        left, right = (self.facts.by_label[text["text"]] for text in ends)
        scale = (ends[1]["x"] - ends[0]["x"]) / (float(right["x"]) - float(left["x"]))
        return {axis: ends[0][axis] + scale * (float(item[axis]) - float(left[axis]))
                for axis in "xy"}

    def item_at(self, place, choose=min):
        return choose(self.facts.items.values(), key=lambda item: math.dist(
            self.place_of(item).values(), (place["x"], place["y"])))

    def point(self, words):
        goal = self.facts.by_label[re.search("“(.*)”", words)[1]]
        goal = self.item_at(self.place_of(goal), max) if self.errs else goal
        while "Find" in words and goal["label"] not in (text["text"] for text in self.remembered):
            self.browser.mouse("mouseWheel", **self.place_of(goal), deltaX=0, deltaY=-300)
            self.browser.settle()
            self.look()
        self.browser.click(self.place_of(goal))
        self.press("Confirm")

    def merit(self, option, screen):
        clusters = {pin["text"]: self.item_at(pin)["cluster"] for pin in screen["pins"]}
        if "gateway" in screen["words"]:
            return self.facts.reach_across(self.facts.by_label[option]["id"],
                                           (clusters["A"], clusters["B"]))
        if "pair" in screen["words"]:
            return self.facts.bonds[tuple(clusters[letter] for letter in option.split(" and "))]
        return self.facts.sizes[clusters[option]]

    def answer(self):
        """Answers the question that is shown."""
        screen = self.screen()
        words = screen["words"]
        if "Was “" in words:
            is_present = re.search("“(.*)”", words)[1] in self.facts.by_label
            return self.press("Yes" if is_present != self.errs else "No")
        self.look()
        if "“" in words:
            return self.point(words)
        self.browser.click((min if self.errs else max)(
            screen["buttons"], key=lambda button: self.merit(button["text"], screen)))

    def step(self):
        """Gets past one screen. Returns False at the last."""
        screen = self.screen()
        labels = [button["text"] for button in screen["buttons"]]
        if "Save my answers" in labels:
            return False
        if "the next map" in screen["sheet"]:
            self.has_dots = "Each dot" in screen["sheet"]
        if screen["hasForm"]:
            for field in self.browser.all("fieldset"):
                for radio in field.find_elements("css selector", "[type=radio]")[-1:]:
                    radio.click()
        self.press(labels[0])
        if "Study the map" in screen["words"]:
            self.browser.until(lambda: not self.screen()["hasMap"])
        elif labels == ["Show"]:
            self.answer()
        return True

    def go_to(self, words):
        while words not in self.screen()["words"]:
            assert self.step(), f"the study never said {words}"

    def finish(self):
        while self.step():
            pass

    def save(self, folder):
        """Returns the file that the page saved."""
        folder.mkdir(exist_ok=True)
        before = set(folder.glob("*.json"))
        self.browser.command("Browser.setDownloadBehavior",
                             {"behavior": "allow", "downloadPath": str(folder)})
        self.press("Save my answers")
        return self.browser.until(lambda: [
            path for path in set(folder.glob("*.json")) - before if path.stat().st_size])[0]
