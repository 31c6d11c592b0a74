#include "core/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <vector>

#include <fmt/core.h>

namespace stormcrest {
namespace {

template <typename Number>
std::optional<Number> parse_whole(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') {
    text.remove_prefix(1);
  }
  Number value{};
  const char* const end = text.data() + text.size();
  const std::from_chars_result result = std::from_chars(text.data(), end, value);
  return result.ec == std::errc() && result.ptr == end ? std::optional(value) : std::nullopt;
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
  const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
  while (!text.empty() && blank(text.front())) {
    text.remove_prefix(1);
  }
  while (!text.empty() && blank(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') {
      c = static_cast<char>(c - 'A' + 'a');
    }
  }
  return lower;
}

std::optional<double> parse_number(std::string_view text) {
  if (const double plain = plain_decimal(text); plain >= 0) {
    return plain;
  }
  const std::optional<double> value = parse_whole<double>(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<int> parse_integer(std::string_view text) {
  return parse_whole<int>(text);
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool is_one_of(std::string_view word, std::string_view list) {
  while (!list.empty()) {
    const std::size_t length = std::min(list.find(' '), list.size());
    if (list.substr(0, length) == word) {
      return true;
    }
    list.remove_prefix(std::min(length + 1, list.size()));
  }
  return false;
}

std::size_t character_count(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
}

std::string shortened(std::string_view text, std::size_t most) {
  if (character_count(text) <= most) {
    return std::string(text);
  }
  std::size_t bytes = 0;
  while (character_count(text.substr(0, bytes + 1)) < most) {
    ++bytes;
  }
  return std::string(text.substr(0, bytes)) + "…";
}

std::string join(std::span<const std::string> items, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    text += i == 0 ? "" : separator;
    text += items[i];
  }
  return text;
}

std::string list_in_words(std::span<const std::string> items, std::size_t most) {
  if (items.size() > most) {
    return fmt::format("{} and {} more", join(items.first(most), ", "), items.size() - most);
  }
  if (items.size() < 2) {
    return join(items, "");
  }
  return join(items.first(items.size() - 1), ", ") + " and " + items.back();
}

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", with_thousands(static_cast<double>(count)), noun,
                     count == 1 ? "" : "s");
}

std::string with_thousands(double value, int decimals) {
  std::string text = fmt::format("{:.{}f}", std::abs(value), decimals);
  for (std::size_t at = std::min(text.find('.'), text.size()); at > 3; at -= 3) {
    text.insert(at - 3, 1, ',');
  }
  const bool negative = value < 0 && text.find_first_not_of("0.") != std::string::npos;
  return negative ? fmt::format("-{}", text) : text;
}

std::string period_text(double years) {
  return years < 100 ? fmt::format("{:.3g}", years) : with_thousands(years);
}

std::string nearest_word(std::string_view word, std::span<const std::string> candidates) {
  const std::string lower = to_lower(word);
  // A word inside the other, such as "density" for "water_density", counts as one slip.
  const auto slips = [&](const std::string& candidate) {
    const bool nested = std::min(lower.size(), candidate.size()) > 2 &&
                        (contains(candidate, lower) || contains(lower, candidate));
    const std::size_t distance = edit_distance(lower, candidate);
    return nested ? std::min<std::size_t>(distance, 1) : distance;
  };
  const auto best = std::min_element(
      candidates.begin(), candidates.end(),
      [&](const std::string& a, const std::string& b) { return slips(a) < slips(b); });
  return best == candidates.end() ? std::string() : *best;
}

}  // namespace stormcrest
