"""The proof by ranges and congruence, on files that were edited, and on a user's own core."""

import re

import pytest
from helpers import NO_SIMULATOR, edit, generate, large, result_of

BABYBEAR = "babybear --montgomery 32 --optimize area --target xilinx"
DECLARATION = r"wire \[(\d+):0\] (\w+) = ([^;]*);"
BARRETT = """
module reducer(input [11:0] a, input [11:0] b, output [11:0] c);
  wire [23:0] t = a * b;
  wire [36:0] q = t * 13'd5039;
  wire [12:0] r = t - q[36:24] * 12'd3329;
  assign c = r >= {bound} ? r - 3329 : r;
endmodule
"""
IDENTITY = """
module gf_mul(input [8:0] a, output [8:0] c);
  wire [8:0] top;
  top_bits u(.index(a[8:7]), .entry(top));
  assign c = {{2'd0, a[6:0]}} + top;
endmodule
module top_bits(input [1:0] index, output [8:0] entry);
  assign entry = index == 0 ? 9'd{first} : {{index, 7'd0}};
endmodule
"""


def verdict(folder, **options):
    return result_of("verify", folder, status=None, **options)


def test_an_edit_that_changes_nothing_is_proved_again(tmp_path):
    generate(tmp_path, "mlkem")
    edit(tmp_path / "gf_mul.v", r"// 0 to 3328", "// 0 to 1")
    found = result_of("verify", tmp_path)
    assert (found["result"], found["method"]) == ("proved", "ranges and congruence")
    assert found["conditions"][0] == "each coefficient of an operand is below p"
    as_a_file = ["verify", tmp_path / "gf_mul.v", "--top", "gf_mul", "--field", "mlkem"]
    assert result_of(*as_a_file)["result"] == "proved"


@pytest.mark.parametrize("options", [BABYBEAR, large("goldilocks --target xilinx --levels 4")])
def test_no_wire_may_be_one_bit_short(tmp_path, options):
    """The comments still give the old ranges, and the proof does not read them."""
    generate(tmp_path, options)
    path = tmp_path / "gf_mul.v"
    text, tried = path.read_text(), 0
    for found in re.finditer(DECLARATION, text.split("endmodule")[0]):
        top, name, value = int(found[1]), found[2], found[3]
        if re.search(rf"unused_bits = [^;]*\b{name}\[", text) or "taps" in name:
            continue
        short = f"wire [{top - 1}:0] cut = {value}; wire [{top}:0] {name} = {{1'b0, cut}};"
        path.write_text(text.replace(found[0], short))
        assert verdict(tmp_path, env=NO_SIMULATOR)["result"] == "not proved", name
        tried += 1
    assert tried >= 10


def test_a_short_wire_that_no_vector_finds_is_named(tmp_path):
    generate(tmp_path, BABYBEAR)
    path, sign = tmp_path / "gf_mul.v", "c_0_sub2[27]"
    edit(path, r"\[28:0\] c_0_sub2", "[27:0] c_0_sub2")
    edit(path, r"\{c_0_sub2,", f"{{{sign}, c_0_sub2,")
    found = result_of("verify", tmp_path, status=1)
    assert found["result"] == "not proved" and "overflow" in found["reason"]
    assert "c_0_sub2 =" in path.read_text().splitlines()[found["line"] - 1]


def test_a_wrong_table_entry(tmp_path):
    generate(tmp_path, BABYBEAR)
    edit(
        tmp_path / "gf_mul.v",
        r"(31'h)(\w+)(?=,  // 23 to 20)",
        lambda found: f"{found[1]}{int(found[2], 16) ^ 1:08x}",
    )
    found = result_of("verify", tmp_path, status=1)
    assert found["result"] == "wrong" and found["mismatch"]
    assert not result_of("sim", tmp_path, "--simulator", "icarus", status=1)["passed"]


def test_a_missing_final_subtraction(tmp_path):
    generate(tmp_path, BABYBEAR)
    edit(tmp_path / "gf_mul.v", r"(\] c_0 = \w+) \+ [^;]*;", r"\1;")
    assert result_of("verify", tmp_path, status=1)["result"] == "wrong"


@pytest.mark.parametrize(("first", "result"), [(0, "proved"), (257, "wrong")])
def test_congruence_is_not_enough(tmp_path, first, result):
    generate(tmp_path, "257^1 --operation scale --constant 0x1")
    (tmp_path / "gf_mul.v").write_text(IDENTITY.format(first=first))
    assert verdict(tmp_path)["result"] == result


@pytest.mark.parametrize("file", ["gf_mul.v", "gf_mul_prepare.v"])
def test_a_prepared_pipeline_is_proved_with_both_files(tmp_path, file):
    generate(tmp_path, "769^2 --prepared --terms 2 --stages 2 --target xilinx")
    edit(tmp_path / file, r"(\] \w+ = [^;]*) - ", r"\1 + ")
    assert result_of("verify", tmp_path, status=1)["result"] != "proved"


def test_a_register_that_is_left_out(tmp_path):
    generate(tmp_path, "mlkem --target xilinx --levels 1 --handshake enable")
    edit(tmp_path / "gf_mul.v", r"(_q7 <= \w+)_q6;", r"\1;")
    assert "numbers of registers" in result_of("verify", tmp_path, status=1)["reason"]


@pytest.mark.full
def test_a_users_core_is_found_wrong_or_proved(tmp_path):
    path = tmp_path / "reducer.v"
    command = ["verify", path, "--top", "reducer", "--field", "mlkem"]
    path.write_text(BARRETT.format(bound=3340))
    found = result_of(*command, status=1)
    assert found["result"] == "wrong"
    a, b = (int(found["mismatch"][port], 16) for port in "ab")
    assert int(found["mismatch"]["expected"], 16) == a * b % 3329
    path.write_text(BARRETT.format(bound=3329))
    assert result_of(*command)["method"] == "every input"
