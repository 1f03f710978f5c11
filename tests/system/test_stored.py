"""What users stored with a release still opens. Never regenerate the folders in tests/data."""

import json
import shutil

import pytest
from helpers import NO_SIMULATOR, ROOT, generate, gfgen, large, notes_of, result_of

STORED = {
    "format1": "3^3 --stages 2 --algorithm elliptic",
    "format1_luts": "2^5 --optimize area --target lut6 --stages 2",
    "format1_masked": "2^2 --shares 2",
    "format1_tensor": "9^3 --format tensor",
    "format1_digit": "2^7 --digit 3",
    "format1_prepared": "2^4 --terms 2 --lanes 2 --addend --prepared --stages 2",
    "format1_inverter": "2^33 --operation invert --optimize area --stages 1",
    "format1_hpc1": "2^2 --shares 2 --gadget hpc1 --stages 3 --handshake enable",
    "format1_basis": f"2^4 --basis {ROOT}/tests/data/format1_basis/gf_mul.basis.txt",
    "format1_prime": "babybear --montgomery 32 --target xilinx --stages 3",
    "format1_prime_sum": "3329^2 --target ecp5 --terms 2 --addend --prepared --late-b --levels 3",
    "format1_native": "16^4 --basis native --algorithm fft --optimize area",
    "format1_held": "2^7 --digit 2 --hold",
    "format1_dual": "2^6 --target xilinx --optimize area --dual-luts --stages 2",
    "format1_formula": "2^4 --stages 2 --formula t=1/a;x=t*b+0x3;y=t^2*b*b",
    "format1_prime_formula": "257^2 --target ecp5 --stages 2 --formula t=w*b;x=(a+t)^2;y=3-t",
    "format1_sideband": "2^4 --modulus x^4+1 --ring --stages 2 --user 3 --format axis",
}


def stored_copy(tmp_path, name):
    return shutil.copytree(ROOT / "tests/data" / name, tmp_path / "stored")


def read(path):
    return json.loads(path.read_text())


@pytest.mark.parametrize("name", [large(name) if "tensor" in name else name for name in STORED])
def test_a_folder_of_format_1_still_opens(tmp_path, name):
    folder = stored_copy(tmp_path, name)
    stored = read(folder / "gf_mul.json")
    for simulator in ["icarus", "verilator"] if name == "format1" else ["icarus"]:
        assert result_of("sim", folder, "--simulator", simulator)["passed"]
    assert result_of("verify", folder)["result"] == "proved"
    found = result_of("synth", folder, *(["--target", stored["device"]] if "p" in stored else []))
    if "p" in stored:
        assert found["dsps"] == stored["dsps"]
    elif "dual_luts" in stored:
        assert stored["luts"] <= found["luts"] <= stored["total_luts"]
    else:
        assert found["products"] == stored["products"]
    assert set(generate(tmp_path / "new", STORED[name])) >= set(stored)


def test_a_note_mentions_a_stored_pipelines_reset(tmp_path):
    [note] = notes_of(gfgen("sim", stored_copy(tmp_path, "format1"), "--simulator", "icarus"))
    assert "out_valid" in note
    generate(tmp_path / "new", STORED["format1"])
    assert notes_of(gfgen("sim", tmp_path / "new", "--simulator", "icarus")) == []


def test_a_pipeline_without_checksums_needs_no_simulator(tmp_path):
    folder = stored_copy(tmp_path, "format1")
    assert "test_bench" not in result_of("verify", folder, env=NO_SIMULATOR)
    assert result_of("verify", folder)["test_bench"]["passed"]


def test_a_stored_masked_core_is_still_probed(tmp_path):
    folder = stored_copy(tmp_path, "format1_masked")
    assert result_of("verify", folder, "--probing")["probing"]["secure"]


def test_a_tensor_keeps_its_keys_and_their_meaning(tmp_path):
    stored = read(ROOT / "tests/data/format1_tensor/gf_mul.tensor.json")
    generate(tmp_path, STORED["format1_tensor"])
    new = read(tmp_path / "gf_mul.tensor.json")
    for key, value in stored.items():
        if key in "UVW":
            assert (len(new[key]), len(new[key][0])) == (len(value), len(value[0]))
        else:
            assert new[key] == value
