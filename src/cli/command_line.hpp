#pragma once

#include <optional>
#include <string>

#include <CLI/CLI.hpp>

#include "cli/output.hpp"
#include "stormcrest/core/threads.hpp"

namespace stormcrest::cli {

struct CommandHelp {
  std::string name;
  std::string purpose;
  std::string example;
};

/// For the rest of the program's run.
inline void limit_threads(int threads) {
  static std::optional<ThreadLimit> limit;
  limit.emplace(threads);
}

/// Adds a command with --threads, and --json, which sets the output.
inline CLI::App& add_command(CLI::App& app, const CommandHelp& help, Output& output) {
  CLI::App& command = *app.add_subcommand(help.name, help.purpose);
  const std::string program =
      app.get_parent() != nullptr ? "stormcrest " + app.get_name() : "stormcrest";
  command.footer("Example:\n  " + program + " " + help.name + " " + help.example);
  command.add_flag_callback(
      "--json", [&output] { output = Output::json; }, "Print only JSON, in place of the summary");
  command.add_option_function<int>("--threads", limit_threads,
                                   "The most cores to use [default: all]");
  return command;
}

inline void add_water_density(CLI::App& command, double& density_kg_m3) {
  command.add_option("--water-density", density_kg_m3, "kg/m3")
      ->check(CLI::Range(900.0, 1300.0))
      ->capture_default_str();
}

}  // namespace stormcrest::cli
