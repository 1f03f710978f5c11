"""In a large folder, `verify` reads the plain gates itself. Yosys alone must agree with it."""

import json
import re
import shutil

import pytest
from helpers import NO_SIMULATOR, edit, generate, gfgen

pytestmark = pytest.mark.xdist_group("plain gates")

GATE = r"wire (s\d+) = (\w+) \^ (\w+);"
EDITS = {
    "none": (r"\g<0>", "proved"),
    "operands swapped": (r"wire \1 = \3 ^ \2;", "proved"),
    "spaced out": (r"wire/**/\1\n=\2 // ;\n^\3\n;", "proved"),
    "a wrong twin in a comment": (r"/* wire \1 = \2 & \3; */ \g<0> // \g<0>", "proved"),
    "a longer expression": (r"wire \1 = \2 ^ \3 ^ \2;", "wrong"),
    "a wrong operand": (r"wire \1 = \2 ^ \2;", "wrong"),
    "a wrong gate": (r"wire \1 = \2 & \3;", "wrong"),
    "xnor": (r"wire \1 = \2 ^~ \3;", "wrong"),
    "hidden by a macro": (r"\n`ifdef NO\n;\g<0>\n`else\nwire \1 = \2;\n`endif\n", "wrong"),
    "hidden from synthesis": (
        r"// synthesis translate_off\n\g<0>\n// synthesis translate_on\nwire \1 = \2;",
        None,
    ),
    "in a block of its own": (r"wire \1 = \2; if (1) begin : own wire u; \g<0> end", "wrong"),
    "driven twice": (r"\g<0> assign \1 = \2;", None),
    "a loop": (r"wire \1 = \1 ^ \3;", None),
    "an unknown name": (r"wire \1 = z1 ^ \3;", None),
    "a stray else": (r"\g<0> else ;", None),
}


@pytest.fixture(scope="module")
def wide(tmp_path_factory):
    folder = tmp_path_factory.mktemp("large")
    generate(folder, "2^36 --algorithm elliptic --optimize depth")
    return folder


def verdict(*words):
    done = gfgen("verify", *words, "--reader", "yosys", "--json", env=NO_SIMULATOR, status=None)
    found = json.loads(done.stdout or "{}")
    return done.returncode, "wrong" if "suspect" in found else found.get("result")


@pytest.mark.parametrize("name", EDITS)
def test_both_readers_give_one_verdict(wide, tmp_path, name):
    replacement, expected = EDITS[name]
    folder = shutil.copytree(wide, tmp_path / "copy")
    file = folder / "gf_mul.v"
    module = re.search(r"(?s)module gf_mul_reconstruct.*?endmodule", file.read_text())[0]
    assert len(re.findall(GATE, module)) > 1000
    file.write_text(file.read_text().replace(module, "HERE"))
    edit(file, "HERE", lambda _: re.sub(GATE, replacement, module, count=1))
    ours = verdict(folder)
    assert ours == verdict(file, "--top", "gf_mul", "--field", "2^36")
    assert ours[1] == expected if expected else ours[0] != 0
