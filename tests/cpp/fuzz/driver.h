// Turns any bytes into calls of the C API. tests/fuzz runs it under libFuzzer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace igraphsbm::test {

// Builds a graph, values, labels and options, valid or not, and checks whatever comes back. Throws
// std::logic_error on a finding. Returns how many fits it checked.
int drive_c_api(const std::uint8_t* data, std::size_t size);

}  // namespace igraphsbm::test
