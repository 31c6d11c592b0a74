#include "report/load_wording.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "core/text.hpp"

namespace stormcrest {

std::optional<double> unless_maxima_only(LoadMethod method, double value) {
  return kind_of(method).maxima_only ? std::nullopt : std::optional(value);
}

std::string name_of(LoadBasis basis) {
  constexpr std::array<const char*, 5> names{"Morison", "Stream function", "Diffraction",
                                             "Diffraction and Morison", "Panel model"};
  return names.at(static_cast<std::size_t>(basis));
}

std::string name_of(LoadBasis basis, const LoadResults& loads) {
  return basis == LoadBasis::combined && loads.panel ? "Panel model and members" : name_of(basis);
}

std::vector<std::string> member_groups(const LoadResults& loads) {
  std::vector<std::string> names;
  std::set<std::string_view> seen;
  for (const MemberRange& member : loads.ranges.members) {
    if (seen.insert(member.group).second) {
      names.push_back(member.group);
    }
  }
  return names;
}

std::string describe(const LoadCase& load_case) {
  std::string text = fmt::format("from {:.4g}°, {} m high, in a sea state with a Tp of {} s",
                                 load_case.from_direction_deg, measure(load_case.height_m),
                                 measure(load_case.tp_s));
  if (load_case.water_level_m != 0) {
    text += fmt::format(", water at {:+g} m", load_case.water_level_m);
  }
  if (load_case.focus_m != 0) {
    text += fmt::format(", crest {:.1f} m {} the origin", std::abs(load_case.focus_m),
                        load_case.focus_m > 0 ? "past" : "before");
  }
  return text;
}

std::string range_remark(const MethodLoads& method) {
  std::vector<std::string> outside;
  for (const PeakLoads& group : method.groups) {
    if (!group.in_range) {
      outside.push_back(group.name);
    }
  }
  if (outside.empty()) {
    return "in range";
  }
  return outside.size() == 1 && method.groups.size() == 1
             ? "out of range"
             : "out of range for " + list_in_words(outside, 3);
}

LoadUnits units_of(const LoadResults& loads) {
  // The design load keeps three digits or more, however far another method is above it.
  const auto unit = [&](double design, double (LoadPeaks::*size)() const, std::string_view base) {
    double largest = design;
    for (const MethodLoads& method : loads.methods) {
      largest = std::max(largest, (method.total.peaks.*size)());
    }
    return unit_for(std::min(largest, 10 * design), base);
  };
  return {.force = unit(loads.design.force_n.value, &LoadPeaks::force_n, "N"),
          .moment = unit(loads.design.moment_nm.value, &LoadPeaks::moment_nm, "N m")};
}

std::string with_unit(std::string_view label, const LoadUnit& unit) {
  return fmt::format("{} ({})", label, unit.symbol);
}

bool is_loaded(const Results& results) {
  return results.loads && results.loads->design.force_n.value > 0;
}

const MethodLoads& leading_method(const LoadResults& loads) {
  if (const MethodLoads* panel = loads.method(LoadMethod::panel)) {
    return *panel;
  }
  const LoadBasis basis = loads.design.force_n.basis;
  return *loads.method(basis == LoadBasis::morison           ? LoadMethod::morison
                       : basis == LoadBasis::stream_function ? LoadMethod::stream_function
                                                             : LoadMethod::diffraction);
}

}  // namespace stormcrest
