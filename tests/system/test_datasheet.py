"""--format datasheet."""

import shlex
from html.parser import HTMLParser

import pytest
from helpers import contents, edit, generate, gfgen, notes_of, run
from playback import NO_PAIR, play, read_sheet

SHAPES = [
    "aes",
    "2^1 --stages 1",
    "3^5 --stages 3 --addend --reset-style async-low",
    "2^8 --stages 7 --handshake valid --lanes 2 --target ecp5",
    "2^8 --stages 1 --handshake enable --operation square",
    "2^8 --prepared --terms 2 --late-b --stages 4",
    "2^8 --prepared --late-b --stages 4 --handshake enable",
    "2^8 --digit 3",
    "2^8 --digit 8",
    "2^16 --digit 2 --handshake valid",
    "2^8 --digit 3 --hold --basis normal",
    "2^8 --digit 4 --hold --handshake valid",
    "2^4 --operation invert",
    "2^33 --operation invert",
    "2^33 --operation invert --digit 11 --handshake valid",
    "2^8 --shares 3 --gadget hpc1",
    "2^8 --shares 2 --stages 3 --handshake valid",
    "2^16 --target xilinx --dual-luts --optimize area",
    "aes --operation convert --to tower --bit-order msb --to-bit-order lsb",
    "4096^2",
    "cm31 --target xilinx --prepared --late-b --levels 2",
    "11^2 --target lut4 --optimize area",
]


def with_sheet(folder, options):
    manifest = generate(folder, f"{options} --format datasheet")
    return manifest, read_sheet(folder / f"{manifest['name']}.html")


def differences(folder, manifest):
    """The outputs on which the core and its timing diagram disagree."""
    sheet = read_sheet(folder / "gf_mul.html")
    wrong = set()
    for port, seen in play(folder, "gf_mul", manifest["shares"]).items():
        for shown, value in zip(sheet.waves[port], seen, strict=True):
            if shown != NO_PAIR and value != (sheet.values[f"c{shown}"] if port == "c" else shown):
                wrong.add(port)
    return wrong


def check_templates(folder, name, sheet):
    (folder / f"{name}_example.sv").write_text(sheet.listing("verilog"))
    files = [path for path in folder.glob("*v") if path.name != f"{name}_tb.v"]
    done = run("iverilog", "-g2005", "-Wall", "-o", folder / "example", *files)
    assert done.stderr == ""
    (folder / "example.vhd").write_text(sheet.listing("vhdl"))
    for standard in ["93", "08"]:
        assert run("ghdl", "-a", f"--std={standard}", "example.vhd", cwd=folder).stderr == ""


class Page(HTMLParser):
    """Checks that each element is closed, and lists the elements and their attributes."""

    def __init__(self, text):
        super().__init__()
        self.open, self.tags, self.attributes = [], set(), set()
        self.feed(text)
        assert self.open == []

    def handle_starttag(self, tag, attrs):
        self.open += [tag] * (tag != "meta")
        self.tags.add(tag)
        self.attributes |= {name for name, _ in attrs}

    def handle_endtag(self, tag):
        assert self.open.pop() == tag


@pytest.mark.parametrize("options", SHAPES)
def test_the_core_does_what_its_datasheet_shows(tmp_path, options):
    manifest, sheet = with_sheet(tmp_path, options)
    check_templates(tmp_path, "gf_mul", sheet)
    assert max(sheet.waves["c"]) > 0
    assert differences(tmp_path, manifest) == set()
    page = Page(sheet.page)
    assert not page.tags & {"script", "link", "img", "iframe", "object"}
    assert not [name for name in page.attributes if name in ("src", "href") or name[:2] == "on"]
    assert "://" not in sheet.page


def test_a_wrong_diagram_is_seen(tmp_path):
    manifest, _ = with_sheet(tmp_path, "2^8 --digit 3")
    edit(tmp_path / "gf_mul.html", r'"in_ready" data-runs="0\*1 1\*1', '"in_ready" data-runs="0*2')
    edit(tmp_path / "gf_mul.html", r"<td>c1</td><td>", "<td>c1</td><td>1")
    assert differences(tmp_path, manifest) == {"in_ready", "c"}


@pytest.mark.parametrize("name", ["entity", "_mul", "a__b", "mul_", "CLK", "u_core", "std_logic"])
def test_names_that_vhdl_does_not_allow(tmp_path, name):
    _, sheet = with_sheet(tmp_path, f"2^4 --prepared --stages 1 --name {name}")
    check_templates(tmp_path, name, sheet)


def test_two_vhdl_templates_do_not_collide(tmp_path):
    for name in ["first", "second"]:
        _, sheet = with_sheet(tmp_path / name, f"2^4 --name {name}")
        assert f"entity {name}_example is" in sheet.listing("vhdl")


def test_a_users_text_does_not_become_markup(tmp_path):
    basis = tmp_path / "<script>alert(1)&.txt"
    basis.write_text("# </pre><script>alert(2)</script>\n1\n3\n5\nf\n")
    folder = tmp_path / "<b>"
    manifest = generate(folder, "2^4 --format datasheet --basis", basis)
    sheet = read_sheet(folder / "gf_mul.html")
    assert not Page(sheet.page).tags & {"script", "b"}
    assert f"--modulus &quot;{manifest['modulus']}&quot;" in sheet.page
    assert "=&gt;" in sheet.page


def test_its_command_makes_the_same_files(tmp_path):
    _, sheet = with_sheet(tmp_path / "first", "3^5 --stages 2 --target ice40")
    gfgen(*shlex.split(sheet.listing("command"))[1:], cwd=tmp_path)
    assert contents(tmp_path / "gf_mul") == contents(tmp_path / "first")


def test_its_figures_are_the_manifests(tmp_path):
    manifest, sheet = with_sheet(tmp_path, "3^57 --plan paper --target xilinx --stages 3")
    assert f"<td>LUTs</td><td>{manifest['luts']} (lut6)" in sheet.page
    assert f"<td>Flip-flops</td><td>{manifest['flip_flops']}<" in sheet.page
    blocks = sheet.picture("blocks")
    assert "234 products in GF(3)" in blocks
    assert f"at {sum(manifest['places'])} places" in blocks
    assert ">15 of degree 4<" in blocks
    assert "Stage 3" in blocks
    assert "Stage 4" not in blocks


@pytest.mark.parametrize(
    "options",
    [
        "16^5 --algorithm crt",
        "16^5 --algorithm crt --optimize area --target lut6",
        "16^5 --algorithm fft",
        "4096^5 --algorithm fft",
    ],
)
def test_places_count_coefficients_even_in_a_circuit_on_bits(tmp_path, options):
    assert ">9 of degree 1<" in with_sheet(tmp_path, options)[1].picture("blocks")


@pytest.mark.parametrize(
    ("options", "sentence"),
    [
        ("3^5", "It must be below 3."),
        (
            "25^2",
            "2 digits of 3 bits, lowest first, on the powers of a root of a^2 + 2. Each digit",
        ),
        ("2^8 --operation polynomial --bit-order msb", "last is 7, or 14 for the result"),
        ("2^4 --shares 2", "If both come from one secret, generate --gadget hpc1"),
        ("2^4 --shares 2 --gadget hpc1", "random shares. Do not let synthesis flatten"),
        ("2^4 --lanes 2", "Bits of one value"),
    ],
)
def test_it_says_what_the_ports_must_get(tmp_path, options, sentence):
    assert sentence in with_sheet(tmp_path, options)[1].page


def test_it_changes_no_circuit(tmp_path):
    options = "13^2 --target lut6 --optimize area"
    assert with_sheet(tmp_path / "with", options)[0]["luts"] == generate(tmp_path, options)["luts"]


def test_one_that_no_longer_matches_is_noted(tmp_path):
    words = ["generate", "--field", "aes", "-o", tmp_path]
    gfgen(*words, "--format", "datasheet")
    assert not notes_of(gfgen(*words))
    for other in [["--stages", 1], ["--stages", 2]]:
        assert "gf_mul.html" in notes_of(gfgen(*words, *other))[0]
