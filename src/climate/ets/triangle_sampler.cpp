#include "climate/ets/triangle_sampler.hpp"

#include <algorithm>

#include "climate/ets/hs_distribution.hpp"
#include "core/constants.hpp"

namespace stormcrest {
namespace {

/// The table of rates has steps of under a centimetre of Hs.
constexpr int cells = 4000;

}  // namespace

TriangleSampler::TriangleSampler(const StormClimate& climate, double filled_fraction)
    : highest_m_(climate.hs.level_m(1e-12)), rates_{0} {
  double filled = 0;
  for (int cell = 1; cell < cells && filled < filled_fraction; ++cell) {
    const double low_m = highest_m_ * (cells - cell) / cells;
    const double total = low_m * weibull_density(climate.hs, low_m) + climate.hs.exceedance(low_m);
    rates_.push_back(rates_.back() + (total - filled) /
                                         climate.mean_base_h(low_m + highest_m_ / cells / 2) *
                                         hours_per_year);
    filled = total;
  }
}

void TriangleSampler::to_heights_m(std::span<double> rates) const {
  auto above =
      std::lower_bound(rates_.begin() + 1, rates_.end() - 1, rates.empty() ? 0 : rates.front());
  for (double& rate : rates) {
    above = std::find_if(above, rates_.end() - 1, [&](double edge) { return edge >= rate; });
    const double cell =
        static_cast<double>(above - rates_.begin()) - (above[0] - rate) / (above[0] - above[-1]);
    rate = highest_m_ * (1 - cell / cells);
  }
}

}  // namespace stormcrest
