#!/usr/bin/env bash
# Packs the layoutfarm .NET tool and installs it, in place of any earlier one.
set -euo pipefail

usage() {
  cat <<'TEXT'
Usage: install.sh [--tool-path DIR] [--ref NAME] [--quick] [GIT_URL]

  GIT_URL          Clone this repository and install it. Without it, install the checkout that holds this script.
  --ref NAME       The branch or tag to clone.
  --tool-path DIR  Install into DIR rather than ~/.dotnet/tools.
  --quick          Skip precompiling: a shorter install, and a slower start of every command.
TEXT
}

fail() {
  echo "install.sh: $2" >&2
  exit "$1"
}

url="" ref="" tool_path="" precompile=true
while (($#)); do
  case $1 in
    --tool-path) tool_path=${2:-} && shift 2 || fail 2 "--tool-path needs a folder." ;;
    --ref) ref=${2:-} && shift 2 || fail 2 "--ref needs a branch or a tag." ;;
    --quick) precompile=false && shift ;;
    -h | --help) usage && exit ;;
    -*) fail 2 "unknown option $1. See --help." ;;
    *) [[ -z $url ]] && url=$1 && shift || fail 2 "give one git URL at most." ;;
  esac
done
[[ -n $url || -z $ref ]] || fail 2 "--ref needs a git URL."

sdks=$(dotnet --list-sdks 2>/dev/null || true)
grep -qE '^10\.' <<<"$sdks" || fail 1 "the .NET 10 SDK is needed: https://dotnet.microsoft.com/download"
export DOTNET_NOLOGO=1

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [[ -n $url ]]; then
  checkout=$work/checkout
  git clone --quiet --single-branch ${ref:+--branch "$ref"} -- "$url" "$checkout" || fail 1 "cannot clone $url."
else
  checkout=$(cd "$(dirname "${BASH_SOURCE[0]:-.}")/.." && pwd)
fi
[[ -f $checkout/LayoutFarm.sln ]] || fail 2 "${url:-$checkout} is not LayoutFarm. Give the repository's git URL."

# Built apart from the checkout's own artifacts, and for this platform only, which leaves out the others' native libraries.
pack() {
  (cd "$checkout" && dotnet pack src/LayoutFarm.Cli --output "$work/packages" --use-current-runtime --disable-build-servers \
    -p:ArtifactsPath="$work/artifacts" -p:PublishReadyToRun="$1" -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false) >"$work/log" 2>&1
}

echo "Building LayoutFarm. This takes a minute or two." >&2
if ! pack $precompile; then
  $precompile && echo "The precompiled build failed. Trying a plain one." >&2 && pack false ||
    fail 1 "the build failed."$'\n'"$(tail -n 30 "$work/log")"
fi

if [[ -n $tool_path ]]; then where=(--tool-path "$tool_path"); else where=(--global); fi
folder=${tool_path:-${DOTNET_CLI_HOME:-$HOME}/.dotnet/tools}

# An update would keep an installed tool of the same version number. --source shuts out every other feed.
dotnet tool uninstall "${where[@]}" LayoutFarm >/dev/null 2>&1 || true
dotnet tool install "${where[@]}" LayoutFarm --source "$work/packages" >"$work/log" 2>&1 ||
  fail 1 "the install failed."$'\n'"$(cat "$work/log")"

folder=$(cd "$folder" && pwd)

# The installer keeps two copies of the package, nearly as large as the tool. Nothing reads them again, not even uninstall.
find "$folder/.store/layoutfarm" -name '*.nupkg' -delete

version=$("$folder/layoutfarm" --version) || fail 1 "the installed tool does not start. Set DOTNET_ROOT to the folder of the dotnet program."
echo "Installed layoutfarm $version in $folder."
[[ :$PATH: == *":$folder:"* ]] || echo "Add it to your PATH: export PATH=\"$folder:\$PATH\""
