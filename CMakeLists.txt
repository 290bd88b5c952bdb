cmake_minimum_required(VERSION 3.18)

file(STRINGS inst/include/igraph_sbm.h version_lines REGEX "^#define IGRAPH_SBM_VERSION_")
string(REGEX MATCHALL "[0-9]+" version_numbers "${version_lines}")
list(JOIN version_numbers . version)
project(igraph-sbm VERSION ${version} LANGUAGES C CXX
        DESCRIPTION "Nested stochastic block models for igraph")

option(IGRAPHSBM_BUILD_TESTS "Build the GoogleTest suite, if GoogleTest is installed" ON)
option(IGRAPHSBM_WERROR "Treat warnings as errors" OFF)
set(IGRAPHSBM_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(cmake/flags.cmake)
include(cmake/unity.cmake)

find_package(Threads REQUIRED)
# Asking for version 0.10 would reject 1.0, so the version is checked afterwards.
find_package(igraph REQUIRED)
if(igraph_VERSION VERSION_LESS 0.10)
  message(FATAL_ERROR "igraph-sbm needs libigraph 0.10 or later, and found ${igraph_VERSION}.")
endif()

# The files directly in src/ are the R package's glue.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} src/*.cpp)
list(FILTER core_sources INCLUDE REGEX "^src/.+/")
add_library(igraph-sbm-core OBJECT ${core_sources})
target_include_directories(igraph-sbm-core PUBLIC src inst/include)
target_link_libraries(igraph-sbm-core PUBLIC igraph::igraph Threads::Threads)
set_target_properties(igraph-sbm-core PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

group_by_folder(igraph-sbm-core)

include(cmake/library.cmake)

if(IGRAPHSBM_BUILD_TESTS)
  find_package(GTest)
endif()
if(IGRAPHSBM_BUILD_TESTS AND GTest_FOUND)
  enable_testing()
  include(cmake/tests.cmake)
endif()

if(IGRAPHSBM_SANITIZE MATCHES fuzzer)
  add_executable(igraph-sbm-fuzzer tests/fuzz/fuzz_c_api.cpp tests/cpp/fuzz/driver.cpp)
  target_include_directories(igraph-sbm-fuzzer PRIVATE tests/cpp)
  target_link_libraries(igraph-sbm-fuzzer PRIVATE igraph-sbm-core -fsanitize=fuzzer)
endif()
