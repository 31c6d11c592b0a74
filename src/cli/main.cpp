#include <cstdio>
#include <exception>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/case_options.hpp"
#include "cli/commands.hpp"
#include "cli/formula_commands.hpp"
#include "cli/progress_line.hpp"
#include "cli/wave_commands.hpp"
#include "core/text.hpp"
#include "report/document/escape.hpp"
#include "stormcrest/core/version.hpp"

namespace stormcrest::cli {
namespace {

constexpr int status_failure = 1;
constexpr int status_bad_input = 2;

/// Everything the command line can set. Only the chosen command's part is filled.
struct Arguments {
  Output output = Output::summary;
  RunArguments run;
  InitArguments init;
  FetchOptions fetch;
  Case input;
  std::filesystem::path series_file;
};

void add_run(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(app,
                                  {.name = "run",
                                   .purpose = "Run a whole study and write its report",
                                   .example = "case.toml --out results"},
                                  arguments.output);
  command
      .add_option("CASE", arguments.run.case_files, "One case file, or many to run side by side")
      ->required();
  command.add_option("--out", arguments.run.folder,
                     "Output folder, with one inside it for each of many [default: CASE-results]");
  command.add_flag("--verbose", arguments.run.verbose,
                   "Also print every route, load method, check and warning");
  command.callback([&] {
    (arguments.run.case_files.size() > 1 ? run_many_command : run_command)(arguments.run,
                                                                           arguments.output);
  });
}

void add_init(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(
      app,
      {.name = "init", .purpose = "Write a commented case file to start from", .example = "46001/"},
      arguments.output);
  command.add_option("FILES", arguments.init.files, "Record files or folders for the case");
  command.add_option("--out", arguments.init.case_file,
                     "The file to create, or - to print it [default: case.toml]");
  command.callback([&] { init_command(arguments.init, arguments.output); });
}

void add_inspect(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(app,
                                  {.name = "inspect",
                                   .purpose = "Show what a record holds and what was done to it",
                                   .example = "46001/"},
                                  arguments.output);
  add_record_options(command, arguments.input);
  command.add_option("--out", arguments.series_file,
                     "Also write the series as used to this CSV file");
  command.callback(
      [&] { inspect_command(arguments.input, arguments.series_file, arguments.output); });
}

void add_criteria(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(app,
                                  {.name = "criteria",
                                   .purpose = "Give a record's design criteria in one short table",
                                   .example = "46001/ --return-periods 1,10,100"},
                                  arguments.output);
  add_record_options(command, arguments.input);
  add_criteria_options(command, arguments.input);
  command.callback([&] { criteria_command(arguments.input, arguments.output); });
}

void add_extremes(CLI::App& app, Arguments& arguments) {
  CLI::App& command =
      add_command(app,
                  {.name = "extremes",
                   .purpose = "Compare the routes to a record's return values and design wave",
                   .example = "46001/ --probability 0.1 --lifetime 100"},
                  arguments.output);
  add_record_options(command, arguments.input);
  add_extremes_options(command, arguments.input);
  command.callback([&] { extremes_command(arguments.input, arguments.output); });
}

void add_fetch(CLI::App& app, Arguments& arguments) {
  CLI::App& command =
      add_command(app,
                  {.name = "fetch",
                   .purpose = "Download an NDBC station's history, or resume doing so",
                   .example = "46001"},
                  arguments.output);
  FetchOptions& options = arguments.fetch;
  command.add_option("STATION", options.station, "The station's identifier")->required();
  command.add_option("--out", options.folder, "The folder for its files [default: STATION]");
  command.add_option("--from", options.first_year, "First year")->capture_default_str();
  command.add_option("--to", options.last_year, "Last year [default: the present]");
  command.add_option("--base-url", options.base_url, "The server, or a mirror of it")
      ->envname("STORMCREST_NDBC_URL")
      ->capture_default_str();
  command.add_option("--timeout", options.timeout_s, "Seconds to wait for a silent server")
      ->capture_default_str();
  command.add_option("--retries", options.retries, "Further tries for each file")
      ->capture_default_str();
  command.callback([&] {
    ProgressLine::finish();  // It has its own.
    fetch_command(arguments.fetch, arguments.output);
  });
}

void reject_unknown_command(const CLI::App& app, std::string_view word) {
  std::vector<std::string> names;
  for (const CLI::App* command : app.get_subcommands({})) {
    names.push_back(command->get_name());
  }
  if (!word.starts_with('-') && std::find(names.begin(), names.end(), word) == names.end()) {
    throw InputError(
        fmt::format("\"{}\" is not a command; did you mean \"{}\"? The commands are {}", word,
                    nearest_word(word, names), join(names, ", ")));
  }
}

/// By default glibc gives freed memory back at once, so each load case would have the system clear
/// its pages anew.
void keep_freed_memory() {
#ifdef __GLIBC__
  constexpr int largest_kept_block = 8 << 20;
  constexpr int most_kept = 64 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_kept_block);  // NOLINT(concurrency-mt-unsafe): no threads yet.
  mallopt(M_TRIM_THRESHOLD, most_kept);           // NOLINT(concurrency-mt-unsafe)
#endif
}

int dispatch(int argc, const char* const* argv) {
  CLI::App app("From wave-buoy records to design waves and platform loads.", "stormcrest");
  app.set_version_flag("--version", fmt::format("stormcrest {}", version()));
  app.require_subcommand(1);
  app.footer(
      "Example:\n  stormcrest init 46001/ && stormcrest run case.toml\n\nstormcrest COMMAND --help "
      "gives a command's options and an example.");
  Arguments arguments;
  add_run(app, arguments);
  add_init(app, arguments);
  add_inspect(app, arguments);
  add_criteria(app, arguments);
  add_extremes(app, arguments);
  add_fetch(app, arguments);
  add_wave_commands(app, arguments.output);
  add_formula_commands(app, arguments.output);
  if (argc < 2) {
    fmt::print(stderr, "{}", app.help());
    return status_bad_input;
  }
  reject_unknown_command(app, argv[1]);
  try {
    const ProgressLine progress;
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : status_bad_input;
  }
  if (std::fflush(stdout) != 0) {
    throw std::runtime_error("the output could not be written");
  }
  return 0;
}

}  // namespace
}  // namespace stormcrest::cli

int main(int argc, char** argv) {
  stormcrest::cli::keep_freed_memory();
  try {
    return stormcrest::cli::dispatch(argc, argv);
  } catch (const stormcrest::InputError& error) {
    std::fprintf(stderr, "error: %s\n", stormcrest::escape_terminal(error.what()).c_str());
    return stormcrest::cli::status_bad_input;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", stormcrest::escape_terminal(error.what()).c_str());
    return stormcrest::cli::status_failure;
  }
}
