"""What the manual shows is what gfgen does."""

import json
import re

from helpers import ROOT, generate, gfgen


def test_the_first_screen_of_the_readme(tmp_path):
    readme = (ROOT / "README.md").read_text()
    command, summary = re.search(r"(?s)```console\n\$ gfgen (.*?)\n(.*?)```", readme).groups()
    assert gfgen(*command.split(), cwd=tmp_path).stdout == summary
    ports = re.search(r"```verilog\n(.*)", readme)[1]
    assert "".join(ports.split()) in "".join((tmp_path / "out/b163/gf_mul.v").read_text().split())


def test_the_verdict_on_a_clocked_core(tmp_path):
    page = (ROOT / "docs/verification.md").read_text()
    commands, verdict = re.search(r"(?s)```sh\n(.*?)```\s+```text\n(.*?)```", page).groups()
    for command in commands.replace("\\\n", "").splitlines():
        printed = gfgen(*command.split()[1:], cwd=tmp_path).stdout
    assert printed == verdict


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


def test_the_summary_for_a_prover(tmp_path):
    page = (ROOT / "docs/provers.md").read_text()
    command, summary = re.search(r"(?s)```sh\ngfgen (.*?)\n.*?```text\n(.*?)```", page).groups()
    assert gfgen(*command.split(), cwd=tmp_path).stdout == summary
