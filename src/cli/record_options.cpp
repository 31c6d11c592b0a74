#include "cli/record_options.hpp"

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

}  // namespace stormcrest::cli
