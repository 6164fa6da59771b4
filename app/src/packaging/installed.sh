#!/bin/sh
# The installed launcher on Linux. Unlike jpackage's own, it can keep a class-data archive in the user's cache.
set -eu
lib=$(dirname "$(dirname "$(readlink -f "$0")")")/lib
java=$lib/runtime/bin/java
jar=$lib/app/mimcanvas.jar
# An installed jar keeps the date of its build, so its date alone would not show that it has been replaced.
archives=${XDG_CACHE_HOME:-${HOME:-}/.cache}/mimcanvas/$(ls -lL "$jar" | cksum | cut -d ' ' -f 1)
if [ ! -d "$archives" ]; then
    rm -f "$(dirname "$archives")"/*/*.jsa 2>/dev/null || :
    mkdir -p "$archives" 2>/dev/null || :
fi
. "$lib/app/start.sh"
