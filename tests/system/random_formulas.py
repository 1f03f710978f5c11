"""Random formulas, and their values by arithmetic that shares nothing with gfgen."""

import re
from dataclasses import dataclass
from functools import reduce


def coefficients_of(text):
    """Of a polynomial as a manifest writes it, from the lowest."""
    terms = re.findall(r"(-?) ?(?=\w)(\d*)\*?([xa](?:\^(\d+))?)?", text)
    found = {int(power or bool(x)): int(sign + (k or "1")) for sign, k, x, power in terms}
    return [found.get(i, 0) for i in range(max(found) + 1)]


class Prime:
    def __init__(self, p, montgomery):
        self.p = self.size = p
        self.bits, self.radix = (p - 1).bit_length(), pow(2, montgomery, p)

    def numbered(self, number):
        return number % self.p

    def add(self, x, y, sign=1):
        return (x + sign * y) % self.p

    def mul(self, x, y):
        return x * y % self.p

    def wires(self, x, is_plain=False):
        return x if is_plain else x * self.radix % self.p


class Extension:
    def __init__(self, base, modulus, msb=False):
        self.base, self.msb, self.n = base, msb, len(modulus) - 1
        self.modulus = [base.numbered(k) for k in modulus]
        self.p, self.size, self.bits = base.p, base.size**self.n, base.bits * self.n

    def numbered(self, number):
        return [self.base.numbered(number // self.base.size**i) for i in range(self.n)]

    def add(self, x, y, sign=1):
        return [self.base.add(s, t, sign) for s, t in zip(x, y, strict=True)]

    def mul(self, x, y):
        out = self.numbered(0)
        for k in reversed(y):
            top, shifted = out[-1], [self.base.numbered(0), *out[:-1]]
            out = self.add(shifted, [self.base.mul(top, m) for m in self.modulus[:-1]], -1)
            out = self.add(out, [self.base.mul(k, own) for own in x])
        return out

    def wires(self, x, is_plain=False):
        parts = [self.base.wires(k, is_plain) for k in (x[::-1] if self.msb else x)]
        return sum(part << i * self.base.bits for i, part in enumerate(parts))

    def power(self, x, exponent):
        out = self.numbered(1)
        for bit in f"{exponent and ((exponent - 1) % (self.size - 1) + 1):b}":
            out = self.mul(out, out)
            out = self.mul(out, x) if bit == "1" else out
        return out


def field_of(manifest):
    """In the polynomial basis."""
    q = int(manifest["q"])
    p = next(k for k in range(2, 257) if q % k == 0) if manifest.get("base_modulus") else q
    base = Prime(p, manifest.get("montgomery") or 0)
    if q > p:
        base = Extension(base, coefficients_of(manifest["base_modulus"]))
    modulus = coefficients_of(manifest["modulus"] or "x")
    return Extension(base, modulus, manifest["bit_order"] == "msb")


@dataclass
class Expression:
    text: str
    value: object  # Takes the value of each name.


NAMES = ["a", "b", "c", "d", "r", "x", "X", "y", "k1", "t", "u_core", "valid", "v", "signal_", "_w"]


class Formula:
    """`heavy` is the most products in it, counting those of powers and inverses roughly."""

    def __init__(self, rng, field, heavy=6, has_hex=True):
        self.rng, self.field, self.left, self.has_hex = rng, field, heavy, has_hex
        names = rng.sample(NAMES, 9)
        self.inputs = {name: (rng.choice([0, 0, 0, 2]), rng.random() < 0.2) for name in names[:3]}
        self.known = [
            f"{name}[{i}]" if count else name
            for name, (count, _) in self.inputs.items()
            for i in range(count or 1)
        ]
        self.statements = {}
        for name in names[3 : rng.randint(4, 8)]:
            self.statements[name] = self.expression(rng.randint(1, 3))
            self.known += [name] * 2
        x, y, last = self.known[0], self.known[2], self.expression(2)
        self.statements[names[-1]] = Expression(
            f"{last.text} + {x} * {y}",
            lambda at: field.add(last.value(at), field.mul(at[x], at[y])),
        )
        self.outputs = [name for name in self.statements if rng.random() < 0.6 or name == names[-1]]

    @property
    def text(self):
        inputs = (
            name + (f"[{count}]" if count else "") + ": base" * is_base
            for name, (count, is_base) in self.inputs.items()
        )
        lines = [f"input {', '.join(inputs)}", f"output {', '.join(self.outputs)}"]
        return "\n".join(lines + [f"{name} = {own.text}" for name, own in self.statements.items()])

    def constant(self):
        field, rng = self.field, self.rng
        number = rng.choice([0, 1, 1, 2, 3, -1, rng.randrange(field.p)]) % field.p
        if rng.random() < 0.2 and field.n > 1:
            return Expression("alpha", lambda _: field.numbered(field.base.size))
        if rng.random() < 0.4 and self.has_hex and field.p < 256 and field.size > field.p:
            value = field.numbered(rng.randrange(field.size))
            return Expression(hex(field.wires(value, True)), lambda _: value)
        return Expression(str(number), lambda _: field.numbered(number))

    def expression(self, depth):
        field, rng = self.field, self.rng
        if not depth or rng.random() < 0.1:
            name = rng.choice(self.known)
            return Expression(name, lambda at: at[name]) if rng.random() < 0.9 else self.constant()
        kind = rng.choice("++-kkf" + "****^/@" * (self.left > 0))
        x = self.expression(depth - 1)
        y = self.constant() if kind == "k" else self.expression(depth - 1)
        self.left -= {"*": 1, "^": 2, "@": 2, "/": 4}.get(kind, 0)
        if kind in "+-":
            sign = int(kind + "1")
            return Expression(
                f"({x.text} {kind} {y.text})", lambda at: field.add(x.value(at), y.value(at), sign)
            )
        if kind in "*k":
            return Expression(
                f"{x.text} * {y.text}", lambda at: field.mul(x.value(at), y.value(at))
            )
        if kind == "@":
            pairs = [(x, y), (self.expression(depth - 1), self.expression(0))]
            rows = (", ".join(pair[side].text for pair in pairs) for side in (0, 1))
            return Expression(
                "([{}] @ [{}])".format(*rows),
                lambda at: reduce(
                    field.add, (field.mul(s.value(at), t.value(at)) for s, t in pairs)
                ),
            )
        inverts = kind == "/" and field.bits <= 40
        exponent = (
            field.p ** rng.randint(1, 3) if kind == "f" and field.size > field.p
            else -1 if inverts
            else rng.choice([0, 1, 2, 2, 3, 5])
        )  # fmt: skip
        return Expression(f"({x.text})^{exponent}", lambda at: field.power(x.value(at), exponent))

    def vector(self):
        """The number on each port."""
        field, values, numbers = self.field, {}, []
        for name, (count, is_base) in self.inputs.items():
            own = field.base if is_base else field
            numbers.append(0)
            for i in range(count or 1):
                number = self.rng.choice([0, own.size - 1, *[self.rng.randrange(own.size)] * 4])
                values[f"{name}[{i}]" if count else name] = field.numbered(number)
                numbers[-1] |= own.wires(own.numbered(number)) << i * own.bits
        for name, own in self.statements.items():
            values[name] = own.value(values)
        return numbers + [field.wires(values[name]) for name in self.outputs]
