#!/usr/bin/env bash
# Remakes public/fonts from STIX Two. Run it when a text needs a character outside these ranges.
# Usage: scripts/subset-fonts.sh TEXT.ttf ITALIC.ttf SEMIBOLD.ttf MATH.ttf   (needs fonttools and brotli)
set -euo pipefail
out=$(dirname "$0")/../public/fonts

latin=20-7E,A0-FF,13F,140,3C0,3C1,2009,2013,2014,2018,2019,201C,201D,2026,202F,2212
figures=2070,2074-2079,2080-2089
math=20-7E,A0,A7,B7,D7,3B1,3BB,3C0,3C1,3C3,3C4,3C6,2016,2026,2032,2061-2064,210E,2115,2124,2190-2194,21A6,21B5,21D2,21D4
math+=,2208,220E,220F,2211,2212,221A,221E,2223,2224,2248,2260-2262,2264,2265,22C5,22EF,2308-230B
math+=,1D434-1D467,1D6FC,1D706,1D70B,1D70C,1D70E,1D70F,1D711

subset() {
  pyftsubset "$1" --unicodes="$3" --layout-features="$4" --flavor=woff2 --no-hinting --output-file="$out/$2.woff2"
}

subset "$1" stix-two-text "$latin,$figures" kern,liga,tnum,lnum
subset "$2" stix-two-text-italic "$latin,$figures" kern,liga,tnum,lnum
subset "$3" stix-two-text-semibold "$latin,$figures" kern,liga,tnum,lnum
subset "$4" stix-two-math "$math" kern,ssty
