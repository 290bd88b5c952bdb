#include "capi/word_file.h"

#include <array>

#include "capi/boundary.h"
#include "runtime/random.h"

namespace igraphsbm::capi {
namespace {

using WordBytes = std::array<unsigned char, 8>;

std::uint64_t next_checksum(std::uint64_t checksum, std::uint64_t word) {
  return scramble(checksum + 1) ^ word;
}

void check_written(bool written) {
  if (!written) throw CodedError(IGRAPH_EFILE, "`file` cannot be written.");
}

}  // namespace

void reject_file(const std::string& cause) {
  throw CodedError(IGRAPH_PARSEERROR, "`file` " + cause);
}

void WordWriter::write(std::uint64_t word) {
  checksum_ = next_checksum(checksum_, word);
  WordBytes bytes{};
  for (std::size_t i = 0; i < bytes.size(); ++i)
    bytes[i] = static_cast<unsigned char>(word >> (8 * i));
  check_written(std::fwrite(bytes.data(), bytes.size(), 1, file_) == 1);
}

void WordWriter::finish() {
  write(checksum_);
  check_written(std::fflush(file_) == 0);
}

std::uint64_t WordReader::read() {
  WordBytes bytes{};
  if (std::fread(bytes.data(), bytes.size(), 1, file_) != 1) {
    if (std::ferror(file_) != 0) throw CodedError(IGRAPH_EFILE, "`file` cannot be read.");
    reject_file("ends too soon: it is cut short or damaged.");
  }
  std::uint64_t word = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) word |= std::uint64_t{bytes[i]} << (8 * i);
  checksum_ = next_checksum(checksum_, word);
  return word;
}

void WordReader::finish() {
  const std::uint64_t expected = checksum_;
  if (read() != expected) reject_file("is damaged: its checksum is wrong.");
}

}  // namespace igraphsbm::capi
