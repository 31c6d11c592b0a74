#pragma once

#include <string>
#include <vector>

#include "stormcrest/loads/loads.hpp"

namespace stormcrest {

/// Barbaro's closed form W1 x + W2 x c + W3 c² + W4 c³, with c = sqrt(1 - x²). x is the sine of the
/// phase by which the crest is still to come: 1 at the up-crossing and 0 at the crest.
struct BarbaroTerms {
  double w1 = 0;  ///< Inertia below still water.
  double w2 = 0;  ///< Inertia in the crest.
  double w3 = 0;  ///< Drag below still water.
  double w4 = 0;  ///< Drag in the crest.

  double at(double x) const;
  /// The published rule, which near W1 = 2 W3 falls 15% or more short of curve_maximum.
  double published_maximum() const;
  double curve_maximum() const;
};

/// For several members, the sums of their maxima, as if all peaked together.
struct BarbaroMaxima {
  double force_max_n = 0;  ///< By the published rule.
  double force_curve_max_n = 0;
  double moment_max_nm = 0;  ///< By the published rule.
  double moment_curve_max_nm = 0;
};

struct BarbaroMember {
  BarbaroTerms force_n;
  BarbaroTerms moment_nm;

  BarbaroMaxima maxima() const;
};

struct BarbaroGroup {
  std::string name;
  BarbaroMaxima maxima;
};

struct BarbaroLoads {
  BarbaroMaxima total;
  std::vector<BarbaroGroup> groups;
  std::vector<BarbaroMember> members;
  /// The quarter period before the crest, which is all that the formula covers, with every member
  /// in phase.
  LoadHistory history;
};

/// Loads in a regular linear wave of the given height and period. For a submerged or tapered member
/// the formula's terms are integrated over its span. Throws InputError for a member that is not
/// vertical.
BarbaroLoads barbaro_loads(const Structure& structure, const WaveDescription& wave);

}  // namespace stormcrest
