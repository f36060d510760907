#!/bin/sh
# Installs the hooks from this repository's HEAD with the real pre-commit (Debian: pre-commit), and runs them.
set -eu
repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PRE_COMMIT_HOME="$work/cache"

mkdir -p "$work/theme/gtk-2.0/apps" "$work/theme/xfwm4"
cd "$work/theme"
git init -q
cat > .pre-commit-config.yaml <<EOF
repos:
  - repo: $repository
    rev: $(git -C "$repository" rev-parse HEAD)
    hooks: [{ id: gtkrc-lint }, { id: gtkrc-fix }, { id: gtkrc-format }]
EOF
printf 'style "dock" { xthickness = 1 }\ninclude "apps/panel.rc"\n' > gtk-2.0/gtkrc
echo 'title_shadow_active=false' > xfwm4/themerc

# Runs a hook on a fragment with these contents, and checks its exit code and output.
check() {
  hook=$1 contents=$2 expected=$3 says=$4 status=0
  echo "$contents" > gtk-2.0/apps/panel.rc
  git add .
  pre-commit run "$hook" --files gtk-2.0/apps/panel.rc xfwm4/themerc > "$work/output" 2>&1 || status=$?
  if [ "$status" != "$expected" ] || ! grep -q "$says" "$work/output"; then
    cat "$work/output"
    echo "$hook on $contents: expected exit $expected and \"$says\", got exit $status" >&2
    exit 1
  fi
}

clean='widget "*Panel*" style "dock"'
check gtkrc-lint "$clean" 0 Passed
check gtkrc-lint 'widget "*Panel*" style "docks"' 1 undefined-style
check gtkrc-fix "$clean" 0 Passed
check gtkrc-fix 'widget “*Panel*” style "dock"' 1 'files were modified'
[ "$(cat gtk-2.0/apps/panel.rc)" = "$clean" ]
check gtkrc-format "$clean" 0 Passed
check gtkrc-format '  widget "*Panel*"style "dock"' 1 'files were modified'
[ "$(cat gtk-2.0/apps/panel.rc)" = "$clean" ]

# The docs' recipe for a command that is installed already.
mkdir "$work/bin"
ln -s "$repository/bin/gtkrc-tools.js" "$work/bin/gtkrc-tools"
PATH=$work/bin:$PATH
{ echo 'repos:' && sed -n '/- repo: local/,/require_serial/p' "$repository/docs/ci.md"; } > .pre-commit-config.yaml
check gtkrc-lint "$clean" 0 Passed
check gtkrc-lint 'widget "*Panel*" style "docks"' 1 undefined-style
echo 'The pre-commit hooks work.'
