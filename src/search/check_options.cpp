#include "search/check_options.h"

#include <algorithm>
#include <string>

#include "graph/limits.h"
#include "util/require.h"

namespace igraphsbm {

void check_resources(const SearchOptions& options) {
  check_count(options.restarts, 0, kMaxRestarts, "`restarts`");
  check_count(options.first_restart, 0, kMaxRestarts, "`first_restart`");
  check_count(options.threads, 1, kMaxThreads, "`threads`");
  require(options.time_limit >= 0, "`time_limit` must be a number of seconds, 0 or more.");
}

void check_start(const Network& network, const Labelling& start, const Labels& types) {
  require(!mixes_types(network, start, types),
          "`start` puts vertices of different `types` in one group.");
}

void check_labels(const Network& network, const SearchOptions& options) {
  check_types(network, options.types);
  if (!options.start) return;
  validate(network, *options.start);
  check_start(network, *options.start, options.types);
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
