"""Which cyclotomic factors of p^d - 1 are beyond gfgen's search, by the Cunningham tables.

The `galois` package holds those tables. This prints the rows of gen/algebra/field/factor_bounds.c.
"""

import sqlite3
from importlib.util import find_spec
from pathlib import Path

BASES, MOST_BITS = [2, 3, 5, 7, 11], 88


def hopeless_degrees(p):
    """The d for which the second largest prime factor is larger, or is still unknown."""
    path = Path(find_spec("galois").origin).parent / "_databases/prime_factors.db"
    query = "select exponent, factors from factorizations where base = ? and offset = -1"
    known = dict(sqlite3.connect(path).execute(query, (p,)))
    values, d = {}, 1
    while p**d <= 2**2048:
        values[d] = p**d - 1
        for divisor in range(1, d):
            values[d] //= values[divisor] if d % divisor == 0 else 1
        rest = values[d]
        primes = sorted(
            x for x in map(int, known.get(d, "").replace(",", " ").split()) if rest % x == 0
        )
        for prime in primes:
            while rest % prime == 0:
                rest //= prime
        if d in known and (rest > 1 or any(x.bit_length() > MOST_BITS for x in primes[:-1])):
            yield d
        d += 1


def row(p):
    """Bit d % 4 of digit d / 4."""
    return f"{sum(1 << d for d in hopeless_degrees(p)):x}"[::-1]


if __name__ == "__main__":
    for p in BASES:
        print(f'{{{p}, "{row(p)}"}},')
