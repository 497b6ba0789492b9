#!/usr/bin/env bash
# Runs the real window under Xvfb. It opens a puzzle that has only clues through the system's file
# dialog, solves it, keeps the solution and saves. The saved picture must be the solution.
#
#   gui/smoke.sh                 the check above, on the dev build
#   gui/smoke.sh idle [PROGRAM]  the same, then the CPU time that the window takes while left alone
set -euo pipefail
cd "$(dirname "$0")/.."

install_what_is_missing() {
    local package missing=() as_root=()
    command -v dpkg-query > /dev/null || return 0
    for package in xvfb xauth xdotool zenity libgl1 libgl1-mesa-dri libglx-mesa0 libx11-xcb1 \
        libxcursor1 libxi6 libxkbcommon-x11-0; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -q
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -q -y --no-remove --no-install-recommends "${missing[@]}"
}

if [[ -z ${GRIDWRIGHT_SMOKE_DISPLAY:-} ]]; then
    install_what_is_missing
    [[ -n ${2:-} ]] || cargo build -p gridwright-gui
    GRIDWRIGHT_SMOKE_DISPLAY=1 exec xvfb-run -a -s "-screen 0 1280x900x24" gui/smoke.sh "$@"
fi

folder=$(mktemp -d)
puzzle=$folder/house.grid
printf '%s\n' 'gridwright 1' 'kind nonogram' 'size 5x5' rows 1 3 5 '1 1' '1 3' \
    columns 3 2 '3 1' '2 1' 3 > "$puzzle"
mkdir "$folder/gridwright"
echo 'spoiler-warning off' > "$folder/gridwright/settings.txt"
solution='..X../.XXX./XXXXX/X...X/X.XXX'

# With no session bus the dialog is zenity's, on this display, whatever desktop the caller has.
env -u WAYLAND_DISPLAY DBUS_SESSION_BUS_ADDRESS=disabled: NO_AT_BRIDGE=1 GTK_A11Y=none \
    GSETTINGS_BACKEND=memory XDG_DATA_HOME="$folder" \
    "${2:-${CARGO_TARGET_DIR:-target}/debug/gridwright-gui}" &
app=$!
trap 'kill "$app" 2> /dev/null; wait "$app" 2> /dev/null || true; rm -rf "$folder"' EXIT

# Tries a step until it succeeds, since a slow machine may take long and miss early keys.
persist() {
    local what=$1 deadline=$((SECONDS + 180))
    shift
    until "$@"; do
        kill -0 "$app" 2> /dev/null || { echo "gui smoke: the app ended before $what" >&2; exit 1; }
        ((SECONDS < deadline)) || { echo "gui smoke: timed out before $what" >&2; exit 1; }
        sleep 1
    done
    echo "gui smoke: $what"
}

find_window() { xdotool search --onlyvisible "$@" 2> /dev/null | tail -n 1 | grep .; }
is_titled() { find_window --name "^$1\$" > /dev/null; }

press() {
    local window=$1
    shift
    xdotool windowfocus "$window" sleep 0.3 key --delay 300 "$@" 2> /dev/null
}

press_in_app() { press "$(find_window --name 'Gridwright$')" "$@"; }

open_dialog() {
    find_window --class zenity > /dev/null || { press_in_app ctrl+o; false; }
}

choose_file() {
    local dialog
    if dialog=$(find_window --class zenity); then
        press "$dialog" ctrl+l ctrl+a && xdotool type --delay 40 "$puzzle" && press "$dialog" Return
        sleep 1
    fi
    is_titled 'house.grid - Gridwright'
}

# Keeping the solution is possible only once the solver has reached it, and marks the title.
solve() { is_titled '\*house.grid - Gridwright' || { press_in_app ctrl+3 End ctrl+k; false; }; }
save() { is_titled 'house.grid - Gridwright' || { press_in_app ctrl+s; false; }; }

persist "the window opened" is_titled Gridwright
persist "the dialog opened" open_dialog
persist "the file opened" choose_file
persist "the puzzle was solved" solve
persist "the solution was saved" save

picture=$(sed -n '/^picture/,$ s/^ \+//p' "$puzzle" | paste -s -d /)
if [[ $picture != "$solution" ]]; then
    echo "gui smoke: the saved picture is '$picture', not '$solution'" >&2
    exit 1
fi
echo "gui smoke: the saved picture is the solution"

if [[ ${1:-} == idle ]]; then
    nanoseconds() { cat /proc/"$app"/task/*/schedstat | awk '{ sum += $1 } END { printf "%.0f", sum }'; }
    sleep 8
    before=$(nanoseconds)
    sleep 10
    echo "idle: $((($(nanoseconds) - before) / 1000)) microseconds of CPU in 10 seconds"
fi
