dnl The installed files find one another by relative paths, so that a prefix can be moved.
dnl DECADER_RELATIVE(VARIABLE, FROM, TO) substitutes the way from one installation folder to another.
AC_DEFUN([DECADER_RELATIVE],
  [$1=$(test "$prefix" != NONE || prefix=$ac_default_prefix
     test "$exec_prefix" != NONE || exec_prefix=$prefix
     from=$2 to=$3
     for level in 1 2 3 4; do eval "from=\"$from\" to=\"$to\""; done
     realpath --canonicalize-missing --no-symlinks --relative-to="$from/" "$to/") ||
     AC_MSG_ERROR([realpath of GNU coreutils is missing])
   AC_SUBST([$1])])
DECADER_RELATIVE([PREFIX_FROM_PKGCONFIG], [$pkgconfigdir], [$prefix])
DECADER_RELATIVE([INCLUDE_FROM_LIB], [$libdir], [$includedir])
DECADER_RELATIVE([LIB_FROM_BIN], [$bindir], [$libdir])
AC_SUBST([RELOCATABLE_LDFLAGS], ["-Wl,-rpath,'\$\$ORIGIN/$LIB_FROM_BIN'"])

dnl Programs must find the libraries in a prefix that the loader does not search.
AS_IF([test "$prefix" != /usr], [PKGCONFIG_RPATH='-Wl,-rpath,${libdir}'])
AC_SUBST([PKGCONFIG_RPATH])

AC_CONFIG_FILES([lib/decader.pc lib/decader-static.pc lib/cmake/decader-config.cmake
  lib/cmake/decader-config-version.cmake])
