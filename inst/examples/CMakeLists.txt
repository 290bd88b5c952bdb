# Builds the examples against an installed igraph-sbm, as any other project would.
cmake_minimum_required(VERSION 3.18)
# libigraph's CMake package needs C++ enabled, even for programs in C.
project(igraph-sbm-examples LANGUAGES C CXX)

find_package(igraph-sbm 0.1 REQUIRED)
set(LIBRARY igraph-sbm CACHE STRING "igraph-sbm or igraph-sbm-static")

enable_testing()
file(GLOB sources *.c)
foreach(source ${sources})
  get_filename_component(example ${source} NAME_WE)
  add_executable(${example} ${source})
  target_link_libraries(${example} PRIVATE igraph-sbm::${LIBRARY})
  add_test(NAME ${example} COMMAND ${example})
endforeach()
