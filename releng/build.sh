# shellcheck shell=sh
# What ./forebay and ./verify share. They set $root to the checkout.
: "${root:?}"

# shellcheck source=releng/org.forebay.product/start/lib/java.sh
. "$root/releng/org.forebay.product/start/lib/java.sh"

maven_version=3.9.16
work=$root/.build
product=$work/product
log=$work/build.log
archives=$root/releng/org.forebay.product/target

# This machine, as the archives name it.
host_system() {
  uname -sm | sed 's/Linux /linux-/; s/Darwin /macos-/; s/arm64/aarch64/'
}

# A checksum of everything that goes into the product, less what the build generates.
fingerprint() (
  cd "$root" || exit
  find pom.xml .mvn bundles features releng targetplatform \
    \( -name target -o -name src-gen -o -name test -o -name bin -o -path bundles/org.forebay.cluster/spark \
    -o -path '*/org.forebay.model.edit/icons' \
    -o -path '*/org.forebay.model*/plugin.properties' \) -prune -o \
    -type f ! -name '.*' ! -name pom.tycho -exec cksum {} + | LC_ALL=C sort | cksum
)

product_is_current() {
  [ -f "$product/fingerprint" ] && [ "$(cat "$product/fingerprint")" = "$(fingerprint)" ]
}

# Waits for any other build of this checkout. The lock is a link that names its owner's process.
lock_build() {
  mkdir -p "$work"
  told=
  until ln -s "$$" "$work/lock" 2>/dev/null; do
    [ -w "$work" ] || { echo "forebay: cannot write in $work" >&2 && exit 1; }
    owner=$(readlink "$work/lock") || continue
    kill -0 "$owner" 2>/dev/null || { rm -f "$work/lock" && continue; }
    [ -n "$told" ] || echo "forebay: waiting for the build in process $owner" >&2
    told=yes
    sleep 1
  done
  trap 'rm -f "$work/lock"' EXIT
  trap 'exit 130' INT TERM
}

unlock_build() {
  trap - EXIT INT TERM
  rm -f "$work/lock"
}

# Sets $maven to a Maven 3.9. Any other Maven can fetch it, through the user's own mirror settings.
find_maven() {
  maven=$work/apache-maven-$maven_version/bin/mvn
  [ ! -x "$maven" ] || return 0
  if ! command -v mvn >/dev/null; then
    echo "forebay: the build needs Maven. Install any version: 'sudo apt-get install maven'," \
      "'sudo dnf install maven' or 'brew install maven'." >&2
    exit 1
  fi
  # Outside the checkout, whose build extension an older Maven cannot load.
  scratch=$(mktemp -d)
  if (cd "$scratch" && mvn --version 2>/dev/null) | grep -Eq 'Apache Maven 3\.9\.(9|[1-9][0-9])'; then
    maven=$(command -v mvn)
  else
    echo "forebay: fetching Maven $maven_version" >&2
    (cd "$scratch" && mvn --batch-mode dependency:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" && tar -xzf ./*.tar.gz) \
      >"$log" 2>&1 || { rm -rf "$scratch" && show_failure; }
    mv "$scratch/apache-maven-$maven_version" "$work/"
  fi
  rm -rf "$scratch"
}

# A build is too short for the optimising compiler to repay its time.
run_maven() (
  cd "$root" || exit
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseParallelGC -Dsun.misc.unsafe.memory.access=allow ${MAVEN_OPTS:-}" \
    "$maven" --batch-mode --no-transfer-progress "$@"
)

# As run_maven, but it says only which step it is at. All that Maven prints goes to $log.
run_maven_in_steps() {
  rm -f "$log.passed"
  { if run_maven "$@" 2>&1; then : >"$log.passed"; fi; } | tee "$log" | while IFS= read -r line; do
    case $line in
      '[INFO] Scanning for projects'*) echo "forebay: finding the libraries" ;;
      '[INFO] Building '*' ['*/*']')
        module=${line#'[INFO] Building '}
        module=${module#'['*'] '}
        echo "forebay: ${line##* } ${module%% [0-9]*}"
        ;;
    esac
  done >&2
  rm "$log.passed" 2>/dev/null || show_failure
}

# Shows what $log has about a failure, and exits.
show_failure() {
  if grep -q '^\[ERROR\]' "$log"; then
    sed -n '/^\[ERROR\] *$/d; /^\[ERROR\] To see the full stack/q; /^\[ERROR\]/p' "$log" | head -n 30
  else
    tail -n 30 "$log"
  fi | sed "s/$(printf '\033')\\[[0-9;]*m//g" >&2
  echo "forebay: the build failed. All of its output is in $log" >&2
  exit 1
}

# Runs the given Maven command, then points $product at a copy of what it built. Each build has a
# folder of its own and the two before it are kept, so runs that are under way can finish.
build_product() {
  sources=$(fingerprint)
  "$@"
  name=product-$(date -u +%Y%m%d-%H%M%S)
  cp -R "$archives/host" "$work/$name"
  chmod +x "$work/$name/forebay"
  archive_classes "$work/$name"
  echo "$sources" >"$work/$name/fingerprint"
  point_product_at "$name"
  set -- "$work"/product-*
  while [ $# -gt 3 ]; do
    rm -rf "$1"
    shift
  done
}

# Replaces the link in one step, so that a ./forebay that starts meanwhile finds one product or the other.
point_product_at() {
  [ -L "$product" ] || rm -rf "$product"
  # Given the link's own name, mv would move into the folder behind it, and its flag against that is not portable.
  rm -rf "$work/next"
  mkdir "$work/next"
  ln -s "$1" "$work/next/product"
  mv -f "$work/next/product" "$work/"
  rmdir "$work/next"
}

# Records the classes that a run loads, which shortens every later start. A failure costs only that.
archive_classes() (
  cd "$1" || exit
  FOREBAY_HOME=$1/trial FOREBAY_OPTS=-XX:ArchiveClassesAtExit=lib/classes.jsa ./forebay run \
    "$root/examples/furnas.study" --solver sddp --iterations 2 --scenarios 2 --json --out trial/run >/dev/null 2>&1 || true
  rm -rf trial
)
