#include "search/check_options.h"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "graph/limits.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

void check_count(int count, int least, int most, const std::string& name) {
  require(count >= least, name + " must be at least " + std::to_string(least) + ".");
  if (count > most)
    throw std::length_error(name + " must be at most " + std::to_string(most) + ".");
}

}  // namespace

void check_resources(const SearchOptions& options) {
  check_count(options.restarts, 0, kMaxRestarts, "`restarts`");
  check_count(options.first_restart, 0, kMaxRestarts, "`first_restart`");
  check_count(options.threads, 1, kMaxThreads, "`threads`");
  require(options.time_limit >= 0, "`time_limit` must be a number of seconds, 0 or more.");
}

void check_start(const Network& network, const Labelling& start, const Labels& types) {
  try {
    validate(network, start);
  } catch (const std::invalid_argument& cause) {
    throw std::invalid_argument(std::string("`start` does not fit the graph: ") + cause.what());
  }
  require(!mixes_types(network, start, types),
          "`start` puts vertices of different `types` in one group.");
}

void check_labels(const Network& network, const SearchOptions& options) {
  const Labels& types = options.types;
  require(types.empty() || types.size() == static_cast<std::size_t>(network.vertex_count()),
          "`types` has " + std::to_string(types.size()) + " entries; it needs " +
              std::to_string(network.vertex_count()) + ", one for each vertex.");
  require(std::all_of(types.begin(), types.end(), [](Group type) { return type >= 0; }),
          "`types` has a negative or missing type.");
  if (options.start) check_start(network, *options.start, types);
}

void check_groups(const Network& network, const Labels& types, GroupRange groups) {
  require(groups.min >= 1, "`groups` must be at least 1.");
  require(groups.min <= groups.max, "`groups` must give the minimum first, then the maximum.");
  require(groups.min <= std::max(network.vertex_count(), 1),
          "`groups` asks for " + std::to_string(groups.min) + " groups, but the graph has only " +
              std::to_string(network.vertex_count()) + " vertices.");
  Labels distinct = types;
  std::sort(distinct.begin(), distinct.end());
  const auto type_count = std::unique(distinct.begin(), distinct.end()) - distinct.begin();
  require(type_count <= groups.max, "`groups` allows " + std::to_string(groups.max) +
                                        " at most, but `types` needs one for each of its " +
                                        std::to_string(type_count) + " types.");
}

}  // namespace igraphsbm
