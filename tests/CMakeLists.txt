find_package(Catch2 2.13 REQUIRED)
include(Catch)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_executable(stormcrest_tests ${sources})
# The library does the heavy work, so the tests themselves are built for compile speed.
target_compile_options(stormcrest_tests PRIVATE -O0)
target_include_directories(stormcrest_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(stormcrest_tests PRIVATE
  STORMCREST_PROGRAM="$<TARGET_FILE:stormcrest_cli>"
  STORMCREST_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(stormcrest_tests PRIVATE
  stormcrest_synthetic Catch2::Catch2 PkgConfig::libdeflate)
add_dependencies(stormcrest_tests stormcrest_cli)

catch_discover_tests(stormcrest_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" TIMEOUT 300)
