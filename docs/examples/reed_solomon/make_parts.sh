#!/bin/sh
# Writes the parts of reed_solomon.v to a folder. Each computes c = constant a + d in GF(2^8), modulo 0x11d.
set -eu
gfgen=${GFGEN:-gfgen}
folder=${1:?usage: make_parts.sh FOLDER}

in_field() {
    "$gfgen" "$@" --field 2^8 --modulus 0x11d
}

part() {
    in_field generate --operation scale --constant "$2" --addend --optimize area --name "$1" \
        -o "$folder" >/dev/null
}

# The coefficients of (x - 1)(x - 2)(x - 2^2)...(x - 2^7), from x^0 up, without the leading 1.
i=0
root=01
for coefficient in 18 c8 ad ef 36 51 0b ff; do
    part "rs_tap$i" "$coefficient"
    part "rs_root$i" "$root"
    i=$((i + 1))
    root=$(in_field mul "$root" 02)
done
