# Runs a mapremix command. The launchers source this file, with `lib` set to the folder that holds it,
# `classes` to the class path, and `cache` to a folder that goes when those classes change.
# shellcheck shell=sh disable=SC2086,SC2154 # options and MAPREMIX_JAVA_OPTS are lists of words
. "$lib/settings.sh"

# Java starts seconds sooner from an archive of the classes that a rehearsal has loaded. The archive
# suits one Java only. The empty file keeps other launchers from rehearsing at the same time.
shared=$cache/classes-$(ls -Li "$(command -v "$java")" | awk '{ print $1 }').jsa
if [ "${MAPREMIX_REHEARSE:-yes}" != no ] && (set -C && true >"$shared") 2>/dev/null; then
  echo "mapremix: preparing a quicker start (once)" >&2
  trap 'rm -f "$shared" "$shared.new"; exit 130' HUP INT TERM
  if "$java" "@$lib/jvm.options" $options -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=$shared.new" \
    ${MAPREMIX_JAVA_OPTS:-} -cp "$classes" org.mapremix.cli.Rehearsal </dev/null >"$shared.log" 2>&1; then
    mv "$shared.new" "$shared" 2>/dev/null || true
  fi
  rm -f "$shared.new"
  trap - HUP INT TERM
fi

# A region is done before the optimising compiler, or a large young generation, pays off.
if [ "${1:-}" = region ]; then options="$options -XX:TieredStopAtLevel=1 -XX:NewSize=64m -XX:MaxNewSize=64m"; fi

set -- $options ${MAPREMIX_JAVA_OPTS:-} -cp "$classes${more_classes:+:$more_classes}" org.mapremix.cli.Main "$@"
if [ -s "$shared" ]; then set -- "-XX:SharedArchiveFile=$shared" '-Xlog:cds*=off' "$@"; fi
exec "$java" "@$lib/jvm.options" "$@"
