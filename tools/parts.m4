dnl DECADER_LINKS(WHAT, CPPFLAGS, LIBS, HEADER, EXPRESSION, IF-SO, IF-NOT)
AC_DEFUN([DECADER_LINKS],
  [AC_MSG_CHECKING([whether a program links with $1])
   saved_CPPFLAGS=$CPPFLAGS saved_LIBS=$LIBS
   CPPFLAGS="$2 $CPPFLAGS" LIBS="$3 $LIBS"
   AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <$4>]], [[return $5;]])], [links=yes], [links=no])
   CPPFLAGS=$saved_CPPFLAGS LIBS=$saved_LIBS
   AC_MSG_RESULT([$links])
   AS_IF([test "$links" = yes], [$6], [$7])])

dnl DECADER_PART(NAME, BUILT, OPTION, LACK) adds a line to the summary. Unless BUILT is yes, the
dnl cause is the OPTION that left the part out or, if that is empty, LACK.
AC_DEFUN([DECADER_PART],
  [AS_IF([test "$2" = yes], [parts_built="$parts_built$as_nl  $1"],
     [cause="$3"
      test -n "$cause" || cause="$4"
      parts_left_out="$parts_left_out$as_nl  $1: $cause"])])

dnl DECADER_WITH(NAME, BUILT, PACKAGE, LACK) is the same for the option --with-PACKAGE, whose
dnl default is `check`. It is an error to lack what was asked for.
AC_DEFUN([DECADER_WITH],
  [AS_CASE([$2-$with_$3], [yes-*|no-no|no-check], [], [AC_MSG_ERROR([--with-$3: $4])])
   DECADER_PART([$1], [$2], [$(test "$with_$3" != no || echo --without-$3)], [$4])])

AC_DEFUN([DECADER_SUMMARY],
  [AC_MSG_NOTICE([$PACKAGE_STRING, with $CC, for $prefix
Built:$parts_built
Left out:$parts_left_out])])
