#include "cli/output.hpp"

#include <fmt/core.h>

namespace stormcrest::cli {

void print(const std::string& text, const Warnings& warnings) {
  for (const Warning& warning : warnings) {
    fmt::print(stderr, "warning [{}]: {}\n", warning.code, warning.message);
  }
  fmt::print("{}", text);
}

}  // namespace stormcrest::cli
