#!/usr/bin/env bash
# Trains the built-in GANs. See docs/gans.md.
#
#   styles/models.sh DATA WORK [STEP...]
#
# DATA holds landscapes/ and imagery/, with the files named below. WORK keeps regions and
# checkpoints; what is already there is not made again, so an interrupted run goes on.
# STEP is `regions` or a model's name; the default is all of them.
set -euo pipefail
# shellcheck source=styles/common.sh
. "$(dirname "$0")/common.sh"

paired() { # NAME CELL CREDIT FOLDER
  region "$1" "$2" "$filled" --attribution "$3" --imagery "$data/imagery/$4/image.tif" --dem "$data/imagery/$4/dem.tif"
}

regions() {
  pictured seen-tyrol "$srtm" alps-tyrol N47E010.hgt
  pictured seen-pyrenees "$srtm" pyrenees N42E001.hgt.zip
  pictured seen-cordillera "$srtm" andes-la-paz S17W069.hgt.zip
  pictured seen-mandakini "$srtm" himalaya-mandakini Mandakini.tif
  pictured seen-provence "$srtm" provence N44E005.hgt
  pictured seen-meghalaya "$presumed" meghalaya-plateau Mega_divide.tif
  pictured seen-black-forest "$srtm" black-forest N48E008.hgt
  pictured seen-scotland "$srtm" scotland-uplands N55W004.hgt.zip
  pictured seen-sudetes "$srtm" czech N50E016.hgt
  pictured seen-sri-lanka "$srtm" sri-lanka-highlands n06_e080_3arc_v2.tif
  pictured seen-gabon "$srtm" gabon-rainforest N00E011.hgt.zip --bbox 11.01,0.01,11.5,0.5
  pictured seen-inselbergs "$srtm" east-africa-inselbergs N04E033.hgt
  pictured seen-atacama "$srtm" atacama-coast S29W072.hgt.zip --bbox -71.6,-29,-71,-28
  pictured seen-djibouti "$srtm" djibouti-desert N11E043.SRTMGL1.hgt.zip --bbox 43,11,43.4,12
  pictured seen-lower-saxony "$srtm" north-german-plain N52E008.hgt.zip
  pictured seen-riviera "$srtm" alps-maritime N43E007.hgt.zip --bbox 7.01,43.5,7.99,43.99
  pictured seen-bohemia "$filled" czech N50E014.hgt
  pictured seen-south-bohemia "$filled" czech N49E014.hgt
  pictured seen-olympic "$srtm" olympic-peninsula N48W125.hgt.zip --bbox -124.85,48.01,-124.01,48.5
  pictured seen-lisbon "$srtm" lisbon-coast N38W010.SRTMGL1.hgt.zip --bbox -9.6,38.4,-9.01,38.99
  pictured seen-wight "$srtm" isle-of-wight IsleOfWightNASA_clip.tif
  pictured seen-mauna-kea "$presumed" hawaii-mauna-kea hi.tif
  pictured seen-medellin "$srtm" andes-medellin MedelinNASA_clip.tif
  pictured seen-idaho "$presumed" idaho-basin-range mackay.tif
  pictured seen-san-gabriel "$presumed" san-gabriel-canyons bigtujunga.tif
  pictured seen-kuyavia "$srtm" polish-lowland N52E018.hgt
  region seen-appalachians 120 "$presumed" --attribution "$marble" \
    --imagery "$data/landscapes/appalachian-ridges/imagery.tif" --dem "$data"/landscapes/appalachian-ridges/w*.tif
  paired pair-nevada 500 "$marble" bm8_california_nevada
  paired pair-himalaya 550 "$marble" bm8_himalaya
  paired pair-sierra 90 "Imagery: contains modified Copernicus Sentinel data 2021" sierra_meadow
  paired pair-khumbu 90 "Imagery: USGS Landsat 7, public domain" everest_khumbu
  # Left out of training, for `evaluate`.
  pictured held-tyrol "$srtm" alps-tyrol N47E011.hgt.zip
  pictured held-catalonia "$srtm" pyrenees N41E001.hgt.zip
  pictured held-jura "$srtm" jura N47E007.hgt
}

model() { # NAME ARGUMENT...
  train "$1.model" --model "$@"
  cp "$1.model" "$home/generator/src/main/resources/models/"
}

# The broad colours only. styles/texture.sh adds the pattern, and installs the model.
pix2pix() {
  pictured whole-gabon "$srtm" gabon-rainforest N00E011.hgt.zip
  train pix2pix.model --model pix2pix --steps 6000 whole-gabon pair-* \
    seen-{atacama,black-forest,cordillera,djibouti,inselbergs,lower-saxony,mandakini} \
    seen-{meghalaya,provence,pyrenees,scotland,sri-lanka,sudetes,tyrol}
}

dcgan() { model dcgan --steps 17000 seen-*; }
rgba() { model rgba --base dcgan.model --steps 10000 seen-*; }
stylegan() { model stylegan --base rgba.model --steps 17000 seen-*; }

take_steps regions pix2pix dcgan rgba stylegan
