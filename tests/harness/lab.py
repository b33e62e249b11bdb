"""JupyterLab on the loopback interface, and Chromium looking at it."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from playwright.sync_api import Locator, Page, sync_playwright

THEMES = {"light": "JupyterLab Light", "dark": "JupyterLab Dark"}
BROWSERS = ["chromium", "chromium-browser", "google-chrome"]
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "notebook-extension/tracker": {"windowingMode": "none"},  # render cells that are out of sight too
}
NOTEBOOK = "window.jupyterapp.shell.currentWidget"


@dataclass
class Lab:
    page: Page
    directory: Path
    address: str
    token: str

    def open(self, notebook: NotebookNode) -> None:
        """Opens a notebook as if it had come by mail: its saved outputs are not trusted."""
        name = secrets.token_hex(4)
        nbformat.write(notebook, self.directory / f"{name}.ipynb")
        self.page.goto(f"{self.address}/lab/workspaces/{name}/tree/{name}.ipynb?token={self.token}")
        self.page.wait_for_function(f"window.jupyterapp && {NOTEBOOK}?.sessionContext?.kernelDisplayStatus == 'idle'")
        self.page.wait_for_selector("#jupyterlab-splash", state="detached")
        self.page.evaluate("window.jupyterapp.shell.collapseLeft()")

    def cells(self) -> list[Locator]:
        return self.page.locator(".jp-Notebook .jp-CodeCell").all()

    def trusted(self) -> list[bool]:
        cells = f"Array.from({NOTEBOOK}.model.cells).filter(cell => cell.type == 'code')"
        return list(self.page.evaluate(f"{cells}.map(cell => cell.trusted)"))

    def run_all(self) -> None:
        """Runs the cells, up to the first that fails, and waits for them."""
        self.page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells').catch(() => {})")

    def set_theme(self, theme: str) -> None:
        name = THEMES[theme]
        self.page.evaluate("theme => window.jupyterapp.commands.execute('apputils:change-theme', {theme})", name)
        self.page.wait_for_selector(f"body[data-jp-theme-name='{name}']", state="attached")
        self.page.wait_for_selector("#jupyterlab-splash", state="detached")


def find_browser() -> str:
    for name in [os.environ["CHROMIUM"]] if "CHROMIUM" in os.environ else BROWSERS:
        if path := shutil.which(name):
            return path
    raise FileNotFoundError("Chromium is missing: install it (sudo apt install chromium), or set CHROMIUM to its path")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


def await_server(server: subprocess.Popen[bytes], port: int, log: Path) -> None:
    deadline = time.monotonic() + 100
    while server.poll() is None and time.monotonic() < deadline:
        with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise RuntimeError("JupyterLab did not start:\n" + log.read_text())


@contextmanager
def serve(directory: Path, port: int, token: str) -> Iterator[None]:
    for plugin, values in SETTINGS.items():
        path = directory / f".settings/@jupyterlab/{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--ip=127.0.0.1", f"--port={port}"]
    command += ["--LabApp.expose_app_in_browser=True", "--LabApp.extension_manager=readonly", "--allow-root"]
    environment = os.environ | {"JUPYTER_TOKEN": token, "JUPYTERLAB_SETTINGS_DIR": str(directory / ".settings")}
    log = directory / ".log"
    with (
        log.open("wb") as output,
        subprocess.Popen(command, cwd=directory, env=environment, stdout=output, stderr=output) as server,
    ):
        try:
            await_server(server, port, log)
            yield
        finally:
            server.terminate()


@contextmanager
def start(width: int = 1000, scale: float = 1) -> Iterator[Lab]:
    browser_path, port, token = find_browser(), free_port(), secrets.token_hex()
    with tempfile.TemporaryDirectory() as scratch, serve(Path(scratch), port, token), sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=browser_path, args=["--disable-gpu", "--disable-quic"])
        page = browser.new_page(viewport={"width": width, "height": 1000}, device_scale_factor=scale)
        page.set_default_timeout(90_000)
        page.on("dialog", lambda dialog: dialog.accept())  # to leaving an unsaved notebook
        yield Lab(page, Path(scratch), f"http://127.0.0.1:{port}", token)
