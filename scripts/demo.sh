#!/usr/bin/env bash
# Installs what is missing, builds gfgen, and takes the paper's two fields through the whole flow.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages nextpnr-ice40
install_slang
build_in build -DBUILD_TESTING=OFF

gfgen() {
    printf '\n$ build/gfgen %s\n' "$*"
    build/gfgen "$@"
}

for field in 3^57 2^163; do
    folder=out/gf${field/^/_}
    gfgen generate --field "$field" --plan paper -o "$folder"
    gfgen sim "$folder"
    gfgen synth "$folder"
done
