#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace stormcrest {

/// Input that cannot be used. The message names the file, line, key or value, and the remedy.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Something to know before relying on a result. Codes are stable; messages are for people.
struct Warning {
  std::string code;
  std::string message;
};

using Warnings = std::vector<Warning>;

}  // namespace stormcrest
