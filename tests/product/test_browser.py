"""The HTML report in headless Chromium."""

import base64
import json
import os
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

from program import HOSTILE_NAMES, STUDIES, Study

A4_TEXT_WIDTH_PX = 657

# Everything wider than its place, and every label that leaves its figure or lies on another.
FIND_OVERFLOW = """
const found = [];
for (const box of document.querySelectorAll(arguments[0])) {
  if (box.scrollWidth > box.clientWidth + 1) found.push('wide: ' + box.textContent.slice(0, 60));
}
for (const svg of document.querySelectorAll('svg')) {
  const frame = svg.getBoundingClientRect();
  const slack = 3 * frame.width / 720;
  const labels = [...svg.querySelectorAll('text')]
    .map(t => [t.textContent, t.getBoundingClientRect()]);
  labels.forEach(([text, a], i) => {
    if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 ||
        a.bottom > frame.bottom + 1) found.push('outside: ' + text);
    for (const [other, b] of labels.slice(i + 1)) {
      if (a.left < b.right && b.left < a.right &&
          a.top + slack < b.bottom && b.top + slack < a.bottom)
        found.push('overlap: ' + text + ' and ' + other);
    }
  });
}
return found;
"""


@pytest.fixture(scope="module")
def browser() -> Iterator[webdriver.Chrome]:
    options = webdriver.ChromeOptions()
    # No name resolves, so nothing leaves the machine.
    for flag in ["headless", "disable-gpu", "disable-dev-shm-usage", "disable-quic",
                 "disable-background-networking", "disable-component-update", "hide-scrollbars",
                 "no-proxy-server", "host-resolver-rules=MAP * ~NOTFOUND"]:
        options.add_argument(f"--{flag}")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # It cannot start as root.
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options) as driver:
        yield driver


def faults_of(browser: webdriver.Chrome, page: Path) -> list[str]:
    """Console messages, requests and overflow, on a desk's screen, a phone and paper."""
    browser.get("about:blank")
    browser.get_log("performance")
    browser.get(page.as_uri())
    faults = [f"console: {entry['message']}" for entry in browser.get_log("browser")]
    for entry in browser.get_log("performance"):
        event = json.loads(entry["message"])["message"]
        if event["method"] == "Network.requestWillBeSent":
            url = event["params"]["request"]["url"]
            if url != page.as_uri() and not url.startswith("data:"):
                faults.append(f"request: {url}")
    # On a phone a table may scroll by itself.
    for media, width, boxes in [("screen", 1200, "html, .table"), ("screen", 380, "html"),
                                ("print", A4_TEXT_WIDTH_PX, "html, .table")]:
        browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})
        browser.execute_cdp_cmd(
            "Emulation.setDeviceMetricsOverride",
            {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False})
        faults += browser.execute_script(FIND_OVERFLOW, boxes)
    return faults


def test_the_checks_find_each_fault_in_a_bad_page(
        browser: webdriver.Chrome, tmp_path: Path) -> None:
    page = tmp_path / "bad.html"
    page.write_text("<img src='absent.png'><p style='width: 2000px'>x</p><svg width='99'>"
                    "<text y='20'>a</text><text y='20'>b</text><text x='200' y='20'>c</text></svg>")
    kinds = {fault.partition(":")[0] for fault in faults_of(browser, page)}
    assert kinds == {"console", "request", "wide", "outside", "overlap"}


@pytest.mark.parametrize("name", STUDIES)
def test_a_report_has_no_errors_requests_or_overflow(
        browser: webdriver.Chrome, study: Study, name: str) -> None:
    assert faults_of(browser, study(name) / "report.html") == []


@pytest.mark.parametrize("name", ["record", "short", "ortona", "jacket"])
def test_it_prints_on_a4_with_the_whole_summary_on_page_one(
        browser: webdriver.Chrome, study: Study, name: str, tmp_path: Path) -> None:
    browser.get((study(name) / "report.html").as_uri())
    printed = browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})
    pdf = tmp_path / "report.pdf"
    pdf.write_bytes(base64.b64decode(printed["data"]))
    assert "(A4)" in subprocess.check_output(["pdfinfo", pdf], text=True)
    pages = subprocess.check_output(["pdftotext", pdf, "-"], text=True).split("\f")
    assert "Read the section" in pages[0]
    assert "Contents" in pages[1]


def test_users_text_is_shown_as_it_was_written(browser: webdriver.Chrome, study: Study) -> None:
    browser.get((study("hostile") / "report.html").as_uri())
    assert browser.find_elements("css selector", "script, img, a[href]:not(nav a)") == []
    assert browser.title == " ".join(HOSTILE_NAMES)
    cells = browser.execute_script(
        "return [...document.querySelectorAll('td')].map(cell => cell.textContent)")
    assert set(HOSTILE_NAMES) <= set(cells)
    assert not re.search(r"\b(nan|inf)\b", browser.page_source)
