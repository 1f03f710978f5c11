"""The proof of a formula holds on what gfgen wrote, and fails on what is wrong."""

import pytest
from helpers import NO_SIMULATOR, NO_SLANG, edit, generate, gfgen, notes_of, result_of

CUBE = ("--formula", "t = a * b + 0x5; y = t * t * a + b")


def verdict(folder, status=1):
    return result_of("verify", folder, status=status, env=NO_SLANG | NO_SIMULATOR)


@pytest.mark.parametrize(
    ("options", "pattern", "replacement"),
    [
        ("2^19", r" ~\^ ", " ^ "),
        ("2^19", r" & ", " | "),
        ("3^13", r"2'd2\)", "2'd1)"),
        ("mldsa", r"3'd5", "3'd4"),
    ],
)
def test_a_wrong_constant(tmp_path, options, pattern, replacement):
    generate(tmp_path, options, *CUBE)
    assert verdict(tmp_path, 0)["result"] == "proved"
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert verdict(tmp_path)["result"] != "proved"


@pytest.mark.parametrize(
    ("options", "pattern", "replacement"),
    [
        ("2^19", r"(?s)((q\d+) <= (s\d+);(?:(?!endmodule).)*?<= )\2;", r"\1\3;"),
        ("mldsa", r"\bb_0_q2 <= b_0_q1", "b_0_q2 <= b_0"),
    ],
)
def test_a_value_that_comes_a_stage_early(tmp_path, options, pattern, replacement):
    generate(tmp_path, f"{options} --stages 4 --handshake valid", *CUBE)
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert "register" in verdict(tmp_path)["reason"]


@pytest.mark.parametrize(("multiple", "fits"), [(1, True), (2, False)])
def test_a_range_that_is_too_loose_for_its_reader(tmp_path, multiple, fits):
    """A multiple of p keeps t congruent. Its reader has wires for the first, and not the second."""
    generate(tmp_path, "goldilocks", *CUBE)
    more = multiple * (2**64 - 2**32 + 1)
    edit(tmp_path / "gf_mul.v", r"(\] t_0 = [^;]*);", rf"\1 + 67'h{more:x};")
    assert (verdict(tmp_path, int(not fits))["result"] == "proved") == fits


@pytest.mark.parametrize("options", ["2^19", "mldsa"])
@pytest.mark.parametrize(
    ("file", "pattern", "replacement"),
    [
        ("gf", "0x5", "0x6"),
        ("json", r"(#\d+ \w+ = .*)0x5", r"\g<1>0x6"),
        ("json", r"outputs #\d+", "outputs #0"),
    ],
)
def test_the_derivation_is_only_a_hint(tmp_path, options, file, pattern, replacement):
    generate(tmp_path, options, *CUBE)
    edit(tmp_path / f"gf_mul.{file}", pattern, replacement)
    assert verdict(tmp_path)["result"] != "proved"


def test_a_damaged_inverter(tmp_path):
    generate(tmp_path, "aes", "--formula", "y = b / a + c * d")
    edit(tmp_path / "gf_mul.v", r"(?s)(module gf_mul_invert .*?) & ", r"\1 ^ ")
    assert verdict(tmp_path)["result"] != "proved"


@pytest.mark.parametrize(
    ("options", "formula"),
    [
        ("2^4", "r = y * t; d = (alpha * r)^5 + t * y"),
        ("3^1 --target ecp5", "y = x * r; t = (y * (y - k) + y * k) * (y - x) + y * y"),
        ("2^6", "input t: base, x; output r; r = (x^2 * t)^5 + t * x"),
        ("2^5", "x = (0x8 + w) / w"),
        ("2^5", "y = (a + c)^2; t = y * alpha; x = 1 / (y + t); u = t"),
        ("2^19 --basis native", "c = x / b"),
        ("mlkem --stages 1", "x = -1; y = (a * b - 2) * a"),
    ],
)
def test_values_that_coincide_are_still_proved(tmp_path, options, formula):
    generate(tmp_path, options, "--formula", formula)
    assert verdict(tmp_path, 0)["result"] == "proved"


def test_a_stored_corner_case_is_no_typed_operand(tmp_path):
    """Three coefficients of 31 bits have as many digits as three words of 32."""
    generate(tmp_path, "m31", "--formula", "y = a * b * c")
    assert notes_of(gfgen("verify", tmp_path)) == []


@pytest.mark.parametrize(("sign", "result"), [("-", "proved"), ("+", "wrong")])
def test_a_users_own_circuit(tmp_path, sign, result):
    (tmp_path / "m.v").write_text(f"""
        module m (input [3:0] w, a, b, output [3:0] y, x);
          wire [7:0] t = w * b;
          assign x = (a + t) % 13, y = (a + 169 {sign} t) % 13;
        endmodule""")
    words = ["verify", tmp_path / "m.v", "--top", "m", "--field", "13^1", "--reader", "yosys"]
    formula = "t = w * b; x = a + t; y = a - t"
    found = result_of(*words, "--formula", formula, status=int(result == "wrong"))
    assert found["result"] == result
    assert result == "proved" or found["mismatch"]["got"]["x"] == found["mismatch"]["expected"]["x"]
