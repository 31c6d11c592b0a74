#pragma once

#include <optional>
#include <string_view>

#include "core/warnings.hpp"
#include "loads/regime.hpp"
#include "stormcrest/loads/barbaro.hpp"
#include "stormcrest/waves/regular_wave.hpp"
#include "stormcrest/waves/wave_group.hpp"

/// What a load method tells the range check, the study and the report about itself.
namespace stormcrest {

class DiffractionModel;
class PanelBody;
struct SegmentMemory;

/// One load case: the structure, and the waves from which a method takes the one that it needs.
struct Loading {
  const Structure& structure;
  const WaveGroup& group;
  LoadOptions group_options{};
  const RegularWave* stream_wave = nullptr;  ///< Null if there is none of this height.
  LoadOptions stream_options{};
  const DiffractionModel* diffraction = nullptr;  ///< Null if the study has no use for it.
  const PanelBody* panel = nullptr;               ///< With it, the structure may have no members.
  /// If every method is wanted, Morison's leaves Boccotti's history here, since they share a flow.
  std::optional<LoadHistory>* boccotti_history = nullptr;
  /// If only the largest total of Morison's load is wanted, the group at fewer instants.
  const Kinematics* group_peak = nullptr;
  /// If the case is one of several headings of one wave, the loads that the others have left.
  SegmentMemory* memory = nullptr;
};

struct MethodOutcome {
  LoadHistory history{};
  /// For a closed form, whose maxima come from its own rule and not from the history. The history
  /// in here is empty.
  std::optional<BarbaroLoads> formula{};
};

/// Only the group has a focus, so the other two are loaded once for all the foci of a sweep.
enum class MethodWave { group, regular_linear, stream_function };

/// The members for which the design load draws on a method.
enum class DesignRole {
  none,  ///< It is shown for comparison.
  slender,
  wide,  ///< It solves the scattered wave, so it also has an uplift and may be approximate.
  body,  ///< It loads the body of a panel model, which also has an uplift, and no member.
};

/// What to say when a method gives no loads for a structure.
struct Absence {
  WarningCode code;
  std::string_view message;
};

struct LoadMethodKind {
  LoadMethod method;
  std::string_view word;  ///< In the results.
  std::string_view name;  ///< In the report.
  MethodWave wave = MethodWave::group;
  DesignRole role = DesignRole::none;
  bool maxima_only = false;  ///< It gives no minima and no components.

  std::string_view range;  ///< In words, for the report.
  bool (*holds)(const Regime& member) = nullptr;

  /// Empty if the method does not apply to this structure or this wave.
  std::optional<MethodOutcome> (*load)(const Loading& loading) = nullptr;
  std::optional<Absence> absence{};

  /// For the report's section on methods, which describes Morison's equation itself.
  std::string_view description{};
};

}  // namespace stormcrest
