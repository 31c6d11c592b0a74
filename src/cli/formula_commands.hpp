#pragma once

#include "cli/command_line.hpp"

namespace stormcrest::cli {

/// scour and ice, which each have a command for every formula.
void add_formula_commands(CLI::App& app, Output& output);

}  // namespace stormcrest::cli
