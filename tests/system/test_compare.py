"""gfgen compare: its table and its plot."""

import itertools
import math
import re
import subprocess
from xml.etree import ElementTree

import pytest
from helpers import GFGEN, generate, gfgen, large, result_of


def test_compare_shows_what_generate_builds(tmp_path):
    rows = result_of("compare", "--field", "2^17", "--optimize", "area")["constructions"]
    names = ["elliptic", "crt", "karatsuba", "schoolbook", "higher-genus"]
    assert [row["algorithm"] for row in rows] == names
    for row in rows:
        manifest = generate(tmp_path, f"2^17 --optimize area --algorithm {row['algorithm']}")
        assert (row["rank"], row["additions"]) == (manifest["rank"], manifest["additions"])
        assert row["luts"] > 0
        assert (row["curve"], row["genus"]) == (manifest["curve"], manifest["genus"])
    best = generate(tmp_path, "2^17 --optimize area")
    assert best["rank"] + best["additions"] == min(row["gates"] for row in rows)


@pytest.mark.parametrize("field", ["2^7", "3^5", "16^4", "27^3"])
def test_the_gates_are_those_that_yosys_counts(tmp_path, field):
    heading, *lines = gfgen("compare", "--field", field).stdout.splitlines()[2:]
    assert len(lines) == 5 + (field == "16^4")
    for words in map(str.split, lines):
        generate(tmp_path, f"{field} --algorithm {words[0]}")
        assert int(words[heading.split().index("gates")]) == result_of("synth", tmp_path)["gates"]


def test_gates_that_depend_on_synthesis_are_left_out():
    rows = result_of("compare", "--field", "5^3")["constructions"]
    assert {row["gates"] for row in rows} == {None}


@pytest.mark.parametrize("n", [7, large(19)])
def test_each_point_of_the_frontier_is_what_its_options_build(tmp_path, n):
    rows = result_of("compare", "--field", f"2^{n}", "--frontier", "--target", "lut4")["frontier"]
    assert rows[0]["cycles"] > n / 2 and rows[-1]["cycles"] == 1 / 8
    for row in rows:
        manifest = generate(tmp_path, f"2^{n} {row['options']}")
        assert row["cycles"] == manifest["interval"] / manifest["terms"]
        found = result_of("synth", tmp_path, "--target", "lut4")
        assert row["flip_flops"] == manifest["flip_flops"]
        assert 0 <= row["luts"] - found["luts"] <= (8 if manifest["digit"] else 0)
    plain = [row for row in rows if "--prepared" not in row["options"]]
    for slower, faster in itertools.pairwise(plain):
        assert slower["cycles"] > faster["cycles"] and slower["luts"] < faster["luts"]


def test_the_frontier_shows_a_row_before_the_next_is_built():
    command = [GFGEN, "compare", "--field", "2^283", "--frontier"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as running:
        lines = [running.stdout.readline() for _ in range(4)]
        running.terminate()
        assert "--digit 1" in lines[-1] and "--terms 8" not in running.stdout.read()


def test_the_table_names_the_shapes_that_are_beaten():
    words = ["compare", "--field", "2^7", "--frontier"]
    found, text = result_of(*words), gfgen(*words).stdout
    beaten = [row["options"] for row in found["shapes"] if row not in found["frontier"]]
    assert beaten and re.findall(r"no larger than (.*)\.", text) == beaten


def test_the_frontier_leaves_out_what_cannot_be_built(tmp_path):
    table = gfgen("compare", "--field", "2^6", "--operation", "polynomial", "--frontier").stdout
    assert "--terms 8" in table and "lut6 --digit" not in table
    rows = result_of("compare", "--field", "16^3", "--frontier")["frontier"]
    assert rows and all(row["luts"] for row in rows)
    row = result_of("compare", "--field", "251^3", "--frontier")["shapes"][2]
    built = generate(tmp_path, f"251^3 {row['options']}")
    assert built["total_luts"] == pytest.approx(row["luts"], rel=0.02)
    refusal = gfgen("compare", "--field", "aes", "--frontier", "--terms", 2, status=2).stderr
    assert "chooses the sharing" in refusal


@pytest.mark.parametrize(
    ("options", "key"), [large("2^100", "gates"), ("3^40 --target lut6", "luts")]
)
def test_the_summary_says_what_area_would_save(tmp_path, options, key):
    def size(more):
        manifest = generate(tmp_path, f"{options} {more}")
        return manifest["luts"] if key == "luts" else manifest["rank"] + manifest["additions"]

    summary = gfgen("generate", "-o", tmp_path, "--field", *options.split()).stdout
    [said] = re.findall(r"--optimize area saves (\d+)% or more", summary)
    assert 0 <= 100 - 100 * size("--optimize area") / size("") - int(said) < 20


@pytest.mark.parametrize("options", ["aes", "2^100 --optimize area", "2^100 --algorithm elliptic"])
def test_the_summary_is_silent_on_a_small_saving_or_a_choice(tmp_path, options):
    assert "saves" not in gfgen("generate", "-o", tmp_path, "--field", *options.split()).stdout


@pytest.mark.parametrize(
    "options",
    [
        "2^1",
        "2^2",
        "2^17",
        "2^32 --target lut6",
        "251^4",
        "2^6 --frontier",
        large("2^32 --frontier"),
    ],
)
def test_no_point_or_label_hides_another(tmp_path, options):
    found = result_of("compare", "--field", *options.split(), "--svg", tmp_path / "plot.svg")
    plot = ElementTree.parse(tmp_path / "plot.svg").getroot()
    labels = [text for text in plot.findall("{*}text") if len(text)]
    if "frontier" in found:
        names = [row["options"].partition("lut6 ")[2] or "parallel" for row in found["frontier"]]
    else:
        names = [row["algorithm"] for row in found["constructions"]]
    assert [label.text for label in labels] == names
    circles = [
        (int(c.get("cx")), int(c.get("cy")), int(c.get("r")), c.get("fill"))
        for c in plot.findall("{*}circle")
    ]
    assert len(circles) == len(labels)
    for (*under, small, _), (*over, big, fill) in itertools.combinations(circles, 2):
        apart = math.dist(under, over)
        assert apart >= small + big or (fill == "none" and (big != small or apart > 2))

    def box(label):
        width = 6.5 * max(len(label.text), len(label[0].text))
        left = int(label.get("x")) - width * (label.get("text-anchor") == "end")
        return left, int(label.get("y")) - 11, left + width, int(label.get("y")) + 16

    def overlap(a, b):
        return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]

    boxes = [box(label) for label in labels]
    marks = [(x - r, y - r, x + r, y + r) for x, y, r, _ in circles]
    assert not any(overlap(*pair) for pair in itertools.combinations(boxes, 2))
    assert not any(overlap(*pair) for pair in itertools.product(boxes, marks))
    assert all(left >= 0 and right <= int(plot.get("width")) for left, _, right, _ in boxes)


def test_a_wide_inverter_is_compared_like_a_multiplier(tmp_path):
    words = ["--field", "2^33", "--operation", "invert"]
    rows = result_of("compare", *words, "--frontier")["shapes"]
    assert len(rows) > 3 and "--terms" not in rows[-1]["options"]
    for row in [rows[0], rows[-1]]:
        built = result_of("generate", *words, *row["options"].split(), "-o", tmp_path)
        assert (built["total_luts"], built["interval"]) == (row["luts"], row["cycles"])
