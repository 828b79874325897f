"""Starts the Chromium that the machine has, for the tests of the page and of printing."""

import os
import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright


@contextmanager
def chromium(require):
    with sync_playwright() as playwright:
        # The shell is the same engine without windows, and opens a tab in half the time.
        paths = map(shutil.which, ("chromium-headless-shell", "chromium"))
        own = playwright.chromium.executable_path
        path = next(filter(None, paths), own if os.access(own, os.X_OK) else None)
        require(path, "Chromium")
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
