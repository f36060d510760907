#!/bin/sh
# Runs the tests against real GTK 2, 3 and 4, after installing and building what they need.
# Usage: run.sh [VITEST ARGUMENT...]   or   run.sh measure [ARGUMENT...]   or   run.sh showcase
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
export GTKRC_TEST_CACHE="${GTKRC_TEST_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/gtkrc-tools-tests}"
cache=$GTKRC_TEST_CACHE

tools="gcc libc6-dev pkg-config libgtk2.0-dev libgtk-3-dev libgtk-4-dev xvfb fonts-dejavu-core librsvg2-common
  adwaita-icon-theme gtk2-engines gtk2-engines-murrine gtk2-engines-pixbuf gtk2-engines-aurora gtk2-engines-cleanice
  gnome-themes-extra libadwaita-1-dev gtk-3-examples gtk-4-examples libgtk-3-bin libglib2.0-bin dbus dbus-x11 imagemagick
  xdotool xfwm4 xfce4-panel xfdesktop4 thunar xfce4-notifyd xfconf libnotify-bin mate-panel caja marco
  mate-settings-daemon-common x11-utils mousepad xfce4-terminal xfce4-session xfce4-whiskermenu-plugin nemo pluma geany lxpanel"
themes="arc-theme bluebird-gtk-theme breeze-gtk-theme darkblood-gtk-theme gimp-data gnome-themes-extra-data
  gnome-accessibility-themes greybird-gtk-theme gtk2-engines libgtk2.0-common murrine-themes numix-gtk-theme"
# Only their window borders are tested.
bordered="blackbird-gtk-theme darkcold-gtk-theme mate-themes materia-gtk-theme orchis-gtk-theme yaru-theme-gtk"

install_tools() {
  if dpkg -s $tools >/dev/null 2>&1; then return; fi
  if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
    echo "These tests need Debian's packages:" $tools >&2
    exit 2
  fi
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $tools
}

build_galleries() {
  sources=$(cat "$root"/test/gtk/gallery/* | cksum)
  if [ "$sources" = "$(cat "$cache/gallery.sum" 2>/dev/null)" ]; then return; fi
  for pair in 2:gtk+-2.0 3:gtk+-3.0 4:gtk4; do
    cc -O1 -w "$root"/test/gtk/gallery/*.c -o "$cache/gallery${pair%%:*}" $(pkg-config --cflags --libs "${pair#*:}" x11)
  done
  echo "$sources" >"$cache/gallery.sum"
}

# No distribution has GTK 1.2 any more. GTK1_PREFIX names the folder that one is installed in, with its engines.
build_gtk1_programs() {
  if [ -z "${GTK1_PREFIX:-}" ]; then return; fi
  flags="-O1 -w -fgnu89-inline $("$GTK1_PREFIX/bin/gtk-config" --cflags --libs) -Wl,--disable-new-dtags,-rpath,$GTK1_PREFIX/lib"
  (
    cd "$root/test/gtk"
    cc gallery/main.c gallery/menus.c gallery/scenes.c gallery/sheet.c gallery-gtk1/*.c -o "$cache/gallery1" $flags
    cc gtk1-probe.c -o "$cache/gtk1-probe" $flags
  )
}

# The themes are unpacked, not installed, so that they stay off the desktop.
unpack_themes() {
  folder=$cache/$1
  shift
  if [ -d "$folder" ]; then return; fi
  downloads=$(mktemp -d "$cache/downloads.XXXXXX")
  (cd "$downloads" && { apt-get download "$@" || { apt-get update && apt-get download "$@"; }; })
  for package in "$downloads"/*.deb; do dpkg -x "$package" "$downloads/themes"; done
  mv "$downloads/themes" "$folder"
  rm -r "$downloads"
}

mkdir -p "$cache"
{
  install_tools
  build_galleries
  build_gtk1_programs
  unpack_themes debian $themes
  unpack_themes bordered $bordered
  [ -x "$root/node_modules/.bin/vitest" ] || (cd "$root" && npm ci)
  (cd "$root" && npm run --silent build)
} >&2

if [ "${1:-}" = showcase ]; then node "$root/test/gtk/title-bar-picture.js"; fi
case "${1:-}" in measure | showcase)
  script=$root/test/gtk/$1.js
  shift
  cd "${INIT_CWD:-.}"
  exec node "$script" "$@"
  ;;
esac
cd "$root"
exec npx vitest run --config test/gtk/vitest.config.ts "$@"
