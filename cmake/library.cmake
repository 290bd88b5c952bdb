# The shared and the static library, from one set of objects, and all that `cmake --install` copies.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

add_library(igraph-sbm SHARED $<TARGET_OBJECTS:igraph-sbm-core>)
add_library(igraph-sbm-static STATIC $<TARGET_OBJECTS:igraph-sbm-core>)
foreach(library igraph-sbm igraph-sbm-static)
  add_library(igraph-sbm::${library} ALIAS ${library})
  set_target_properties(${library} PROPERTIES OUTPUT_NAME igraph-sbm)
  target_include_directories(${library} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/inst/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PUBLIC igraph::igraph PRIVATE Threads::Threads)
endforeach()
# A release may add fields to the options, so a program runs only with the one it was built for.
set_target_properties(igraph-sbm PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  INSTALL_RPATH_USE_LINK_PATH ON)

# Hidden visibility does not reach what is instantiated from the standard library's templates.
if(APPLE)
  target_link_options(igraph-sbm PRIVATE
    "LINKER:-exported_symbol,_igraph_sbm_*" "LINKER:-exported_symbol,_igraph_community_sbm")
else()
  set(exports ${CMAKE_CURRENT_LIST_DIR}/exports.map)
  target_link_options(igraph-sbm PRIVATE "LINKER:--version-script=${exports}")
  set_target_properties(igraph-sbm PROPERTIES LINK_DEPENDS ${exports})
endif()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/igraph-sbm)
configure_package_config_file(cmake/igraph-sbm-config.cmake.in igraph-sbm-config.cmake
  INSTALL_DESTINATION ${package_dir})
write_basic_package_version_file(igraph-sbm-config-version.cmake COMPATIBILITY SameMajorVersion)

# The pkg-config file finds the prefix from its own place, so that `--install --prefix` works.
set(pkgconfig_dir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH pkgconfig_to_include ${pkgconfig_dir} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if("c++" IN_LIST CMAKE_CXX_IMPLICIT_LINK_LIBRARIES)
  set(cxx_runtime c++)
else()
  set(cxx_runtime stdc++)
endif()
configure_file(cmake/igraph-sbm.pc.in igraph-sbm.pc @ONLY)

install(TARGETS igraph-sbm igraph-sbm-static EXPORT igraph-sbm-targets)
install(EXPORT igraph-sbm-targets NAMESPACE igraph-sbm:: DESTINATION ${package_dir})
install(FILES inst/include/igraph_sbm.h TYPE INCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/igraph-sbm-config.cmake
              ${PROJECT_BINARY_DIR}/igraph-sbm-config-version.cmake DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/igraph-sbm.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
