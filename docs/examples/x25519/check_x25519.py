"""A cocotb test of x25519.v. Usage: python check_x25519.py FOLDER_OF_THE_CORES"""

import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, FallingEdge
from cocotb.utils import get_sim_time
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cryptography.hazmat.primitives.asymmetric.x25519 import X25519PrivateKey, X25519PublicKey

PERIOD = 2
# RFC 7748, section 5.2: the scalar, the point and the result. The last is its first iteration.
VECTORS = [
    (
        "a546e36bf0527c9d3b16154b82465edd62144c0ac1fc5a18506a2244ba449ac4",
        "e6db6867583030db3594c1a424b15f7c726624ec26b3353b10a903a6d0ab1c4c",
        "c3da55379de9c6908e94ea4df28d084f32eccf03491c71f754b4075577a28552",
    ),
    (
        "4b66e9d4d1b4673c5ad22691957d6af5c11b6421e0ea01d42ca4169e7918ba0d",
        "e5210f12786811d3f4b7959d0538ae2c31dbe7106fc03c3efc4cd549c715a493",
        "95cbde9476e8907d7aade45cb4b873f88b595a68799fa152e6f8f7647aac7957",
    ),
    (
        "09" + "00" * 31,
        "09" + "00" * 31,
        "422c8e7a6227d7bca1350b3e2bb7279f7897b87bb6854b783c60e80311ae3079",
    ),
]


def cases():
    chance = random.Random(1)
    yield from ([bytes.fromhex(text) for text in vector] for vector in VECTORS)
    for point in chance.randbytes(32), b"\xff" * 32:  # The second is beyond p.
        scalar = chance.randbytes(32)
        key = X25519PrivateKey.from_private_bytes(scalar)
        yield scalar, point, key.exchange(X25519PublicKey.from_public_bytes(point))


@cocotb.test(timeout_time=1000000, timeout_unit="step")
async def it_matches_the_standard_and_the_package_in_constant_time(dut):
    Clock(dut.clk, PERIOD, unit="step", impl="gpi").start()
    dut.rst.value, dut.start.value = 1, 0
    await ClockCycles(dut.clk, 2, FallingEdge)
    dut.rst.value = 0
    times = set()
    for scalar, point, wanted in cases():
        dut.scalar.value = int.from_bytes(scalar, "little")
        dut.point.value = int.from_bytes(point, "little")
        dut.start.value, began = 1, get_sim_time()
        await FallingEdge(dut.clk)
        dut.start.value = 0
        await FallingEdge(dut.busy)
        await FallingEdge(dut.clk)
        assert int(dut.result.value).to_bytes(32, "little") == wanted
        times.add(get_sim_time() - began)
    assert len(times) == 1
    cocotb.log.info("%d cycles", times.pop() // PERIOD)


if __name__ == "__main__":
    cores, here = Path(sys.argv[1]).resolve(), Path(__file__).resolve()
    runner = get_runner("icarus")
    runner.build(
        sources=[here.with_name("x25519.v"), cores / "field_mul.v", cores / "field_add.v"],
        hdl_toplevel="x25519",
        build_dir=cores / "cocotb",
        always=True,
    )
    _, failures = get_results(runner.test(here.stem, "x25519"))
    sys.exit(failures > 0)
