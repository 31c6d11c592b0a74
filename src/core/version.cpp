#include "stormcrest/core/version.hpp"

namespace stormcrest {

std::string_view version() {
  return STORMCREST_VERSION;
}

}  // namespace stormcrest
