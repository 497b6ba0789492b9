# shellcheck shell=bash
# Finds or installs the tools that check.sh needs. Whatever is missing comes from rustup or apt.

have() { command -v "$1" >/dev/null; }

can_install() { have apt-get && { ((EUID == 0)) || have sudo; }; }

apt_get() {
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=120 "$@"
}

# Installs packages or dependency expressions, and never removes anything to make way.
apt_install() {
  can_install || die "please install: $*"
  [[ -v lists_are_fresh ]] || apt_get update || true
  lists_are_fresh=1
  apt_get satisfy --no-remove --no-install-recommends "$@" >/dev/null
}

find_c_compilers() {
  have cc || apt_install gcc libc6-dev
  have c++ || apt_install g++
  have arm-none-eabi-gcc || apt_install gcc-arm-none-eabi
}

# find_qemu FOLDER: where a newer qemu-utils stands in the way, QEMU is unpacked into FOLDER.
find_qemu() {
  local packages=(qemu-system-arm qemu-system-misc) archive libraries
  PATH=$PATH:$1/usr/bin
  if qemu-system-arm --version &>/dev/null && qemu-system-riscv32 --version &>/dev/null; then
    return
  fi
  can_install || die "please install qemu-system-arm and qemu-system-riscv32"
  # Newer releases moved RISC-V out of qemu-system-misc.
  if apt_install "${packages[0]}" "qemu-system-riscv | ${packages[1]}" 2>/dev/null; then
    return
  fi
  mkdir -p "$1"
  (cd "$1" && apt-get -qq download "${packages[@]}" 2>/dev/null) || die "please install QEMU"
  for archive in "$1"/*.deb; do
    libraries=$(dpkg-deb --field "$archive" Depends | tr , '\n' | grep -v qemu- | paste -sd,)
    apt_install "$libraries"
    dpkg-deb --extract "$archive" "$1"
    rm "$archive"
  done
}

# find_rust TARGET...: where rustup cannot add the targets, or if BUILD_STD is set, Debian's
# compiler builds `core` from its source.
find_rust() {
  local target missing=()
  PATH=$PATH:$(rustc --print target-libdir)/../bin # rust-lld
  have rust-lld || die "please install Rust with rustup, which brings rust-lld"
  for target; do
    [[ -d $(rustc --print target-libdir --target "$target") ]] || missing+=("$target")
  done
  if [[ -z ${BUILD_STD-} ]] &&
    { ((${#missing[@]} == 0)) || timeout 90 rustup target add "${missing[@]}"; }; then
    cargo clippy --version &>/dev/null || rustup component add clippy
    return
  fi
  echo "Building core from source with Debian's compiler."
  BUILD_STD=1
  dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy &>/dev/null ||
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy
}

# cross_cargo COMMAND ARGUMENT...: cargo, for the targets given to find_rust.
cross_cargo() {
  if [[ -z ${BUILD_STD-} ]]; then
    cargo "$@"
    return
  fi
  local tool=/usr/bin/cargo
  [[ $1 != clippy ]] || tool=/usr/bin/cargo-clippy
  PATH=/usr/bin:$PATH CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
    "$tool" "$1" -Zbuild-std=core "${@:2}"
}
