# shellcheck shell=sh
# Shared by the start script and the build.

# Whether the folder $1 is a Java 21 or newer that has the tool $2.
suits() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ version; do
    if [ "$key" = JAVA_VERSION ]; then
      [ "${version%%[!0-9]*}" -ge 21 ]
      return
    fi
  done <"$1/release"
  return 1
}

# Sets JAVA_HOME to a Java 21 or newer that has the tool $1, or says what to install and exits.
find_java() {
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null) || on_path=
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.asdf/installs/java/* "${HOME:-}"/.jdks/*; do
    if suits "$candidate" "$1"; then
      export JAVA_HOME="$candidate"
      return
    fi
  done
  cat >&2 <<END
forebay: found no JDK 21 or newer. Install one, or set JAVA_HOME to its folder:
  Debian 13, Ubuntu   sudo apt-get install openjdk-21-jdk
  Fedora              sudo dnf install java-latest-openjdk-devel
  macOS               brew install --cask temurin
  other systems       https://adoptium.net
END
  exit 1
}

# Under the C locale Java cannot open a file whose path has an accent.
use_utf8() {
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
  esac
}
