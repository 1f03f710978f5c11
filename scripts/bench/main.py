"""Runs the named sections, or all of them, and rewrites their parts of docs/results.md."""

import re
import sys
from collections.abc import Callable

import circuits
import clock
import digit_serial
import fewest
import formulas
import linear_maps
import masking
import own_flow
import primes
import routing
import sharing
import small
import speed
import wide_primes
from measure import ROOT

PAGE = ROOT / "docs" / "results.md"
INTRODUCTION = """# Results

`scripts/bench.sh` writes this page; `scripts/bench.sh SECTION` redoes one section. Every circuit is
proved when it is generated, and every count is taken from the emitted file. A *peer* is
somebody else's core for the same job. The [glossary](glossary.md) has the other terms.

"""
SECTIONS: dict[str, Callable[[], str]] = {
    "products": circuits.products,
    "gates": circuits.gates,
    "fewest": fewest.fewest,
    "luts": circuits.luts,
    "hierarchy": own_flow.hierarchy,
    "depths": circuits.depths,
    "pairs": circuits.pairs,
    "sharing": sharing.sharing,
    "operations": circuits.operations,
    "small": small.small,
    "digits": digit_serial.digits,
    "primes": primes.primes,
    "wide": wide_primes.wide_primes,
    "formulas": formulas.formulas,
    "linear": linear_maps.linear_maps,
    "stages": own_flow.stages,
    "route": routing.route,
    "clock": clock.clock,
    "masking": masking.masking,
    "speed": speed.speed,
}


def replace_section(name: str, text: str) -> None:
    page = PAGE.read_text() if PAGE.exists() else ""
    parts = dict(re.findall(r"<!-- (\w+) -->\n(.*?)(?=<!-- |\Z)", page, re.DOTALL))
    parts[name] = text
    body = "\n".join(f"<!-- {key} -->\n{parts[key].strip()}\n" for key in SECTIONS if key in parts)
    PAGE.write_text(INTRODUCTION + body)


def main(names: list[str]) -> None:
    if not set(names) <= set(SECTIONS):
        raise SystemExit(f"usage: scripts/bench.sh [{'|'.join(SECTIONS)}]...")
    for name in names or SECTIONS:
        text = SECTIONS[name]()
        replace_section(name, text)
        print(text)


if __name__ == "__main__":
    main(sys.argv[1:])
