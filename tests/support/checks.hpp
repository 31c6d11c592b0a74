#pragma once

#include <algorithm>
#include <functional>
#include <string>

#include <catch2/catch.hpp>

#include "stormcrest/core/diagnostics.hpp"

namespace stormcrest::test {

using Catch::Matchers::Contains;

inline Approx within_percent(double expected, double percent) {
  return Approx(expected).epsilon(percent / 100);
}

inline Approx within(double expected, double margin) {
  return Approx(expected).epsilon(0).margin(margin);
}

/// The message of the InputError that the action throws.
inline std::string input_error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(no error)";
}

/// The messages of the warnings with this code; empty if there are none.
inline std::string warning(const Warnings& warnings, std::string_view code) {
  std::string messages;
  for (const Warning& candidate : warnings) {
    messages += candidate.code == code ? candidate.message : "";
  }
  return messages;
}

}  // namespace stormcrest::test
