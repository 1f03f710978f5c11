"""Other people's cores over a prime: every input, wide ports, and operands that are held."""

import pytest
from helpers import CASES, NO_SIMULATOR, edit, gfgen, large, result_of

QUICK = "--top m --reader yosys --field"


def verify(path, words, status, env=None):
    return result_of("verify", path, *QUICK.split(), *words.split(), status=status, env=env)


@pytest.mark.parametrize("file", ["percent.v", large("else_if_prime.v")])
def test_every_input_of_ml_kem_is_tried(file):
    assert verify(CASES / file, "mlkem", 0)["method"] == "every input"


def test_one_wrong_pair_is_found():
    found = verify(CASES / "one_pair.v", "mlkem", 1)
    assert [int(found["mismatch"][port], 16) for port in "ab"] == [1234, 2345]


@pytest.mark.parametrize(("hold", "status"), [("--hold", 0), ("", 1)])
def test_an_operand_that_must_be_held(hold, status):
    words = f"257 --clock clk --latency 2 {hold}"
    found = verify(CASES / "held_prime.v", words, status, env=NO_SIMULATOR)
    assert (found["result"] == "proved") == bool(hold)


def test_wide_ports_are_a_condition():
    assert any("upper" in line for line in verify(CASES / "wide_ports.v", "257", 0)["conditions"])


@pytest.mark.parametrize("extra", ["(a == 200 && b == 7) << 15", "(a == 1 ? 16'h2x00 : 16'd0)"])
def test_the_upper_bits_of_the_result_must_be_zero(tmp_path, extra):
    (tmp_path / "m.v").write_text((CASES / "wide_ports.v").read_text())
    edit(tmp_path / "m.v", "t % 257", f"t % 257 | {extra}")
    assert verify(tmp_path / "m.v", "257", 1)["result"] != "proved"


def test_a_port_that_is_too_narrow_is_refused():
    said = gfgen("verify", CASES / "percent.v", *QUICK.split(), "falcon", status=2).stderr
    assert "12" in said and "14" in said


def test_a_larger_core_is_not_called_unknown():
    found = verify(CASES / "percent.v", "mldsa --parameter P=8380417 --parameter W=23", 1)
    assert found["result"] == "not proved" and "unknown" not in found["reason"]
