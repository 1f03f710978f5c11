#!/usr/bin/env bash
# Checks that each folder of gen/ includes only itself and those above it in gen/folders.txt, and
# that no files include each other in a circle. A source and its header count as one.
#   scripts/check_folders.sh [GEN]
set -euo pipefail
cd "${1:-$(dirname "$0")/../gen}"

# shellcheck disable=SC2016 # The dollars are awk's.
find . -name '*.[ch]' -printf '%P\n' | sort | xargs awk '
    function fault(text) {
        print FILENAME ":" FNR ": " text >"/dev/stderr"
        failed = 1
    }
    function folder(path) {
        return sub(/\/[^\/]*$/, "", path) ? path : ""
    }
    function module(path) {
        return substr(path, 1, length(path) - 2)
    }
    FILENAME == "folders.txt" {
        if (/^[a-z]/) rank[$1] = FNR
        if (/^</) allowed[$2, $3] = 1
        next
    }
    FNR == 1 {
        own = folder(FILENAME)
        if (!(own in rank)) fault("its folder is not in folders.txt")
    }
    /^[ \t]*#[ \t]*include/ && own in rank {
        split($0, words, /["<>]/)
        used = folder(words[2])
        if (used in rank && rank[used] > rank[own])
            fault(own " may not use " used ", which comes after it")
        else if (words[2] ~ /\.\./ || (/include[ \t]*"/ && !(used in rank)))
            fault("include a header as FOLDER/FILE.h")
        else if (used == own && !((module(FILENAME), module(words[2])) in allowed))
            print module(FILENAME), module(words[2])
    }
    END { exit failed }
' folders.txt | tsort >/dev/null || exit 1
