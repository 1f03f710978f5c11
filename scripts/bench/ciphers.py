"""The linear layers of 20 ciphers as formulas, from their definitions."""

from dataclasses import dataclass

Matrix = list[list[str]]


@dataclass
class Layer:
    name: str
    field: str
    matrix: Matrix
    nist: int  # The XORs of the best circuit under data/slp/2021-linearmaps in usnistgov/Circuits.

    def formula(self) -> str:
        rows = ", ".join(f"[{', '.join(row)}]" for row in self.matrix)
        return f"input s[{len(self.matrix)}]; output y[{len(self.matrix)}]; y = [{rows}] @ s"


def row_of(text: str) -> list[str]:
    return [f"0x{word}" for word in text.split()]


def listed(*rows: str) -> Matrix:
    return [row_of(row) for row in rows]


def circulant(text: str) -> Matrix:
    row = row_of(text)
    return [[row[j - i] for j in range(len(row))] for i in range(len(row))]


def hadamard(text: str) -> Matrix:
    row = row_of(text)
    return [[row[i ^ j] for j in range(len(row))] for i in range(len(row))]


def fox(size: int) -> Matrix:
    """NIST's files have these constants in the field of AES, which is not the cipher's own."""
    if size == 4:
        return listed("1 1 1 2", "1 fe 2 1", "fe 2 1 1", "2 1 fe 1")
    turning = row_of("1 3 82 2 4 fc 7e")
    return [row_of("1 1 1 1 1 1 1 3"), *([*turning[i:], *turning[:i], "0x1"] for i in range(7))]


def aria() -> Matrix:
    """For each byte of the result, the bytes that it adds."""
    sums = """34689de 25789cf 146abcf 057abde 0258bef 1349aef 0279acd 1368bcd
              0147adf 0156bce 23568df 23479ce 12679bc 03678ad 03459be 12458af"""
    return [[str(int(f"{j:x}" in row)) for j in range(16)] for row in sums.split()]


def prince() -> Matrix:
    """Block (i, j) is the identity, without its one at (i + j) mod 4."""
    return [
        [str(int(r % 4 == c % 4 != (r // 4 + c // 4) % 4)) for c in range(16)] for r in range(16)
    ]


AES, NESSIE, NIBBLE = "aes", "2^8 --modulus 0x11d", "2^4 --modulus 0x13"
TWOFISH = listed("1 ef 5b 5b", "5b ef ef 1", "ef 5b 1 ef", "ef 1 ef 5b")
LAYERS = [
    Layer("Skinny", NIBBLE, listed("1 0 1 1", "1 0 0 0", "0 1 1 0", "1 0 1 0"), 12),
    Layer("Midori", NIBBLE, circulant("0 1 1 1"), 24),
    Layer("PRIDE, L0", NIBBLE, listed("0 1 1 1", "1 0 1 1", "1 1 0 1", "1 1 1 0"), 24),
    Layer("PRINCE, M0", "2^1", prince(), 24),
    Layer("QARMA-64", "2^4 --modulus x^4+1 --ring", circulant("0 2 4 2"), 24),
    Layer("QARMA-128", "2^8 --modulus x^8+1 --ring", circulant("0 2 10 20"), 48),
    Layer("Small AES", NIBBLE, circulant("2 3 1 1"), 43),
    Layer("Joltik", NIBBLE, hadamard("1 4 9 d"), 44),
    Layer("AES", AES, circulant("2 3 1 1"), 92),
    Layer("Anubis", NESSIE, hadamard("1 2 4 6"), 98),
    Layer("CLEFIA, M1", NESSIE, hadamard("1 8 2 a"), 103),
    Layer("Twofish", "2^8 --modulus 0x169", TWOFISH, 111),
    Layer("FOX, mu4", AES, fox(4), 130),
    Layer("Whirlwind, M0", NIBBLE, hadamard("5 4 a 6 2 d 8 3"), 183),
    Layer("Whirlwind, M1", NIBBLE, hadamard("5 e 4 7 1 3 f 8"), 187),
    Layer("Khazad", NESSIE, hadamard("1 3 4 5 6 8 b 7"), 366),
    Layer("ARIA", AES, aria(), 387),
    Layer("Grøstl", AES, circulant("2 2 3 4 5 3 5 7"), 410),
    Layer("Whirlpool", NESSIE, circulant("1 1 4 1 8 5 2 9"), 425),
    Layer("FOX, mu8", AES, fox(8), 540),
]
