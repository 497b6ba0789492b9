#!/usr/bin/env bash
# Rewrites order.ld from the functions that a few small jobs run. Needs valgrind and binutils.
# A list that is out of date costs memory and nothing else.
set -euo pipefail
cd "$(dirname "$0")/../.."
export LC_ALL=C

cargo build --release -p gridwright
program=${CARGO_TARGET_DIR:-target}/release/gridwright
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
nm --defined-only --format=just-symbols "$program" | sort -u >"$scratch/own"

# Prints the program's own functions that a job runs, with `*` for the hashes that differ by build.
functions() {
    valgrind --quiet --tool=callgrind --demangle=no --compress-strings=no \
        --callgrind-out-file="$scratch/calls" "$program" "$@" >/dev/null
    sed -n "s/'[0-9]*\$//; s/^fn=//p" "$scratch/calls" | sort -u | comm -12 - "$scratch/own" |
        sed -E 's/17h[0-9a-f]{16}E.*/17h/; s/\.llvm\..*//; s/Cs[0-9A-Za-z]+_/Cs*_/g' | sort -u
}

{
    echo '/* Written by record.sh. See build.rs. */'
    echo 'SECTIONS { .text.start_up : {'
    {
        echo 5 20 3 4 5 2 6 1 1 2 1 1 2 1 1 2 1 1 2 1 1 2 1 1 2 1 1 | functions judge cf534f
        functions check fixtures/nonogram/duck.grid
        functions check fixtures/formats/samples/flag/non.non
        functions check fixtures/formats/samples/flag/xml.xml
    } | awk '!seen[$0]++ { print "*(.text.*" $0 "*)" }'
    echo '} } INSERT BEFORE .text;'
} >"$scratch/order.ld"
mv "$scratch/order.ld" cli/start-up/order.ld
