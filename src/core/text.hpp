#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace stormcrest {

std::string_view trim(std::string_view text);

/// Lower case for ASCII letters; other bytes are kept.
std::string to_lower(std::string_view text);

/// Empty unless the whole text is one finite number.
std::optional<double> parse_number(std::string_view text);
std::optional<int> parse_integer(std::string_view text);

constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

/// A quick way for the usual case of parse_number: up to nine digits, with or without a point. Both
/// the digits and the power of ten are exact, so their quotient is rounded as from_chars rounds.
/// Negative for any other text.
inline double plain_decimal(std::string_view text) {
  if (text.empty() || text.size() > 9 || !is_digit(text.back())) {
    return -1;
  }
  int digits = 0;
  int divisor = 0;
  for (const char c : text) {
    if (is_digit(c)) {
      digits = 10 * digits + (c - '0');
      divisor *= 10;
    } else if (c == '.' && divisor == 0) {
      divisor = 1;
    } else {
      return -1;
    }
  }
  return divisor > 0 ? static_cast<double>(digits) / divisor : digits;
}

constexpr bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool contains(std::string_view text, std::string_view part);

/// Whether the word is one of those in a list parted by single spaces.
bool is_one_of(std::string_view word, std::string_view list);

/// Of UTF-8 text.
std::size_t character_count(std::string_view text);

/// Cut to at most this many characters, the last of them then an ellipsis.
std::string shortened(std::string_view text, std::size_t most);

std::string join(std::span<const std::string> items, std::string_view separator);

/// "a, b and c", cut to "a, b and 7 more" beyond `most` items.
std::string list_in_words(std::span<const std::string> items, std::size_t most = 5);

/// "1 storm" or "2,456 storms".
std::string count_of(std::size_t count, std::string_view noun);

/// Fixed decimals with commas between thousands, and never "-0".
std::string with_thousands(double value, int decimals = 0);

/// A return period in a message, such as "0.25", "949" or "10,000".
std::string period_text(double years);

/// The candidate that the fewest typing slips turn into `word`; empty only without candidates.
std::string nearest_word(std::string_view word, std::span<const std::string> candidates);

}  // namespace stormcrest
