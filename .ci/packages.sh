# need COMMAND PACKAGE...: installs Debian packages unless the command is there.
need() {
  command -v "$1" >/dev/null && return
  shift
  [ -n "${package_lists_read:-}" ] || apt-get update -qq
  package_lists_read=1
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

# need_file GLOB PACKAGE...: the same, for a package that puts no command on the path.
need_file() {
  compgen -G "$1" >/dev/null || need no-such-command "${@:2}"
}
