#!/usr/bin/env bash
# Makes the style picker's pictures: one sketch in each built-in style. Run it when a style or the
# generator has changed. It needs GDAL.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for style in $(../mapremix styles | cut -d ' ' -f 1); do
  ../mapremix generate ../examples/valley.png --style "$style" --size 320 --seed 1 --out "$work/$style"
  side=$(gdalinfo "$work/$style/preview.png" | sed -n 's/^Size is \([0-9]*\),.*/\1/p')
  GDAL_PAM_ENABLED=NO gdal_translate -q -of WEBP -co QUALITY=80 -b 1 -b 2 -b 3 -r lanczos \
    -srcwin $((side / 8)) $((side / 10)) $((side * 3 / 4)) $((side * 3 / 8)) -outsize 256 128 \
    "$work/$style/preview.png" "src/styles/pictures/$style.webp"
done
