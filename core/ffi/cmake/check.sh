#!/usr/bin/env bash
# Builds and runs a project that takes Gridwright in through CMake, on the desktop and on a
# Cortex-M0, and checks that the library exports no name but its own.
set -euo pipefail
cd "$(dirname "$0")/../../.."

CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export CARGO_TARGET_DIR
readonly HERE=$PWD/core/ffi/cmake OUT=$CARGO_TARGET_DIR/cmake-check

die() {
  echo "cmake: $*" >&2
  exit 1
}

# shellcheck source-path=SCRIPTDIR source=../../firmware/tools.sh
source core/firmware/tools.sh

# try NAME CMAKE_ARGUMENT...
try() {
  local folder=$OUT/$1 exported strays
  cmake -S "$HERE/test" -B "$folder" -DCMAKE_BUILD_TYPE=MinSizeRel -Werror=dev "${@:2}"
  cmake --build "$folder"
  (cd "$folder" && ctest --output-on-failure --timeout 60)
  exported=$(nm --extern-only --defined-only --format=just-symbols "$(find "$folder" -name libgridwright.a)")
  grep -qx gridwright_start <<<"$exported" || die "$1: gridwright_start is not exported"
  if strays=$(grep -vE '^(gridwright|GRIDWRIGHT)_' <<<"$exported"); then
    die "$1: the library also exports $strays"
  fi
  if nm --demangle "$folder/app" | grep GRIDWRIGHT_KAKURO; then
    die "$1: the program holds a method that it does not name"
  fi
}

rm -rf "$OUT"
have cmake || apt_install cmake
have make || apt_install make
find_c_compilers
find_qemu "$CARGO_TARGET_DIR/firmware-check/qemu"
find_rust thumbv6m-none-eabi
try desktop -DFETCH=ON
if [[ -n ${BUILD_STD-} ]]; then
  echo "The Cortex-M0 is not tried: the package needs Rust's ready-built target."
else
  try cortex-m0 -DCMAKE_TOOLCHAIN_FILE="$HERE/cortex-m0.cmake"
fi
echo "The CMake package builds, runs, and exports only its own names."
