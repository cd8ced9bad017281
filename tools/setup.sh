#!/bin/sh
# Installs what is missing on Debian.
#   setup.sh qgis PYTHON            QGIS and the plugin's libraries
#   setup.sh venv PYTHON FOLDER     the tools for tests and checks
#   setup.sh apt PYTHON PACKAGE...  those packages
set -eu
task=$1 python=$2
shift 2

apt_install() {
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "This system has no apt. Install the equivalents of:$missing" >&2
        exit 1
    fi
    echo "Installing from apt, which needs root and, for QGIS, about 2 GB:$missing"
    sudo=
    [ "$(id -u)" = 0 ] || sudo=sudo
    $sudo apt-get update -qq
    # shellcheck disable=SC2086
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

case $task in
qgis)
    if command -v apt-get >/dev/null || ! "$python" -c 'import qgis.core, pyproj, scipy, jinja2' 2>/dev/null; then
        apt_install qgis python3-qgis python3-numpy python3-pyproj python3-scipy python3-matplotlib python3-jinja2 \
            libopenblas0 fonts-dejavu-core fonts-liberation git
    fi
    ;;
venv)
    command -v pdftotext >/dev/null || ! command -v apt-get >/dev/null || apt_install poppler-utils
    cmp -s tools/requirements.txt "$1/installed.txt" && exit 0
    "$python" -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    echo "Installing the test tools into $1"
    "$python" -m venv --system-site-packages "$1"
    "$1/bin/python" -m pip install -q -r tools/requirements.txt
    # Later releases of pytest-qgis need a newer QGIS than Debian 12 has.
    plugin=$("$python" -c 'from qgis.core import Qgis; print("pytest-qgis" + "==2.1.0" * (Qgis.QGIS_VERSION_INT < 33400))')
    "$1/bin/python" -m pip install -q --no-deps "$plugin"
    cp tools/requirements.txt "$1/installed.txt"
    ;;
apt)
    apt_install "$@"
    ;;
esac
