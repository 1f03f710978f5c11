"""What the manual shows is what gfgen does."""

import json
import re

import pytest
from figures import SHAPES, figures_of
from helpers import ROOT, generate, large, run
from transcripts import PAGES, matches, outputs_of, refreshed, steps_of

ALWAYS = ["README.md", "docs/tutorial.md"]


@pytest.mark.parametrize("name", ALWAYS + [large(name) for name in PAGES if name not in ALWAYS])
def test_each_command_prints_what_its_page_shows(tmp_path, name):
    steps = steps_of((ROOT / name).read_text())
    outputs = outputs_of([command for command, _ in steps], tmp_path)
    for (command, shown), output in zip(steps, outputs, strict=True):
        assert matches(shown, output), f"{command}\n{output}"


def test_no_command_escapes_that():
    """But for the README's first two. One runs these tests, and the next test runs the other."""
    blocks = [re.findall(r"(?s)```sh\n(.*?)```", (ROOT / name).read_text()) for name in ALWAYS]
    commands = [line.split()[0] for block in sum(blocks, []) for line in block.splitlines()]
    assert commands == ["scripts/demo.sh", "scripts/test.sh"]


@pytest.mark.full
def test_the_demo():
    printed = run(ROOT / "scripts/demo.sh").stdout
    assert re.findall(r"(?m)^multipliers +(\d+)", printed) == ["234", "906"]
    assert printed.count("PASS") == 2


def test_a_page_that_is_out_of_date_is_seen(tmp_path):
    page = "```console\n$ echo size 1; echo depth 2\nsize 3\n...\n```\n"
    ((command, shown),) = steps_of(page)
    (output,) = outputs_of([command], tmp_path)
    assert not matches(shown, output)
    assert not matches("size 1\n", output)
    assert matches(steps_of(refreshed(page, [output]))[0][1], output)


def test_a_command_that_fails_is_seen(tmp_path):
    with pytest.raises(RuntimeError, match="not a prime power"):
        outputs_of(["true", "gfgen mul --field 6^2 1 1 | cat"], tmp_path)


@pytest.mark.parametrize("shape", SHAPES)
def test_each_figure_is_todays(tmp_path, shape):
    for name, text in figures_of(shape, tmp_path).items():
        assert (ROOT / "docs/figures" / name).read_text() == text
        assert f"(figures/{name})" in (ROOT / "docs/shapes.md").read_text()


def dead_links(page):
    def anchors(path):
        headings = re.findall(r"(?m)^#+ (.*)", path.read_text())
        return [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in headings]

    dead = []
    for file, anchor in re.findall(r"\]\(([^#)]*)#?([^)]*)\)", page.read_text()):
        path = page.parent / file if file else page
        if not path.exists() or (anchor and anchor not in anchors(path)):
            dead.append(f"{file}#{anchor}")
    return dead


def test_each_link_leads_somewhere(tmp_path):
    assert {name: dead for name in PAGES if (dead := dead_links(ROOT / name))} == {}
    (tmp_path / "page.md").write_text("# A `b`\n[1](#a-b) [2](#c) [3](none.md)\n")
    assert dead_links(tmp_path / "page.md") == ["#c", "none.md#"]


def coefficients(text, names):
    """Of a sum such as "a0 + 2 a1", by the names of its terms."""
    terms = dict(re.fullmatch(r"(\d?) ?(.*)", term).groups()[::-1] for term in text.split(" + "))
    return [int(terms[name] or 1) if name in terms else 0 for name in names]


def test_the_worked_example(tmp_path):
    page = (ROOT / "docs/constructions.md").read_text()
    rows = re.findall(r"(?m)^\| (?:infinity|\(\d, \d\)) \| (.*) \|$", page)
    assert generate(tmp_path, "3^3 --format tensor")["curve"] in page
    tensor = json.loads((tmp_path / "gf_mul.tensor.json").read_text())
    for row, u, w in zip(rows, tensor["U"], zip(*tensor["W"], strict=True), strict=True):
        value, for_a, for_b, product, weight = row.split(" | ")
        form = coefficients(value, ["a0", "a1", "a2"])
        assert u in (form, [-k % 3 for k in form])
        assert list(w) == coefficients(weight, ["", "t", "t^2"])
        for operand, shown in [((1, 2, 1), for_a), ((2, 0, 1), for_b)]:
            assert sum(k * x for k, x in zip(form, operand, strict=True)) % 3 == int(shown)
        assert int(for_a) * int(for_b) % 3 == int(product)
