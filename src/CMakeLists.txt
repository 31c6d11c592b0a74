# Code that only parses and prints runs no faster when fully optimised, and builds far slower.
set(light_optimisation $<$<CONFIG:Release>:-O1>)

add_library(stormcrest STATIC)
add_library(stormcrest::stormcrest ALIAS stormcrest)
foreach(module core records climate waves loads study report)
  file(GLOB sources CONFIGURE_DEPENDS ${module}/*.cpp)
  target_sources(stormcrest PRIVATE ${sources})
  if(module MATCHES "study|report")
    set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS ${light_optimisation})
  endif()
endforeach()
set_target_properties(stormcrest PROPERTIES POSITION_INDEPENDENT_CODE ON)
set_source_files_properties(core/version.cpp PROPERTIES
  COMPILE_DEFINITIONS STORMCREST_VERSION="${PROJECT_VERSION}")
target_compile_features(stormcrest PUBLIC cxx_std_20)
target_include_directories(stormcrest
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(stormcrest SYSTEM PRIVATE ${FCCP_INCLUDE_DIR})
target_link_libraries(stormcrest PRIVATE
  ${CCTZ_LIBRARY} CURL::libcurl PkgConfig::netcdf
  Boost::headers Eigen3::Eigen fmt::fmt GSL::gsl nlohmann_json::nlohmann_json
  PkgConfig::libdeflate TBB::tbb tomlplusplus::tomlplusplus)
stormcrest_embed_text(stormcrest ${PROJECT_SOURCE_DIR}/reports/template.html)
stormcrest_embed_text(stormcrest ${PROJECT_SOURCE_DIR}/reports/report.css)

# The project's own programs may use the private headers.
add_library(stormcrest_internal INTERFACE)
target_include_directories(stormcrest_internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(stormcrest_internal INTERFACE
  stormcrest fmt::fmt nlohmann_json::nlohmann_json)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(stormcrest_cli ${sources})
set_target_properties(stormcrest_cli PROPERTIES OUTPUT_NAME stormcrest)
target_compile_options(stormcrest_cli PRIVATE ${light_optimisation})
target_link_libraries(stormcrest_cli PRIVATE stormcrest_internal CLI11::CLI11)
stormcrest_embed_text(stormcrest_cli ${CMAKE_CURRENT_SOURCE_DIR}/cli/starter_case.toml)

add_library(stormcrest_synthetic STATIC synthetic/synthetic_sea.cpp)
target_link_libraries(stormcrest_synthetic PUBLIC stormcrest_internal)
add_executable(stormcrest-synthesize synthetic/main.cpp)
target_link_libraries(stormcrest-synthesize PRIVATE stormcrest_synthetic)
