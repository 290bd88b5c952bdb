// A checksum of plain R data, by which a fit shows that it has not been edited.
//
// Saved fits hold these sums, so nothing here may change. They are the same on every platform.
#ifndef R_NO_REMAP
#define R_NO_REMAP
#endif
#include <Rinternals.h>

#include <cstdint>
#include <cstring>

#include "runtime/random.h"

namespace {

class Checksum {
 public:
  void add_value(SEXP value, int depth = 0) {
    constexpr int kMaxDepth = 8;
    add(TYPEOF(value));
    if (depth > kMaxDepth || Rf_isVector(value) == FALSE) return;
    const R_xlen_t length = Rf_xlength(value);
    add(length);
    // Edges and labels are most of a fit, and are read without a call for each.
    if (const int* const integers = TYPEOF(value) == INTSXP ? INTEGER_OR_NULL(value) : nullptr) {
      for (R_xlen_t i = 0; i < length; ++i) add(integers[i]);
      return;
    }
    for (R_xlen_t i = 0; i < length; ++i) add_element(value, i, depth);
  }

  // As many bits as a double holds exactly.
  double value() const { return static_cast<double>(state_ >> 11U); }

 private:
  void add_element(SEXP vector, R_xlen_t i, int depth) {
    switch (TYPEOF(vector)) {
      case LGLSXP:
        return add(LOGICAL_ELT(vector, i));
      case INTSXP:
        return add(INTEGER_ELT(vector, i));
      case REALSXP:
        return add_bits(REAL_ELT(vector, i));
      case STRSXP:
        return add_text(CHAR(STRING_ELT(vector, i)));
      case VECSXP:
        return add_value(VECTOR_ELT(vector, i), depth + 1);
      default:
        return;
    }
  }

  void add_bits(double number) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &number, sizeof bits);
    add(bits);
  }

  void add_text(const char* text) {
    for (; *text != 0; ++text) add(static_cast<unsigned char>(*text));
  }

  void add(std::uint64_t word) { state_ = igraphsbm::scramble(state_ + word + 1); }

  std::uint64_t state_ = 0;
};

}  // namespace

// [[Rcpp::export(rng = false)]]
double cpp_checksum(SEXP value) {
  Checksum checksum;
  checksum.add_value(value);
  return checksum.value();
}
