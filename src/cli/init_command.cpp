#include <sys/stat.h>
#include <unistd.h>

#include <fmt/core.h>

#include "cli/commands.hpp"
#include "core/require.hpp"
#include "io/file_list.hpp"
#include "io/output_folder.hpp"
#include "report/export/json.hpp"

namespace stormcrest::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view starter_case =
#include "embedded/starter_case.toml.inc"
    ;

constexpr std::string_view example_climate = R"(# To use a buoy record, replace [climate] with:
# [records]
# files = ["46001/*.txt.gz"]

[climate]                    # EXAMPLE: buoy 46001, from Barbaro, Foti and Sicilia (2014)
u = 1.46                     # Weibull shape of Hs
w = 2.53                     # Weibull scale
a10 = 8.3                    # mean height of the strongest storms' triangles
b10 = 57                     # their mean base, hours
base_law = "exponential"     # with c1 and c2; or "linear"
c1 = 2.06
c2 = 0.73
)";

constexpr std::string_view climate_method =
    R"(method = "ets"               # a given climate has only this; with a record, use "ets_calibrated")";
constexpr std::string_view record_method =
    R"(method = "ets_calibrated"    # or for comparison "ets", "storm_peaks", "storm_peaks_predictive",
                             # "annual_maxima" or "annual_maxima_gumbel")";

/// The path keeps the names of links. One with ".." is resolved, since ".." after a link goes to
/// the parent of its target.
fs::path seen_from(const fs::path& folder, const fs::path& file) {
  const fs::path typed = fs::absolute(file).lexically_relative(fs::absolute(folder));
  return typed.empty() || std::ranges::count(typed, fs::path("..")) > 0
             ? fs::relative(fs::absolute(file), fs::absolute(folder))
             : typed;
}

std::string records_table(const std::vector<fs::path>& files, const fs::path& case_folder) {
  list_files(files);  // A mistyped path is better found now.
  std::string entries;
  for (const fs::path& file : files) {
    const fs::path path = file.is_absolute() ? file : seen_from(case_folder, file);
    // A JSON string is also a TOML one.
    entries += fmt::format(
        "  {},\n", Json(path.string()).dump(-1, ' ', false, Json::error_handler_t::replace));
  }
  return fmt::format(
      R"([records]
# Files, folders or patterns, relative to this file. Formats are recognised by content.
files = [
{}]
# from = 1990                # dates to keep, with `to`
# exclude = ["2007-12-03"]   # dates to leave out
)",
      entries);
}

/// True after `stormcrest init > case.toml`, where the shell has just made the file.
bool is_standard_output(const fs::path& path) {
  struct stat file {};
  struct stat output {};
  return stat(path.c_str(), &file) == 0 && fstat(STDOUT_FILENO, &output) == 0 &&
         file.st_dev == output.st_dev && file.st_ino == output.st_ino;
}

}  // namespace

void init_command(const InitArguments& arguments, Output output) {
  const fs::path& target = arguments.case_file;
  const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
  const std::string text = fmt::format(
      fmt::runtime(starter_case),
      fmt::arg("source", arguments.files.empty() ? std::string(example_climate)
                                                 : records_table(arguments.files, folder)),
      fmt::arg("method", arguments.files.empty() ? climate_method : record_method));
  if (target == "-" || is_standard_output(target)) {
    if (output == Output::json) {
      reject("standard output cannot hold both the case and JSON; leave out --json");
    }
    fmt::print("{}", text);
    return;
  }
  if (fs::exists(fs::symlink_status(target))) {
    reject("{}: already exists and was left as it is; name another file with --out",
           target.string());
  }
  replace_files(folder, {{.name = target.filename().string(), .content = text}});
  if (output == Output::json) {
    fmt::print("{}", results_json({{"case_file", target.string()}}, {}));
  } else {
    fmt::print("Wrote {0}. Replace the values marked EXAMPLE, then: stormcrest run {0}\n",
               target.string());
  }
}

}  // namespace stormcrest::cli
