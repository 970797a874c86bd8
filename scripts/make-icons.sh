#!/usr/bin/env bash
# Remakes public/icons from public/icon.svg. Needs ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/../public"
mkdir -p icons

# Usage: icon NAME SIDE SIDE-OF-THE-SIEVE BACKGROUND
icon() {
  convert -background "$4" -density 4608 icon.svg -resize "$3x$3" -gravity center -extent "$2x$2" \
    +dither -colors 32 -depth 8 -strip -quality 90 "icons/$1.png"
}

icon 192 192 192 none
icon 512 512 512 none
# A launcher may crop this one to a circle of four fifths of its side.
icon maskable 512 340 '#fbf8f1'
icon apple-touch 180 136 '#fbf8f1'
