#include "util/eigenvalues.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace igraphsbm {
namespace {

struct Tridiagonal {
  std::vector<double> diagonal;
  // Entry i is the square of the one that joins rows i - 1 and i.
  std::vector<double> squares;

  // By Sturm's sequence.
  std::size_t count_below(double bound) const {
    std::size_t count = 0;
    double pivot = 1;
    for (std::size_t i = 0; i < diagonal.size(); ++i) {
      pivot = diagonal[i] - bound - squares[i] / pivot;
      if (pivot == 0) pivot = std::numeric_limits<double>::epsilon();
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }
};

// By Householder's reflections, from the last row up. Only the lower triangle is kept current.
Tridiagonal reduced(std::vector<double>& matrix, std::size_t size,
                    const std::function<void()>& poll) {
  Tridiagonal result{std::vector<double>(size), std::vector<double>(size)};
  std::vector<double> image;
  for (std::size_t last = size; last-- > 0;) {
    poll();
    double* const normal = &matrix[last * size];
    const double square = std::inner_product(normal, normal + last, normal, 0.0);
    result.diagonal[last] = normal[last];
    result.squares[last] = square;
    if (last < 2 || square < std::numeric_limits<double>::min()) continue;
    const double shift = std::copysign(std::sqrt(square), normal[last - 1]);
    const double scale = 1 / std::sqrt(square + shift * normal[last - 1]);
    normal[last - 1] += shift;
    for (std::size_t i = 0; i < last; ++i) normal[i] *= scale;
    image.assign(last, 0);
    for (std::size_t i = 0; i < last; ++i) {
      const double* const row = &matrix[i * size];
      image[i] += std::inner_product(row, row + i + 1, normal, 0.0);
      for (std::size_t j = 0; j < i; ++j) image[j] += row[j] * normal[i];
    }
    const double along = std::inner_product(image.begin(), image.end(), normal, 0.0) / 2;
    for (std::size_t i = 0; i < last; ++i) image[i] -= along * normal[i];
    for (std::size_t i = 0; i < last; ++i) {
      double* const row = &matrix[i * size];
      for (std::size_t j = 0; j <= i; ++j) row[j] -= normal[i] * image[j] + image[i] * normal[j];
    }
  }
  return result;
}

}  // namespace

std::vector<double> eigenvalues(std::vector<double> matrix, std::size_t size,
                                const std::function<void()>& poll) {
  const double norm =
      std::sqrt(std::inner_product(matrix.begin(), matrix.end(), matrix.begin(), 0.0));
  const Tridiagonal tridiagonal = reduced(matrix, size, poll);
  std::vector<double> rising(size);
  for (std::size_t rank = 0; rank < size; ++rank) {
    poll();
    double& value = rising[rank];
    for (int bit = 1; bit < std::numeric_limits<double>::digits; ++bit)
      value += std::ldexp(tridiagonal.count_below(value) > rank ? -norm : norm, -bit);
  }
  return rising;
}

// By Cholesky's factors, which take the place of the lower triangle.
bool is_positive_definite(std::vector<double> matrix, std::size_t size,
                          const std::function<void()>& poll) {
  for (std::size_t i = 0; i < size; ++i) {
    poll();
    double* const row = &matrix[i * size];
    for (std::size_t j = 0; j <= i; ++j) {
      const double* const earlier = &matrix[j * size];
      const double left = row[j] - std::inner_product(row, row + j, earlier, 0.0);
      if (j == i && left <= 0) return false;
      row[j] = j == i ? std::sqrt(left) : left / earlier[j];
    }
  }
  return true;
}

}  // namespace igraphsbm
