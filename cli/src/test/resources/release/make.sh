#!/usr/bin/env bash
# Writes the files that StoredFilesTest opens, with the launcher of a release:
#
#   make.sh CHECKOUT_OF_THE_RELEASE/mapremix OUT.zip
#
# All are made from examples/valley.png. It needs curl and a JDK's jar.
set -euo pipefail
mapremix=$(realpath "$1")
out=$(realpath "$2")
sketch=$(dirname "$mapremix")/examples/valley.png
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/files" && cd "$work/files"

"$mapremix" generate "$sketch" --size 112 --seed 1 --out map
"$mapremix" export map --format osm --out ../osm
"$mapremix" region --dem map/height.tif --osm ../osm/map.osm.pbf --out region
"$mapremix" train region --steps 2 --base hills --out valley.style
"$mapremix" train region --model dcgan --tile 16 --width 4 --cell 30 --steps 2 --out valley.model

# A training that is interrupted in its first network.
"$mapremix" train region --base none --layers height --steps 600 --out halfway.style &
until [ -f halfway.style.checkpoint ]; do sleep 0.02; done
kill -9 $! && wait $! || true

# A server that finishes one job, and a second that leaves one queued.
serve() { # WORKERS
  "$mapremix" serve --port 0 --data data --workers "$1" >../serve.log &
  until address=$(grep -o 'http://[0-9.:]*' ../serve.log); do sleep 0.2; done
}
order() { # NAME
  curl -sf -F sketch=@"$sketch" -F name="$1" -F size=32 -F seed=2 -F relief=400 "$address/api/maps" >/dev/null
}
serve 1
order finished
until curl -sf "$address/api/maps" | grep -q finished; do sleep 0.2; done
kill $! && wait $! || true
rm ../serve.log
serve 0
order queued
kill $! && wait $! || true

rm -rf ./*.samples ./*.training* ./*.partial map/preview.png region/preview.png data/maps/*/preview.png
jar --create --no-manifest --file "$out" .
