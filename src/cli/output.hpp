#pragma once

#include <string>

#include "stormcrest/core/diagnostics.hpp"

namespace stormcrest::cli {

enum class Output { summary, json };

/// Prints the warnings to standard error, and then the text.
void print(const std::string& text, const Warnings& warnings);

}  // namespace stormcrest::cli
