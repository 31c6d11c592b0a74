// Morison's equation in the wave group. The equation is in strip/morison.cpp.

#include "loads/methods/method_table.hpp"
#include "loads/strip/morison.hpp"

namespace stormcrest {
namespace {

std::optional<MethodOutcome> load_by_morison(const Loading& loading) {
  if (loading.boccotti_history != nullptr) {
    MorisonAndBoccotti both = morison_and_boccotti_loads(loading.structure, loading.group,
                                                         loading.group_options, loading.memory);
    *loading.boccotti_history = std::move(both.boccotti);
    return MethodOutcome{.history = std::move(both.morison)};
  }
  const Kinematics& group = loading.group_peak != nullptr ? *loading.group_peak : loading.group;
  return MethodOutcome{
      .history = morison_loads(loading.structure, group, loading.group_options, loading.memory)};
}

}  // namespace

const LoadMethodKind morison_method{
    .method = LoadMethod::morison,
    .word = "morison",
    .name = "Morison",
    .role = DesignRole::slender,
    .range = "D/L < 0.05",
    .holds = [](const Regime& member) { return member.suits_morison(); },
    .load = load_by_morison};

}  // namespace stormcrest
