#!/bin/sh
# Follows docs/publishing.md in a real git repository, with the real pre-commit and the hooks of this repository's HEAD.
set -eu
repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PRE_COMMIT_HOME="${PRE_COMMIT_HOME:-$work/cache}" PATH="$work/bin:$PATH"
export GIT_AUTHOR_NAME=test GIT_AUTHOR_EMAIL=test@example.org GIT_COMMITTER_NAME=test GIT_COMMITTER_EMAIL=test@example.org

# The page's code block of this language and number.
block() {
  awk -v start='```'"$1" -v wanted="$2" '/^```/ { inside = $0 == start && ++seen == wanted; next } inside' \
    "$repository/docs/publishing.md"
}

# Runs a script, which must exit with this code and print this text.
expect() {
  expected=$1 says=$2 script=$3 status=0
  sh -ec "$script" > "$work/output" 2>&1 || status=$?
  if [ "$status" != "$expected" ] || { [ -n "$says" ] && ! grep -q "$says" "$work/output"; }; then
    cat "$work/output"
    echo "$script: expected exit $expected and \"$says\", got exit $status" >&2
    exit 1
  fi
}

mkdir -p "$work/bin" "$work/port/src"
ln -s "$repository/bin/gtkrc-tools.js" "$work/bin/gtkrc-tools"
cd "$work/port"
git init -q
cp -R "$repository/samples/harbour" src/Harbour
gtkrc=src/Harbour/gtk-2.0/gtkrc
# An old mistake, which the copies in themes/ repeat and the baseline knows only in src/.
echo 'include "gone.rc"' >> $gtkrc

block json 1 > .gtkrc-tools.json
block yaml 1 | sed "s|REPOSITORY|$repository|; s|REVISION|$(git -C "$repository" rev-parse HEAD)|" > .pre-commit-config.yaml
ci=$(block yaml 2 | sed -n 's/.*run: \(gtkrc-tools .*\)/\1/p')

expect 0 convert/ "$(block sh 1)"
expect 0 '' "$(block sh 2)"
expect 1 'strict allows no' 'gtkrc-tools convert --check --strict'
expect 0 gtkrc-baseline.json "$(block sh 3)"
expect 0 'convert --check.*Passed' "$(block sh 4)"

sed -i.old 's/#e4e6e2/#d0d8e0/' $gtkrc && rm $gtkrc.old
expect 1 'themes/Harbour-Red/gtk-4.0/gtk.css is out of date' 'git commit --all -m Bluer'
expect 0 '' "$(block sh 5)"
expect 0 'convert --check.*Passed' 'git commit -m Bluer'

expect 0 '' "$(block sh 6)"
expect 0 'min-height: 32px' 'tar -xzOf Harbour.tar.gz Harbour/gtk-3.0/custom.css'
expect 0 '#a02020' 'tar -xzOf Harbour.tar.gz Harbour-Red/gtk-2.0/gtkrc'

# CI has its checkout elsewhere, and perhaps with other line ends.
for autocrlf in false true; do
  git clone -q -c core.autocrlf=$autocrlf "$work/port" "$work/ci-$autocrlf"
  cd "$work/ci-$autocrlf"
  expect 0 '' "$ci"
done
echo 'class "GimpRuler" style "default"' >> $gtkrc
expect 1 GimpRuler "$ci"
echo 'The page on publishing works.'
