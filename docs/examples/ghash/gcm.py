"""Messages for GHASH, with their hashes from the AES-GCM of the cryptography package."""

from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

ONES = 2**128 - 1


def aes(key, block):
    return int.from_bytes(Cipher(algorithms.AES(key), modes.ECB()).encryptor().update(block), "big")


def blocks_of(data):
    chunks = (data[i : i + 16].ljust(16, b"\0") for i in range(0, len(data), 16))
    return [int.from_bytes(chunk, "big") for chunk in chunks]


def message(chance, key, header_size, text_size):
    """Returns h, the blocks to hash, and the hash that the tag of AES-GCM implies."""
    nonce, header = chance.randbytes(12), chance.randbytes(header_size)
    sealed = AESGCM(key).encrypt(nonce, chance.randbytes(text_size), header)
    blocks = [*blocks_of(header), *blocks_of(sealed[:-16]), 8 * header_size << 64 | 8 * text_size]
    tag = int.from_bytes(sealed[-16:], "big")
    return aes(key, bytes(16)), blocks, tag ^ aes(key, nonce + b"\0\0\0\1")


def beats_of(blocks):
    """Yields the values of the ports blocks, count and last."""
    for first in range(0, len(blocks), 4):
        beat = blocks[first : first + 4]
        # The ports carry ones after a short beat, which must do no harm.
        padded = (beat + [ONES] * 3)[:4]
        yield sum(x << 128 * i for i, x in enumerate(padded)), len(beat), first + 4 >= len(blocks)
