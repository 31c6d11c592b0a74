#include "climate/subset_fit.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/calendar.hpp"
#include "core/require.hpp"
#include "core/statistics.hpp"
#include "core/text.hpp"
#include "stormcrest/core/constants.hpp"

namespace stormcrest {
namespace {

constexpr std::size_t fewest_fitted = 15;
constexpr double fitted_per_year = 1.5;
/// A subset's own slope is pooled with the common one as if that came from this many peaks.
constexpr double pooled_peaks = 10;

/// The samples that are the highest within the separation on both sides, calm ones included.
std::vector<const Sample*> local_peaks(const Record& record, double separation_h) {
  const std::vector<Sample>& samples = record.samples;
  const std::chrono::seconds reach(std::lround(separation_h * seconds_per_hour));
  std::vector<const Sample*> peaks;
  for (auto sample = samples.begin(); sample != samples.end();) {
    const auto higher = std::find_if(sample + 1, samples.end(), [&](const Sample& other) {
      return other.hs_m > sample->hs_m || other.time - sample->time > reach;
    });
    if (higher == samples.end() || higher->time - sample->time > reach) {
      const auto earlier = std::find_if(
          std::make_reverse_iterator(sample), samples.rend(), [&](const Sample& other) {
            return other.hs_m >= sample->hs_m || sample->time - other.time > reach;
          });
      if (earlier == samples.rend() || sample->time - earlier->time > reach) {
        peaks.push_back(&*sample);
      }
    }
    sample = higher;
  }
  return peaks;
}

struct Group {
  std::string name;
  double years = 0;  ///< How many times it could have been observed.
  std::vector<double> peaks_m{};
};

/// Exponential in Hs raised to a power, which is a Weibull tail above the threshold.
struct GroupTail {
  double count = 0;
  double rate_per_year = 0;
  double threshold = 0;
  double mean_excess = 0;

  double rate_above(double raised) const {
    return rate_per_year * std::exp((threshold - raised) / mean_excess);
  }
};

class Partition {
 public:
  Partition(std::vector<Group> groups, const RouteResults& all_year, double power)
      : groups_(std::move(groups)),
        all_year_(all_year),
        model_(dynamic_cast<const StormModel&>(*all_year.model)),
        power_(power) {
    double relative_excess = 0;
    double count = 0;
    for (Group& group : groups_) {
      std::sort(group.peaks_m.begin(), group.peaks_m.end(), std::greater<>());
      if (const std::optional<GroupTail>& tail = tails_.emplace_back(tail_of(group))) {
        relative_excess += tail->count * tail->mean_excess / tail->threshold;
        count += tail->count;
      }
    }
    for (std::optional<GroupTail>& tail : tails_) {
      if (tail) {
        // A ratio far above the common one comes from a low threshold, and is no guide to the
        // others.
        const double pooled =
            std::min(relative_excess / count * tail->threshold, 2 * tail->mean_excess);
        tail->mean_excess = (tail->count * tail->mean_excess + pooled_peaks * pooled) /
                            (tail->count + pooled_peaks);
      }
    }
    const double lowest_m = model_.hs_range_m().low;
    anchor_m_ = model_.peaks_per_year(lowest_m) > 1 ? model_.hs_return_value_m(1) : lowest_m;
  }

  std::vector<Subset> subsets() const {
    std::vector<Subset> found;
    for (std::size_t i = 0; i < groups_.size(); ++i) {
      const std::vector<double>& peaks_m = groups_[i].peaks_m;
      Subset& subset = found.emplace_back(Subset{.name = groups_[i].name, .peaks = peaks_m.size()});
      subset.highest_hs_m = peaks_m.empty() ? std::nullopt : std::optional(peaks_m.front());
      for (std::size_t j = 0; tails_[i] && j < all_year_.return_values.size(); ++j) {
        subset.return_values.push_back(return_value(*tails_[i], all_year_.return_values[j]));
      }
    }
    return found;
  }

 private:
  std::optional<GroupTail> tail_of(const Group& group) const {
    if (group.peaks_m.size() <= fewest_fitted || group.years <= 0) {
      return std::nullopt;
    }
    const std::size_t count = std::clamp(static_cast<std::size_t>(fitted_per_year * group.years),
                                         fewest_fitted, group.peaks_m.size() - 1);
    GroupTail tail{.count = static_cast<double>(count),
                   .threshold = std::pow(group.peaks_m[count], power_)};
    tail.rate_per_year = tail.count / group.years;
    for (std::size_t i = 0; i < count; ++i) {
      tail.mean_excess += (std::pow(group.peaks_m[i], power_) - tail.threshold) / tail.count;
    }
    return tail.mean_excess > 0 ? std::optional(tail) : std::nullopt;
  }

  /// Below the all-year one-year level the factor that makes the rates add up is held.
  double rate_above(const GroupTail& tail, double hs_m) const {
    const double matched_m = std::max(hs_m, anchor_m_);
    double sum = 1e-300;
    for (const std::optional<GroupTail>& other : tails_) {
      sum += other ? other->rate_above(std::pow(matched_m, power_)) : 0;
    }
    return tail.rate_above(std::pow(hs_m, power_)) / sum * model_.peaks_per_year(matched_m);
  }

  ReturnValue return_value(const GroupTail& tail, const ReturnValue& all) const {
    ReturnValue value{.years = all.years};
    if (!all.hs_m) {
      return value;
    }
    // A level a little under the threshold is still within the subset's data.
    const Range levels{.low = std::min(0.8 * std::pow(tail.threshold, 1 / power_), *all.hs_m),
                       .high = *all.hs_m * (1 + 1e-9)};
    value.hs_m = find_first_crossing(
        [&](double hs_m) { return -std::log(rate_above(tail, hs_m) * all.years + 1e-300); }, levels,
        1.15);
    if (!value.hs_m) {
      return value;
    }
    const double share = *value.hs_m / *all.hs_m;
    // The error of the subset's own rate and slope, in log, is added to the all-year one.
    const double raised = std::pow(*value.hs_m, power_);
    const double own = deviate_90 * std::hypot(raised - tail.threshold, tail.mean_excess) /
                       std::sqrt(tail.count) / (power_ * raised);
    const auto interval = [&](std::optional<double> centre,
                              std::optional<Interval> whole) -> std::optional<Interval> {
      if (!centre || !whole) {
        return std::nullopt;
      }
      return Interval{
          .low = share * *centre * std::exp(-std::hypot(own, std::log(whole->low / *centre))),
          .high = std::min(
              whole->high,
              share * *centre * std::exp(std::hypot(own, std::log(whole->high / *centre))))};
    };
    value.hmax_m = all.hmax_m ? std::optional(share * *all.hmax_m) : std::nullopt;
    value.hs_interval_m = interval(all.hs_m, all.hs_interval_m);
    value.hmax_interval_m = interval(all.hmax_m, all.hmax_interval_m);
    return value;
  }

  std::vector<Group> groups_;
  const RouteResults& all_year_;
  const StormModel& model_;
  double power_;
  std::vector<std::optional<GroupTail>> tails_;
  double anchor_m_ = 0;
};

std::vector<Group> month_groups(const std::vector<const Sample*>& peaks, const MonthGrid& grid) {
  std::vector<Group> months;
  for (const char* name :
       {"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"}) {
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

std::vector<Group> season_groups(const std::vector<Group>& months) {
  std::vector<Group> seasons{
      {.name = "Dec-Feb"}, {.name = "Mar-May"}, {.name = "Jun-Aug"}, {.name = "Sep-Nov"}};
  for (std::size_t month = 0; month < months.size(); ++month) {
    Group& season = seasons[(month + 1) % 12 / 3];
    season.years += months[month].years / 3;
    season.peaks_m.insert(season.peaks_m.end(), months[month].peaks_m.begin(),
                          months[month].peaks_m.end());
  }
  return seasons;
}

/// Sectors are centred on north and on equal steps from it, and named for their centres.
std::vector<Group> sector_groups(const std::vector<const Sample*>& peaks, int count, double years) {
  const double width_deg = 360.0 / count;
  std::vector<Group> sectors;
  sectors.reserve(count);
  for (int i = 0; i < count; ++i) {
    sectors.push_back({.name = fmt::format("{:g}", i * width_deg), .years = years});
  }
  for (const Sample* peak : peaks) {
    if (peak->from_direction_deg) {
      sectors[std::lround(*peak->from_direction_deg / width_deg) % count].peaks_m.push_back(
          peak->hs_m);
    }
  }
  return sectors;
}

void warn_of_thin(const std::vector<Subset>& subsets, std::string_view kind, Warnings& warnings) {
  std::vector<std::string> names;
  for (const Subset& subset : subsets) {
    if (subset.return_values.empty()) {
      names.push_back(subset.name);
    }
  }
  if (!names.empty()) {
    warn(warnings, "too_little_data",
         "There is too little data for these {}: {}. Use the all-year values there.", kind,
         list_in_words(names, 12));
  }
}

}  // namespace

void fit_subsets(const Record& record, const MonthGrid& grid, const ExtremesOptions& options,
                 Extremes& extremes) {
  const std::vector<const Sample*> peaks = local_peaks(record, options.separation_h);
  const double power = std::clamp(extremes.climate.hs.shape, 1.0, 2.0);
  const auto fit = [&](std::vector<Group> groups, std::string_view kind) {
    std::vector<Subset> subsets =
        Partition(std::move(groups), *extremes.route(extremes.design), power).subsets();
    warn_of_thin(subsets, kind, extremes.warnings);
    return subsets;
  };
  const std::vector<Group> months = month_groups(peaks, grid);
  extremes.months = fit(months, "months");
  extremes.seasons = fit(season_groups(months), "seasons");

  double years_with_direction = 0;
  for (const Sample& sample : record.samples) {
    years_with_direction += sample.from_direction_deg ? sample.exposure_h / hours_per_year : 0;
  }
  if (years_with_direction < 1) {
    warn(extremes.warnings, "no_directions",
         "The record has under a year of wave directions, so there are no extremes by sector.");
    return;
  }
  extremes.sectors =
      fit(sector_groups(peaks, options.sectors, years_with_direction), "sectors (degrees)");
  if (years_with_direction < 0.5 * record.observed_years) {
    warn(extremes.warnings, "few_directions",
         "Directions cover only {:.1f} of the {:.1f} observed years, and the sectors are shared "
         "out by those.",
         years_with_direction, record.observed_years);
  }
}

}  // namespace stormcrest
