#include "loads/load_history.hpp"

#include <algorithm>
#include <cmath>

#include "loads/member_geometry.hpp"

namespace stormcrest {
namespace {

void add(const LoadSeries& part, LoadSeries& sum) {
  sum.force_n.resize(part.force_n.size());
  sum.moment_nm.resize(part.moment_nm.size());
  for (std::size_t i = 0; i < part.force_n.size(); ++i) {
    sum.force_n[i] += part.force_n[i];
    sum.moment_nm[i] += part.moment_nm[i];
  }
}

}  // namespace

double LoadPeaks::force_n() const {
  return std::max(std::abs(force_max_n), std::abs(force_min_n));
}

double LoadPeaks::moment_nm() const {
  return std::max(std::abs(moment_max_nm), std::abs(moment_min_nm));
}

LoadPeaks LoadSeries::peaks() const {
  if (force_n.empty() || moment_nm.empty()) {
    return {};
  }
  const auto [force_min, force_max] = std::minmax_element(force_n.begin(), force_n.end());
  const auto [moment_min, moment_max] = std::minmax_element(moment_nm.begin(), moment_nm.end());
  return {.force_max_n = *force_max,
          .force_min_n = *force_min,
          .moment_max_nm = *moment_max,
          .moment_min_nm = *moment_min};
}

LoadHistory sum_members(const Structure& structure, std::span<const LoadSeries> members,
                        std::vector<double> times_s) {
  LoadHistory history{.times_s = std::move(times_s)};
  for (std::size_t i = 0; i < members.size(); ++i) {
    const std::string& name = group_of(structure.members[i]);
    auto group = std::find_if(history.groups.begin(), history.groups.end(),
                              [&](const GroupLoads& known) { return known.name == name; });
    if (group == history.groups.end()) {
      group = history.groups.insert(group, {.name = name});
    }
    add(members[i], group->loads);
    add(members[i], history.total);
  }
  return history;
}

}  // namespace stormcrest
