/* Lets Python handle signals, such as Ctrl-C, during an integration that never calls it. */
#ifndef DECADER_PYTHON_SIGNALS_H
#define DECADER_PYTHON_SIGNALS_H

typedef struct signal_watch {
    int (*visit_python)(void);
    double last_visit;
} signal_watch;

/* An event function without a root. `user` is a signal_watch. */
int watch_signals(void *user, double t, const double *y, double *out);

#endif
