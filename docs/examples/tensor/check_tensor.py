#!/usr/bin/env python3
"""Checks a tensor file with nothing but Python: check_tensor.py FILE.tensor.json

c = W((U a) * (V b)) is linear in a and in b, and so is their product. If the two agree on every
pair of basis elements x^i, x^j, they agree on all inputs.
"""

import json
import re
import sys
from typing import Any

Vector = list[int]


def shifts(start: Vector, modulus: Vector, count: int, base: "Field") -> list[Vector]:
    """start, start x, start x^2, ... modulo a monic polynomial. Lowest coefficients come first."""
    out = [start]
    while len(out) < count:
        *rest, top = out[-1]
        out.append(base.add([0, *rest], base.minus(top), modulus[:-1]))
    return out


class Field:
    """GF(p^e). The digits of an element in base p are its coefficients on 1, a, ..., a^(e-1)."""

    def __init__(self, q: int, modulus: str | None) -> None:
        p = self.p = next(p for p in range(2, q + 1) if q % p == 0)
        self.times = [[s * t % p for t in range(p)] for s in range(p)]
        self.digits = [[s] for s in range(p)]
        self.plus = [[(s + t) % p for t in range(p)] for s in range(p)]
        if modulus is None:
            return
        terms = re.findall(r"(?=[\da])(\d*)\*?(a?)\^?(\d*)", modulus)
        found = {int(power or 1) if a else 0: int(k or 1) for k, a, power in terms}
        e, prime = max(found), Field(p, None)
        self.digits = [[s // p**i % p for i in range(e)] for s in range(q)]
        number = {tuple(digits): s for s, digits in enumerate(self.digits)}
        self.plus = [[number[tuple(prime.add(s, 1, t))] for t in self.digits] for s in self.digits]
        self.times = []
        for s in self.digits:
            row = [[0] * e]
            for shifted in shifts(s, [found.get(i, 0) for i in range(e + 1)], e, prime):
                row = [prime.add(low, k, shifted) for k in range(p) for low in row]
            self.times.append([number[tuple(product)] for product in row])

    def minus(self, s: int) -> int:
        return self.times[self.p - 1][s]

    def add(self, u: Vector, k: int, v: Vector) -> Vector:
        """u + k v"""
        return [self.plus[s][self.times[k][t]] for s, t in zip(u, v, strict=True)]


def check(tensor: dict[str, Any]) -> str | None:
    """Returns what is wrong, or None."""
    q, n, rank, u, v, w = (tensor[key] for key in ["q", "n", "rank", "U", "V", "W"])
    plain = {"operation": "multiply", "basis": "polynomial", "terms": 1, "lanes": 1}
    if any(tensor.get(key, value) != value for key, value in plain.items()):
        return "this script checks only one product, in the polynomial basis"
    if [len(row) for row in u + v] != [n] * 2 * rank or [len(row) for row in w] != [rank] * n:
        return "the matrices do not have the stated rank"
    if tensor["symmetric"] and u != v:
        return "U and V differ"
    if tensor["modulus_coefficients"][n:] != [1]:
        return "the modulus is not monic of degree n"
    field = Field(q, tensor["base_modulus"])
    powers = shifts([1] + [0] * (n - 1), tensor["modulus_coefficients"], 2 * n - 1, field)
    # For speed, a vector is one long integer, with room at each digit for a sum of `rank` digits.
    room = (rank * field.p).bit_length()

    def pack(vector: Vector) -> int:
        digits = (digit for s in vector for digit in field.digits[s])
        return sum(digit << room * at for at, digit in enumerate(digits))

    # weights[k][s] is what product k adds to c when its value is s.
    weights = [
        [pack(field.add([0] * n, s, [row[k] for row in w])) for s in range(q)] for k in range(rank)
    ]
    for i in range(n):
        factors = [(field.times[u[k][i]], v[k], weights[k]) for k in range(rank) if u[k][i]]
        for j in range(n):
            total = sum(weight[times[row[j]]] for times, row, weight in factors)
            for digit in (digit for s in powers[i + j] for digit in field.digits[s]):
                total, low = total >> room, total & (1 << room) - 1
                if low % field.p != digit:
                    return f"x^{i} times x^{j} is wrong"
    return None


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with open(sys.argv[1]) as file:
        t = json.load(file)
    if fault := check(t):
        sys.exit(f"FAIL: {fault}")
    terms = [(i, k) for i, k in enumerate(t["modulus_coefficients"]) if k]
    modulus = " + ".join(f"{k}*" * (k > 1) + f"x^{i}" for i, k in reversed(terms))
    print(f"PASS: {t['rank']} products in GF({t['q']}) multiply modulo {modulus}")
