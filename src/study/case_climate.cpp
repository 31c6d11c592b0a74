#include "study/case_climate.hpp"

#include <algorithm>

#include "climate/climate_checks.hpp"

namespace stormcrest {
namespace {

StormClimate read_climate(const CaseTable& table) {
  table.require({"u", "w", "a10", "b10"});
  const auto number = [&](std::string_view key) {
    return table.number(key, {.low = -1e6, .high = 1e6}).value_or(0);
  };
  StormClimate climate{
      .hs = {.shape = number("u"), .scale_m = number("w"), .lower_bound_m = number("lower_bound")},
      .a10_m = number("a10"),
      .b10_h = number("b10"),
      .base_law = table.choice("base_law", base_laws).value_or(BaseLaw::exponential),
      .c1 = number("c1"),
      .c2 = number("c2")};
  for (const std::string_view key : {"c1", "c2"}) {
    if (climate.base_law == BaseLaw::exponential && !table.has(key)) {
      table.fail(key, "missing; give c1 and c2, or set base_law = \"linear\"");
    }
    if (climate.base_law == BaseLaw::linear && table.has(key)) {
      table.fail(key, "the linear base law has no use for it; remove it or change base_law");
    }
  }
  table.check("", [&] { require_valid(climate); });
  return climate;
}

void read_extremes(const CaseTable& table, Case& input) {
  ExtremesSettings& settings = input.extremes;
  if (table.has("base_law") && input.records.empty()) {
    table.fail("base_law", "applies to a fit to [records]; remove it");
  }
  settings.fit.base_law = table.choice("base_law", base_laws).value_or(settings.fit.base_law);
  if (const auto periods = table.numbers("return_periods", {.low = 0.1, .high = 1e6})) {
    if (periods->empty()) {
      table.fail("return_periods", "is empty; list periods in years, or remove it");
    }
    settings.return_periods_years = *periods;
    std::sort(settings.return_periods_years.begin(), settings.return_periods_years.end());
  }
}

}  // namespace

void read_climate_and_extremes(const CaseTable& root, Case& input) {
  if (const auto table =
          root.table("climate", {"u", "w", "a10", "b10", "base_law", "c1", "c2", "lower_bound"})) {
    if (!input.records.empty()) {
      table->fail("", "a case has either [records] or [climate]; remove one of them");
    }
    input.climate = read_climate(*table);
  }
  if (const auto table = root.table("extremes", {"base_law", "return_periods"})) {
    read_extremes(*table, input);
  }
}

}  // namespace stormcrest
