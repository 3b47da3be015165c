#ifndef DECADER_PYTHON_FORKING_H
#define DECADER_PYTHON_FORKING_H

/* Ends the idle OpenMP threads. A child of fork() has none of them, yet would wait for them. */
void end_idle_threads(void);

#endif
