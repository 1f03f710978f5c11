"""A cocotb test against crccheck and zlib. Usage: python check_crc.py FOLDER NAME_OF_THE_CRC"""

import os
import random
import sys
import zlib
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import FallingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from crccheck.crc import ALLCRCCLASSES


@cocotb.test()
async def it_matches_the_catalogue(dut):
    name, chance, size = os.environ["CRC"], random.Random(1), len(dut.data) // 8
    (known,) = [entry for entry in ALLCRCCLASSES if name in entry._names]
    Clock(dut.clk, 2).start()
    await FallingEdge(dut.clk)
    for words in 1, 2, 3, 9, 40:
        message = chance.randbytes(words * size)
        for start in range(0, len(message), size):
            while chance.random() < 0.2:
                dut.valid.value, dut.data.value = 0, chance.getrandbits(8 * size)
                await FallingEdge(dut.clk)
            dut.valid.value, dut.first.value = 1, start == 0
            dut.data.value = int.from_bytes(message[start : start + size], "little")
            await FallingEdge(dut.clk)
        assert int(dut.sum.value) == known.calc(message)
        assert name != "CRC-32" or int(dut.sum.value) == zlib.crc32(message)


if __name__ == "__main__":
    folder, runner = Path(sys.argv[1]).resolve(), get_runner("icarus")
    sources = [folder / "crc.v", folder / "crc_step.v"]
    runner.build(sources=sources, hdl_toplevel="crc", build_dir=folder / "cocotb", always=True)
    tests, failed = get_results(
        runner.test(Path(__file__).stem, "crc", extra_env={"CRC": sys.argv[2]})
    )
    sys.exit(failed or not tests)
