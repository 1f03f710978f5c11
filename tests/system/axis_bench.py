"""Replays a folder's transfers.json through cocotbext-axi. Usage: python axis_bench.py FOLDER"""

import json
import sys
from pathlib import Path

import cocotb
from cocotbext.axi import AxiStreamFrame

sys.path.append(str(Path(__file__).resolve().parents[2] / "docs/examples/axis"))
import check_axis


@cocotb.test(timeout_time=20_000)
async def replay(dut):
    """A packet is a list of transfers: the bytes in, the bytes out, and a tag."""
    packets = json.loads(Path("../transfers.json").read_text())
    frames = [
        AxiStreamFrame(
            bytes(byte for sent, _, _ in packet for byte in sent),
            tuser=[tag for sent, _, tag in packet for _ in sent],
        )
        for packet in packets
    ]
    for packet, frame in zip(packets, await check_axis.exchange(dut, frames), strict=True):
        assert list(frame.tdata) == [byte for _, wanted, _ in packet for byte in wanted]
        if hasattr(dut, "m_axis_tuser"):
            frame.normalize()
            assert frame.tuser == [tag for _, wanted, tag in packet for _ in wanted]


if __name__ == "__main__":
    sys.exit(not check_axis.passes(Path(sys.argv[1]), Path(__file__).stem))
