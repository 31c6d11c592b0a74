#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "stormcrest/records/record.hpp"

namespace stormcrest {

/// The distribution of wave heights within a sea state.
enum class HeightLaw {
  boccotti,    ///< exp[-4 (H/Hs)² / 1.73]
  forristall,  ///< exp[-(4H/Hs)^2.126 / 8.42]
};

/// The triangular history of Hs with the same peak and expected largest wave as a real storm.
struct EquivalentTriangle {
  double height_m = 0;
  double base_h = 0;  ///< Zero for a storm that covers no observed time.
  double expected_max_wave_m = 0;
};

/// Samples above the storm threshold, each within 12 h of the one before.
struct Storm {
  Time start{};
  Time peak{};
  Time end{};
  std::size_t first_sample = 0;  ///< Index into Record::samples.
  std::size_t last_sample = 0;   ///< Inclusive; calmer samples may lie between the two.
  EquivalentTriangle triangle;
};

/// Every storm of the record, in time order.
std::vector<Storm> find_storms(const Record& record, HeightLaw law = HeightLaw::boccotti);

/// The triangle of any history of sea states; only hs_m and exposure_h are used.
EquivalentTriangle equivalent_triangle(std::span<const Sample> history,
                                       HeightLaw law = HeightLaw::boccotti);

}  // namespace stormcrest
