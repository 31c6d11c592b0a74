#include "records/table_conventions.hpp"

#include <algorithm>

#include "records/table_cells.hpp"

namespace stormcrest {
namespace {

/// The numbers after a phrase such as "missing value" or "valor nulo".
void read_missing_codes(std::string_view line, std::vector<double>& codes) {
  std::string text = to_lower(line);
  std::size_t at = std::string::npos;
  for (const std::string_view phrase : {"missing", "null", "nulo", "fill", "nodata", "no data",
                                        "no_data", "mancant", "ausente", "sin dato"}) {
    at = std::min(at, text.find(phrase));
  }
  if (at == std::string::npos) {
    return;
  }
  for (std::size_t i = at; i < text.size(); ++i) {
    const bool decimal = text[i] == ',' && is_digit(text[i - 1]) && is_digit(text[i + 1]);
    text[i] = !decimal && contains(":=,;\"'()[]", {&text[i], 1}) ? ' ' : text[i];
  }
  std::vector<std::string_view> words;
  split_words(std::string_view(text).substr(at), words);
  for (const std::string_view word : words) {
    // A tally such as "missing rows: 3" must not remove every 3 m wave.
    const std::optional<double> code = cell_number(word);
    if (code && (*code < 0 || *code >= 50 || word.starts_with('9'))) {
      codes.push_back(*code);
    }
  }
}

void read_preamble_line(std::string_view line, const Label& hs, Conventions& conventions) {
  read_missing_codes(line, conventions.missing);
  const Label whole(line);
  if (whole.has(
          "time times timezone tz zone fuso ora orario orari hora horario huso fecha fechas")) {
    if (const std::optional<TimeZone> zone = TimeZone::mentioned_in(line)) {
      conventions.zone = zone;
    }
  }
  // The unit is the first that follows Hs's name, or a line about units or wave heights.
  const std::vector<std::string> words = words_of(line);
  auto subject = std::find_if(words.begin(), words.end(), [&](const std::string& word) {
    return word == hs.joined || is_one_of(word, "hs hm0 heights altezze alturas");
  });
  if (subject == words.end() &&
      (whole.has("unit units unita unidad unidades") || contains(whole.joined, "waveheight"))) {
    subject = words.begin();
  }
  if (const auto unit = unit_in(join({subject, words.end()}, " "))) {
    conventions.unit = unit;
  }
}

bool has_column(const TableHeader& header, std::string_view names) {
  return std::any_of(header.labels.begin(), header.labels.end(),
                     [&](const Label& label) { return is_one_of(label.joined, names); });
}

}  // namespace

const Conventions& read_conventions(const TableHeader& header, const Label& hs,
                                    Conventions& conventions) {
  if (has_column(header, "vcar") && has_column(header, "stnid")) {
    conventions = {.format = "MEDS table",
                   .unit = HeightUnit::metres,
                   .zone = TimeZone(),
                   .date_order = DateOrder::month_first};
  } else if (has_column(header, "datetime") && has_column(header, "hmax") &&
             has_column(header, "peakdirection dirtptrue")) {
    conventions = {
        .format = "Queensland table", .unit = HeightUnit::metres, .zone = TimeZone::named("AEST")};
  }
  for (const std::string_view line : header.preamble) {
    read_preamble_line(line, hs, conventions);
  }
  return conventions;
}

}  // namespace stormcrest
