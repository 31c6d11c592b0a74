#include "core/math/signal_sums.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>

#include "core/math/pack.hpp"
#include "core/math/vectorised.hpp"

namespace stormcrest {
namespace {

/// The terms of a sum, from a first one in even steps.
struct TermRange {
  std::size_t first = 0;
  std::size_t end = 0;  ///< Also the number of weights in a row.
  std::size_t step = 1;
};

template <typename AnyPack, std::size_t rows>
inline void sum_tile(const Signals& basis, const double* weights, TermRange terms, double* sums) {
  constexpr std::size_t width = width_of<AnyPack>;
  constexpr std::size_t packs = Signals::lanes / width;
  const std::size_t stride = basis.stride();
  for (std::size_t column = 0; column < stride; column += Signals::lanes) {
    std::array<std::array<AnyPack, packs>, rows> tile{};
    for (std::size_t term = terms.first; term < terms.end; term += terms.step) {
      const double* values = basis[term] + column;
#pragma GCC unroll 4
      for (std::size_t i = 0; i < packs; ++i) {
        AnyPack value;
        load_pack(values + width * i, value);
#pragma GCC unroll 4
        for (std::size_t row = 0; row < rows; ++row) {
          tile[row][i] += weights[row * terms.end + term] * value;
        }
      }
    }
#pragma GCC unroll 4
    for (std::size_t row = 0; row < rows; ++row) {
#pragma GCC unroll 4
      for (std::size_t i = 0; i < packs; ++i) {
        store_pack(tile[row][i], sums + row * stride + column + width * i);
      }
    }
  }
}

/// Takes that many rows at a time, and what is left over in a smaller tile.
template <typename AnyPack, std::size_t tile_rows>
inline void sum_tiles(const Signals& basis, std::span<const double> weights, TermRange terms,
                      double* sums) {
  // A single row would leave the multipliers waiting, so none is left alone if that can be helped.
  const auto fits = [](std::size_t rows) {
    return rows >= tile_rows && (tile_rows < 3 || rows != tile_rows + 1);
  };
  while (fits(weights.size() / terms.end)) {
    sum_tile<AnyPack, tile_rows>(basis, weights.data(), terms, sums);
    weights = weights.subspan(tile_rows * terms.end);
    sums += tile_rows * basis.stride();
  }
  if constexpr (tile_rows > 1) {
    sum_tiles<AnyPack, tile_rows - 1>(basis, weights, terms, sums);
  }
}

/// Eight to twelve registers of sums keep both of a core's multipliers busy, and AVX2 has 16.
STORMCREST_VECTORISED void sum_rows(const Signals& basis, std::span<const double> weights,
                                    TermRange terms, Signals& sums) {
  sums.reshape(weights.size() / terms.end, basis.length());
  if (has_wide_registers()) {
    sum_tiles<WidePack, 4>(basis, weights, terms, sums[0]);
  } else {
    sum_tiles<Pack, 3>(basis, weights, terms, sums[0]);
  }
}

STORMCREST_VECTORISED void unfold(const Signals& even, const Signals& odd, std::size_t row,
                                  std::size_t mirrored, Signals& sums) {
  const double* cosines = even[row];
  const double* sines = odd[row];
  double* to = sums[row];
  const std::size_t after = sums.length() - mirrored;

  STORMCREST_INDEPENDENT
  for (std::size_t i = 0; i < mirrored; ++i) {
    to[i] = cosines[mirrored - i] - sines[mirrored - i];
  }
  STORMCREST_INDEPENDENT
  for (std::size_t i = 0; i < after; ++i) {
    to[mirrored + i] = cosines[i] + sines[i];
  }
  std::fill(to + sums.length(), to + sums.stride(), 0.0);
}

/// The number of instants before a zero about which they mirror, as far as both sides go.
std::size_t mirrored_count(std::span<const double> times) {
  const auto zero = static_cast<std::size_t>(std::ranges::find(times, 0.0) - times.begin());
  for (std::size_t i = 1; i <= zero && zero + i < times.size(); ++i) {
    if (std::abs(times[zero - i] + times[zero + i]) > 1e-14 * std::abs(times[zero + i])) {
      return 0;
    }
  }
  return zero < times.size() ? zero : 0;
}

}  // namespace

Signals harmonic_basis(std::span<const double> omegas, std::span<const double> times) {
  Signals basis(2 * omegas.size(), times.size());
  // Where the frequencies rise in even steps, each row follows from the one before by the formulas
  // for the cosine and sine of a sum. That saves calling cos and sin for every value.
  std::vector<std::complex<double>> turns(times.size());
  double step = std::nan("");
  for (std::size_t j = 0; j < omegas.size(); ++j) {
    const double rise = omegas[j] - (j > 0 ? omegas[j - 1] : 0);
    if (!(std::abs(rise - step) <= 1e-11 * step)) {
      step = rise;
      for (std::size_t i = 0; i < times.size(); ++i) {
        turns[i] = std::polar(1.0, step * times[i]);
      }
    }
    for (std::size_t i = 0; i < times.size(); ++i) {
      const double cosine = j > 0 ? basis[2 * j - 2][i] : 1;
      const double sine = j > 0 ? basis[2 * j - 1][i] : 0;
      basis[2 * j][i] = cosine * turns[i].real() - sine * turns[i].imag();
      basis[2 * j + 1][i] = cosine * turns[i].imag() + sine * turns[i].real();
    }
  }
  return basis;
}

Signals weighted_sums(const Signals& basis, std::span<const double> weights, std::size_t terms) {
  Signals sums;
  sum_rows(basis, weights, {.end = terms}, sums);
  return sums;
}

HarmonicSums::HarmonicSums(std::span<const double> omegas, std::span<const double> times)
    : length_(times.size()), mirrored_(mirrored_count(times)) {
  std::vector<double> side(times.begin() + static_cast<std::ptrdiff_t>(mirrored_), times.end());
  while (mirrored_ > 0 && side.size() <= mirrored_) {
    side.push_back(-times[mirrored_ - side.size()]);
  }
  basis_ = harmonic_basis(omegas, side);
}

void HarmonicSums::sum(std::span<const double> amplitudes, std::size_t harmonics,
                       Workspace& work) const {
  const std::size_t terms = 2 * harmonics;
  if (mirrored_ == 0) {
    sum_rows(basis_, amplitudes, {.end = terms}, work.sums);
    return;
  }
  sum_rows(basis_, amplitudes, {.first = 0, .end = terms, .step = 2}, work.even);
  sum_rows(basis_, amplitudes, {.first = 1, .end = terms, .step = 2}, work.odd);
  const std::size_t rows = amplitudes.size() / terms;
  work.sums.reshape(rows, length_);
  for (std::size_t row = 0; row < rows; ++row) {
    unfold(work.even, work.odd, row, mirrored_, work.sums);
  }
}

}  // namespace stormcrest
