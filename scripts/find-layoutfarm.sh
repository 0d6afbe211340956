# shellcheck shell=bash
# Sets LAYOUTFARM, unless it is set already, to the installed tool or else to a build of this checkout.
find_layoutfarm() {
  local root
  root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
  LAYOUTFARM=${LAYOUTFARM:-$(command -v layoutfarm || true)}
  if [ -z "$LAYOUTFARM" ]; then
    dotnet build "$root/src/LayoutFarm.Cli" --verbosity quiet >&2
    LAYOUTFARM=$root/artifacts/bin/LayoutFarm.Cli/release/layoutfarm
  fi
}
