"""Runs cells in JupyterLab and saves a picture of each: DIR/01-light.png, DIR/01-dark.png and so on."""

import argparse
import math
from pathlib import Path

from playwright.sync_api import Locator

from harness import lab, notebooks
from harness.installation import installed

# The marks of the selected cell would make one picture unlike the rest.
PLAIN = ".jp-cell-toolbar, .jp-Collapser { visibility: hidden !important }"
AROUND_THE_NOTEBOOK = 250  # pixels of menus and toolbars


def photograph(cell: Locator, path: Path, width: int) -> None:
    height = math.ceil(cell.evaluate("cell => cell.offsetHeight")) + AROUND_THE_NOTEBOOK
    cell.page.set_viewport_size({"width": width, "height": max(height, 600)})
    cell.evaluate("cell => cell.scrollIntoView({block: 'center'})")
    cell.screenshot(path=path, style=PLAIN)
    print(path, flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/screenshot", description=__doc__)
    parser.add_argument("directory", type=Path, metavar="DIR")
    parser.add_argument("notebook", type=Path, nargs="?", help="whose code cells come first")
    parser.add_argument("--cell", action="append", default=[], metavar="CODE", help="may be repeated")
    parser.add_argument("--theme", choices=lab.THEMES, help="default: both")
    parser.add_argument("--untrusted", action="store_true", help="show saved outputs, as to someone sent the notebook")
    parser.add_argument("--unfold", action="store_true", help="open what is folded away")
    parser.add_argument("--width", type=int, default=1000, help="of the window, in pixels")
    parser.add_argument("--scale", type=float, default=1, help="2 for a sharp screen")
    options = parser.parse_intermixed_args()
    saved = notebooks.code_cells(notebooks.read(options.notebook)) if options.notebook else []
    notebook = notebooks.new([cell.source for cell in saved] + options.cell)
    if not notebook.cells:
        parser.error("give a notebook or --cell")
    for cell in notebook.cells:
        cell.metadata.tags = ["raises-exception"]  # so that the cells after an error are run too

    options.directory.mkdir(parents=True, exist_ok=True)
    with installed():
        if options.untrusted:
            notebook = notebooks.rerun(notebook)
        with lab.start(options.width, options.scale) as window:
            notebooks.copy_data(window.directory)
            window.open(notebook)
            if not options.untrusted:
                window.run_all()
            if options.unfold:
                window.page.locator(".jp-OutputArea details").evaluate_all("all => all.forEach(d => d.open = true)")
            for theme in [options.theme] if options.theme else lab.THEMES:
                window.set_theme(theme)
                for number, shown in enumerate(window.cells(), 1):
                    photograph(shown, options.directory / f"{number:02}-{theme}.png", options.width)


if __name__ == "__main__":
    main()
