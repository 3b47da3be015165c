AC_SEARCH_LIBS([pthread_create], [pthread])
