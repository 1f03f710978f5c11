"""Place and route, with the real routers and with one that stalls to order."""

import json
import re
from collections import Counter

import pytest
from helpers import generate, gfgen, large, result_of, script


@pytest.mark.parametrize(
    ("options", "target"),
    [
        ("aes --stages 3", "ice40"),
        large("3^4", "ice40"),
        large("aes --stages 3", "ecp5"),
    ],
)
def test_route(tmp_path, options, target):
    manifest = generate(tmp_path, f"{options} --target lut4")
    found = result_of("synth", tmp_path, "--target", target, "--route")
    assert found["fits"] and 10 < found["mhz"] < 1000 and found["device"]
    assert not found["spread"] and found["flip_flops"] == manifest["flip_flops"]
    assert found["wrapper_flip_flops"] >= 4 * manifest["width"] and found["wrapper_luts"] > 0


def test_a_design_that_does_not_fit(tmp_path):
    generate(tmp_path, "2^4")
    router = script(tmp_path / "router", "echo 'ERROR: no BELs remaining'; exit 1")
    arguments = ["synth", tmp_path, "--target", "ice40", "--route"]
    assert "does not fit" in gfgen(*arguments, env={"NEXTPNR_ICE40": router}, status=1).stderr


@pytest.mark.full
def test_a_design_that_is_larger_than_the_device(tmp_path):
    generate(tmp_path, "2^163 --target lut4")
    done = gfgen("synth", tmp_path, "--target", "ice40", "--route", status=1)
    assert "does not fit the iCE40HX8K" in done.stderr


@pytest.mark.full
def test_nextpnr_accepts_the_spacers(tmp_path):
    generate(tmp_path, "aes --stages 3 --target lut4")
    found = result_of("synth", tmp_path, "--target", "ecp5", "--route", "--spread", "always")
    assert found["spread"] and 10 < found["mhz"] < 1000 and found["luts"] < 100
    used = re.search(r"TRELLIS_COMB: *(\d+)/ *(\d+)", (tmp_path / found["route_log"]).read_text())
    assert 0.75 < int(used[1]) / int(used[2]) < 0.76


FINISH = """echo '{"fmax": {"clk": {"achieved": 42.5}}}' > report.json"""
ROUTER1_STALLS = (
    "echo 'Info:  1000 |  1  999 |  1  999 |  40000|  9.00  100.00|';"
    "echo 'Info:  2000 |  1  999 |  1  999 |  39000|  9.00  300.00|'"
)
ROUTER2_STALLS = "for i in 1 2 3 4; do echo Info: iter=$i wires=9 overused=9000 overuse=9999; done"


def route_with(tmp_path, dense, spread, *options, status=0):
    """Each of `dense` and `spread` is what the router does in that kind of run."""
    generate(tmp_path / "core", "2^4")
    router = script(
        tmp_path / "router",
        f'echo "$*" >> {tmp_path}/calls; cp netlist.json {tmp_path}\n'
        f'case "$*" in *router2) {spread} ;; *) {dense} ;; esac',
    )
    env = {"NEXTPNR_ECP5": router, "NEXTPNR_ICE40": router}
    done = gfgen("synth", tmp_path / "core", "--route", "--json", *options, env=env, status=status)
    return json.loads(done.stdout), done.stderr, (tmp_path / "calls").read_text().splitlines()


def test_a_stalled_router_is_run_again_spread_out(tmp_path):
    found, _, calls = route_with(tmp_path, f"{ROUTER1_STALLS}; sleep 60", FINISH, "--seed", "7")
    assert found["spread"] and found["fits"] and found["mhz"] == 42.5
    assert calls == [calls[0], f"{calls[0]} --router router2"] and calls[0].endswith("--seed 7")
    cells = json.loads((tmp_path / "netlist.json").read_text())["modules"]["gf_mul_pins"]["cells"]
    spacers = [cell for cell in cells.values() if "BEL" in cell["attributes"]]
    assert not any(cell["connections"] for cell in spacers)
    sites = {cell["attributes"]["BEL"] for cell in spacers}
    tiles = Counter(site.rpartition("/")[0] for site in sites)
    assert len(tiles) * 8 == 83640 and set(tiles.values()) == {6}
    own = found["luts"] + found["wrapper_luts"]
    assert sum(cell["type"] == "LUT4" for cell in cells.values()) == len(spacers) + own


@pytest.mark.parametrize("options", ["--spread never", "--target ice40"])
def test_a_stalled_router_is_left_to_work(tmp_path, options):
    slow = f"{ROUTER1_STALLS}; sleep 3; {FINISH}"
    found, _, calls = route_with(tmp_path, slow, "exit 1", *options.split())
    assert not found["spread"] and found["mhz"] == 42.5 and len(calls) == 1


def test_a_design_that_does_not_route_even_spread_out(tmp_path):
    stuck = f"{ROUTER2_STALLS}; sleep 60"
    found, error, calls = route_with(tmp_path, FINISH, stuck, "--spread", "always", status=1)
    assert found["spread"] and not found["fits"] and "mhz" not in found and len(calls) == 1
    assert "more wires" in error and "--algorithm crt" in error
    assert "iter=4" in (tmp_path / "core/gf_mul.route-ecp5.log").read_text()
