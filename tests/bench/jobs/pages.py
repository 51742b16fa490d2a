"""What map.html costs: to write, to open, and to pan. In the browser the time is the CPU time of
the page's thread, which draws without a graphics card."""

import statistics
import sys
from collections.abc import Iterator
from typing import Any

from .bench import SOURCE, Bench, Missing, Row
from .maps import NSF

PAN = """
const [frames, done] = arguments, canvas = document.querySelector('canvas');
for (let i = 0; i < frames; i++) {
  canvas.dispatchEvent(new KeyboardEvent('keydown', {key: i % 2 ? 'ArrowLeft' : 'ArrowRight'}));
  await new Promise(requestAnimationFrame);
}
done();"""
FRAMES = 200


def busy(page: Any) -> float:
    metrics = page.command("Performance.getMetrics", {})["metrics"]
    return float(next(each["value"] for each in metrics if each["name"] == "ThreadTime"))


def web_page(bench: Bench) -> Iterator[Row]:
    sys.path.insert(0, str(SOURCE / "tests" / "support"))
    import browser
    if not browser.PRESENT:
        raise Missing("it needs chromium, chromium-driver and python3-selenium")
    for workflow in ("topic-map", "document-map"):
        cost = bench.smap(workflow, bench.data(NSF))
        path, page = bench.result / "map.html", browser.Browser()
        page.command("Performance.enable", {})
        opening = []
        for _ in range(3):
            page.open(path)
            opening.append(busy(page))  # each page counts from 0
        before = busy(page)
        page.driver.execute_async_script(PAN, FRAMES)
        frame = (busy(page) - before) / FRAMES
        opened = statistics.median(opening)
        yield Row(f"map.html of `{workflow}`", "Smap", cost, cost.steps["html"],
                  f"{path.stat().st_size / 1e6:.1f} MB, opens in {opened:.2f} s,"
                  f" pans at {1000 * frame:.1f} ms a frame")
