# The end of both launchers, ./mimcanvas and the installed one: runs $jar with $java and the launcher's arguments.

# In the C locale Java cannot name a file that has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# A class-data archive, kept in the folder $archives, halves the start-up. It fits one jar and one Java, and only speed depends on it.
archive=$archives/$(ls -lL "$java" | cksum | cut -d ' ' -f 1)
# A term that nests to the limit takes most of the usual stack.
flags="-Xshare:auto -Xlog:disable -XX:-UsePerfData -Xss4m -Dsun.misc.unsafe.memory.access=allow"
# The plainest collector that uses all cores starts soonest. Java refuses two, so the user's own choice goes first.
case "${MIMCANVAS_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in *-XX:+Use*GC | *-XX:+Use*GC\ *) ;; *) flags="$flags -XX:+UseParallelGC" ;; esac
# Where Linux gives large pages only to programs that ask, a growing heap costs far fewer faults with them.
if grep -qs '\[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then flags="$flags -XX:+UseTransparentHugePages"; fi
if [ -t 2 ]; then flags="$flags -Dmimcanvas.terminal=true"; fi

lacks() {
    [ -w "$archives" ] && { [ ! -f "$1" ] || [ -n "$(find "$jar" -newer "$1")" ]; }
}

# A flag, or a bare word that is no file.
is_command() {
    case $1 in -*) ;; '' | *[!A-Za-z]*) return 1 ;; *) [ ! -f "$1" ] ;; esac
}

if is_command "${1:-}"; then
    archive=$archive-commands.jsa
    # These end within seconds, before the optimising compiler has earned back its own time.
    case $1 in convert | equiv | network | translate) flags="$flags -XX:TieredStopAtLevel=1" ;; esac
    if lacks "$archive"; then
        "$java" $flags -XX:ArchiveClassesAtExit="$archive.$$" -cp "$jar" org.mimcanvas.app.packaging.Rehearsal >/dev/null 2>&1 </dev/null || :
        mv -f "$archive.$$" "$archive" 2>/dev/null || : >"$archive"
    fi
else
    # The editor cannot rehearse without a window, so its first run records the archive as it ends.
    archive=$archive-editor.jsa
    # The optimising compiler is kept for what is really hot, so that it does not compete with the first frame.
    flags="$flags -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=10000 -XX:Tier4CompileThreshold=200000"
    flags="$flags -XX:Tier4BackEdgeThreshold=500000"
    if lacks "$archive" && "$java" $flags -XX:ArchiveClassesAtExit="$archive.$$" -version >/dev/null 2>&1; then
        trap 'rm -f "$archive.$$"' EXIT
        rm -f "$archive.$$"
        "$java" $flags -XX:ArchiveClassesAtExit="$archive.$$" ${MIMCANVAS_OPTS:-} -jar "$jar" "$@"
        mv -f "$archive.$$" "$archive" 2>/dev/null || :
        exit
    fi
fi

exec "$java" $flags -XX:SharedArchiveFile="$archive" ${MIMCANVAS_OPTS:-} -jar "$jar" "$@"
