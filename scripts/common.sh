# shellcheck shell=bash
# The set-up that the scripts share. GRASP_PRESET picks a preset from CMakePresets.json.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
preset=${GRASP_PRESET:-release}
build_dir=$root/build
[[ $preset == release ]] || build_dir+=-$preset
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}
os_release=/etc/os-release

have() { command -v "$1" >/dev/null; }
note() { echo "grasp-render: $*" >&2; }

# die MESSAGE exits with 125, which the program never does, so that a caller can tell who failed.
die() {
  note "$@"
  exit 125
}

# Prints the system's name as packages.txt has it, such as debian-12.
this_system() (
  ID='' VERSION_ID=''
  # shellcheck source=/dev/null
  [[ ! -r $os_release ]] || source "$os_release"
  echo "$ID-$VERSION_ID"
)

# packages_in SYSTEM GROUP... prints the packages that packages.txt lists for the groups.
packages_in() {
  awk -v only="@$1" -v groups=" ${*:2} " '
    { at = index($1, only); group = at ? substr($1, 1, at - 1) : $1 }
    index(groups, " " group " ") { for (i = 2; i <= NF; i++) print $i }
  ' "$root/scripts/packages.txt"
}

# missing_among PACKAGE... prints the packages that are not installed.
missing_among() {
  local states package
  states=$(dpkg-query --show --showformat='<${Package} ${db:Status-Status}>' "$@" 2>/dev/null || :)
  for package; do
    [[ $states == *"<$package installed>"* ]] || echo "$package"
  done
}

# apt_install PACKAGE... shows what apt printed, which is hundreds of lines, only if it fails.
apt_install() {
  local log apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
  if [[ $(id -u) != 0 ]]; then
    have sudo || die "there is no sudo; as root, run: apt-get install $*"
    apt=(sudo "${apt[@]}")
  fi
  note "installing $*"
  log=$(
    exec 2>&1
    # One broken source fails the update, though the other sources may have the packages.
    "${apt[@]}" update || :
    "${apt[@]}" install -y --no-install-recommends "$@"
  ) && return
  echo "$log" >&2
  die "could not install $*"
}

# install_packages GROUP... installs what is missing. On an unknown system it only names the packages.
# shellcheck disable=SC2207  # Package names hold no spaces or wildcards.
install_packages() {
  local system wanted missing
  system=$(this_system)
  if [[ $system == debian-12 || $system == ubuntu-24.04 ]]; then
    wanted=($(packages_in "$system" "$@"))
    missing=($(missing_among "${wanted[@]}"))
    ((${#missing[@]} == 0)) || apt_install "${missing[@]}"
  elif [[ ! -x $build_dir/grasp-render || $* != build ]]; then
    wanted=($(packages_in debian-12 "$@"))
    note "this needs your system's equivalents of the Debian 12 packages ${wanted[*]}"
  fi
}

cached() { sed -n "s/^$1:[A-Z]*=//p" "$build_dir/CMakeCache.txt" 2>/dev/null; }

# CMake's cache is of no use once the checkout has moved, or if a generator with several
# configurations made it, since that puts the binary in a subfolder.
cache_is_usable() {
  [[ $(cached CMAKE_HOME_DIRECTORY) -ef $root ]] &&
    [[ $(cached CMAKE_GENERATOR) == Ninja || $(cached CMAKE_GENERATOR) == "Unix Makefiles" ]]
}

is_configured() {
  cache_is_usable && [[ $preset != release || $(cached CMAKE_BUILD_TYPE) == Release ]] &&
    [[ -f $build_dir/build.ninja || -f $build_dir/Makefile ]]
}

# configure CMAKE_ARGUMENT...
configure() {
  cache_is_usable || rm -rf "$build_dir"/{CMakeCache.txt,CMakeFiles,build.ninja,Makefile}
  # Unlike -G, the variable gives way to the generator of an existing build.
  CMAKE_GENERATOR=Ninja cmake -S "$root" --preset "$preset" --log-level=WARNING "$@" ||
    die "could not configure $build_dir"
}

# announce_first_build WHAT CORE_SECONDS says what the wait is for, if nothing is built yet.
announce_first_build() {
  [[ ! -x $build_dir/grasp-render ]] || return 0
  note "first run: installing any missing packages, then compiling $1" \
    "(about $((($2 / jobs + 9) / 10 * 10)) s on $jobs cores); later runs start at once"
}

# build TARGET prints nothing if the target is up to date.
build() {
  cmake --build "$build_dir" --parallel "$jobs" --target "$1" |
    { grep --line-buffered -Ev 'Re-checking globbed|no work to do|Built target' || :; } ||
    die "the build failed"
}

# set_up FUNCTION runs the function with a lock on the build folder. The function gets no input and
# prints to standard error, because the caller's standard input and output are for the program.
set_up() {
  mkdir -p "$build_dir" || die "could not create $build_dir"
  {
    if have flock && ! flock --nonblock 9; then
      [[ -x $build_dir/grasp-render ]] || note "waiting for another build in $build_dir"
      flock 9
    fi
    "$1"
  } 9<"$build_dir" </dev/null >&2
}
