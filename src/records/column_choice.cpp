#include "records/column_choice.hpp"

#include <algorithm>
#include <functional>

#include "core/require.hpp"
#include "core/text.hpp"
#include "records/height_units.hpp"

namespace stormcrest {
namespace {

using Rank = std::function<int(const Label&)>;

std::vector<std::size_t> best_labels(std::span<const Label> labels, const Rank& rank) {
  std::vector<int> ranks(labels.size());
  std::transform(labels.begin(), labels.end(), ranks.begin(), rank);
  return best_ranked(ranks);
}

std::string list_with_positions(std::span<const Label> labels,
                                const std::vector<std::size_t>& indices) {
  std::vector<std::string> texts;
  texts.reserve(indices.size());
  for (const std::size_t index : indices) {
    texts.push_back(fmt::format("\"{}\" (position {})", labels[index].text, index + 1));
  }
  return list_in_words(texts);
}

}  // namespace

std::string setting_name(std::string_view key) {
  std::string flag(key);
  std::replace(flag.begin(), flag.end(), '_', '-');
  return fmt::format("{} in [records] or --{}", key, flag);
}

std::size_t named_column(std::span<const Label> labels, std::string_view key,
                         std::string_view setting) {
  const std::vector<std::size_t> found = labels_named(labels, setting);
  if (found.empty()) {
    reject("there is no \"{}\"; set {} to one of {}", setting, setting_name(key),
           list_labels(labels));
  }
  if (found.size() > 1) {
    reject("\"{}\" fits {}; set {} to a position", setting, list_with_positions(labels, found),
           setting_name(key));
  }
  return found.front();
}

std::vector<std::size_t> hs_candidates(std::span<const Label> labels, const FileOptions& options) {
  return options.hs_column.empty() ? best_labels(labels, hs_rank)
                                   : labels_named(labels, options.hs_column);
}

Columns choose_columns(std::span<const Label> labels, std::span<const Label> aliases,
                       const FileOptions& options) {
  const auto choose = [&](std::string_view key, const std::string& setting,
                          const Rank& rank) -> std::optional<std::size_t> {
    if (to_lower(setting) == "none" && key != "hs_column") {
      return std::nullopt;
    }
    if (!setting.empty()) {
      return named_column(aliases, key, setting);
    }
    const std::vector<std::size_t> best = best_labels(labels, rank);
    if (key == "hs_column" && best.size() != 1) {
      reject("{} could each be Hs; choose one with {}", list_with_positions(aliases, best),
             setting_name(key));
    }
    return best.empty() ? std::nullopt : std::optional(best.front());
  };
  Columns columns{.hs = *choose("hs_column", options.hs_column, hs_rank)};
  columns.peak_period = choose("tp_column", options.peak_period_column, peak_period_rank);
  columns.mean_period = choose("tm_column", options.mean_period_column, mean_period_rank);
  columns.direction = choose("direction_column", options.direction_column, direction_rank);
  columns.flag = choose("flag_column", options.flag_column,
                        [&](const Label& label) { return flag_rank(label, labels[columns.hs]); });
  columns.station = choose("station", "", station_rank);
  return columns;
}

std::string describe_columns(const Columns& columns, std::span<const Label> labels,
                             HeightUnit unit) {
  std::string text = fmt::format("Hs \"{}\" in {}", labels[columns.hs].text, symbol_of(unit));
  const auto add = [&](std::string_view quantity, std::optional<std::size_t> column) {
    if (column) {
      text += fmt::format(", {} \"{}\"", quantity, labels[*column].text);
    }
  };
  add("Tp", columns.peak_period);
  add("mean period", columns.mean_period);
  add("direction", columns.direction);
  add("quality flag", columns.flag);
  return text;
}

}  // namespace stormcrest
