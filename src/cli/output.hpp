#pragma once

#include <string>

#include "stormcrest/core/diagnostics.hpp"

namespace stormcrest {
struct CheckOutput;
}

namespace stormcrest::cli {

enum class Output { summary, json };

/// Prints the warnings to standard error, and then the text.
void print(const std::string& text, const Warnings& warnings);

/// Its tables, or its JSON under a key.
void print_check(const char* key, const CheckOutput& check, const Warnings& warnings,
                 Output output);

}  // namespace stormcrest::cli
