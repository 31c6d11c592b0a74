#include <algorithm>

#include <fmt/core.h>

#include "core/text.hpp"
#include "loads/current.hpp"
#include "report/load_wording.hpp"
#include "report/summary/summary.hpp"

namespace stormcrest {
namespace {

struct LoadRow {
  std::string name{};
  double force_n = 0;
  double moment_nm = 0;
  std::string remark{};
  std::optional<Interval> force_interval_n{};
  std::optional<Interval> moment_interval_nm{};
};

bool is_approximate(const LoadResults& loads) {
  const auto diffracted = [](const GoverningValue& load) {
    return load.basis == LoadBasis::diffraction || load.basis == LoadBasis::combined;
  };
  const bool own_theory =
      !loads.panel ||
      std::ranges::count(loads.ranges.members, LoadMethod::diffraction, &MemberRange::suited) > 0;
  return !loads.approximations.empty() && own_theory &&
         (diffracted(loads.design.force_n) || diffracted(loads.design.moment_nm));
}

/// Different cases can govern the force and the moment, so a part may be in only one of them.
std::string total_remark(const TotalLoad& total, const WindSettings& wind) {
  const auto counts = [](const BaseLoad& part) { return part.force_n > 0 || part.moment_nm > 0; };
  if (counts(total.deck)) {
    return counts(total.wind) ? "with the wind and the wave in the deck"
                              : "with the wave in the deck";
  }
  return counts(total.wind) ? fmt::format("with {:g} m/s of wind", wind.speed_m_s.value_or(0))
                            : "no wind or wave in the deck adds to the design load";
}

/// The basis is the remark on the design load.
std::vector<LoadRow> design_rows(const Results& results, std::string basis) {
  const LoadResults& loads = *results.loads;
  const DesignLoad& design = loads.design;
  basis += is_approximate(loads) ? "; approximate" : "";
  std::vector<LoadRow> rows{{.name = "Design load",
                             .force_n = design.force_n.value,
                             .moment_nm = design.moment_nm.value,
                             .remark = basis + (design.in_range ? "" : "; OUT OF RANGE"),
                             .force_interval_n = design.force_n.interval,
                             .moment_interval_nm = design.moment_nm.interval}};
  if (const std::optional<TotalLoad>& total = results.further_loads.total) {
    rows.push_back({.name = "Total load",
                    .force_n = total->load.force_n,
                    .moment_nm = total->load.moment_nm,
                    .remark = total_remark(*total, results.input.loads.wind)});
  }
  if (const std::optional<LongTermLoad>& long_term = loads.long_term) {
    rows.push_back({.name = "Long-term load",
                    .force_n = long_term->force_n,
                    .moment_nm = long_term->moment_nm,
                    .remark = fmt::format("from all waves, once in {} years",
                                          rounded_years(long_term->return_period_years))});
  }
  const double factor = results.input.loads.load_factor;
  for (std::size_t i = 0, count = factor != 1 ? rows.size() : 0; i < count; ++i) {
    rows.push_back({.name = fmt::format("{} × {:g}", rows[i].name, factor),
                    .force_n = factor * rows[i].force_n,
                    .moment_nm = factor * rows[i].moment_nm,
                    .remark = "factored"});
  }
  if (const std::optional<BreakingImpact>& impact = results.further_loads.impact) {
    rows.push_back({.name = "Breaker's impact",
                    .force_n = impact->force_n,
                    .moment_nm = impact->moment_nm,
                    .remark = fmt::format("extra, on one member for {} s",
                                          significant(impact->duration_s, 2))});
  }
  return rows;
}

void add_method_rows(const MethodLoads& method, std::vector<LoadRow>& rows) {
  const PeakLoads& total = method.total;
  const std::string range = range_remark(method);
  rows.push_back({.name = name_of(method.method) + (total.force_curve_max_n ? ", published" : ""),
                  .force_n = total.peaks.force_n(),
                  .moment_nm = total.peaks.moment_nm(),
                  .remark = range,
                  .force_interval_n = total.force_interval_n,
                  .moment_interval_nm = total.moment_interval_nm});
  if (total.force_curve_max_n) {
    rows.push_back({.name = name_of(method.method) + ", curve's peak",
                    .force_n = *total.force_curve_max_n,
                    .moment_nm = *total.moment_curve_max_nm,
                    .remark = range});
  }
}

Table load_table(std::string caption, const std::vector<LoadRow>& rows, const LoadUnits& units) {
  Table table{.caption = std::move(caption),
              .headers = {"Load", with_unit("Base shear", units.force), "90% interval",
                          with_unit("Moment", units.moment), "90% interval", "Remark"},
              .alignment = "lrrrrl",
              .style = TableStyle::headline};
  for (const LoadRow& row : rows) {
    table.rows.push_back({row.name, units.force.print(row.force_n),
                          units.force.print_range(row.force_interval_n),
                          units.moment.print(row.moment_nm),
                          units.moment.print_range(row.moment_interval_nm), row.remark});
  }
  drop_empty_columns(table);
  return table;
}

std::string_view method_phrase(LoadBasis basis, const LoadResults& loads) {
  constexpr std::array<std::string_view, 5> phrases{
      "Morison's equation in a linear wave", "Morison's equation in a stream-function wave",
      "linear diffraction theory",
      "diffraction theory on the wide members and Morison's equation on the rest",
      "the panel model"};
  return basis == LoadBasis::combined && loads.panel
             ? "the panel model and the loads on the members beside it"
             : phrases.at(static_cast<std::size_t>(basis));
}

/// A case states the Tp of its sea state, and the text gives the period of the wave itself.
double wave_period_s(const DesignResults& design, const LoadCase& load_case) {
  return load_case.tp_s * design.period_s / design.wave.tp_s;
}

std::string wave_phrase(const Results& results, const LoadCase& load_case) {
  const bool level_varies = std::ranges::any_of(results.loads->sweep, [](const SweepPoint& point) {
    return point.load_case.water_level_m != 0;
  });
  const std::string at_datum = level_varies ? " with still water at the datum" : "";
  return fmt::format("a wave of {} m and {} s from {:.4g}°{}", measure(load_case.height_m),
                     measure(wave_period_s(*results.design, load_case)),
                     load_case.from_direction_deg,
                     load_case.water_level_m == 0
                         ? at_datum
                         : fmt::format(" with still water at {:+g} m", load_case.water_level_m));
}

std::string swept_periods_phrase(const Results& results) {
  const auto period_s = [&](const SweepPoint& point) {
    return wave_period_s(*results.design, point.load_case);
  };
  const auto [shortest, longest] = std::ranges::minmax(results.loads->sweep, {}, period_s);
  return period_s(shortest) == period_s(longest)
             ? ""
             : fmt::format(", with periods from {:.1f} to {:.1f} s", period_s(shortest),
                           period_s(longest));
}

std::string cause_sentences(const Results& results) {
  const LoadResults& loads = *results.loads;
  const auto cause = [&](const GoverningValue& load) {
    return fmt::format("{}, by {}", wave_phrase(results, load.load_case),
                       method_phrase(load.basis, loads));
  };
  const GoverningValue& force = loads.design.force_n;
  const GoverningValue& moment = loads.design.moment_nm;
  std::string text =
      cause(force) == cause(moment)
          ? fmt::format("The design load comes from {}.", cause(force))
          : fmt::format("The base shear comes from {}. The moment comes from {}.", cause(force),
                        force.basis == moment.basis ? wave_phrase(results, moment.load_case)
                                                    : cause(moment));
  const double steep_m =
      loads.stream_wave ? loads.stream_wave->crest_m - loads.stream_wave->trough_m : 0;
  if (force.basis == LoadBasis::stream_function && loads.stream_wave &&
      measure(steep_m) != measure(loads.governing.height_m)) {
    text += fmt::format(
        " That height has no stream-function solution, so the base shear is that of a {} m wave.",
        measure(steep_m));
  }
  if (!loads.sweep.empty()) {
    text += fmt::format(
        " The design wave was tried in {} of direction, period, water level and crest position{}.",
        count_of(loads.sweep.size(), "combination"), swept_periods_phrase(results));
    if (std::max(force.load_case.height_m, moment.load_case.height_m) >
            results.design->wave.height_m &&
        results.design->uncapped_height_m) {
      text +=
          " The breaking limit rises with period and depth, so some of these waves are higher than "
          "the capped one.";
    }
  } else if (loads.governing.height_m != results.design->wave.height_m) {
    text += " That wave is the highest that can be solved.";
  }
  return text;
}

/// What the totals would hide.
std::string caveat_sentences(const LoadResults& loads) {
  constexpr double notable_group_moment = 1.05;
  constexpr double notable_uplift = 0.1;
  const LoadUnits units = units_of(loads);
  std::string text;
  const DesignLoad& group = *std::ranges::max_element(
      loads.design_by_group, {}, [](const DesignLoad& part) { return part.moment_nm.value; });
  if (group.moment_nm.value > notable_group_moment * loads.design.moment_nm.value) {
    text += fmt::format(" The moments on the parts partly cancel: \"{}\" alone takes {} {}.",
                        group.name, units.moment.print(group.moment_nm.value), units.moment.symbol);
  }
  const MethodLoads* diffraction =
      loads.method(loads.panel ? LoadMethod::panel : LoadMethod::diffraction);
  const double uplift_n =
      diffraction != nullptr ? diffraction->total.peaks.components_max.force_n.z : 0;
  if (uplift_n > notable_uplift * loads.design.force_n.value) {
    text += fmt::format(" The upward force reaches {} {}, by diffraction theory.",
                        units.force.print(uplift_n), units.force.symbol);
  }
  if (!loads.design.in_range) {
    text +=
        " A part of the structure is outside the range of its method or of its coefficients, so "
        "these loads are not reliable.";
  }
  return text;
}

}  // namespace

std::vector<Block> load_summary(const Results& results) {
  if (!is_loaded(results)) {
    return {Paragraph{"The design wave puts no horizontal load on the structure."}};
  }
  const LoadResults& loads = *results.loads;
  const LoadSettings& settings = results.input.loads;
  return {
      load_table(fmt::format("Base shear and overturning moment about the bed, unfactored{}",
                             settings.load_factor == 1 ? "" : " unless marked"),
                 design_rows(results, settings.current.profile.empty()
                                          ? "wave, with no current"
                                          : fmt::format("wave and {:g} m/s of current",
                                                        current_speed_m_s(settings.current, 0))),
                 units_of(loads)),
      Paragraph{cause_sentences(results) + caveat_sentences(loads)}};
}

Table loads_by_method_table(const Results& results) {
  const LoadResults& loads = *results.loads;
  std::string basis = name_of(loads.design.force_n.basis, loads);
  if (loads.design.moment_nm.basis != loads.design.force_n.basis) {
    basis += "; moment: " + name_of(loads.design.moment_nm.basis, loads);
  }
  std::vector<LoadRow> rows = design_rows(results, basis);
  for (const MethodLoads& method : loads.methods) {
    const std::size_t first = rows.size();
    add_method_rows(method, rows);
    if (kind_of(method.method).role == DesignRole::wide && !loads.approximations.empty()) {
      rows.back().remark += "; approximate";
    }
    for (std::size_t i = first; loads.panel && loads.methods.size() > 1 && i < rows.size(); ++i) {
      rows[i].remark.insert(0, method.members.empty() ? "the body; " : "all members; ");
    }
  }
  return load_table(
      fmt::format("The design load beside each method's, {}. Moments are about the bed. The design "
                  "load is a resultant, and each method's is along the wave",
                  loads.sweep.empty()
                      ? fmt::format("in a wave from {:.4g}°", loads.governing.from_direction_deg)
                      : "in the worst of " + count_of(loads.sweep.size(), "case")),
      rows, units_of(loads));
}

}  // namespace stormcrest
