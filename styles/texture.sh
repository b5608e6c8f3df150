#!/usr/bin/env bash
# Trains the pattern network of the built-in pix2pix. See docs/texture.md.
#
#   styles/texture.sh DATA WORK [STEP...]
#
# DATA holds fine/ and imagery/, with the files named below. WORK is that of models.sh, whose step
# `pix2pix` trains the broad colours. An interrupted run goes on. GDAL must be installed.
# STEP is `regions`, `pattern` or `measure`; the default is all of them.
set -euo pipefail
# shellcheck source=styles/common.sh
. "$(dirname "$0")/common.sh"

fine=$data/fine
model=$home/generator/src/main/resources/models/pix2pix.model
swiss="Imagery: © swisstopo, SWISSIMAGE, presumed open government data (copies from before its release as such)"
naip="Imagery: USDA NAIP, presumed public domain"
sentinel="Imagery: contains modified Copernicus Sentinel data"
catalonia="Imagery and elevation: Institut Cartogràfic i Geològic de Catalunya, presumed CC BY 4.0"

level() { # NAME CELL CREDIT IMAGE [FOLDER]: a region on level ground, for imagery without heights
  local image=${5:-$fine/imagery}/$4.tif
  [ -d "$1" ] || gdal_create -q -if "$image" -co COMPRESS=DEFLATE -bands 1 -burn 100 "level-$1.tif"
  region "$1" "$2" "$3" --imagery "$image" --dem "level-$1.tif"
}

paired() { # NAME CELL CREDIT FOLDER
  region "$1" "$2" "$3" --attribution "$filled" --imagery "$data/imagery/$4/image.tif" --dem "$data/imagery/$4/dem.tif"
}

regions() {
  level fine-antoenien 1 "$swiss" swiss-st-antoenien
  level fine-ftan 1 "$swiss" swiss-ftan
  level fine-treeline 1 "$swiss" swiss-engadin-treeline
  level fine-landquart 2 "$swiss" swiss-landquart-gorge
  level fine-virginia-1 1 "$naip" virginia-forest-1
  level fine-virginia-2 1 "$naip" virginia-forest-2
  level fine-inn-a 10 "$sentinel" inn-farmland-a
  level fine-inn-b 10 "$sentinel" inn-farmland-b
  level fine-pilbara 10 "$sentinel" pilbara-desert
  # Zion's heights may not be redistributed.
  level fine-zion 30 "Imagery: USGS Landsat 8, public domain" image "$data/imagery/zion_canyon"
  region fine-montserrat 2.5 "$catalonia" --imagery "$fine/imagery/montserrat.tif" --dem "$fine/dem/montserrat.tif"
  region fine-wales 10 "$sentinel" --attribution "$srtm" \
    --imagery "$fine/imagery/aberystwyth.tif" --dem "$fine/coarse-dem/aberystwyth.tif"
  paired fine-sierra 10 "$sentinel" sierra_meadow
  # Left out of training, for `measure`.
  level held-engadin 1 "$swiss" swiss-engadin-valley
  level held-glarus 1 "$swiss" swiss-glarus-alp
  level held-blue-ridge 1 "$naip" virginia-blue-ridge
  level held-dakota 5 "$naip" dakota-potholes-2014-07
  level held-baviaanskloof 10 "$sentinel" baviaanskloof-sentinel
}

# Squares of 64 pixels make every region with heights too small for the broad colours, which stay the base's.
pattern() {
  [ -f pix2pix.model ] || "$home/styles/models.sh" "$data" . regions pix2pix
  train pattern.model --model pix2pix --base pix2pix.model --tile 64 --steps 8000 fine-*
  cp pattern.model "$model"
}

measure() {
  "$mapremix" evaluate "$model" --against=held-{engadin,glarus,blue-ridge,dakota,baviaanskloof}
}

take_steps regions pattern measure
