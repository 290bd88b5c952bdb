# One GoogleTest executable from every source below tests/cpp.
find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/cpp/*.cpp)
add_executable(igraph-sbm-tests ${test_sources})
target_include_directories(igraph-sbm-tests PRIVATE tests/cpp)
target_compile_definitions(igraph-sbm-tests PRIVATE
  IGRAPHSBM_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/cpp")
target_link_libraries(igraph-sbm-tests PRIVATE igraph-sbm-core GTest::gtest GTest::gtest_main)
gtest_discover_tests(igraph-sbm-tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
