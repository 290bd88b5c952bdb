cmake_minimum_required(VERSION 3.18)
project(igraph-sbm VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Nested stochastic block models for igraph")

option(IGRAPHSBM_BUILD_TESTS "Build the GoogleTest suite" ON)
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

if(IGRAPHSBM_BUILD_TESTS)
  enable_testing()
  include(cmake/tests.cmake)
endif()
