#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "report/sections/sections.hpp"

namespace stormcrest {
namespace {

struct GlossaryTerm {
  std::string_view term;
  std::string_view sign;  ///< A report with this text, in lower case, uses the term.
  std::string_view meaning;
};

constexpr auto glossary_terms = std::to_array<GlossaryTerm>({
    {"90% interval", "90% interval",
     "The range that holds the true value with 90% probability, given the length of the record."},
    {"Air gap", "air gap",
     "The height of the deck's underside above the crest. It is negative if the wave hits the "
     "deck."},
    {"Backtest", "backtest",
     "A test of a route against storms from years that were kept out of its fit."},
    {"Base shear", "base shear",
     "The total horizontal force on the structure. Some tables call it the force."},
    {"Cdo", "cdo",
     "Boccotti's diffraction coefficient, which multiplies the force of the undisturbed wave's "
     "pressure."},
    {"cm, cd", "morison",
     "The inertia and drag coefficients in Morison's equation for the load on a slender member."},
    {"D/L, kR", "d/l",
     "A member's diameter over the wavelength, and its radius times the wavenumber. Diffraction "
     "matters from D/L = 0.05."},
    {"Design load", "design load",
     "The highest load of the design wave and the current, with each member loaded by the method "
     "that suits it."},
    {"Doppler shift", "doppler",
     "The change in a wave's length on a current, when its period at the structure is kept."},
    {"ETS", " ets",
     "Equivalent triangular storms. Each storm is replaced by a triangle of Hs against time, with "
     "the same peak and the same expected largest wave. Calibrated ETS fits the storms' peaks and "
     "allows for the error of that fit."},
    {"Hmax", "hmax",
     "The height of the largest single wave, from trough to crest. Hmax(P, L) is exceeded with "
     "probability P in a lifetime L."},
    {"Hs, Tp", " hs",
     "The significant wave height of a sea state, and the period at the peak of its spectrum. The "
     "period of its largest wave is usually a little shorter than Tp."},
    {"KC, Re", " kc",
     "The Keulegan-Carpenter number is the flow's speed times its period over the diameter. Drag "
     "matters from KC = 6. Re is the Reynolds number."},
    {"Kinematics factor", "kinematics factor",
     "A factor on a regular wave's horizontal flow, which allows for the spread of real waves over "
     "directions."},
    {"Load case", "load case",
     "One regular wave with its water level, current and wind, as a designer states it."},
    {"Long-term load", "long-term load",
     "The load that has the design probability when every wave of every storm is counted."},
    {"Omnidirectional", "omnidirectional", "Counting the waves from all directions together."},
    {"Panel model", "panel model",
     "The linear wave load on a body of any shape, as solved by a program such as WAMIT or "
     "Capytaine."},
    {"Return period", "return period",
     "The mean time between storms in which a level is exceeded."},
    {"Route", "route",
     "One method of estimating rare values from a record, such as ETS, storm peaks or annual "
     "maxima. GEV and Gumbel are two distributions of annual maxima."},
    {"Stream function", "stream",
     "The theory of a steep regular wave, whose crest is higher and faster than a linear wave's."},
    {"Sweep", "sweep",
     "The search for the highest load over wave directions, periods, water levels and crest "
     "positions."},
    {"Wave group", "wave group",
     "The mean shape of the sea around a very high wave, by linear theory. It is also called the "
     "quasi-determinism group, or NewWave."},
});

/// The sections as a reader sees them, but for the figures.
std::string words_in(const std::vector<Section>& sections) {
  std::string text;
  for (const Section& section : sections) {
    text += render_text(section.blocks);
  }
  return to_lower(text);
}

}  // namespace

Section glossary_section(const std::vector<Section>& sections) {
  const std::string words = words_in(sections);
  Table table{
      .caption = "The terms of this report", .headers = {"Term", "Meaning"}, .alignment = "ll"};
  for (const GlossaryTerm& entry : glossary_terms) {
    if (contains(words, entry.sign)) {
      table.rows.push_back({std::string(entry.term), std::string(entry.meaning)});
    }
  }
  return {.heading = "Glossary", .blocks = {table}};
}

}  // namespace stormcrest
