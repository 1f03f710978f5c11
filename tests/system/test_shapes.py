"""Operands that wait, a late b, the reset's styles, and shapes in combination."""

import json

import pytest
from helpers import NO_SIMULATOR, edit, generate, gfgen, large, notes_of, result_of, run

TICK = "task tick; begin #1 clk = 1; #1 clk = 0; #1; end endtask"
STYLES = ["sync-high", "sync-low", "async-high", "async-low"]


def passes(folder, body):
    (folder / "own.v").write_text(f"module own; reg clk = 0; {TICK} {body} endmodule")
    files = [path.name for path in folder.glob("gf_mul*.v") if "_tb" not in path.name]
    run("iverilog", "-g2012", "-o", "own", "own.v", *files, cwd=folder)
    return "all right" in run("vvp", "own", cwd=folder).stdout


def refusal(folder):
    found = result_of("verify", folder, env=NO_SIMULATOR, status=1)
    return f"{found['result']} {found.get('wire')} {found.get('reason')}"


@pytest.mark.parametrize(("digit", "steps"), [(1, 8), (3, 3), (8, 1)])
def test_a_pair_waits_until_the_last_step(tmp_path, digit, steps):
    """The products are those of FIPS 197. The second pair meets a result that waits."""
    manifest = generate(tmp_path, f"aes --digit {digit} --hold")
    assert manifest["hold"] and manifest["interval"] == manifest["latency"] == steps + 1
    assert manifest["flip_flops"] <= 8 + 5
    body = f"""reg rst = 1, offer = 0, take = 0; reg [7:0] a, b; wire ready, valid; wire [7:0] c;
        gf_mul core (clk, rst, offer, ready, a, b, valid, take, c);
        task multiply(input [7:0] factor, product); begin
          {{offer, take, a, b}} = {{2'b11, 8'h57, factor}};
          repeat ({steps}) begin #1 if (ready !== 0) $fatal; tick; end
          if ({{ready, valid}} !== 2'b10) $fatal;
          tick; {{take, a, b}} = {{1'b0, 16'bx}};
          repeat (20) begin #1 if ({{ready, valid, c}} !== {{2'b01, product}}) $fatal; tick; end
        end endtask
        initial begin
          tick; rst = 0; tick; multiply(8'h83, 8'hc1); multiply(8'h13, 8'hfe);
          $display("all right");
        end"""
    assert passes(tmp_path, body)


@pytest.mark.parametrize(
    ("pattern", "replacement", "words"),
    [
        (r"\(busy && loads\) && !rst", "busy && !rst", "in_ready breaks"),
        (r"\(busy && loads\) && !rst", "!busy && advance && !rst", "in_ready breaks"),
        (r"busy <= in_valid && !busy", "busy <= in_valid", "breaks the handshake"),
        (r"if \(advance && !busy\) sum", "if (!busy) sum", "does not hold"),
        (r"if \(advance && !busy\) sum", "if (advance && full) sum", "not proved"),
        (r"assign c = sum;", "assign c = a == 0 ? 0 : sum;", "operand"),
        (r"count\[1\] \?", "count[0] ?", "wrong"),
    ],
)
def test_a_fault_in_a_core_that_holds_is_found(tmp_path, pattern, replacement, words):
    generate(tmp_path, "2^7 --digit 2 --hold")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert words in refusal(tmp_path)
    gfgen("sim", tmp_path, "--simulator", "icarus", status=1)


def test_a_sender_keeps_to_the_interval(tmp_path):
    manifest = generate(tmp_path, "aes --digit 3 --handshake valid")
    assert (manifest["interval"], manifest["latency"]) == (3, 4)
    body = """reg rst = 1, go = 0; reg [7:0] b; wire valid; wire [7:0] c;
        gf_mul core (clk, rst, go, 8'h57, b, valid, c);
        task send(input [7:0] factor); begin {go, b} = {1'b1, factor}; tick; {go, b} = 9'h0xx; end
        endtask
        initial begin
          tick; rst = 0; send(8'h83); tick; tick; if (valid !== 0) $fatal;
          send(8'h13); if ({valid, c} !== 9'h1c1) $fatal;
          repeat (2) begin tick; if (valid !== 0) $fatal; end
          tick; if ({valid, c} === 9'h1fe) $display("all right");
        end"""
    assert passes(tmp_path, body)


LATE = "aes --prepared --late-b --algorithm crt --levels 1"


def test_b_is_read_in_its_own_step(tmp_path):
    """In every other cycle, stalls among them, b is unknown."""
    manifest = generate(tmp_path, f"{LATE} --handshake enable")
    assert 0 < manifest["b_cycle"] < manifest["latency"]
    body = f"""reg ce; integer step; wire [{manifest["prepared_width"] - 1}:0] b; wire [7:0] c;
        gf_mul_prepare prepare (8'h83, b);
        gf_mul core (clk, ce, step ? 8'hx : 8'h57,
                     ce && step == {manifest["b_cycle"]} ? b : 'bx, c);
        initial begin
          for (step = 0; step < {manifest["latency"]}; step = step + 1) begin
            ce = 0; tick; ce = 1; tick;
          end
          if (c === 8'hc1) $display("all right");
        end"""
    assert passes(tmp_path, body)
    early = generate(tmp_path, LATE.replace(" --late-b", "") + " --handshake enable")
    assert early["b_cycle"] == 0 and early["latency"] == manifest["latency"]
    assert early["flip_flops"] > manifest["flip_flops"]


@pytest.mark.parametrize("shift", [-1, 1])
def test_another_cycle_for_b_is_not_proved(tmp_path, shift):
    manifest = generate(tmp_path, LATE)
    manifest["b_cycle"] += shift
    (tmp_path / "gf_mul.json").write_text(json.dumps(manifest))
    assert "numbers of registers" in refusal(tmp_path)
    gfgen("sim", tmp_path, "--simulator", "icarus", status=1)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("options", ["aes --stages 2", "aes --digit 8 --hold"])
def test_only_an_asynchronous_reset_needs_no_clock(tmp_path, options, style):
    assert generate(tmp_path, f"{options} --reset-style {style}")["reset_style"] == style
    port = ".rst_n(!reset)" if "low" in style else ".rst(reset)"
    body = f"""reg reset = 1; wire ready, valid; wire [7:0] c;
        gf_mul core (.clk(clk), {port}, .in_valid(1'b1), .in_ready(ready), .a(8'h57), .b(8'h83),
                     .out_valid(valid), .out_ready(1'b0), .c(c));
        initial begin
          tick; reset = 0; tick; tick; if ({{valid, c}} !== 9'h1c1) $fatal;
          reset = 1; #1 if ({{ready, valid}} !== 0) $fatal;
          reset = 0; #1 if (valid === {int(style.startswith("sync"))}) $display("all right");
        end"""
    assert passes(tmp_path, body)


def test_an_asic_flow_gets_flip_flops_with_a_low_clear(tmp_path):
    manifest = generate(tmp_path, "aes --stages 3 --reset-style async-low")
    found = result_of("synth", tmp_path)
    assert found["cells"]["$_DFFE_PN0P_"] == 3 and found["flip_flops"] == manifest["flip_flops"]


@pytest.mark.parametrize(
    ("style", "pattern", "replacement", "words"),
    [
        ("async-low", " or negedge rst_n", "", "not asynchronous"),
        ("async-low", "negedge rst_n", "negedge out_ready", "something other than"),
        ("async-low", "&& rst_n", "&& !rst_n", "during a reset"),
        ("async-high", r"clk\)\s+if \(advance\) b", "clk or posedge rst) if (advance) b", "not p"),
        ("sync-low", r"clk\)(\s+if \(!rst_n)", r"clk or negedge rst_n)\1", "something other than"),
        ("sync-low", r"if \(!rst_n\)", "if (rst_n)", "not proved"),
    ],
)
def test_another_reset_than_the_manifests_is_not_proved(
    tmp_path, style, pattern, replacement, words
):
    generate(tmp_path, f"2^5 --digit 2 --reset-style {style}")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert words in refusal(tmp_path)


def test_a_core_without_a_valid_bit_has_no_reset(tmp_path):
    options = "--field aes --stages 2 --handshake enable --reset-style async-low --json"
    done = gfgen("generate", *options.split(), "-o", tmp_path)
    assert "needs no reset" in notes_of(done)[0] and json.loads(done.stdout)["reset_style"] is None


@pytest.mark.parametrize(
    "options",
    [
        "2^9 --digit 2 --terms 2 --lanes 2 --addend --basis normal --hold --reset-style async-low",
        "2^5 --terms 2 --prepared --late-b --levels 1 --reset-style async-high",
        "2^4 --shares 2 --terms 2 --lanes 2 --levels 2 --handshake valid --reset-style sync-low",
    ],
)
def test_both_readers_and_a_simulator_agree_on_an_edited_folder(tmp_path, options):
    generate(tmp_path, options)
    edit(tmp_path / "gf_mul.v", r"\n\);", r"\g<0> // Edited.")
    found = result_of("verify", tmp_path)
    assert found["readers"][1] == "slang" and found["simulation"]["vectors"]
    assert found["test_bench"]["passed"]


@pytest.mark.parametrize("gadget", ["dom", "hpc1"])
@pytest.mark.parametrize("sharing", ["--terms 2", "--lanes 2", "--terms 2 --lanes 2"])
def test_masked_sums_and_lanes_withstand_every_probe(tmp_path, sharing, gadget):
    generate(tmp_path, f"2^1 --shares 2 {sharing} --gadget {gadget}")
    assert result_of("verify", tmp_path, "--probing")["probing"]["secure"]


def test_lanes_may_not_share_their_masks(tmp_path):
    generate(tmp_path, "2^6 --shares 2 --lanes 2 --refresh output")
    design = tmp_path / "gf_mul.v"
    design.write_text(design.read_text().replace("r[11:6]", "r[5:0]"))
    assert "a mask that another crossing has" in refusal(tmp_path)


def test_a_masked_sum_without_its_mask_leaks(tmp_path):
    generate(tmp_path, "2^1 --shares 2 --terms 2 --lanes 2")
    design = tmp_path / "gf_mul.v"
    design.write_text(design.read_text().replace(".r(r[1])", ".r(1'b0)"))
    assert not result_of("verify", tmp_path, "--probing", status=1)["probing"]["secure"]


@pytest.mark.parametrize(
    ("field", "pattern", "replacement", "words"),
    [
        ("2^12", r"\.a\(a\[35:24\]\)", ".a(a[35:24] ^ (a[35:24] == 12'h9e3))", "wrong"),
        ("2^12", r"\.a\(a\[35:24\]\)", ".a(a[35:24] ^ (a == 36'h9e3779b97))", "another lane"),
        ("2^12", r"\.a\(a\[35:24\]\)", ".a(a[11:0])", "wrong"),
        ("2^33 --algorithm karatsuba", r"factor\[98:66\]", "factor[32:0]", "c[66] is no power"),
    ],
)
def test_each_lane_of_an_inverter_is_proved(tmp_path, field, pattern, replacement, words):
    generate(tmp_path, f"{field} --operation invert --lanes 3")
    assert result_of("verify", tmp_path)["lanes"] == 3
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert words.replace("wrong", "seems wrong") in refusal(tmp_path)


@pytest.mark.parametrize(
    ("options", "luts", "flip_flops"),
    [("2^163 --digit 1", 260, 180), large("ghash --digit 16", 926, 145)],
)
def test_the_size_of_a_core_that_holds(tmp_path, options, luts, flip_flops):
    manifest = generate(tmp_path, f"{options} --hold --optimize area --target lut6")
    found = result_of("synth", tmp_path, "--target", "lut6")
    assert found["luts"] <= luts and found["flip_flops"] == manifest["flip_flops"] <= flip_flops


@pytest.mark.full
def test_the_size_of_four_terms_with_a_late_b(tmp_path):
    shape = "--terms 4 --prepared --late-b --handshake valid --levels 2"
    generate(tmp_path, f"ghash {shape} --optimize area --target lut4")
    assert result_of("synth", tmp_path, "--target", "lut4")["flip_flops"] <= 10500
