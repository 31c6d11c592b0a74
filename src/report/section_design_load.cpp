#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "core/text.hpp"
#include "report/load_wording.hpp"
#include "report/sections.hpp"

namespace stormcrest {
namespace {

std::string interval_text(const std::optional<Interval>& interval, const LoadUnit& unit) {
  return interval ? fmt::format("{}–{}", unit.print(interval->low), unit.print(interval->high))
                  : fixed(std::nullopt, 0);
}

/// The highest force at each heading, with a line for each period.
Figure heading_figure(const LoadResults& loads, const LoadUnit& unit) {
  std::map<double, std::map<double, double>> by_period;
  for (const SweepPoint& point : loads.sweep) {
    double& force = by_period[point.load_case.tp_s][point.load_case.from_direction_deg];
    force = std::max(force, point.force_n / unit.size);
  }
  constexpr std::array marks{Mark::dashed, Mark::solid, Mark::dotted, Mark::dash_dot};
  constexpr std::array inks{Ink::orange, Ink::navy, Ink::teal, Ink::grey, Ink::black};
  Chart chart{.x = {.label = "Direction that the wave comes from (°)", .low = 0, .high = 360},
              .y = {.label = with_unit("Force", unit), .low = 0},
              .height_px = 260};
  for (const auto& [tp_s, forces] : by_period) {
    const std::size_t index = chart.series.size() / 2;
    Series line{.label = fmt::format("Tp {:.1f} s", tp_s),
                .mark = marks.at(index % marks.size()),
                .ink = inks.at(index % inks.size())};
    for (const auto& [heading_deg, force] : forces) {
      line.add(heading_deg, force);
    }
    chart.series.push_back({.mark = Mark::rings, .ink = line.ink, .x = line.x, .y = line.y});
    chart.series.push_back(line);
  }
  return {.caption = "Design force by heading, as the highest over water level and crest position.",
          .chart = chart};
}

Table sensitivity_table(const LoadResults& loads, const LoadUnits& units) {
  struct Parameter {
    const char* name;
    double LoadCase::*value;
  };
  Table table{.caption = "What the sweep varies: the highest design load at each value.",
              .headers = {"Parameter", "Value", with_unit("Force", units.force),
                          with_unit("Moment", units.moment)},
              .alignment = "lrrr"};
  for (const Parameter& parameter : {Parameter{"Direction (°)", &LoadCase::from_direction_deg},
                                     Parameter{"Tp (s)", &LoadCase::tp_s},
                                     Parameter{"Water level (m)", &LoadCase::water_level_m}}) {
    std::map<double, SweepPoint> highest;
    for (const SweepPoint& point : loads.sweep) {
      SweepPoint& peak = highest[point.load_case.*parameter.value];
      peak.force_n = std::max(peak.force_n, point.force_n);
      peak.moment_nm = std::max(peak.moment_nm, point.moment_nm);
    }
    for (const auto& [value, peak] : highest) {
      table.rows.push_back({value == highest.begin()->first ? parameter.name : "", fixed(value, 1),
                            units.force.print(peak.force_n), units.moment.print(peak.moment_nm)});
    }
  }
  return table;
}

Table group_design_table(const LoadResults& loads, const LoadUnits& units) {
  Table table{.caption = "Design loads by group, unfactored. Groups do not peak together.",
              .headers = {"Group", with_unit("Force", units.force), "5 to 95%",
                          with_unit("Moment", units.moment), "5 to 95%", "Force by"},
              .alignment = "lrrrrl"};
  for (const DesignLoad& group : loads.design_by_group) {
    table.rows.push_back({group.name, units.force.print(group.force_n.value),
                          interval_text(group.force_n.interval, units.force),
                          units.moment.print(group.moment_nm.value),
                          interval_text(group.moment_nm.interval, units.moment),
                          name_of(group.force_n.basis) + (group.in_range ? "" : ", out of range")});
  }
  return table;
}

}  // namespace

Table design_load_table(const Results& results) {
  const LoadResults& loads = *results.loads;
  const LoadUnits units = units_of(loads);
  const DesignLoad& design = loads.design;
  std::string basis = name_of(design.force_n.basis);
  if (design.moment_nm.basis != design.force_n.basis) {
    basis += "; moment: " + name_of(design.moment_nm.basis);
  }
  Table table{.caption = "Design loads on the whole structure",
              .headers = {"Load", with_unit("Force", units.force),
                          with_unit("Moment about the bed", units.moment), "Basis"},
              .alignment = "lrrl"};
  const auto add = [&](const std::string& name, double force_n, double moment_nm,
                       const std::string& source) {
    table.rows.push_back({name, units.force.print(force_n), units.moment.print(moment_nm), source});
  };
  add(loads.sweep.empty() ? "In the design wave" : "In the design wave, worst case",
      design.force_n.value, design.moment_nm.value,
      basis + (design.in_range ? "" : "; OUT OF RANGE for some members"));
  if (design.force_n.interval) {
    table.rows.push_back(
        {"Its 5 to 95% interval", interval_text(design.force_n.interval, units.force),
         interval_text(design.moment_nm.interval, units.moment), "from that of the wave height"});
  }
  if (const std::optional<LongTermLoad>& long_term = loads.long_term) {
    add("Long-term load", long_term->force_n, long_term->moment_nm,
        fmt::format("all waves of all storms; once in {} years",
                    significant(long_term->return_period_years, 3)));
  }
  if (const double factor = results.input.loads.load_factor; factor != 1) {
    const std::string source = fmt::format("× {:g}", factor);
    add("Factored, design wave", factor * design.force_n.value, factor * design.moment_nm.value,
        source);
    if (loads.long_term) {
      add("Factored, long-term", factor * loads.long_term->force_n,
          factor * loads.long_term->moment_nm, source);
    }
  }
  return table;
}

Paragraph governing_sentence(const LoadResults& loads) {
  const std::string force = describe(loads.design.force_n.load_case);
  const std::string moment = describe(loads.design.moment_nm.load_case);
  if (loads.sweep.empty()) {
    return {fmt::format("The loads are those of one wave: {}.", force)};
  }
  const std::string cases = count_of(loads.sweep.size(), "case");
  return {
      force == moment
          ? fmt::format("Of the sweep's {}, force and moment are governed by the wave {}.", cases,
                        force)
          : fmt::format("Of the sweep's {}, the force is governed by the wave {}; the moment by "
                        "that {}.",
                        cases, force, moment)};
}

Section design_load_section(const Results& results) {
  const LoadResults& loads = *results.loads;
  const LoadUnits units = units_of(loads);
  Section section{
      .heading = "Design loads",
      .blocks = {
          Paragraph{"The design load takes each member by the method that suits it: "
                    "diffraction for a wide one, and for the slender ones Morison's equation "
                    "in the wave group or the stream-function wave, whichever gives more. A column "
                    "with D/L from 0.05 to 0.15 is tried both ways. "
                    "It is the largest horizontal resultant, with its moment about the bed."},
          governing_sentence(loads), group_design_table(loads, units)}};
  if (!loads.sweep.empty()) {
    section.blocks.emplace_back(heading_figure(loads, units.force));
    section.blocks.emplace_back(sensitivity_table(loads, units));
  }
  if (loads.long_term) {
    section.blocks.emplace_back(Paragraph{fmt::format(
        "The load of the design wave is not the load with the design probability, as waves of "
        "other "
        "heights, periods and shapes count too. Over all storms, each taken from the governing "
        "direction, that force is {} {} and that moment {} {}: {:.2f} and {:.2f} times the design "
        "wave's.",
        units.force.print(loads.long_term->force_n), units.force.symbol,
        units.moment.print(loads.long_term->moment_nm), units.moment.symbol,
        loads.long_term->force_n / loads.design.force_n.value,
        loads.long_term->moment_nm / loads.design.moment_nm.value)});
  }
  return section;
}

}  // namespace stormcrest
