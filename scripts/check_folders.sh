#!/usr/bin/env bash
# Checks that each folder of gen/ includes only itself and those above it in gen/folders.txt.
#   scripts/check_folders.sh [GEN]
set -euo pipefail
cd "${1:-$(dirname "$0")/../gen}"

# shellcheck disable=SC2016 # The dollars are awk's.
find . -name '*.[ch]' -printf '%P\n' | sort | xargs awk '
    function fault(text) {
        print FILENAME ":" FNR ": " text
        failed = 1
    }
    FILENAME == "folders.txt" {
        if (/^[a-z]/) rank[$1] = FNR
        next
    }
    FNR == 1 {
        split(FILENAME, own, "/")
        if (!(own[1] in rank)) fault("its folder is not in folders.txt")
    }
    /^[ \t]*#[ \t]*include/ && own[1] in rank {
        split($0, words, /["<>]/)
        split(words[2], used, "/")
        if (used[1] in rank && rank[used[1]] > rank[own[1]])
            fault(own[1] " may not use " used[1] ", which comes after it")
        else if (words[2] ~ /\.\./ || (/include[ \t]*"/ && !(used[1] in rank)))
            fault("include a header as FOLDER/FILE.h")
    }
    END { exit failed }
' folders.txt >&2 || exit 1
