// A peak is the highest sample within a reach on both sides. If the series is cut into blocks that
// each last as long as the reach, every peak is therefore the highest sample of its block. So one
// quick pass finds the maximum of each block in every direction, and only the highest of those are
// then held against the two blocks beside them.

#include "climate/joint/projected_peaks.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "core/math/pack.hpp"
#include "core/math/signal_sums.hpp"
#include "core/math/vectorised.hpp"
#include "core/parallel.hpp"

namespace stormcrest {
namespace {

/// A storm fills about this many of the highest blocks.
constexpr std::size_t blocks_per_peak = 2;

/// The blocks are shared among the threads in this many parts.
constexpr std::size_t parts_of_series = 16;

/// The two rows of `along` are the directions. Those of `found` become the maxima and their places.
template <typename AnyPack>
inline void find_maxima_in_packs(std::span<const JointSample> block, const Signals& along,
                                 Signals& found) {
  constexpr std::size_t width = width_of<AnyPack>;
  for (std::size_t first = 0; first < along.stride(); first += 2 * width) {
    std::array<AnyPack, 2> x{};
    std::array<AnyPack, 2> y{};
    std::array<AnyPack, 2> maxima{};
    std::array<AnyPack, 2> places{};
#pragma GCC unroll 2
    for (std::size_t i = 0; i < 2; ++i) {
      load_pack(along[0] + first + i * width, x[i]);
      load_pack(along[1] + first + i * width, y[i]);
      maxima[i] -= std::numeric_limits<double>::infinity();
    }
    AnyPack place{};
    for (const JointSample& sample : block) {
#pragma GCC unroll 2
      for (std::size_t i = 0; i < 2; ++i) {
        const AnyPack value = x[i] * sample.at[0] + y[i] * sample.at[1];
        places[i] = value > maxima[i] ? place : places[i];
        maxima[i] = value > maxima[i] ? value : maxima[i];
      }
      place += 1;
    }
#pragma GCC unroll 2
    for (std::size_t i = 0; i < 2; ++i) {
      store_pack(maxima[i], found[0] + first + i * width);
      store_pack(places[i], found[1] + first + i * width);
    }
  }
}

STORMCREST_VECTORISED void find_block_maxima(std::span<const JointSample> block,
                                             const Signals& along, Signals& found) {
  if (has_wide_registers()) {
    find_maxima_in_packs<WidePack>(block, along, found);
  } else {
    find_maxima_in_packs<Pack>(block, along, found);
  }
}

}  // namespace

ProjectedPeaks::ProjectedPeaks(std::span<const JointSample> samples, std::vector<Point2> directions,
                               std::chrono::seconds reach)
    : samples_(samples), directions_(std::move(directions)), reach_(reach) {
  for (std::size_t i = 0; i < samples.size(); ++i) {
    if (i == 0 || samples[i].time - samples[block_starts_.back()].time > reach) {
      block_starts_.push_back(i);
    }
  }
  const std::size_t blocks = block_starts_.size();
  block_starts_.push_back(samples.size());
  Signals along(2, directions_.size());
  for (std::size_t i = 0; i < directions_.size(); ++i) {
    along[0][i] = directions_[i][0];
    along[1][i] = directions_[i][1];
  }
  block_maxima_.resize(blocks * directions_.size());
  block_tops_.resize(block_maxima_.size());
  parallel_for(parts_of_series, [&](std::size_t part) {
    Signals found(2, directions_.size());
    for (std::size_t block = blocks * part / parts_of_series;
         block < blocks * (part + 1) / parts_of_series; ++block) {
      find_block_maxima(
          samples.subspan(block_starts_[block], block_starts_[block + 1] - block_starts_[block]),
          along, found);
      for (std::size_t i = 0; i < directions_.size(); ++i) {
        block_maxima_[i * blocks + block] = found[0][i];
        block_tops_[i * blocks + block] = static_cast<std::uint32_t>(found[1][i]);
      }
    }
  });
}

std::optional<Observation> ProjectedPeaks::peak_in(std::size_t block, std::size_t direction) const {
  const Point2& along = directions_[direction];
  const auto value_of = [&](std::size_t i) {
    return along[0] * samples_[i].at[0] + along[1] * samples_[i].at[1];
  };
  const std::size_t blocks = block_starts_.size() - 1;
  const auto top_of = [&](std::size_t of) {
    return block_starts_[of] + block_tops_[direction * blocks + of];
  };
  const std::size_t top = top_of(block);
  const Observation peak{.index = top, .time = samples_[top].time, .value = value_of(top)};
  const auto is_near = [&](std::size_t i) {
    return std::chrono::abs(samples_[i].time - peak.time) <= reach_;
  };
  // Of equal samples the first counts.
  const auto beats = [&](std::size_t i) {
    return i < top ? value_of(i) >= peak.value : value_of(i) > peak.value;
  };
  // Before the first block, the index wraps round to one that is past the last.
  for (const std::size_t beside : {block - 1, block + 1}) {
    if (beside >= blocks || !beats(top_of(beside))) {
      continue;
    }
    if (is_near(top_of(beside))) {
      return std::nullopt;
    }
    for (std::size_t i = block_starts_[beside]; i < block_starts_[beside + 1]; ++i) {
      if (is_near(i) && beats(i)) {
        return std::nullopt;
      }
    }
  }
  return peak;
}

std::vector<Observation> ProjectedPeaks::highest(std::size_t direction, std::size_t count) const {
  const std::size_t blocks = block_starts_.size() - 1;
  const std::span maxima = std::span(block_maxima_).subspan(direction * blocks, blocks);
  std::vector<double> ranked(maxima.begin(), maxima.end());
  std::vector<Observation> peaks;
  double searched_from = std::numeric_limits<double>::infinity();
  for (std::size_t rank = 0; peaks.size() < count && rank < blocks;) {
    const auto unranked = ranked.begin() + static_cast<std::ptrdiff_t>(rank);
    rank = std::min(blocks, rank + std::max(blocks_per_peak * (count - peaks.size()), count / 4));
    const auto last = ranked.begin() + static_cast<std::ptrdiff_t>(rank) - 1;
    std::nth_element(unranked, last, ranked.end(), std::greater<>());
    for (std::size_t block = 0; block < blocks; ++block) {
      if (maxima[block] >= *last && maxima[block] < searched_from) {
        if (const std::optional<Observation> peak = peak_in(block, direction)) {
          peaks.push_back(*peak);
        }
      }
    }
    searched_from = *last;
  }
  std::sort(peaks.begin(), peaks.end(), [](const Observation& a, const Observation& b) {
    return a.value > b.value || (a.value == b.value && a.index < b.index);
  });
  return peaks;
}

}  // namespace stormcrest
