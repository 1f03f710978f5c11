"""Sums of products, lanes, addends and prepared operands."""

import json
import random
import shutil

import pytest
from helpers import bench_accepts, edit, generate, gfgen, large, notes_of, result_of, run


def product(a, b, modulus=0x11B):
    whole = 0
    for i in range(b.bit_length()):
        whole ^= (b >> i & 1) * a << i
    while modulus and whole.bit_length() >= modulus.bit_length():
        whole ^= modulus << whole.bit_length() - modulus.bit_length()
    return whole


def joined(values, width=8):
    return sum(value << width * i for i, value in enumerate(values))


def vector(chance, terms, lanes):
    """a, b, d and c of AES's field, laid out as the manual says."""
    a, b, d = (chance.randbytes(count) for count in [terms * lanes, terms, lanes])
    c = list(d)
    for j in range(lanes):
        for i in range(terms):
            c[j] ^= product(a[j * terms + i], b[i])
    return tuple(map(joined, [a, b, d, c]))


ALL_FOUR = "aes --terms 3 --lanes 2 --addend --prepared"


@pytest.mark.parametrize(
    "algorithm", ["elliptic", "higher-genus", "crt", "karatsuba", "schoolbook"]
)
def test_every_construction_in_the_users_own_bench(tmp_path, algorithm):
    manifest = generate(tmp_path, f"{ALL_FOUR} --algorithm {algorithm}")
    assert manifest["products"] == 6 * manifest["rank"]
    chance, p = random.Random(1), manifest["prepared_width"]
    checks = "".join(
        "a = 48'h{:x}; b = 24'h{:x}; d = 16'h{:x}; #1 if (c !== 16'h{:x}) $fatal;\n".format(*values)
        for values in (vector(chance, 3, 2) for _ in range(20))
    )
    (tmp_path / "own.v").write_text(f"""module own;
        reg [47:0] a; reg [23:0] b; reg [15:0] d; wire [15:0] c; wire [{3 * p - 1}:0] prepared;
        gf_mul_prepare prepare[2:0] (.b(b), .prepared(prepared));
        gf_mul core (.a(a), .b(prepared), .d(d), .c(c));
        initial begin {checks} $display("all right"); end endmodule""")
    run("iverilog", "-o", "own", "own.v", "gf_mul.v", "gf_mul_prepare.v", cwd=tmp_path)
    assert "all right" in run("vvp", "own", cwd=tmp_path).stdout


def test_the_test_bench_reads_four_numbers_a_line(tmp_path):
    generate(tmp_path, f"{ALL_FOUR} --stages 2")
    *operands, c = vector(random.Random(2), 3, 2)
    assert bench_accepts(tmp_path, [(*operands, c)])
    assert not bench_accepts(tmp_path, [(*operands, c ^ 0x100)])
    assert not bench_accepts(tmp_path, [(*operands[:2], c)])
    options = ALL_FOUR.removesuffix(" --prepared").split()
    assert int(gfgen("mul", "--field", *options, *map(hex, operands)).stdout, 16) == c


@pytest.mark.parametrize("file", ["gf_mul.v", "gf_mul_prepare.v"])
def test_a_fault_in_either_file_is_found(tmp_path, file):
    generate(tmp_path, f"{ALL_FOUR} --stages 2")
    assert "as gf_mul_prepare gives it" in result_of("verify", tmp_path)["conditions"][0]
    edit(tmp_path / file, r"(wire s2 = \w+) \^ \w+", r"\1")
    found = result_of("verify", tmp_path, status=1)
    assert found["result"] == "wrong" and set(found["mismatch"]) >= {"a", "b", "d"}
    for simulator in ["icarus", "verilator"] if "prepare" in file else ["icarus"]:
        seen = result_of("sim", tmp_path, "--simulator", simulator, status=1)["mismatch"]
        assert [len(seen[key]) for key in ["a", "b", "d", "got"]] == [12, 6, 4, 4]


@pytest.mark.parametrize(
    ("key", "value", "complaint"),
    [
        ("terms", 65, '"terms"'),
        ("lanes", "2", '"lanes"'),
        ("addend", 1, '"addend"'),
        ("prepared_width", 0, '"prepared_width"'),
        ("prepared_width", 25, "bits"),
        ("terms", 2, "bits"),
        ("addend", False, None),
        ("prepared_width", None, "bits"),
    ],
)
def test_a_manifest_that_does_not_match_is_never_proved(tmp_path, key, value, complaint):
    manifest = generate(tmp_path, ALL_FOUR)
    (tmp_path / "gf_mul.json").write_text(json.dumps(manifest | {key: value}))
    done = gfgen("verify", tmp_path, status=2 if complaint else 1)
    assert (complaint or "not proved") in done.stderr


@pytest.mark.parametrize("reader", ["yosys", "slang"])
def test_a_wider_port_does_not_hide_behind_prepare(tmp_path, reader):
    generate(tmp_path, "aes --prepared")
    gfgen("verify", tmp_path, "--reader", reader)
    edit(tmp_path / "gf_mul.v", r"\[23:0\] b", "[24:0] b")
    assert "input b of 24 bits" in gfgen("verify", tmp_path, "--reader", reader, status=2).stderr


def test_prepare_stands_alone_and_is_counted(tmp_path):
    manifest = generate(tmp_path, "9^4 --prepared")
    run("verilator", "--lint-only", "-Wall", tmp_path / "gf_mul_prepare.v")
    assert result_of("synth", tmp_path)["prepare"]["additions"] == manifest["prepare"]["additions"]
    [note] = notes_of(gfgen("generate", "--field", "9^4", "-o", tmp_path))
    assert "gf_mul_prepare.v" in note


def test_fusesoc_takes_both_files(tmp_path):
    generate(tmp_path / "core", "3^5 --terms 2 --prepared --stages 1")
    home = {name: str(tmp_path) for name in ["XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"]}
    for target in ["lint", "sim"]:
        shutil.rmtree(tmp_path / "build", ignore_errors=True)
        command = ["fusesoc", "--cores-root", "core", "run", f"--target={target}", "gf_mul"]
        printed = run(*command, cwd=tmp_path, env=home).stdout
    assert "PASS" in printed


@pytest.mark.full
def test_ports_wider_than_a_simulator_prints(tmp_path):
    generate(tmp_path, "2^2 --terms 64 --lanes 64 --operation polynomial --addend")
    edit(tmp_path / "gf_mul.v", r"(wire m0 = \w+) & \w+", r"\1")
    seen = result_of("sim", tmp_path, "--simulator", "icarus", status=1)["mismatch"]
    assert (len(seen["a"]), len(seen["got"])) == (2048, 48)


def evaluate_bristol(path, *operands):
    _, inputs, outputs, _, *gates = (line.split() for line in path.read_text().splitlines())
    widths = map(int, inputs[1:])
    bits = (x >> i & 1 for x, width in zip(operands, widths, strict=True) for i in range(width))
    wires = dict(enumerate(bits))
    for _, _, *pins, out, kind in gates:
        x, y = wires[int(pins[0])], wires[int(pins[-1])]
        assert int(out) not in wires
        wires[int(out)] = {"AND": x & y, "XOR": x ^ y, "EQW": x}[kind]
    count = int(outputs[1])
    return joined((wires[len(wires) - count + i] for i in range(count)), 1)


def test_the_exports_describe_the_whole_core(tmp_path):
    p = generate(tmp_path, f"{ALL_FOUR} --format bristol,tensor")["prepared_width"]
    a, b, d, c = vector(random.Random(3), 3, 2)
    each = [evaluate_bristol(tmp_path / "gf_mul_prepare.bristol", b >> 8 * i) for i in range(3)]
    assert evaluate_bristol(tmp_path / "gf_mul.bristol", a, joined(each, p), d) == c
    t = json.loads((tmp_path / "gf_mul.tensor.json").read_text())

    def apply(matrix, x):
        return joined(((joined(row, 1) & x).bit_count() % 2 for row in matrix), 1)

    assert t["addend"] and apply(t["W"], apply(t["U"], a) & apply(t["V"], b)) ^ d == c


@pytest.mark.parametrize(
    ("options", "key", "most"),
    [
        large("--target lut6 --prepared", "luts", 1800),
        large("--target lut6", "luts", 2800),
        ("--target gates --prepared", "gates", 4700),
    ],
)
@pytest.mark.parametrize("by_yosys", [False, large(True)])
def test_the_size_of_each_of_eight_products(tmp_path, options, key, most, by_yosys):
    found = generate(tmp_path, f"ghash --terms 8 --optimize area {options}")
    found["gates"] = found["products"] + found["additions"]
    if by_yosys:
        found = result_of("synth", tmp_path, *options.split()[:2])
    assert found[key] <= 8 * most


def test_lanes_share_the_forms_of_b(tmp_path):
    one, four = (generate(tmp_path, f"2^31 --lanes {lanes}")["additions"] for lanes in [1, 4])
    assert four < 3.4 * one


def test_compare_takes_the_same_sharing(tmp_path):
    options = ["--field", "2^9", "--terms", "3", "--prepared", "--basis", "normal"]
    row = result_of("compare", *options)["constructions"][1]
    built = result_of("generate", *options, "--algorithm", row["algorithm"], "-o", tmp_path)
    assert row["gates"] == built["products"] + built["additions"]
