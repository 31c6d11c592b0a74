#include "records/column_names.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include <fmt/core.h>

#include "core/text.hpp"
#include "io/decode_text.hpp"
#include "records/height_units.hpp"

namespace stormcrest {
namespace {

constexpr std::string_view flag_words =
    "qc flag flags quality qual qf qartod qualita calidad validita validez";
constexpr std::string_view statistic_words =
    "std stdev sd error err uncertainty anomaly bias count dm";
constexpr std::string_view part_of_sea_words =
    "swell swell1 swell2 swell3 wind windsea wsea windwave windwaves primary secondary tertiary sw "
    "sw1 sw2 sw3 ww ig infragravity vento viento vent fondo morto deining houle v f1 f2";
/// These may number the partitions of a spectrum, or stations.
constexpr std::string_view numbered_part_words = "s1 s2 s3 s4 s5 p0 p1 p2 p3 p4 p5";
constexpr std::string_view period_words = "period periodo periode golfperiode per";
constexpr std::string_view direction_words = "dir direction direzione direccion direcc richtung";
constexpr std::string_view hs_symbols = "hs hm0 hmo hsig swh wvht vcar vhm0 vtdh wssh";
constexpr std::string_view height_words =
    "height heights ht hgt altezza altura alt hauteur golfhoogte";

bool is_part_of_sea(const Label& label) {
  const bool whole_sea = label.has("combined") || (label.has("wind") && label.has("swell")) ||
                         label.joined.ends_with("totalsea");
  return !label.words.empty() && !whole_sea &&
         (label.has(part_of_sea_words) || label.words.back() == "sea" ||
          contains(label.joined, "partition") || Label(label.remarks).has(part_of_sea_words));
}

/// A flag, a statistic, or a value for only the swell or the wind sea.
bool is_secondary(const Label& label) {
  return is_part_of_sea(label) || is_flag_or_statistic(label);
}

/// The direction of something other than waves, or a spread.
bool is_other_direction(const Label& label) {
  return label.has(
             "winds courant current currents curr cur corrente corriente spread spreading spr "
             "dispersion gust "
             "water ice flow stream tide tidal drift stokes ship vessel platform heading compass "
             "velocity stress wnd air sun") ||
         Label(label.remarks).has("current ice spread");
}

bool has_period_word(const Label& label) {
  return label.has(period_words) || contains(label.joined, "period");
}

std::optional<MeanPeriodKind> kind_by_symbol(const Label& label) {
  // "Tm_01" is a symbol, while "Tm_1" may be the period at a first point.
  const auto is = [&](std::string_view symbols) {
    return label.has(symbols) || (label.joined.size() > 3 && is_one_of(label.joined, symbols));
  };
  const std::string lower = to_lower(label.text);
  if (is("te tm10 tmm10 t0m1 tm0m1 f0m1 vtm10 mwp tenergy") || contains(lower, "tm-1") ||
      lower.starts_with("t-1")) {
    return MeanPeriodKind::energy;
  }
  if (is("tz tm02 tm2 t02 apd vtm02 vtza mp2 f02 fm02")) {
    return MeanPeriodKind::zero_crossing;
  }
  return is("tm01 t01 tm1 vtm01 mp1 f01 fm01") ? std::optional(MeanPeriodKind::first_moment)
                                               : std::nullopt;
}

std::optional<MeanPeriodKind> kind_by_words(const Label& label) {
  if (label.has("inverse energy minus")) {
    return MeanPeriodKind::energy;
  }
  if (label.has("zero zerocrossing crossing upcrossing") ||
      (label.has("second") && label.has("moment"))) {
    return MeanPeriodKind::zero_crossing;
  }
  return label.has("first") ? std::optional(MeanPeriodKind::first_moment) : std::nullopt;
}

bool has_prefix(const Label& label, std::string_view prefix) {
  return std::any_of(label.words.begin(), label.words.end(),
                     [&](const std::string& word) { return word.starts_with(prefix); });
}

/// The words of a name such as "peakperiod", which a database has put in one case. A word that is
/// not wholly made of known ones, with a quantity last, stays as it is.
std::vector<std::string> parted(const std::string& word) {
  constexpr std::array<std::string_view, 19> qualifiers{
      "average", "crossing", "current", "dominant", "energy", "gust",      "maximum",
      "max",     "mean",     "peak",    "primary",  "sea",    "secondary", "significant",
      "sig",     "swell",    "wave",    "wind",     "zero"};
  std::vector<std::string> words;
  for (std::string_view rest = word;;) {
    if (is_one_of(rest, "period direction height speed spread")) {
      words.emplace_back(rest);
      return words;
    }
    const auto* const known = std::ranges::find_if(
        qualifiers, [&](std::string_view start) { return rest.starts_with(start); });
    if (known == qualifiers.end()) {
      return {word};
    }
    words.emplace_back(*known);
    rest.remove_prefix(known->size());
  }
}

}  // namespace

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  char previous = ' ';
  for (const char c : to_plain_text(std::string(text))) {
    const bool capital_after_small = c >= 'A' && c <= 'Z' && previous >= 'a' && previous <= 'z';
    if (is_letter(c) || is_digit(c)) {
      if (capital_after_small || !(is_letter(previous) || is_digit(previous))) {
        words.emplace_back();
      }
      words.back() += to_lower({&c, 1});
    }
    previous = c;
  }
  return words;
}

Label::Label(std::string_view name) : text(trim(name)) {
  std::string outside;
  int depth = 0;
  for (const char c : text) {
    const bool opens = c == '(' || c == '[';
    const bool closes = c == ')' || c == ']';
    depth = std::max(0, depth + (opens ? 1 : 0) - (closes ? 1 : 0));
    outside += depth > 0 || closes ? ' ' : c;
    if (depth > 0 || closes) {
      remarks += opens || closes ? ' ' : c;
    }
  }
  for (const std::string& word : words_of(outside)) {
    std::ranges::move(parted(word), std::back_inserter(words));
  }
  const bool date_pattern = has("yyyy hh");  // Its "mm" is no unit.
  if (words.size() > 1 && !date_pattern &&
      (height_unit_named(words.back()) || is_one_of(words.back(), "s sec deg degrees"))) {
    remarks += " " + words.back();
    words.pop_back();
  }
  joined = join(words, "");
}

bool Label::has(std::string_view list) const {
  return std::any_of(words.begin(), words.end(),
                     [&](const std::string& word) { return is_one_of(word, list); });
}

bool Label::says(std::string_view list) const {
  const std::vector<std::string> all = words_of(text + " " + remarks + " " + notes);
  return std::any_of(all.begin(), all.end(),
                     [&](const std::string& word) { return is_one_of(word, list); });
}

int hs_rank(const Label& label) {
  if (label.words.empty() || label.has("max maximum massima maxima peak min") ||
      label.has(period_words) || label.has(direction_words) || is_secondary(label)) {
    return 0;
  }
  const Label remarks(label.remarks);
  const bool height = label.has(height_words) || contains(label.joined, "height");
  // The spectral height is the one that the methods mean, so it outranks H1/3.
  if (is_one_of(label.joined, "h13 vavh h3 whth vghs") ||
      (height && (contains(label.text, "1/3") || label.has("generic")))) {
    return 2;
  }
  if (label.has(hs_symbols) || is_one_of(label.joined, hs_symbols) || remarks.has("hs hm0") ||
      (height && (has_prefix(label, "signif") || label.has("sig sign") ||
                  label.joined.starts_with("sigwave")))) {
    return label.has(numbered_part_words) || is_part_of_sea(Label(label.notes)) ? 1 : 3;
  }
  return is_one_of(label.joined,
                   "waveheight waveht altezzaonda altezzadonda altezzadellonda "
                   "alturaola alturadeola alturadelaola alturadeloleaje")
             ? 1
             : 0;
}

std::vector<std::string> hs_qualifiers(const Label& label) {
  std::vector<std::string> qualifiers;
  for (const std::string& word : label.words) {
    const bool common = is_one_of(word, hs_symbols) || is_one_of(word, height_words) ||
                        word.starts_with("sig") || hs_rank(Label(word)) > 0 ||
                        is_one_of(word,
                                  "wave waves sea surface spectral of the from zero crossing onda "
                                  "ola oleaje de del dell d la") ||
                        (contains(label.text, "1/3") && is_one_of(word, "h1 1 3"));
    if (!common) {
      qualifiers.push_back(word);
    }
  }
  return qualifiers;
}

bool is_frequency(const Label& label) {
  return label.has("fp fpeak f01 f02 fm01 fm02 f0m1") ||
         (label.has("frequency freq frequenza frecuencia") && !has_period_word(label));
}

int peak_period_rank(const Label& label) {
  if (label.words.empty() || label.has(direction_words) || is_secondary(label) ||
      label.has("spread spreading")) {
    return 0;
  }
  const bool at_peak =
      label.has("peak picco pico pic piek dominant") || contains(label.joined, "densitymaximum");
  if (label.has("tp dpd vtpk pp1d tpeak rtpeak tpsmoo") || (has_period_word(label) && at_peak)) {
    return 2;
  }
  return label.has("fp fpeak") || (is_frequency(label) && at_peak) ? 1 : 0;
}

std::optional<MeanPeriodKind> mean_period_kind_of(const Label& label) {
  for (const std::string& name : {label.text, label.remarks, label.notes}) {
    const Label part(name);
    for (const std::optional<MeanPeriodKind> kind : {kind_by_symbol(part), kind_by_words(part)}) {
      if (kind) {
        return kind;
      }
    }
  }
  return std::nullopt;
}

int mean_period_rank(const Label& label) {
  if (label.words.empty() || is_secondary(label) || peak_period_rank(label) > 0 ||
      label.has(direction_words) || label.has("cd code spread spreading") ||
      label.has("max maximum highest significant")) {
    return 0;
  }
  const bool named =
      (has_period_word(label) || is_frequency(label)) &&
      (label.has("mean average avg medio moyenne gemiddelde") || kind_by_words(label));
  if (!named && !kind_by_symbol(label) && !label.has("tm ta tmed tavg tmean")) {
    return 0;
  }
  // The methods use Tz, and the energy period is the furthest from it.
  const std::optional<MeanPeriodKind> kind = mean_period_kind_of(label);
  if (kind == MeanPeriodKind::zero_crossing) {
    return 3;
  }
  return kind == MeanPeriodKind::energy ? 1 : 2;
}

bool names_direction(const Label& label) {
  return label.has(direction_words);
}

int direction_rank(const Label& label) {
  // A standard name starts with its medium, and only "sea_surface_wave" is that of waves.
  const bool other_medium = label.has("sea") && !label.has("wave waves total");
  const bool one_frequency = contains(to_lower(label.text + label.remarks), "hz") ||
                             (label.has("frequency") && !label.has("peak"));
  if (label.words.empty() || is_secondary(label) || is_other_direction(label) || other_medium ||
      one_frequency) {
    return 0;
  }
  const bool named = label.has(direction_words);
  // WAVEWATCH III's "mean direction at the spectral maximum" is that of a single frequency.
  const bool one_band = label.has("mean") && contains(label.joined, "densitymaximum");
  if (label.has("mwd dirp vmdr vped vdir mdir dmd dp dpm pdir pkdir thetap golfrichting") ||
      (named && !one_band && label.has("wave waves onda oleaje ola peak tp"))) {
    return 2;
  }
  return named || label.has("dirm thetam thq wavedir meandir") ? 1 : 0;
}

bool is_about_waves(const Label& label) {
  return !label.words.empty() && !is_secondary(label) && !is_other_direction(label) &&
         (has_period_word(label) || contains(label.joined, "dir") || label.has("tsig ts t13"));
}

int station_rank(const Label& label) {
  return is_one_of(label.joined,
                   "station stationid stnid stn stationname site sitename buoy buoyid "
                   "stazione estacion boa boya platformcode platformid locationid locatie")
             ? 1
             : 0;
}

bool is_flag(const Label& label) {
  return label.has(flag_words) && !label.has("tests test");
}

bool is_flag_or_statistic(const Label& label) {
  return label.has(flag_words) || label.has(statistic_words);
}

int flag_rank(const Label& label, const Label& subject) {
  if (!is_flag(label)) {
    return 0;
  }
  std::string named;
  for (const std::string& word : label.words) {
    const bool filler =
        is_one_of(word, flag_words) ||
        is_one_of(word, "q e agg aggregate rollup code control primary data dato de di");
    named += filler ? "" : word;
  }
  if (named.empty() || named == "wave") {
    return 1;
  }
  const bool same_symbol = (is_one_of(named, "hs hm0") && hs_rank(subject) > 0) ||
                           (named == "tp" && peak_period_rank(subject) > 0) ||
                           (named == "dir" && direction_rank(subject) > 0);
  return named == subject.joined || same_symbol ? 2 : 0;
}

std::optional<HeightUnit> unit_in(std::string_view remarks) {
  for (const std::string& word : words_of(remarks)) {
    if (const std::optional<HeightUnit> unit = height_unit_named(word)) {
      return unit;
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> column_among(std::span<const Label> labels, std::string_view list) {
  const auto found = std::find_if(labels.begin(), labels.end(), [&](const Label& label) {
    return is_one_of(label.joined, list);
  });
  return found == labels.end() ? std::nullopt : std::optional(found - labels.begin());
}

std::vector<std::size_t> best_ranked(std::span<const int> ranks) {
  std::vector<std::size_t> best;
  const int highest = ranks.empty() ? 0 : *std::max_element(ranks.begin(), ranks.end());
  for (std::size_t i = 0; i < ranks.size(); ++i) {
    if (highest > 0 && ranks[i] == highest) {
      best.push_back(i);
    }
  }
  return best;
}

std::vector<std::size_t> labels_named(std::span<const Label> labels, std::string_view setting) {
  const Label wanted(to_plain_text(std::string(setting)));
  const std::optional<int> position = parse_integer(wanted.text);
  std::vector<int> ranks;
  for (const Label& label : labels) {
    const bool exact = position ? *position == std::ssize(ranks) + 1
                                : to_lower(label.text) == to_lower(wanted.text);
    const bool loose = !position && !wanted.joined.empty() && label.joined == wanted.joined;
    ranks.push_back(exact ? 2 : static_cast<int>(loose));
  }
  return best_ranked(ranks);
}

std::string list_labels(std::span<const Label> labels) {
  std::vector<std::string> texts;
  for (const Label& label : labels) {
    texts.push_back(fmt::format("\"{}\"", label.text));
  }
  return list_in_words(texts, 25);
}

}  // namespace stormcrest
