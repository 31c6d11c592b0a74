#pragma once

#include <cstddef>
#include <cstring>

/// Numbers that GCC and Clang keep together in a vector register. They are for kernels whose sums
/// must stay in registers, which a plain loop does not ensure.
namespace stormcrest {

/// One register with AVX, and two without.
using Pack = double __attribute__((vector_size(32)));
/// One register with AVX-512. Without that it is slow, so a kernel asks has_wide_registers() first.
using WidePack = double __attribute__((vector_size(64)));

template <typename AnyPack>
inline constexpr std::size_t width_of = sizeof(AnyPack) / sizeof(double);
inline constexpr std::size_t pack_size = width_of<Pack>;

// A pack is passed by reference, because its calling convention depends on the instruction set.
template <typename AnyPack>
inline void load_pack(const double* from, AnyPack& pack) {
  std::memcpy(&pack, from, sizeof(AnyPack));
}

template <typename AnyPack>
inline void store_pack(const AnyPack& pack, double* to) {
  std::memcpy(to, &pack, sizeof(AnyPack));
}

}  // namespace stormcrest
