"""Edits of a generated folder that leave its arithmetic right, and break it all the same."""

import pytest
from helpers import NO_SIMULATOR, edit, generate, gfgen, result_of

RESULT = (r"\.c\(c\)\);", ".c(whole)); assign c = whole ^ extra;")
END_OF_PORTS = r"(?s)(module gf_mul \(.*?\n\);)"


def edited(folder, options, *edits):
    generate(folder, options)
    for pattern, replacement in edits:
        edit(folder / "gf_mul.v", pattern, replacement)
    return folder


def add(text):
    return END_OF_PORTS, rf"\1 {text}"


def chains(length):
    return (
        r"\n  wire advance;",
        rf"""\g<0> reg [{length}:1] u, v; wire [23:0] whole;
        always @(posedge clk) if (advance) begin u <= {{u, a[0]}}; v <= {{v, a[0]}}; end
        wire [23:0] extra = u[{length}] ^ v[{length}];""",
    )


BLOCKING = ("moved0 <= advance", "moved0 = advance")
SHORT_LIST = (r"assign advance = (.*);", r"reg go; assign advance = go; always @(full) go = \1;")
NO_RESET = [
    add("reg up = 0; always @(posedge clk) up <= 1; wire go = ce & up;"),
    (r"(?s)(wire go.*?)endmodule", lambda found: found[0].replace("(ce)", "(go)")),
]
LONE_RETURN = add("// a note\rassign c[0] = a == 32'h12345678;")


@pytest.mark.parametrize(
    ("options", "edits", "words"),
    [
        ("2^48 --algorithm karatsuba --levels 1", [BLOCKING], "race"),
        ("2^24 --stages 2", [SHORT_LIST], "does not wake"),
        ("2^24 --stages 2", [chains(3), RESULT], "numbers of registers"),
        ("2^24 --stages 2 --handshake enable", NO_RESET, "does not follow a stage"),
        ("2^32 --algorithm schoolbook", [LONE_RETURN], "carriage return"),
    ],
)
def test_the_proof_alone_refuses_it(tmp_path, options, edits, words):
    found = result_of("verify", edited(tmp_path, options, *edits), env=NO_SIMULATOR, status=1)
    assert found["result"] == "not proved" and words in found["reason"] and found["line"]


def test_registers_that_cancel_do_no_harm_if_they_are_filled_in_time(tmp_path):
    found = result_of("verify", edited(tmp_path, "2^24 --stages 2", chains(2), RESULT))
    assert found["test_bench"] == {"simulator": "icarus", "passed": True}


@pytest.mark.parametrize(
    "options",
    [
        "2^11 --shares 2",
        "2^3 --shares 2 --stages 3 --handshake enable --gadget hpc1",
        "2^9 --digit 2 --addend",
        "2^5 --terms 2 --prepared --stages 2 --handshake valid --target lut4",
    ],
)
def test_both_readers_prove_a_harmless_edit(tmp_path, options):
    assert (
        result_of("verify", edited(tmp_path, options, add("// Edited.")))["readers"][1] == "slang"
    )


def test_a_carriage_return_does_not_slip_past_the_checksum(tmp_path):
    edited(tmp_path, "2^4", ("// The linear forms", "// The\r linear forms"))
    assert "carriage return" in result_of("verify", tmp_path, status=1)["reason"]


def test_only_the_test_bench_stalls(tmp_path):
    """The list names out_ready, but only a bit of it that never changes."""
    late = """reg go; assign advance = go; wire [1:0] r = out_ready;
        always @(full or r[1]) go = r[0] || !full[1];"""
    edited(tmp_path, "2^24 --stages 2", (r"assign advance = .*;", late))
    found = result_of("verify", tmp_path, "--reader", "yosys", status=1)
    assert not found["test_bench"]["passed"] and "stalls and resets: " in found["reason"]


def test_an_edited_pipeline_needs_a_simulator(tmp_path):
    edited(tmp_path, "2^4 --stages 2", add("// Edited."))
    assert "no simulator" in result_of("verify", tmp_path, env=NO_SIMULATOR, status=1)["reason"]


@pytest.mark.parametrize("more", [[], ["--probing"]])
@pytest.mark.parametrize(
    "leak",
    [
        "pad u_pad (a[0], a[2], spy);",
        "pad u_pad (a[0], a[2], ); assign spy = 0;",
        "assign spy = a[0] ^ 1'bx ^ a[2];",
        "assign spy = a[0]; assign spy = a[2];",
    ],
)
def test_an_unknown_gate_may_hide_a_leak(tmp_path, leak, more):
    box = "(* blackbox *) module pad (input wire x, y, output wire z); assign z = x ^ y; endmodule"
    edits = [add(leak), (r"module gf_mul \(", rf"{box} \g<0> output wire spy,")]
    edited(tmp_path, "2^2 --shares 2 --stages 2 --handshake valid", *edits)
    found = result_of("verify", tmp_path, *more, status=1)
    assert found["result"] == "not proved" and "probing" not in found and "test_bench" not in found


@pytest.mark.parametrize("handshake", ["enable", "valid"])
def test_the_enables_multiplexer_is_a_stated_assumption(tmp_path, handshake):
    generate(tmp_path, f"2^2 --shares 2 --levels 1 --handshake {handshake} --algorithm schoolbook")
    for text in [
        gfgen("verify", tmp_path, "--probing").stdout,
        (tmp_path / "gf_mul.v").read_text(),
    ]:
        assert ("successive cycles" in text) == (handshake == "enable")


def test_a_negative_power_is_read_back(tmp_path):
    generate(tmp_path, "aes --operation frobenius --power -2")
    assert result_of("verify", tmp_path)["power"] == -2
    generate(tmp_path, "aes --operation frobenius --power -1")
    edit(tmp_path / "gf_mul.json", '"power": -1', '"power": -2')
    assert result_of("verify", tmp_path, status=1)["result"] == "wrong"
