"""Streams ML-KEM butterflies through AXI4-Stream. Usage: python check_axis.py FOLDER"""

import itertools
import random
import struct
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource


async def exchange(dut, frames):
    """Sends the frames with pauses on both sides, and returns those that come back."""
    chance = random.Random(1)
    source, sink = (
        kind(AxiStreamBus.from_prefix(dut, prefix), dut.aclk, dut.aresetn, reset_active_level=False)
        for kind, prefix in [(AxiStreamSource, "s_axis"), (AxiStreamSink, "m_axis")]
    )
    for side in source, sink:
        side.set_pause_generator(chance.random() < 0.4 for _ in itertools.count())
    dut.aresetn.value = 0
    Clock(dut.aclk, 2).start(start_high=False)
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1
    for frame in frames:
        await source.send(frame)
    return [await sink.recv() for _ in frames]


@cocotb.test(timeout_time=100_000)
async def each_packet_comes_back_transformed(dut):
    chance, q = random.Random(2), 3329
    packets = [[chance.sample(range(q), 3) for _ in range(length)] for length in (1, 7, 1, 30)]
    frames = [
        AxiStreamFrame(b"".join(struct.pack("<3H", *row) for row in packet), tuser=number)
        for number, packet in enumerate(packets)
    ]
    for number, frame in enumerate(await exchange(dut, frames)):
        wanted = [((a + w * b) % q, (a - w * b) % q) for a, w, b in packets[number]]
        assert list(struct.iter_unpack("<2H", frame.tdata)) == wanted
        assert frame.tuser == number


def passes(folder, module):
    runner, sources = get_runner("icarus"), [folder / "gf_mul.v", folder / "gf_mul_axis.v"]
    runner.build(
        sources=sources, hdl_toplevel="gf_mul_axis", build_dir=folder / "cocotb", always=True
    )
    tests, failed = get_results(runner.test(module, "gf_mul_axis"))
    return tests and not failed


if __name__ == "__main__":
    sys.exit(not passes(Path(sys.argv[1]).resolve(), Path(__file__).stem))
