#!/bin/sh
# Installs HEAD outside the checkout in each documented way, and uses the command, the library and its types.
set -eu
checkout=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
newest='node@24 npm@12'
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error

git clone -q "$checkout" "$work/clone"
cp -R "$work/clone/samples/xenophilia" "$work/theme"
echo 'class "GtkWidget" style "nowhere"' > "$work/broken.rc"

enter() {
  echo "== $2"
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{ "private": true, "type": "module" }' > package.json
}

try_command() {
  "$1" lint --quiet "$work/theme"
  "$1" lint --format compact "$work/broken.rc" | grep -q undefined-style
  "$1" convert --quiet "$work/theme" --out-dir converted
  grep -q '@define-color' converted/gtk-3.0/gtk.css
  grep -q '@define-color' converted/gtk-4.0/gtk.css
  "$1" preview "$work/theme" -- sh -c 'test -s "${XDG_DATA_DIRS%%:*}/themes/$GTK_THEME/gtk-3.0/gtk.css"'
  try_server "$1"
}

# Its libraries are not in the bundle. It ends with its input, which therefore stays open until it has answered.
try_server() {
  request='{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
  : > answer
  {
    printf 'Content-Length: %d\r\n\r\n%s' ${#request} "$request"
    timeout 60 sh -c 'until grep -q hoverProvider answer; do sleep 0.1; done'
  } | "$1" server --stdio > answer || true
  grep -q hoverProvider answer
}

# Runs the very command that the docs give.
try_recipe() {
  recipe=$(grep -m 1 '^npm install' "$work/clone/docs/ci.md")
  ${recipe%% git+REPOSITORY*} --prefix "$PWD/prefix" "git+file://$work/clone#$(git -C "$work/clone" rev-parse HEAD)"
  try_command prefix/bin/gtkrc-tools
}

try_library() {
  cat > use.ts <<'EOF'
import { convert, lint, type ConvertResult, type Diagnostic } from 'gtkrc-tools';

const found: Diagnostic[] = lint('../broken.rc').flatMap(({ diagnostics }) => diagnostics);
if (found[0]?.rule !== 'undefined-style') throw new Error('lint missed the undefined style');
const converted: ConvertResult = convert('../theme');
if (!converted.css?.includes('@define-color')) throw new Error('convert wrote no stylesheet');
EOF
  node "$work/clone/node_modules/typescript/bin/tsc" --strict --module nodenext use.ts
  node use.js
}

enter packed 'from the file of npm pack'
package=$(cd "$work/clone" && npm pack --pack-destination "$work")
npm install "$work/$package"
try_command node_modules/.bin/gtkrc-tools
try_library

enter from-git 'from git'
npm install --allow-git=all "git+file://$work/clone"
try_command node_modules/.bin/gtkrc-tools
try_library

enter global 'from git, globally'
try_recipe

enter newest "from git, globally, with $newest"
echo '{ "private": true, "allowScripts": { "node": true } }' > package.json
npm install $newest
PATH=$PWD/node_modules/.bin:$PATH
echo "Node $(node --version), npm $(npm --version)"
try_recipe

echo 'All four installs work.'
