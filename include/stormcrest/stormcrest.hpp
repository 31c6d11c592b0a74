#pragma once

/// The whole public library.
#include "stormcrest/climate/extremes.hpp"
#include "stormcrest/core/constants.hpp"
#include "stormcrest/core/threads.hpp"
#include "stormcrest/core/version.hpp"
#include "stormcrest/loads/barbaro.hpp"
#include "stormcrest/loads/calibration.hpp"
#include "stormcrest/loads/diffraction.hpp"
#include "stormcrest/loads/loads.hpp"
#include "stormcrest/loads/ranges.hpp"
#include "stormcrest/records/read.hpp"
#include "stormcrest/records/spectrum.hpp"
#include "stormcrest/report/report.hpp"
#include "stormcrest/study/study.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "stormcrest/waves/regular_wave.hpp"
#include "stormcrest/waves/wave_group.hpp"
