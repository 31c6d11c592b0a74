#pragma once

#include "cli/command_line.hpp"

namespace stormcrest::cli {

void add_wave(CLI::App& app, Output& output);

}  // namespace stormcrest::cli
