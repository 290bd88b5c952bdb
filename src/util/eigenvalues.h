// The eigenvalues of a full symmetric matrix. LAPACK is not in every build, and its last digits
// differ from one to the next.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace igraphsbm {

// In rising order. `matrix` has `size` rows. `poll` is called for each, and may throw.
std::vector<double> eigenvalues(std::vector<double> matrix, std::size_t size,
                                const std::function<void()>& poll);

// Whether they are all above 0. It is quicker, and most often far quicker if they are not.
bool is_positive_definite(std::vector<double> matrix, std::size_t size,
                          const std::function<void()>& poll);

}  // namespace igraphsbm
