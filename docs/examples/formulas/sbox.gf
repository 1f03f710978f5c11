# The S-box of AES: an inverse, and then an affine map, written with powers of 2.
t = a^-1
y = (0x63 + 0x05*t + 0x09*t^2 + 0xf9*t^4 + 0x25*t^8
     + 0xf4*t^16 + t^32 + 0xb5*t^64 + 0x8f*t^128)
