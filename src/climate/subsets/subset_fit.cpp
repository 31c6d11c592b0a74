#include "climate/subsets/subset_fit.hpp"

#include <algorithm>
#include <cmath>

#include "climate/subsets/partition.hpp"
#include "climate/subsets/sectors.hpp"
#include "core/calendar.hpp"
#include "core/constants.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"

namespace stormcrest {
namespace {

/// A level with a return period of this many record lengths is in the record one time in twenty.
constexpr double suspicious_record_lengths = 20;

std::vector<PeakGroup> month_groups(const std::vector<const Sample*>& peaks,
                                    const MonthGrid& grid) {
  std::vector<PeakGroup> months;
  months.reserve(month_names.size());
  for (const char* name : month_names) {
    months.push_back({.name = name});
  }
  for (std::size_t cell = 0; cell < grid.cells(); ++cell) {
    months[MonthGrid::month_of(cell)].years +=
        grid.hours_in(cell) / hours_between(grid.start_of(cell), grid.start_of(cell + 1));
  }
  for (const Sample* peak : peaks) {
    months[MonthGrid::month_of(grid.cell_of(peak->time))].peaks_m.push_back(peak->hs_m);
  }
  return months;
}

/// A season with a month that is hardly observed cannot be fitted.
std::vector<PeakGroup> season_groups(const std::vector<PeakGroup>& months,
                                     const std::vector<std::size_t>& thin_months) {
  std::vector<PeakGroup> seasons{
      {.name = "Dec-Feb"}, {.name = "Mar-May"}, {.name = "Jun-Aug"}, {.name = "Sep-Nov"}};
  for (std::size_t month = 0; month < months.size(); ++month) {
    PeakGroup& season = seasons[(month + 1) % 12 / 3];
    season.years += months[month].years / 3;
    season.peaks_m.insert(season.peaks_m.end(), months[month].peaks_m.begin(),
                          months[month].peaks_m.end());
  }
  for (const std::size_t month : thin_months) {
    seasons[(month + 1) % 12 / 3].years = 0;
  }
  return seasons;
}

struct SubsetKind {
  std::string_view plural;
  std::string_view unit{};  ///< It follows each name.
  std::string_view lead{};  ///< It comes before a list of names.
};

void review(const std::vector<Subset>& subsets, SubsetKind kind, double record_years,
            Warnings& warnings) {
  std::vector<std::string> thin;
  std::vector<std::string> exceeded;
  for (const Subset& subset : subsets) {
    const std::vector<ReturnValue>& values = subset.return_values;
    const std::string name = subset.name + std::string(kind.unit);
    if (values.empty() || std::any_of(values.begin(), values.end(),
                                      [](const ReturnValue& value) { return !value.hs_m; })) {
      thin.push_back(name + (values.empty() ? "" : " (at short return periods)"));
    }
    if (std::any_of(values.begin(), values.end(), [&](const ReturnValue& value) {
          return value.years > suspicious_record_lengths * record_years && value.hs_m &&
                 subset.highest_hs_m > value.hs_m;
        })) {
      exceeded.push_back(name);
    }
  }
  if (!thin.empty()) {
    warn(warnings, "too_little_data",
         "These {} have too few storms for return values of their own: {}. Use the directional "
         "criteria or the all-year values for them.",
         kind.plural, list_in_words(thin, 12));
  }
  if (!exceeded.empty()) {
    warn(
        warnings, "subset_exceeded",
        "The return values for {}{} may be too low, since a storm there was far above them. Use at "
        "least the highest observed peak.",
        kind.lead, list_in_words(exceeded, 12));
  }
}

}  // namespace

void fit_subsets(const PreparedRecord& prepared, Extremes& extremes) {
  const Record& record = prepared.record();
  const MonthGrid& grid = prepared.grid();
  const ExtremesOptions& options = prepared.options();
  std::vector<const Sample*> peaks;
  for (const Observation& peak : prepared.local_peaks()) {
    peaks.push_back(&record.samples[peak.index]);
  }
  const double power = tail_power(extremes.climate);
  const RouteResults& all_year = *extremes.route(extremes.design);
  const std::vector<PeakGroup> month_peaks = month_groups(peaks, grid);
  const std::vector<PeakGroup> season_peaks = season_groups(month_peaks, grid.thin_months());
  // The route counts storms per observed year, in which months that are absent take no time.
  const double share = 1 - static_cast<double>(grid.thin_months().size()) / 12;
  const Partition months(month_peaks, all_year, {.power = power, .share = share});
  extremes.months = months.subsets();
  if (months.is_complete()) {
    for (std::size_t i = 0; i < season_peaks.size(); ++i) {
      extremes.seasons.push_back(
          months.subset(season_peaks[i].name, {(3 * i + 11) % 12, 3 * i, 3 * i + 1}));
    }
  } else {
    extremes.seasons =
        Partition(season_peaks, all_year, {.power = power, .share = share}).subsets();
  }
  review(extremes.months, {.plural = "months"}, record.observed_years, extremes.warnings);
  review(extremes.seasons, {.plural = "seasons"}, record.observed_years, extremes.warnings);

  const SectorPeaks sectors = sector_peaks(record, prepared.local_peaks(), options.sectors);
  const double years = sectors.years;
  if (years < 1) {
    warn(extremes.warnings, "no_directions",
         "The record has no wave directions, or under a year of them, so there are no extremes by "
         "sector. Use the omnidirectional values for every heading.");
    return;
  }
  extremes.sectors = Partition(sectors.groups, all_year, {.power = power}).subsets();
  review(extremes.sectors, {.plural = "directions", .unit = "°", .lead = "waves from "}, years,
         extremes.warnings);
  if (years < 0.5 * record.observed_years) {
    warn(extremes.warnings, "few_directions",
         "Directions cover only {:.1f} of the {:.1f} observed years, so the sectors' values rest "
         "on those years alone. Check them against a longer record before you reduce a load by "
         "direction.",
         years, record.observed_years);
  }
}

}  // namespace stormcrest
