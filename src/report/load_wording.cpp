#include "report/load_wording.hpp"

#include <algorithm>

#include <fmt/core.h>

namespace stormcrest {

std::optional<double> unless_barbaro(LoadMethod method, double value) {
  return method == LoadMethod::barbaro ? std::nullopt : std::optional(value);
}

std::string name_of(LoadMethod method) {
  constexpr std::array<const char*, 5> names{"Morison", "Boccotti", "Barbaro", "Diffraction",
                                             "Stream function"};
  return names.at(static_cast<std::size_t>(method));
}

std::string name_of(LoadBasis basis) {
  constexpr std::array<const char*, 4> names{"Morison", "Stream function", "Diffraction",
                                             "Diffraction and Morison"};
  return names.at(static_cast<std::size_t>(basis));
}

std::string describe(const LoadCase& load_case) {
  std::string text = fmt::format("from {:.4g}°, H {:.2f} m, Tp {:.2f} s",
                                 load_case.from_direction_deg, load_case.height_m, load_case.tp_s);
  if (load_case.water_level_m != 0) {
    text += fmt::format(", water at {:+g} m", load_case.water_level_m);
  }
  if (load_case.focus_m != 0) {
    text += fmt::format(", crest {:.1f} m {} the origin", std::abs(load_case.focus_m),
                        load_case.focus_m > 0 ? "past" : "before");
  }
  return text;
}

LoadUnits units_of(const LoadResults& loads) {
  return {.force = unit_for(loads.design.force_n.value, "N"),
          .moment = unit_for(loads.design.moment_nm.value, "N m")};
}

std::string with_unit(std::string_view label, const LoadUnit& unit) {
  return fmt::format("{} ({})", label, unit.symbol);
}

const MethodLoads& leading_method(const LoadResults& loads) {
  const LoadBasis basis = loads.design.force_n.basis;
  return *loads.method(basis == LoadBasis::morison           ? LoadMethod::morison
                       : basis == LoadBasis::stream_function ? LoadMethod::stream_function
                                                             : LoadMethod::diffraction);
}

}  // namespace stormcrest
