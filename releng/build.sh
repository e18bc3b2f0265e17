# shellcheck shell=sh
# What ./forebay and ./verify share. They set $root to the checkout.
: "${root:?}"

# shellcheck source=releng/org.forebay.product/start/lib/java.sh
. "$root/releng/org.forebay.product/start/lib/java.sh"

maven_version=3.9.16
work=$root/.build
product=$work/product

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
    (cd "$scratch" && mvn --batch-mode --quiet dependency:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" && tar -xzf ./*.tar.gz)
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

# Runs Maven with the given arguments, then points $product at a copy of what it built. Each build
# has a folder of its own and the two before it are kept, so runs that are under way can finish.
build_product() {
  sources=$(fingerprint)
  run_maven "$@"
  name=product-$(date -u +%Y%m%d-%H%M%S)
  cp -R "$root/releng/org.forebay.product/target/host" "$work/$name"
  chmod +x "$work/$name/forebay"
  archive_classes "$work/$name"
  echo "$sources" >"$work/$name/fingerprint"
  rm -rf "$product"
  ln -s "$name" "$product"
  set -- "$work"/product-*
  while [ $# -gt 3 ]; do
    rm -rf "$1"
    shift
  done
}

# Records the classes that a run loads, which shortens every later start. A failure costs only that.
archive_classes() (
  cd "$1" || exit
  FOREBAY_HOME=$1/trial FOREBAY_OPTS=-XX:ArchiveClassesAtExit=lib/classes.jsa ./forebay run \
    "$root/examples/furnas.study" --solver sddp --iterations 2 --scenarios 2 --json --out trial/run >/dev/null 2>&1 || true
  rm -rf trial
)
