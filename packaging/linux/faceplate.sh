#!/bin/sh
# The command on the PATH. In the C locale Java cannot open files whose names are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
exec /opt/faceplate/bin/faceplate "$@"
