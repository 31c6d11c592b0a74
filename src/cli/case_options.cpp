#include "cli/case_options.hpp"

#include "cli/choice_option.hpp"
#include "records/time_text.hpp"

namespace stormcrest::cli {

void add_record_options(CLI::App& command, Case& input) {
  input.records.resize(1);
  command.add_option("FILES", input.records.front().paths, "Record files or folders")->required();

  Selection& selection = input.selection;
  command.option_defaults()->group("Choosing samples");
  command.add_option_function<std::string>(
      "--from", [&](const std::string& text) { selection.keep.from = parse_period(text).from; },
      "First date to keep, such as 1990 or 1990-06-01");
  command.add_option_function<std::string>(
      "--to", [&](const std::string& text) { selection.keep.to = parse_period(text).to; },
      "Last date to keep");
  const auto list = [](CLI::Option* option) { option->delimiter(',')->allow_extra_args(false); };
  list(command.add_option_function<std::vector<std::string>>(
      "--exclude",
      [&](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
          selection.exclude.push_back(parse_period(text));
        }
      },
      "Dates to leave out, such as 2007-12-03 or 2001/2003"));
  command.add_flag("--keep-spikes", selection.keep_spikes, "Do not remove isolated spikes");

  FileOptions& options = input.records.front().options;
  command.option_defaults()->group("Reading tables and NetCDF");
  command.add_option("--hs-column", options.hs_column, "Name or position of Hs");
  command.add_option("--time-column", options.time_column, "Name or position of the date or time");
  command.add_option("--clock-column", options.clock_column,
                     "The time of day, if apart from the date");
  command.add_option("--tp-column", options.peak_period_column, "The peak period, or none");
  command.add_option("--tm-column", options.mean_period_column, "The mean period, or none");
  command.add_option("--direction-column", options.direction_column, "The direction, or none");
  command.add_option("--flag-column", options.flag_column, "The quality flag, or none");
  list(
      command.add_option("--columns", options.columns,
                         "Fields of a file without a header, such as year,month,day,hour,hs,skip"));
  add_choice(command, "--height-unit", options.height_unit, height_units, "Unit of Hs");
  add_choice(command, "--date-order", options.date_order, date_orders,
             "Order of day, month and year");
  command.add_option("--time-zone", options.time_zone, "Such as UTC, +01:00 or Europe/Rome");
  list(command.add_option("--missing", options.missing, "More values that mean no data"));
  list(command.add_option("--accept-flags", options.accept_flags, "Quality flags to keep"));
  command.add_option("--station", options.station, "The station to keep from a table of several");
  command.option_defaults()->group("Options");
}

void add_extremes_options(CLI::App& command, Case& input) {
  ExtremesOptions& options = input.extremes;
  command.option_defaults()->group("The design wave")->always_capture_default();
  command.add_option("--probability", options.criterion.probability,
                     "Probability that it is exceeded in the lifetime");
  command.add_option("--lifetime", options.criterion.lifetime_years, "Lifetime in years");
  add_choice(command, "--method", options.design, estimates, "The route that gives it");
  add_choice(command, "--periods", input.design.periods, period_rules, "Where its Tp comes from");
  command
      .add_option_function<double>(
          "--depth",
          [&](double depth_m) {
            input.site = Site{.depth_m = depth_m};
            input.design.breaking = BreakingRule::cap;
          },
          "Of the water (m): sets the crests, and caps waves at breaking [default: deep]")
      ->check(CLI::Range(0.01, 12000.0));
  command.add_option("--tide", input.air_gap.tide_m, "Added to the crest (m)")
      ->check(CLI::Range(-20.0, 20.0));
  command.add_option("--surge", input.air_gap.surge_m, "Added to the crest (m)")
      ->check(CLI::Range(-20.0, 20.0));

  command.option_defaults()->group("The routes");
  command.add_option("--threshold", options.threshold_m,
                     "For storm peaks (m) [default: three a year]");
  command.add_option("--separation", options.separation_h, "Hours below it that part two peaks");
  command.add_option("--year-start-month", options.year_start_month, "For annual maxima");
  command.add_option("--least-year-coverage", options.least_year_coverage,
                     "Of a year's storm season");
  FitOptions& fit = options.fit;
  command
      .add_option_function<int>(
          "--weibull-parameters", [&](int count) { fit.fit_lower_bound = count == 3; },
          "For ETS [default: 2]")
      ->check(CLI::Range(2, 3));
  command
      .add_option_function<std::vector<double>>(
          "--fit-range",
          [&](const std::vector<double>& range) {
            fit.fit_from = std::max(range.front(), range.back());
            fit.fit_to = std::min(range.front(), range.back());
          },
          "Exceedances to which the Weibull is fitted [default: 0.01,0.00001]")
      ->delimiter(',')
      ->expected(2)
      ->allow_extra_args(false);
  add_choice(command, "--base-law", fit.base_law, base_laws, "For ETS");
  add_choice(command, "--height-law", fit.height_law, height_laws, "Of the waves in a sea state");
  add_choice(command, "--seasonal-correction", fit.seasonal_correction, seasonal_corrections,
             "For gaps in one season");
  command.add_option("--return-periods", options.return_periods_years, "Years")
      ->delimiter(',')
      ->allow_extra_args(false);
  command.add_option("--sectors", options.sectors, "Number of direction sectors");
  command.add_option("--draws", options.draws, "Resamples or posterior draws; 0 for no intervals");
  command.add_option("--seed", options.seed, "For those draws")->check(CLI::Range(0, 2000000000));
}

}  // namespace stormcrest::cli
