#pragma once

#include <optional>
#include <span>
#include <string>

#include "records/column_names.hpp"

namespace stormcrest {

/// Where each quantity is among a file's columns or variables.
struct Columns {
  std::size_t hs = 0;
  std::optional<std::size_t> peak_period{};
  std::optional<std::size_t> mean_period{};
  std::optional<std::size_t> direction{};
  std::optional<std::size_t> flag{};
  std::optional<std::size_t> station{};
};

/// The labels that could be Hs: the one that the options name, or else the best matches.
std::vector<std::size_t> hs_candidates(std::span<const Label> labels, const FileOptions& options);

/// Chooses by `labels`. A setting may also name one of `aliases`, which are the names that messages
/// use. Throws InputError if Hs is ambiguous or a setting names nothing.
Columns choose_columns(std::span<const Label> labels, std::span<const Label> aliases,
                       const FileOptions& options);

/// The index that a setting names. Throws InputError if that is not exactly one.
std::size_t named_column(std::span<const Label> labels, std::string_view key,
                         std::string_view setting);

/// For example: Hs "Hm0" in m, Tp "Tp", direction "Dir".
std::string describe_columns(const Columns& columns, std::span<const Label> labels,
                             HeightUnit unit);

/// How a message names a setting: its key in the case file and its flag.
std::string setting_name(std::string_view key);

}  // namespace stormcrest
