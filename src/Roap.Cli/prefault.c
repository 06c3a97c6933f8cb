// Before any C# runs, the native runtime unpacks 3.5 MB of type tables into the program's zeroed data. Faulting those
// pages in one at a time takes a third of a short run, so this asks Linux for them at once. Both calls are only hints.
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

// Linux 5.14 added the second, so older headers lack its name.
enum { HUGE_PAGES = 14, POPULATE_FOR_WRITING = 23 };

extern char __bss_start[], _end[];

__attribute__((constructor)) static void prefault(void) {
    uintptr_t first = (uintptr_t)__bss_start & -(uintptr_t)getpagesize();
    madvise((void *)first, (uintptr_t)_end - first, HUGE_PAGES);
    madvise((void *)first, (uintptr_t)_end - first, POPULATE_FOR_WRITING);
}
