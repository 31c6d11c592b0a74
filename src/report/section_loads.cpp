#include <algorithm>

#include <fmt/core.h>

#include "core/text.hpp"
#include "report/load_wording.hpp"
#include "report/sections.hpp"

namespace stormcrest {
namespace {

Table group_table(const LoadResults& loads, const LoadUnits& units) {
  Table table{
      .caption = "Peak loads along the wave's travel, by group and method.",
      .headers = {"Group", "Method", with_unit("Force max", units.force),
                  with_unit("Force min", units.force), with_unit("Moment max", units.moment),
                  with_unit("Moment min", units.moment), "In range"},
      .alignment = "llrrrrl"};
  if (loads.method(LoadMethod::barbaro) != nullptr) {
    table.caption +=
        " Barbaro's row gives the published rule, with the maximum of its curve in "
        "brackets.";
  }
  const auto maximum = [](const LoadUnit& unit, double value, std::optional<double> curve) {
    return curve ? fmt::format("{} ({})", unit.print(value), unit.print(curve)) : unit.print(value);
  };
  for (std::size_t i = 0; i <= loads.design_by_group.size(); ++i) {
    for (const MethodLoads& method : loads.methods) {
      const PeakLoads& row = i == 0 ? method.total : method.groups[i - 1];
      const std::string name = i == 0 ? "Whole structure" : row.name;
      table.rows.push_back(
          {&method == &loads.methods.front() ? name : "", name_of(method.method),
           maximum(units.force, row.peaks.force_max_n, row.force_curve_max_n),
           units.force.print(unless_barbaro(method.method, row.peaks.force_min_n)),
           maximum(units.moment, row.peaks.moment_max_nm, row.moment_curve_max_nm),
           units.moment.print(unless_barbaro(method.method, row.peaks.moment_min_nm)),
           row.in_range ? "yes" : "no"});
    }
  }
  return table;
}

Table component_table(const LoadResults& loads, const LoadUnits& units) {
  Table table{.caption =
                  "Largest size of each component on the whole structure, each at its own "
                  "instant. x is east, y north and z up.",
              .headers = {"Method"},
              .alignment = "l"};
  const auto unit_of = [&](const Component& component) -> const LoadUnit& {
    return component.vector == &Load::force_n ? units.force : units.moment;
  };
  for (const Component& component : components) {
    table.headers.push_back(with_unit(component.symbol, unit_of(component)));
  }
  for (const MethodLoads& method : loads.methods) {
    if (method.method == LoadMethod::barbaro) {
      continue;
    }
    std::vector<std::string>& row = table.rows.emplace_back(1, name_of(method.method));
    const LoadPeaks& peaks = method.total.peaks;
    for (const Component& component : components) {
      row.push_back(unit_of(component).print(
          std::max(component.of(peaks.components_max), -component.of(peaks.components_min))));
    }
  }
  return table;
}

Chart time_chart(const LoadResults& loads, std::string y_label, int height_px) {
  const std::vector<double>& times_s = loads.methods.front().history.times_s;
  return {.x = {.label = "Time from the highest crest (s)",
                .low = times_s.front(),
                .high = times_s.back()},
          .y = {.label = std::move(y_label)},
          .height_px = height_px};
}

Figure elevation_figure(const LoadResults& loads) {
  Chart chart = time_chart(loads, "Elevation (m)", 220);
  chart.series = {{.x = loads.methods.front().history.times_s, .y = loads.elevation_m}};
  return {.caption = "Surface elevation of the design wave group at the origin.", .chart = chart};
}

Series series_for(LoadMethod method) {
  constexpr std::array marks{Mark::solid, Mark::dashed, Mark::dotted, Mark::dash_dot, Mark::solid};
  constexpr std::array inks{Ink::navy, Ink::orange, Ink::teal, Ink::black, Ink::grey};
  const auto index = static_cast<std::size_t>(method);
  return {.label = name_of(method), .mark = marks.at(index), .ink = inks.at(index)};
}

Chart load_chart(const LoadResults& loads, std::string_view name, const LoadUnit& unit,
                 std::vector<double> LoadSeries::*quantity) {
  Chart chart = time_chart(loads, with_unit(name, unit), 280);
  for (const MethodLoads& method : loads.methods) {
    Series& line = chart.series.emplace_back(series_for(method.method));
    for (std::size_t i = 0; i < method.history.times_s.size(); ++i) {
      line.add(method.history.times_s[i], (method.history.total.*quantity)[i] / unit.size);
    }
  }
  return chart;
}

Paragraph setting_sentence(const Results& results) {
  const LoadResults& loads = *results.loads;
  Paragraph setting{fmt::format(
      "In {:g} m of water the group's highest wave is {:.1f} m long and {:.0f}% of the breaking "
      "height of {:.1f} m. The figures show the case {}.",
      results.input.site->depth_m, loads.ranges.wavelength_m,
      100 *
          std::min(1.0, results.design->uncapped_height_m.value_or(results.design->wave.height_m) /
                            loads.ranges.breaking_height_m),
      loads.ranges.breaking_height_m, describe(loads.governing))};
  if (const std::optional<RegularWaveShape>& stream = loads.stream_wave) {
    setting.text += fmt::format(
        " Its stream-function wave is {:.1f} m long, with a crest of {:.2f} m in which the water "
        "moves at {:.2f} m/s.",
        stream->length_m, stream->crest_m, stream->crest_velocity_m_s);
  }
  if (!loads.sweep.empty()) {
    setting.text += " The tables give the envelope over the whole sweep.";
  }
  return setting;
}

}  // namespace

Table method_table(const LoadResults& loads) {
  const LoadUnits units = units_of(loads);
  Table table{.caption = "Loads on the whole structure by each method, unfactored",
              .headers = {"Method", with_unit("Force", units.force),
                          with_unit("Moment about the bed", units.moment), "Within its range"},
              .alignment = "lrrl"};
  for (const MethodLoads& method : loads.methods) {
    std::vector<std::string> outside;
    for (const PeakLoads& group : method.groups) {
      if (!group.in_range) {
        outside.push_back(group.name);
      }
    }
    const PeakLoads& total = method.total;
    const std::string range = outside.empty() ? "yes" : "not for " + list_in_words(outside, 3);
    table.rows.push_back(
        {name_of(method.method) + (total.force_curve_max_n ? ", published rule" : ""),
         units.force.print(total.peaks.force_n()), units.moment.print(total.peaks.moment_nm()),
         range});
    if (total.force_curve_max_n) {
      table.rows.push_back({name_of(method.method) + ", curve maximum",
                            units.force.print(total.force_curve_max_n),
                            units.moment.print(total.moment_curve_max_nm), range});
    }
  }
  return table;
}

Section loads_section(const Results& results) {
  const LoadResults& loads = *results.loads;
  const LoadUnits units = units_of(loads);
  return {
      .heading = "Loads by method",
      .blocks = {setting_sentence(results), elevation_figure(loads),
                 Figure{.caption = "Horizontal force on the whole structure. The methods in a "
                                   "regular wave cover one period or less.",
                        .chart = load_chart(loads, "Force", units.force, &LoadSeries::force_n)},
                 Figure{.caption = "Overturning moment about the bed.",
                        .chart = load_chart(loads, "Moment", units.moment, &LoadSeries::moment_nm)},
                 group_table(loads, units), component_table(loads, units)}};
}

}  // namespace stormcrest
