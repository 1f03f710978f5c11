"""Arithmetic in binary fields on Python's integers. It shares nothing with gfgen."""

import re
from functools import reduce
from operator import xor


def terms_of(text):
    """The coefficient of each power in a modulus, as a manifest writes it."""
    found = (re.fullmatch(r"(\d*)\*?([xa](?:\^(\d+))?)?", term) for term in text.split(" + "))
    return {int(m[3] or bool(m[2])): int(m[1] or 1) for m in found}


class Field:
    """GF(q^n) for q = 2^e. An element has e bits for each coefficient, lowest first."""

    def __init__(self, manifest):
        self.e, self.n = manifest["q"].bit_length() - 1, manifest["n"]
        self.bits = self.e * self.n
        self.base = sum(1 << i for i in terms_of(manifest["base_modulus"] or "a"))
        self.modulus = terms_of(manifest["modulus"])

    def scalar(self, x, y):
        product = 0
        for bit in reversed(range(self.e)):
            product = product << 1 ^ (x if y >> bit & 1 else 0)
            product ^= self.base if product >> self.e else 0
        return product

    def split(self, value):
        return [value >> self.e * i & (1 << self.e) - 1 for i in range(self.n)]

    def join(self, coefficients):
        return sum(k << self.e * i for i, k in enumerate(coefficients))

    def reverse(self, value):
        return self.join(self.split(value)[::-1])

    def mul(self, a, b):
        whole = [0] * (2 * self.n - 1)
        for i, x in enumerate(self.split(a)):
            for j, y in enumerate(self.split(b)):
                whole[i + j] ^= self.scalar(x, y)
        while len(whole) > self.n:
            top = whole.pop()
            for i, k in self.modulus.items():
                if i < self.n:
                    whole[len(whole) - self.n + i] ^= self.scalar(top, k)
        return self.join(whole)

    def combine(self, elements, coordinates):
        """The element that has these coordinates."""
        pairs = zip(elements, self.split(coordinates), strict=True)
        return reduce(xor, (self.join(self.scalar(k, x) for x in self.split(e)) for e, k in pairs))

    def coordinates(self, elements, value):
        """The inverse of `combine`."""
        rows = []
        for bit in range(self.bits):
            row = self.combine(elements, 1 << bit) << self.bits | 1 << bit
            rows.append(reduce(lambda left, other: min(left, left ^ other), rows, row))
            rows.sort(reverse=True)
        return reduce(lambda left, other: min(left, left ^ other), rows, value << self.bits)
