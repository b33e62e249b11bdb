"""JupyterLab in Chromium."""

import pytest
from playwright.sync_api import expect

from harness import lab, notebooks

CELLS = ["phi = a->ab,b->ac,c->a", "%iwip phi", "%traintrack phi", "%whitehead phi", "%matrix phi"]
expect.set_options(timeout=30_000)

# Counts the pixels of an image that differ from its corner.
INK = """async image => {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0, image.width, image.height);
    const pixels = new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
    return pixels.filter(pixel => pixel != pixels[0]).length;
}"""


@pytest.fixture(scope="module")
def window():
    with lab.start() as window:
        yield window


def output(cell):
    return cell.locator(".jp-OutputArea")


@pytest.mark.parametrize("trusted", [True, False], ids=["trusted", "untrusted"])
def test_verdict_and_pictures_appear(window, trusted):
    notebook = notebooks.new(CELLS)
    window.open(notebook if trusted else notebooks.rerun(notebook))
    if trusted:
        window.run_all()
    assert window.trusted()[1:] == [trusted] * 4

    _, verdict, *drawings = window.cells()
    html = output(verdict).locator(".jp-RenderedHTML")
    expect(html).to_contain_text("fully irreducible", ignore_case=True)
    expect(html).to_contain_text("1.8392867")  # the tribonacci constant
    for cell in drawings:
        picture = output(cell).locator("img:visible").first
        expect(picture).to_be_visible()
        assert picture.evaluate(INK) > 500


def test_highlighting_progress_and_interrupt(window):
    window.open(notebooks.new(["while True:\n    k = 1"]))
    (cell,) = window.cells()
    colours = cell.locator(".cm-line span").evaluate_all("all => all.map(span => getComputedStyle(span).color)")
    assert len(set(colours)) > 1

    window.page.evaluate("void window.jupyterapp.commands.execute('notebook:run-all-cells')")
    expect(output(cell)).to_contain_text("Working for")
    window.page.evaluate("window.jupyterapp.commands.execute('notebook:interrupt-kernel')")
    expect(output(cell)).to_contain_text("interrupted")
    expect(output(cell)).not_to_contain_text("Working for")
