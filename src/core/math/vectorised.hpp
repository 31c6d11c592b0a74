#pragma once

/// Compiles a function, with all that it calls, for AVX-512, for AVX2 and for any x86-64. The
/// loader picks the one that the processor can run. Results differ among them only by rounding.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define STORMCREST_VECTORISED \
  __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten))
#define STORMCREST_RUNS_AVX512 (__builtin_cpu_supports("x86-64-v4") != 0)
#else
#define STORMCREST_VECTORISED
#define STORMCREST_RUNS_AVX512 false
#endif

namespace stormcrest {

/// Whether the loader has picked the functions for AVX-512.
inline bool has_wide_registers() {
  return STORMCREST_RUNS_AVX512;
}

}  // namespace stormcrest

/// Tells GCC that no turn of the next loop reads what another writes. Unlike `omp simd`, it lets
/// the loop's structs stay in registers.
#if defined(__GNUC__) && !defined(__clang__)
#define STORMCREST_INDEPENDENT _Pragma("GCC ivdep")
#else
#define STORMCREST_INDEPENDENT
#endif
