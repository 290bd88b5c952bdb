// The families of edge values. docs/values.md gives their codes.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <string>

namespace igraphsbm {

enum class Family {
  kRank,
  kCategorical,
  kNormal,
  kLognormal,
  kLogitnormal,
  kFisher,
  kExponential,
  kPoisson,
  kGeometric,
};

// The distribution that a block pair gives the values, once their family has mapped them.
enum class Kernel { kNormal, kExponential, kPoisson, kGeometric, kCategorical };

struct FamilyTraits {
  Family family;
  const char* name;
  Kernel kernel;
  // The range, which holds its lower end only if `includes_lowest`, and the same in words.
  double lowest;
  double highest;
  bool includes_lowest;
  const char* range;
};

inline constexpr double kEndless = std::numeric_limits<double>::infinity();

// In the order of the enum, which is also that of the C API's constants and of saved chains.
inline constexpr std::array<FamilyTraits, 9> kFamilies{{
    {Family::kRank, "rank", Kernel::kNormal, -kEndless, kEndless, false, "finite numbers"},
    {Family::kCategorical, "categorical", Kernel::kCategorical, -kEndless, kEndless, false,
     "finite labels"},
    {Family::kNormal, "normal", Kernel::kNormal, -kEndless, kEndless, false, "finite numbers"},
    {Family::kLognormal, "lognormal", Kernel::kNormal, 0, kEndless, false, "numbers above 0"},
    {Family::kLogitnormal, "logitnormal", Kernel::kNormal, 0, 1, false,
     "numbers strictly between 0 and 1"},
    {Family::kFisher, "fisher", Kernel::kNormal, -1, 1, false, "numbers strictly between -1 and 1"},
    {Family::kExponential, "exponential", Kernel::kExponential, 0, kEndless, true,
     "numbers from 0 up"},
    {Family::kPoisson, "poisson", Kernel::kPoisson, 0, kEndless, true, "whole numbers from 0 up"},
    {Family::kGeometric, "geometric", Kernel::kGeometric, 0, kEndless, true,
     "whole numbers from 0 up"},
}};

constexpr const FamilyTraits& traits_of(Family family) {
  return kFamilies[static_cast<std::size_t>(family)];
}

inline std::string quoted(Family family) { return '"' + std::string(traits_of(family).name) + '"'; }

constexpr bool is_count(Family family) {
  return family == Family::kPoisson || family == Family::kGeometric;
}

// Whether it assumes a shape for the values, which they may not have. Only such families compare
// with one another, and only the others are safe with overlap.
constexpr bool is_parametric(Family family) {
  return family != Family::kRank && family != Family::kCategorical;
}

}  // namespace igraphsbm
