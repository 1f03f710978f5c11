"""The section on small fields and inverters."""

from measure import generate, table, yosys_version

# The field, and the fewest gates that we found elsewhere.
SMALL: list[tuple[str, object]] = [("aes", 107), ("2^12", 210), ("2^13", 283), ("2^16", 402)]
INVERTERS: list[tuple[str, str, object]] = [
    ("aes", "", ""),
    ("2^13", "", ""),
    ("tower32", "", 766),
    ("2^163", "--stages 4", ""),
    ("2^163", "--digit 21", ""),
    ("3^57", "--stages 4", ""),
]


def multiplier(field: str, elsewhere: object) -> list[object]:
    plain = generate("small", field, "--optimize area")
    longer = generate("small", field, "--optimize area --effort 10")
    found = plain.synth()
    sizes = [found["gates"], found["and"], found["depth"], f"{plain.run.seconds:.1f}"]
    return [field, *sizes, longer.synth()["gates"], elsewhere]


def inverter(field: str, options: str, peer: object) -> list[object]:
    command = f"--operation invert --optimize area {options}"
    packed = generate("small", field, f"{command} --target lut6")
    found, latency = packed.synth("--target lut6"), packed.run.result["latency"]
    plain = {} if latency else generate("small", field, command).synth()
    gates = [plain.get(key, "") for key in ["gates", "products", "depth"]]
    sizes = [found["luts"], found["depth"], found["flip_flops"]]
    return [field, options and f"`{options}`", *gates, *sizes, latency, peer]


def luts_for(field: str) -> str:
    design = generate("small", field, "--optimize area --target lut6")
    return f"{design.synth('--target lut6')['luts']:,}"


def small() -> str:
    multipliers = table(
        ["Field", "Gates", "AND", "Depth", "Seconds", "With `--effort 10`", "Elsewhere"],
        [multiplier(*case) for case in SMALL],
    )
    sizes = ["Gates", "Their products", "Depth", "LUT6", "LUT depth", "Flip-flops"]
    default = generate("small", "aes", "--operation invert").synth()
    inverters = table(
        ["Field", "Options", *sizes, "Cycles", "Peer's LUT6"],
        [inverter(*case) for case in INVERTERS],
    )
    return f"""## Small fields

From `gfgen generate --optimize area` and `gfgen synth` ({yosys_version()}), with the standard
moduli. The last column is the best that we found, in the repository Swapnil-jain/gf2m-circuits,
which is not refereed. We could not check that it uses the same moduli.

{multipliers}
With `--target lut6`, 16^13 takes {luts_for("16^13")} LUT6, where 2^52 takes {luts_for("2^52")}.

## Inverters

The whole core, from the same commands with `--operation invert`, for gates and for `--target lut6`.
The peer is `binary_tower_32b_inv` of ingonyama-zk/open-binius under the same synthesis command.

{inverters}
Without `--optimize area`, the inverse in AES's field takes {default["products"]} products, in
{default["gates"]} gates at depth {default["depth"]}. The repository usnistgov/Circuits is ahead on
both counts. It has the whole S-box in 103 gates, and in another circuit with 28 products.
"""
