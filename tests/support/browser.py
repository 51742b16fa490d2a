"""Opens pages in headless Chromium, and uses them as a reader would."""

import atexit
import functools
import json
import os
import re
import shutil

import harness

try:
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    from selenium.webdriver.support.wait import WebDriverWait
    PRESENT = bool(shutil.which("chromium") and shutil.which("chromedriver"))
except ImportError:
    PRESENT = False

PATIENCE = 180  # seconds, for a busy machine
DESKTOP = {"width": 1440, "height": 900, "deviceScaleFactor": 1, "mobile": False}
PHONE = {"width": 390, "height": 780, "deviceScaleFactor": 2, "mobile": True}

# Notes where each text is drawn on a canvas, so that a test can see and click what a reader would.
WATCH_TEXT = """{
const {fillText, drawImage} = CanvasRenderingContext2D.prototype;
CanvasRenderingContext2D.prototype.fillText = function (text, x, y, width) {
  const {e, f} = this.getTransform();
  window.lastTexts = this.canvas.texts ||= [];
  lastTexts.push({text, x: e / devicePixelRatio, y: f / devicePixelRatio, width,
                  size: Number(this.font.match(/([\\d.]+)px/)[1])});
  fillText.call(this, text, x, y, width);
};
CanvasRenderingContext2D.prototype.drawImage = function (image, ...place) {
  this.canvas.texts = image.texts;
  drawImage.call(this, image, ...place);
};}"""


def page_data(path):
    """The JSON in a page that Smap wrote."""
    return json.loads(re.search(r'id="data">(.*?)</script>', path.read_text(), re.S)[1])


def address_of(page):
    return page if isinstance(page, str) else page.resolve().as_uri()


class Browser:
    def __init__(self):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        # Chromium's sandbox cannot start as root or in most containers. No name resolves, so the
        # browser itself reaches nothing but a test's own server.
        for flag in ("--headless=new", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage",
                     "--disable-background-networking", "--no-proxy-server",
                     "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"):
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        # GLib's warnings, which the tests make fatal, are not Smap's here.
        environment = {name: value for name, value in os.environ.items() if name != "G_DEBUG"}
        self.driver = webdriver.Chrome(
            service=Service(shutil.which("chromedriver"), env=environment), options=options)
        atexit.register(self.driver.quit)
        self.driver.set_script_timeout(PATIENCE)
        self.command = self.driver.execute_cdp_cmd
        self.run = self.driver.execute_script

    def watch_text(self):
        self.command("Page.addScriptToEvaluateOnNewDocument", {"source": WATCH_TEXT})
        return self

    def open(self, path, fragment="", screen=DESKTOP):
        self.driver.get("about:blank")
        self.requests()
        self.command("Emulation.setDeviceMetricsOverride", screen)
        self.command("Emulation.setTouchEmulationEnabled", {"enabled": screen["mobile"]})
        self.driver.get(address_of(path) + (f"#{fragment}" if fragment else ""))
        self.settle()

    def until(self, condition):
        wait = WebDriverWait(self.driver, PATIENCE, poll_frequency=0.03)
        return wait.until(lambda _: condition())

    def settle(self):
        """Waits until every stage in sight has come to rest and been painted."""
        self.until(lambda: self.driver.execute_async_script("""
            requestAnimationFrame(() => requestAnimationFrame(() => arguments[0](
              [...document.querySelectorAll('.stage')].every(
                stage => !stage.offsetHeight || stage.dataset.state === 'painted'))))"""))

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def all(self, selector):
        return self.driver.find_elements("css selector", selector)

    def texts(self, selector):
        return self.run("return [...document.querySelectorAll(arguments[0])]"
                        ".map(each => each.textContent)", selector)

    def press(self, label):
        """Clicks the button in sight that has this label."""
        self.run("return [...document.querySelectorAll('button')].find(each => each.offsetHeight"
                 " && each.textContent === arguments[0])", label).click()
        self.settle()

    def drawn(self):
        """The texts in sight on the stages, each with its place in the window."""
        return {text["text"]: text for text in self.run("""
            return [...document.querySelectorAll('.stage canvas')].flatMap(canvas => {
              const {x, y, width, height} = canvas.getBoundingClientRect();
              return (canvas.texts || [])
                .filter(text => 0 < text.x && text.x < width && 0 < text.y && text.y < height)
                .map(text => ({...text, x: text.x + x, y: text.y + y}));
            })""")}

    def mouse(self, kind, x, y, **more):
        self.command("Input.dispatchMouseEvent", {"type": kind, "x": x, "y": y, **more})

    def click(self, place):
        for kind in ("mousePressed", "mouseReleased"):
            self.mouse(kind, place["x"], place["y"], button="left", clickCount=1)
        self.settle()

    def touch(self, *frames):
        """Each frame lists where the fingers are."""
        for i, fingers in enumerate([*frames, []]):
            self.command("Input.dispatchTouchEvent", {
                "type": "touchStart" if i == 0 else "touchMove" if fingers else "touchEnd",
                "touchPoints": [{"x": x, "y": y, "id": n} for n, (x, y) in enumerate(fingers)]})
        self.settle()

    def console(self):
        return [entry["message"] for entry in self.driver.get_log("browser")]

    def requests(self):
        """The addresses that were asked for since the last call, but for data within the page."""
        events = [json.loads(entry["message"])["message"]
                  for entry in self.driver.get_log("performance")]
        urls = [event["params"]["request"]["url"] for event in events
                if event["method"] == "Network.requestWillBeSent"]
        return [url for url in urls if not url.startswith(("data:", "blob:"))]


@functools.cache
def shared_browser():
    return Browser().watch_text()


class TestCase(harness.TestCase):
    """Each test fails if its page says anything on the console, or asks for any other file."""

    def setUp(self):
        super().setUp()
        if not PRESENT:
            self.skipTest("chromium, chromium-driver or python3-selenium is absent")
        self.browser = shared_browser()
        self.browser.console()
        self.opened = set()

    def open(self, path, fragment="", screen=DESKTOP):
        self.assert_quiet()
        self.opened.add(address_of(path))
        self.browser.open(path, fragment, screen)

    def assert_quiet(self):
        if self.opened:
            self.assertEqual(self.browser.console(), [])
            self.assertEqual(set(self.browser.requests()) - self.opened, set())

    def tearDown(self):
        self.assert_quiet()
