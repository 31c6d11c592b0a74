#include <algorithm>

#include <fmt/core.h>

#include "core/text.hpp"
#include "report/load_rows.hpp"
#include "report/sections.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

struct LoadUnits {
  LoadUnit force;
  LoadUnit moment;
};

LoadUnits units_of(const std::vector<LoadRow>& rows) {
  double force = 0;
  double moment = 0;
  for (const LoadRow& row : rows) {
    force = std::max(force, row.force_n);
    moment = std::max(moment, row.moment_nm);
  }
  return {.force = unit_for(force, "N"), .moment = unit_for(moment, "N m")};
}

std::string with_unit(std::string_view label, const LoadUnit& unit) {
  return fmt::format("{} ({})", label, unit.symbol);
}

Table group_table(const LoadResults& loads) {
  std::vector<LoadRow> rows = load_rows(loads);
  const LoadUnits units = units_of(rows);
  Table table{
      .caption =
          "Peak loads by group. Barbaro's row gives the published rule, with the "
          "maximum of its curve in brackets.",
      .headers = {"Group", "Method", with_unit("Force max", units.force),
                  with_unit("Force min", units.force), with_unit("Moment max", units.moment),
                  with_unit("Moment min", units.moment), "In range"},
      .alignment = "llrrrrl"};
  const auto maximum = [](const LoadUnit& unit, double value, std::optional<double> curve) {
    return curve ? fmt::format("{} ({})", unit.print(value), unit.print(curve)) : unit.print(value);
  };
  std::stable_sort(rows.begin(), rows.end(),
                   [](const LoadRow& a, const LoadRow& b) { return a.group < b.group; });
  for (const LoadRow& row : rows) {
    table.rows.push_back({row.group.value_or("Whole structure"), name_of(row.method),
                          maximum(units.force, row.force_max_n, row.force_curve_max_n),
                          units.force.print(row.force_min_n),
                          maximum(units.moment, row.moment_max_nm, row.moment_curve_max_nm),
                          units.moment.print(row.moment_min_nm), row.in_range ? "yes" : "no"});
  }
  return table;
}

Chart time_chart(const LoadResults& loads, std::string y_label, int height_px) {
  return {.x = {.label = "Time from the crest at the origin (s)",
                .low = loads.morison.times_s.front(),
                .high = loads.morison.times_s.back()},
          .y = {.label = std::move(y_label)},
          .height_px = height_px};
}

Figure elevation_figure(const LoadResults& loads) {
  Chart chart = time_chart(loads, "Elevation (m)", 220);
  chart.series = {{.x = loads.morison.times_s, .y = loads.elevation_m}};
  return {.caption = "Surface elevation of the design wave group at the origin.", .chart = chart};
}

Chart load_chart(const LoadResults& loads, std::string_view name, const LoadUnit& unit,
                 std::vector<double> LoadSeries::*quantity) {
  const auto series = [&](LoadMethod method, const LoadHistory& history, Mark mark, Ink ink) {
    Series line{.label = name_of(method), .mark = mark, .ink = ink, .x = history.times_s};
    for (const double value : history.total.*quantity) {
      line.y.push_back(value / unit.size);
    }
    return line;
  };
  Chart chart = time_chart(loads, with_unit(name, unit), 280);
  chart.series = {series(LoadMethod::morison, loads.morison, Mark::solid, Ink::navy),
                  series(LoadMethod::boccotti, loads.boccotti, Mark::dashed, Ink::orange),
                  series(LoadMethod::barbaro, loads.barbaro.history, Mark::dotted, Ink::teal)};
  return chart;
}

Table geometry_table(const Structure& structure) {
  Table table{.caption = "The structure. z is up from still water.",
              .headers = {"Member", "x (m)", "y (m)", "z from (m)", "z to (m)", "Diameter (m)",
                          "cm", "cd", "Section mean"},
              .alignment = "lrrrrrrrl"};
  for (const Member& member : structure.members) {
    table.rows.push_back(
        {member.name, fixed(member.from_m.x, 2), fixed(member.from_m.y, 2),
         fixed(member.from_m.z, 2), fixed(member.to_m.z, 2),
         member.diameter_from_m == member.diameter_to_m
             ? fixed(member.diameter_from_m, 2)
             : fmt::format("{:.2f} to {:.2f}", member.diameter_from_m, member.diameter_to_m),
         fixed(member.cm, 2), fixed(member.cd, 2), member.section_average ? "yes" : "no"});
  }
  return table;
}

}  // namespace

Table governing_load_table(const LoadResults& loads) {
  const std::vector<LoadRow> rows = load_rows(loads);
  const LoadUnits units = units_of(rows);
  Table table{.caption = "Governing loads on the whole structure, unfactored",
              .headers = {"Method", with_unit("Horizontal force", units.force),
                          with_unit("Moment about the bed", units.moment), "Within its range"},
              .alignment = "lrrl"};
  for (const LoadRow& row : rows) {
    if (row.group) {
      continue;
    }
    std::vector<std::string> outside;
    for (const LoadRow& part : rows) {
      if (part.method == row.method && part.group && !part.in_range) {
        outside.push_back(*part.group);
      }
    }
    const std::string range = row.in_range ? "yes" : "not for " + list_in_words(outside, 3);
    table.rows.push_back({name_of(row.method) + (row.force_curve_max_n ? ", published rule" : ""),
                          units.force.print(row.force_n), units.moment.print(row.moment_nm),
                          range});
    if (row.force_curve_max_n) {
      table.rows.push_back({name_of(row.method) + ", curve maximum",
                            units.force.print(row.force_curve_max_n),
                            units.moment.print(row.moment_curve_max_nm), range});
    }
  }
  return table;
}

Table member_table(const LoadResults& loads) {
  Table table{.caption =
                  "The method that suits each member. Morison and Barbaro need D/L < 0.05; "
                  "Boccotti needs KC < 6 and kR ≤ 1.5.",
              .headers = {"Member", "Group", "D/L", "KC", "Re (millions)", "kR", "Cdo", "Suited"},
              .alignment = "llrrrrrl"};
  for (const MemberRange& member : loads.ranges.members) {
    const std::string_view no_method = member.kr > 0 ? "none" : "out of the water";
    table.rows.push_back({member.name, member.group, fixed(member.diameter_over_wavelength, 3),
                          fixed(member.keulegan_carpenter, 1),
                          significant(member.reynolds / 1e6, 2), fixed(member.kr, 2),
                          fixed(member.boccotti_coefficient, 2),
                          member.suited ? name_of(*member.suited) : std::string(no_method)});
  }
  return table;
}

Section loads_section(const Results& results) {
  const LoadResults& loads = *results.loads;
  const LoadUnits units = units_of(load_rows(loads));
  const Paragraph setting{fmt::format(
      "In {:g} m of water the design wave is {:.1f} m long and {:.0f}% of the breaking height of "
      "{:.1f} m. Forces act along its travel and moments are about the bed.",
      results.input.site->depth_m, loads.ranges.wavelength_m,
      100 * results.design->wave.height_m / loads.ranges.breaking_height_m,
      loads.ranges.breaking_height_m)};
  return {
      .heading = "Wave loads",
      .blocks = {setting, elevation_figure(loads),
                 Figure{.caption = "Horizontal force on the whole structure. Barbaro's formula "
                                   "covers only the quarter period before the crest of a "
                                   "regular wave.",
                        .chart = load_chart(loads, "Force", units.force, &LoadSeries::force_n)},
                 Figure{.caption = "Overturning moment of the horizontal load about the bed.",
                        .chart = load_chart(loads, "Moment", units.moment, &LoadSeries::moment_nm)},
                 group_table(loads), member_table(loads), geometry_table(results.input.structure)}};
}

}  // namespace stormcrest
