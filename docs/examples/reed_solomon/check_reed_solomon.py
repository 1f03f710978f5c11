"""A cocotb test of reed_solomon.v against reedsolo. Usage: python check_reed_solomon.py PARTS"""

import random
import sys
from pathlib import Path

import cocotb
import reedsolo
from cocotb.clock import Clock
from cocotb.triggers import FallingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

PARITY = 8
CODEC = reedsolo.RSCodec(PARITY, prim=0x11D, fcr=0, generator=2)


def messages(chance: random.Random) -> list[bytes]:
    return [chance.randbytes(length) for length in [1, 2, 247, *chance.sample(range(3, 247), 12)]]


async def send(dut, word: bytes, chance: random.Random) -> None:
    """With random pauses. The next word may follow at once."""
    for position, byte in enumerate(word):
        while chance.random() < 0.2:
            dut.valid.value, dut.data.value = 0, chance.randrange(256)
            await FallingEdge(dut.clk)
        dut.valid.value, dut.first.value, dut.data.value = 1, position == 0, byte
        await FallingEdge(dut.clk)


async def start(dut) -> random.Random:
    Clock(dut.clk, 2).start()
    await FallingEdge(dut.clk)
    return random.Random(1)


@cocotb.test()
async def rs_encoder(dut) -> None:
    chance = await start(dut)
    for message in messages(chance):
        await send(dut, message, chance)
        assert message + int(dut.parity.value).to_bytes(PARITY, "big") == CODEC.encode(message)


@cocotb.test()
async def rs_syndromes(dut) -> None:
    chance = await start(dut)
    for number, message in enumerate(messages(chance)):
        word, errors = CODEC.encode(message), number % 5
        for position in chance.sample(range(len(word)), errors):
            word[position] ^= chance.randrange(1, 256)
        await send(dut, word, chance)
        syndromes = list(int(dut.syndromes.value).to_bytes(PARITY, "little"))
        assert [0, *syndromes] == reedsolo.rs_calc_syndromes(word, PARITY)
        assert any(syndromes) == (errors > 0)


def main(parts: Path) -> int:
    here = Path(__file__).resolve()
    sources = [here.with_name("reed_solomon.v"), *parts.glob("rs_*[0-9].v")]
    failures = 0
    for top in ["rs_encoder", "rs_syndromes"]:
        runner = get_runner("icarus")
        runner.build(sources=sources, hdl_toplevel=top, build_dir=parts / top, always=True)
        results = runner.test(hdl_toplevel=top, test_module=here.stem, testcase=top)
        tests, failed = get_results(results)
        failures += failed or not tests
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
