# The GoogleTest executables. Sources are found by pattern.
include(GoogleTest)

string(COMPARE NOTEQUAL "${IGRAPHSBM_SANITIZE}" "" sanitized)

function(add_test_executable name)
  add_executable(${name} ${ARGN})
  target_include_directories(${name} PRIVATE tests/cpp)
  target_compile_definitions(${name} PRIVATE
    IGRAPHSBM_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/cpp"
    IGRAPHSBM_SANITIZED=${sanitized})
  target_link_libraries(${name} PRIVATE igraph-sbm-core GTest::gtest GTest::gtest_main)
  group_by_folder(${name})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON)
  # The tests spend their time in the core, and compile twice as fast with little optimisation.
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  gtest_discover_tests(${name} NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/cpp/*.cpp)
file(GLOB fault_sources CONFIGURE_DEPENDS tests/cpp/faults/*.cpp)
list(REMOVE_ITEM test_sources ${fault_sources})
add_test_executable(igraph-sbm-tests ${test_sources})

# These replace the allocator and cap the memory, so they get an executable of their own.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_test_executable(igraph-sbm-fault-tests ${fault_sources})
  foreach(function vector_resize vector_int_resize vector_int_list_resize matrix_resize
                   matrix_int_resize create)
    target_link_options(igraph-sbm-fault-tests PRIVATE LINKER:--wrap=igraph_${function})
  endforeach()
  # Linked as C++, Clang's TSan brings an operator new that cannot be replaced.
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND IGRAPHSBM_SANITIZE MATCHES thread)
    set_target_properties(igraph-sbm-fault-tests PROPERTIES LINKER_LANGUAGE C)
  endif()
endif()
