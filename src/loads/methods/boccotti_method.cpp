// Boccotti's diffraction coefficient in the wave group. The equation is in strip/boccotti.cpp.

#include <utility>

#include "loads/methods/method_table.hpp"
#include "loads/strip/morison.hpp"

namespace stormcrest {
namespace {

std::optional<MethodOutcome> load_by_boccotti(const Loading& loading) {
  if (loading.boccotti_history != nullptr && *loading.boccotti_history) {
    return MethodOutcome{.history = *std::exchange(*loading.boccotti_history, std::nullopt)};
  }
  return MethodOutcome{.history = boccotti_loads(loading.structure, loading.group,
                                                 loading.group_options, loading.memory)};
}

}  // namespace

const LoadMethodKind boccotti_method{
    .method = LoadMethod::boccotti,
    .word = "boccotti",
    .name = "Boccotti",
    .range = "KC < 6 and kR ≤ 1.5",
    .holds =
        [](const Regime& member) {
          return member.suits_diffraction() && member.range.kr <= boccotti_kr_limit;
        },
    .load = load_by_boccotti,
    .description =
        "Boccotti's method multiplies the Froude-Krylov force by a diffraction coefficient Cdo, as "
        "in Barbaro, Foti and Sicilia (2014)."};

}  // namespace stormcrest
