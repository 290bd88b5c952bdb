// The checks on an argument that came from a user.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace igraphsbm {

inline void require(bool holds, const std::string& message) {
  if (!holds) throw std::invalid_argument(message);
}

inline void check_length(std::size_t length, std::size_t expected, const std::string& name,
                         const char* unit) {
  if (length == expected) return;
  throw std::invalid_argument(name + " has " + std::to_string(length) + " entries; it needs " +
                              std::to_string(expected) + ", one for each " + unit + ".");
}

// Too many is a limit, and so throws std::length_error.
inline void check_count(std::int64_t count, std::int64_t least, std::int64_t most,
                        const std::string& name) {
  require(count >= least, name + " must be at least " + std::to_string(least) + ".");
  if (count > most)
    throw std::length_error(name + " must be at most " + std::to_string(most) + ".");
}

}  // namespace igraphsbm
