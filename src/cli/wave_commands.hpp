#pragma once

#include "cli/command_line.hpp"

namespace stormcrest::cli {

/// wave, pile, calibrate and response: the commands that take a regular wave.
void add_wave_commands(CLI::App& app, Output& output);

}  // namespace stormcrest::cli
