# shellcheck shell=sh disable=SC2034
# Read by the launchers. Sets java to the JVM, and options to the words that it is started with.

if ! java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || [ ! -x "$java" ]; then
    echo "iga: no java in ${JAVA_HOME:-PATH}; install a JDK, 17 or later, or point JAVA_HOME at one" >&2
    exit 1
fi

# In the C locale, Java reads no argument and opens no file whose name is not ASCII. It also falls back to that locale if
# any variable names one that is not installed, and locale then complains in words with spaces.
case $(locale charmap 2>&1) in ANSI_X3.4-1968 | *ASCII | *' '* | '') export LC_ALL=C.UTF-8 ;; esac

terminal=false
[ ! -t 2 ] || terminal=true

# The JVM would write its warnings to stdout, among the results.
options="-Xlog:all=off:stdout -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr"

# A run of a second spends much of it compiling, and less inlining shortens that.
options="$options -XX:-UsePerfData -XX:InlineSmallCode=1000 -Diga.terminal=$terminal"

# The quick first compilation costs less than interpreting a few thousand turns of a loop, so it comes early.
options="$options -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=20 -XX:Tier3CompileThreshold=1000"
options="$options -XX:Tier3BackEdgeThreshold=2000 -XX:Tier3LoadFeedback=20 -XX:Tier3DelayOn=20"

# Optimising a loop takes as long as about a million of its turns, so that is left to loops that get near so many.
options="$options -XX:Tier4InvocationThreshold=20000 -XX:Tier4CompileThreshold=500000 -XX:Tier4BackEdgeThreshold=1000000"

# The 1D solver's SIMD loops are long enough to stand alone. Inlined, each would be optimised again at every call site.
options="$options -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,iga.solvers.elimination.Lanes::*"

# The heap holds a few long arrays, which should never be copied, and scratch rows, which should stay in cache.
# With the serial collector, long loops have no safepoints unless asked, and Ctrl-C would wait for them to end.
serial="-XX:+UseSerialGC -XX:NewRatio=7 -XX:PretenureSizeThreshold=1m"
serial="$serial -XX:+UseCountedLoopSafepoints -XX:LoopStripMiningIter=1000"

# The JVM refuses two collectors, so the user's wins. It may be in a file of options, which may name a file of flags.
given="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
for prefix in @ -XX:VMOptionsFile= -XX:Flags=; do
    for word in $given; do
        case $word in "$prefix"*) given="$given $(sed 's/#.*//' "${word#"$prefix"}" 2>/dev/null || true)" ;; esac
    done
done
case $given in
    *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) ;;
    *+AggressiveHeap* | *-UseSerialGC*) ;;
    *) options="$options $serial" ;;
esac

# Touching a long array for the first time takes a page fault every 4 kB, unless huge pages are asked for.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $pages ] && read -r policy <$pages; then
    case $policy in *'[madvise]'*) options="$options -XX:+UseTransparentHugePages" ;; esac
fi

options="$options ${JAVA_OPTS:-}"
