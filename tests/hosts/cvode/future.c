/* With MODULE, a library that poses as a user of SUNDIALS 8. Without, a program that loads it
 * privately, as Python does, and succeeds if CVodeCreate refuses. */
#include <dlfcn.h>
#include <stddef.h>

#ifdef MODULE
void *CVodeCreate(int method, void *context);

int SUNDIALSGetVersionNumber(int *major, int *minor, int *patch, char *label, int length) {
    *major = 8;
    *minor = *patch = 0;
    *label = '\0';
    return length < 1;
}

int is_served(void) {
    char context = 0;
    return CVodeCreate(2, &context) != NULL;
}
#else
int main(void) {
    void *module = dlopen("./future.so", RTLD_NOW | RTLD_LOCAL);
    int (*is_served)(void) = module != NULL ? dlsym(module, "is_served") : NULL;
    return is_served == NULL || is_served();
}
#endif
