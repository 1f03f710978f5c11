#!/usr/bin/env bash
# Generates each design on standard input with two programs, and compares the files and what is
# printed. A line is a field and its options, with no space inside a value.
#   scripts/compare_programs.sh FIRST SECOND <DESIGNS
set -euo pipefail

programs=("${1:?the first program}" "${2:?the second program}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

same=0 different=0
while read -r -a words; do
    [[ ${#words[@]} -gt 0 && ${words[0]} != \#* ]] || continue
    failed=
    for side in 0 1; do
        mkdir "$work/$side"
        "${programs[side]}" generate --field "${words[@]}" -o "$work/$side" \
            >"$work/$side/printed" 2>&1 || failed=yes
    done
    if [[ -z $failed ]] && diff -rq "$work/0" "$work/1"; then
        same=$((same + 1))
    else
        echo "${failed:+failed, or }differs: ${words[*]}"
        different=$((different + 1))
    fi
    rm -r "$work/0" "$work/1"
done
echo "$same designs are the same, and $different are not"
((same > 0 && different == 0))
