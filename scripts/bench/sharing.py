"""Sums of products: each construction with the same sharing."""

import itertools
import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from measure import ROOT, generate, table, yosys_version

TERMS, ONLY_PLOTTED = [1, 2, 4, 8, 16], [2, 16]
CORES = [*(("ghash", terms) for terms in TERMS), ("2^163", 8), ("3^57", 8)]
COLOURS = {"elliptic": "#0072b2", "crt": "#d55e00", "karatsuba": "#009e73"}

# The field, the terms, the construction, the target, and whether b is prepared.
Case = tuple[str, int, str, str, bool]


@dataclass
class Size:
    each: int
    prepare: int
    stored_bits: int


def measure(case: Case) -> Size:
    field, terms, name, target, prepared = case
    options = f"--optimize area --terms {terms} --algorithm {name} --target {target}"
    design = generate("sharing", field, options + " --prepared" * prepared)
    found, key = design.synth(f"--target {target}"), "gates" if target == "gates" else "luts"
    beside = found["prepare"][key] if prepared else 0
    return Size(round(found[key] / terms), beside, design.run.result["prepared_width"] or 0)


def plot(sizes: dict[Case, Size]) -> str:
    """LUT6 for each product of ghash, against the terms."""
    lines = {
        (name, prepared): [sizes["ghash", k, name, "lut6", prepared].each for k in TERMS]
        for name, prepared in itertools.product(COLOURS, [False, True])
    }
    top = (max(itertools.chain(*lines.values())) // 1000 + 1) * 1000
    xs = [80 + 100 * i for i in range(len(TERMS))]

    def y(luts: int) -> int:
        return 340 - 290 * luts // top

    def text(left: int, base: int, anchor: str, words: object, colour: str = "black") -> str:
        return f'<text x="{left}" y="{base}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    parts = [
        '<rect width="100%" height="100%" fill="white"/>',
        text(320, 24, "middle", "ghash: LUT6 for each product"),
        text(280, 382, "middle", "terms"),
        *(text(x, 360, "middle", k) for x, k in zip(xs, TERMS, strict=True)),
    ]
    for luts in range(0, top + 1, 1000):
        parts.append(f'<path d="M80 {y(luts)} H{xs[-1]}" stroke="#ddd"/>')
        parts.append(text(72, y(luts) + 4, "end", luts))
    label_base = 0
    for (name, prepared), values in sorted(lines.items(), key=lambda line: -line[1][-1]):
        points = " ".join(f"{x},{y(luts)}" for x, luts in zip(xs, values, strict=True))
        style = f'stroke="{COLOURS[name]}"' + ' stroke-dasharray="6 4"' * prepared
        parts.append(f'<polyline points="{points}" fill="none" stroke-width="2" {style}/>')
        label_base = max(y(values[-1]) + 4, label_base + 14)
        label = name + ", prepared" * prepared
        parts.append(text(xs[-1] + 8, label_base, "start", label, COLOURS[name]))
    head = 'xmlns="http://www.w3.org/2000/svg" width="640" height="400"'
    font = 'font-family="sans-serif" font-size="13"'
    return "\n".join([f"<svg {head} {font}>", *parts, "</svg>\n"])


def sharing() -> str:
    cases: list[Case] = [
        (field, terms, name, target, prepared)
        for field, terms in CORES
        for name, target, prepared in itertools.product(COLOURS, ["lut6", "gates"], [False, True])
        if target == "lut6" or terms not in ONLY_PLOTTED
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sizes = dict(zip(cases, pool.map(measure, cases), strict=True))
    (ROOT / "docs/sharing.svg").write_text(plot(sizes))
    rows: list[list[object]] = []
    for (field, terms), name in itertools.product(CORES, COLOURS):
        if terms in ONLY_PLOTTED:
            continue
        rows.append([field, terms, name])
        for target in ["lut6", "gates"]:
            plain, prepared = (sizes[field, terms, name, target, flag] for flag in [False, True])
            rows[-1] += [plain.each, prepared.each, prepared.prepare, prepared.stored_bits]
    beside = ["Prepared", "`NAME_prepare`", "Stored bits"]
    return f"""## Sums of products

The size of the core divided by its terms, from `gfgen generate --optimize area --terms K` and
`gfgen synth` ({yosys_version()}), first for `--target lut6` and then for gates. "Prepared" is the
same with `--prepared`. It leaves out `NAME_prepare`, of which one can serve all terms in turn, and
the bits that you store for each term.

![LUT6 for each product of ghash, against the number of terms](sharing.svg)

{table(["Field", "Terms", "Construction", "LUT6", *beside, "Gates", *beside], rows)}"""
