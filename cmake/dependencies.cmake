# Everything comes from the system; scripts/packages.sh lists the Debian packages.
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(CURL 7.85 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt 9 REQUIRED)
find_package(GSL 2.7 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(TBB REQUIRED)
find_package(tomlplusplus 3.3 REQUIRED)

find_package(PkgConfig REQUIRED)
pkg_check_modules(libdeflate REQUIRED IMPORTED_TARGET libdeflate)
pkg_check_modules(netcdf REQUIRED IMPORTED_TARGET netcdf)

find_path(FCCP_INCLUDE_DIR libfccp/csv.h REQUIRED)
find_library(CCTZ_LIBRARY cctz REQUIRED)
