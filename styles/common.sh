# What the training recipes share. They take DATA WORK [STEP...].

[ $# -ge 2 ] || { sed -n '2,8s/^# \{0,1\}//p' "$0" >&2; exit 2; }
home=$(cd "$(dirname "$0")/.." && pwd)
data=$(cd "$1" && pwd)
mkdir -p "$2" && cd "$2"
steps=("${@:3}")
mapremix=${MAPREMIX:-$home/mapremix}

srtm="Elevation: NASA/USGS SRTM, public domain"
presumed="Elevation: USGS or SRTM, presumed public domain (source not stated by the distributor)"
filled="Elevation: SRTM with voids filled by a third party, probably viewfinderpanoramas.org"
copernicus="Elevation: Copernicus EU-DEM v1.1, produced with funding by the European Union"
marble="Imagery: NASA Earth Observatory, Blue Marble"

region() { # NAME CELL CREDIT OPTION...
  [ -d "$1" ] || "$mapremix" region --out "$1" --cell "$2" --attribution "$3" "${@:4}"
}

pictured() { # NAME CREDIT FOLDER DEM [OPTION...]
  region "$1" 120 "$2" --attribution "$marble" \
    --imagery "$data/landscapes/$3/imagery.tif" --dem "$data/landscapes/$3/$4" "${@:5}"
}

train() { # FILE ARGUMENT...
  [ -f "$1" ] || "$mapremix" train --out "$@"
}

take_steps() { # KNOWN_STEP...
  [ ${#steps[@]} -gt 0 ] || steps=("$@")
  for step in "${steps[@]}"; do
    [[ " $* " == *" $step "* ]] || { echo "unknown step: $step" >&2; exit 2; }
    "$step"
  done
}
