#pragma once

#include <string>
#include <string_view>

namespace stormcrest {

/// Safe as text or as a quoted attribute, in HTML and in SVG.
std::string escape_markup(std::string_view text);

/// One CSV field. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string escape_csv(std::string_view text);

}  // namespace stormcrest
