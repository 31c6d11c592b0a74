#pragma once

#include <span>
#include <vector>

#include "stormcrest/loads/loads.hpp"

namespace stormcrest {

/// Adds up one series for each member of the structure, by group and in total.
LoadHistory sum_members(const Structure& structure, std::span<const LoadSeries> members,
                        std::vector<double> times_s);

}  // namespace stormcrest
