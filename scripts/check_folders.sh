#!/usr/bin/env bash
# Checks that each folder of gen/ includes only itself and those above it in gen/folders.txt, and
# that no files include or call each other in a circle. A source and its header count as one.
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

# Sources that share a header can still call each other. The first pass finds the definitions.
mapfile -t sources < <(find . -name '*.c' -printf '%P\n' | sort)
awk '
    FILENAME == "folders.txt" {
        if (/^</) allowed[$2 ".c", $3 ".c"] = 1
        next
    }
    pass == 1 && /^[A-Za-z_]/ && !/^static/ && match($0, /gfg_[a-z_0-9]*\(/) {
        home[substr($0, RSTART, RLENGTH - 1)] = FILENAME
    }
    pass == 2 && !/^ *(\/\*|\*) / {
        for (count = split($0, words, /[^A-Za-z_0-9]+/); count; count--)
            if (words[count] in home && !((FILENAME, home[words[count]]) in allowed))
                print FILENAME, home[words[count]]
    }
' folders.txt pass=1 "${sources[@]}" pass=2 "${sources[@]}" | tsort >/dev/null || exit 1
