#pragma once

#include <version>  // Defines __GLIBC__.

// Marks a function with a simple loop, to be compiled a second time for AVX2. The loader picks a
// version before ThreadSanitizer is ready to run, so that build does without.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define GRASP_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define GRASP_VECTORISED
#endif
