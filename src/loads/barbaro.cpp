#include "stormcrest/loads/barbaro.hpp"

#include <algorithm>
#include <cmath>

#include "core/require.hpp"
#include "loads/load_history.hpp"
#include "loads/member_geometry.hpp"
#include "stormcrest/core/constants.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "waves/hyperbolic.hpp"

namespace stormcrest {
namespace {

/// Integrates the amplitudes of inertia and drag, times a lever, below and above still water.
/// The crest takes the still-water flow, as in the published W2 and W4.
BarbaroTerms integrate_terms(const Member& member, const WaveDescription& wave,
                             const ScalarFunction& lever) {
  const double depth = wave.site.depth_m;
  const double density = wave.site.water_density_kg_m3;
  const double k = wavenumber(wave.period_s, depth);
  const double omega = 2 * pi / wave.period_s;
  const auto speed = [&](double z) {
    return gravity * k * wave.height_m / (2 * omega) *
           depth_factors(k, depth, std::min(z, 0.0)).horizontal;
  };
  const auto inertia = [&](double z) {
    return member.cm * density * pi * square(radius_at(member, z)) * omega * speed(z) * lever(z);
  };
  const auto drag = [&](double z) {
    return member.cd * density * radius_at(member, z) * square(speed(z)) * lever(z);
  };
  const auto over = [span = span_of(member)](const ScalarFunction& load, Range zone) {
    const Range part{.low = std::max(span.low, zone.low), .high = std::min(span.high, zone.high)};
    return part.low < part.high ? integrate(load, part) : 0.0;
  };
  const Range below{.low = -depth, .high = 0};
  const Range crest{.low = 0, .high = wave.height_m / 2};
  return {.w1 = over(inertia, below),
          .w2 = over(inertia, crest),
          .w3 = over(drag, below),
          .w4 = over(drag, crest)};
}

void add(const BarbaroMember& member, BarbaroMaxima& sum) {
  sum.force_max_n += member.force_n.published_maximum();
  sum.force_curve_max_n += member.force_n.curve_maximum();
  sum.moment_max_nm += member.moment_nm.published_maximum();
  sum.moment_curve_max_nm += member.moment_nm.curve_maximum();
}

LoadHistory quarter_period(const Structure& structure, const std::vector<BarbaroMember>& members,
                           double period_s) {
  constexpr int steps = 32;
  std::vector<double> times_s;
  std::vector<LoadSeries> series(members.size());
  for (int step = -steps; step <= 0; ++step) {
    times_s.push_back(period_s / 4 * step / steps);
    const double x = std::sin(-pi / 2 * step / steps);
    for (std::size_t i = 0; i < members.size(); ++i) {
      series[i].force_n.push_back(members[i].force_n.at(x));
      series[i].moment_nm.push_back(members[i].moment_nm.at(x));
    }
  }
  return sum_members(structure, series, std::move(times_s));
}

}  // namespace

double BarbaroTerms::at(double x) const {
  const double c = std::sqrt(1 - x * x);
  return w1 * x + c * (w2 * x + c * (w3 + c * w4));
}

double BarbaroTerms::published_maximum() const {
  if (w1 == 0 && w3 == 0) {
    return curve_maximum();  // The rule says nothing of a member wholly above still water.
  }
  if (w1 >= 2 * w3) {
    return w1;
  }
  const double c = std::sqrt(1 - square(w1 / (2 * w3)));
  return at(std::min(1.0, (w1 + w2 * c) / (w3 + w4 * c) / 2));
}

double BarbaroTerms::curve_maximum() const {
  return find_maximum([&](double phase) { return at(std::sin(phase)); }, {.low = 0, .high = pi / 2},
                      33)
      .value;
}

BarbaroLoads barbaro_loads(const Structure& structure, const WaveDescription& wave) {
  require_positive("the wave height (m)", wave.height_m);
  require_positive("the water density (kg/m3)", wave.site.water_density_kg_m3);
  require_valid(structure, wave.site);
  BarbaroLoads loads;
  for (const Member& member : structure.members) {
    loads.members.push_back(
        {.force_n = integrate_terms(member, wave, [](double /*z*/) { return 1.0; }),
         .moment_nm =
             integrate_terms(member, wave, [&](double z) { return z + wave.site.depth_m; })});
    add(loads.members.back(), loads.total);
  }
  loads.history = quarter_period(structure, loads.members, wave.period_s);
  for (const GroupLoads& group : loads.history.groups) {
    BarbaroMaxima& sum = loads.groups.emplace_back(BarbaroGroup{.name = group.name}).maxima;
    for (std::size_t i = 0; i < loads.members.size(); ++i) {
      if (group_of(structure.members[i]) == group.name) {
        add(loads.members[i], sum);
      }
    }
  }
  return loads;
}

}  // namespace stormcrest
