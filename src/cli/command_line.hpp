#pragma once

#include <string>

#include <CLI/CLI.hpp>

#include "cli/output.hpp"

namespace stormcrest::cli {

struct CommandHelp {
  std::string name;
  std::string purpose;
  std::string example;
};

/// Adds a command with --json, which sets the output.
inline CLI::App& add_command(CLI::App& app, const CommandHelp& help, Output& output) {
  CLI::App& command = *app.add_subcommand(help.name, help.purpose);
  command.footer("Example:\n  stormcrest " + help.name + " " + help.example);
  command.add_flag_callback(
      "--json", [&output] { output = Output::json; }, "Print only JSON, in place of the summary");
  return command;
}

}  // namespace stormcrest::cli
