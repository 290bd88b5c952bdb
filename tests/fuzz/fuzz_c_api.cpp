// The libFuzzer target, which tools/fuzz builds and runs. A finding escapes as an exception.
#include <igraph.h>

#include "fuzz/driver.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  igraph_set_error_handler(igraph_error_handler_ignore);
  igraphsbm::test::drive_c_api(data, size);
  return 0;
}
