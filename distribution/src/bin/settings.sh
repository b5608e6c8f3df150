# Sets up the environment of a mapremix JVM, and `options` for it. The launchers source this file,
# with `lib` set to the folder that holds it.
# shellcheck shell=sh disable=SC2034

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "mapremix: $java was not found; install Java 17 or later." >&2
  exit 1
fi

# In the plain C locale Java cannot open a file whose name has accents.
case $(locale charmap 2>/dev/null) in ANSI_X3.4-1968) export LC_ALL=C.UTF-8 ;; esac

# Threads that spin while they wait make the networks 20 times slower on a busy machine.
export OMP_WAIT_POLICY="${OMP_WAIT_POLICY:-passive}"

# glibc would give the networks' memory back after every use, and fault it in again page by page.
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"
export MALLOC_MMAP_THRESHOLD_="${MALLOC_MMAP_THRESHOLD_:-33554432}"
export MALLOC_TRIM_THRESHOLD_="${MALLOC_TRIM_THRESHOLD_:-402653184}"

# This OpenBLAS takes processors newer than itself for very old ones, and is then several times slower.
if grep -qsw avx512vl /proc/cpuinfo; then
  export OPENBLAS_CORETYPE="${OPENBLAS_CORETYPE:-SkylakeX}"
elif grep -qsw avx2 /proc/cpuinfo; then
  export OPENBLAS_CORETYPE="${OPENBLAS_CORETYPE:-Haswell}"
fi

options=
if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
  export GLIBC_TUNABLES="${GLIBC_TUNABLES:-glibc.malloc.hugetlb=1}"
  options=-XX:+UseTransparentHugePages
fi
