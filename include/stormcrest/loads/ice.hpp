#pragma once

#include <optional>

#include "stormcrest/core/diagnostics.hpp"

/// Ice loads after the Coastal Engineering Manual (EM 1110-2-1100, 2006), part VI-5-8. Numbers in
/// brackets are its equations. Each function throws InputError for an impossible input.
namespace stormcrest {

enum class IceSurface { smooth, rough };

/// Wind and current on a floe that rests against a structure.
struct IceDragInput {
  double area_m2 = 0;
  double wind_m_s = 0;     ///< 10 m above the ice.
  double current_m_s = 0;  ///< 1 m below it.
  double angle_deg = 0;    ///< Between the two.
  IceSurface surface = IceSurface::rough;
  double water_density_kg_m3 = 1025;
};

/// With the upper ends of the manual's ranges of skin friction [309], and air at 0 °C.
struct IceDrag {
  double wind_force_n = 0;
  double current_force_n = 0;
  double force_n = 0;  ///< The largest resultant, and the smallest, from the ends of those ranges.
  double force_low_n = 0;
  Warnings warnings{};
};

IceDrag ice_drag(const IceDragInput& input);

enum class PlanShape { round, flat, wedge };

struct IceCrushingInput {
  double width_m = 0;
  double thickness_m = 0;
  double strength_pa = 0;  ///< The manual has 0.7 MPa for rotten pieces to 2.8 for cold sheets.
  PlanShape shape = PlanShape::round;
  std::optional<double> wedge_angle_deg{};
};

struct IceCrushing {
  double force_n = 0;             ///< Afanasev's [311].
  double aspect_coefficient = 0;  ///< [312]
  double shape_coefficient = 0;
  double bridge_code_force_n = 0;  ///< For a wide pier [313].
  Warnings warnings{};
};

IceCrushing ice_crushing(const IceCrushingInput& input);

struct IceSheet {
  double thickness_m = 0;
  double modulus_pa = 0;  ///< From 1 GPa for very salty ice to 6 for fresh.
  double water_density_kg_m3 = 1025;
};

struct IceRideUpInput {
  IceSheet sheet{};
  double width_m = 0;
  double slope_deg = 0;
  double friction = 0;   ///< From 0.1 on smooth concrete to 0.5 on armour stone.
  double ride_up_m = 0;  ///< Vertically.
  double flexural_strength_pa = 0;
  std::optional<double> crushing_strength_pa{};
};

/// Horizontal forces on the whole width.
struct IceRideUp {
  double force_n = 0;  ///< [314], the sum of the next two.
  double breaking_force_n = 0;
  double pushing_force_n = 0;
  double c1 = 0;                          ///< [315]
  double c2 = 0;                          ///< [316]
  std::optional<double> rough_force_n{};  ///< From the crushing strength, if given [317].
  Warnings warnings{};
};

IceRideUp ice_ride_up(const IceRideUpInput& input);

/// A sheet frozen to a vertical wall.
struct IceUpliftInput {
  IceSheet sheet{};
  double length_m = 0;
  double level_change_m = 0;  ///< A fall is negative, and pulls down.
  double poisson_ratio = 0.33;
};

struct IceUplift {
  double force_n = 0;                  ///< Upwards [321].
  double characteristic_length_m = 0;  ///< [322]
  Warnings warnings{};
};

IceUplift ice_uplift(const IceUpliftInput& input);

}  // namespace stormcrest
