#include "model/isolated.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace igraphsbm {

Labelling among_linked(const Network& network, Labelling labelling) {
  labelling.membership = compose(network.linked_vertices(), labelling.membership);
  return canonical(*network.linked(), std::move(labelling));
}

Labels types_among_linked(const Network& network, const Labels& types) {
  return types.empty() ? types : compose(network.linked_vertices(), types);
}

Labelling with_isolated(const Network& network, Labelling linked, const Labels& types,
                        Isolated place) {
  const Labels& vertices = network.linked_vertices();
  const Labels type_of = types.empty() ? Labels(network.vertex_count(), 0) : renumbered(types);
  const Group groups = group_count(*network.linked(), linked);
  Labels membership(network.vertex_count(), kNoGroup);
  std::vector<Count> sizes(groups);
  // By type.
  Labels hosts(label_count(type_of), kNoGroup);
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const Group r = membership[vertices[i]] = linked.membership[i];
    Group& host = hosts[type_of[vertices[i]]];
    ++sizes[r];
    if (host == kNoGroup || sizes[r] > sizes[host]) host = r;
  }
  const auto is_host = [](Group r) { return r != kNoGroup; };
  if (place == Isolated::kInOwnGroup && groups > std::count_if(hosts.begin(), hosts.end(), is_host))
    std::fill(hosts.begin(), hosts.end(), kNoGroup);
  Group next = groups;
  for (Vertex v = 0; v < network.vertex_count(); ++v) {
    if (membership[v] != kNoGroup) continue;
    Group& host = hosts[type_of[v]];
    if (host == kNoGroup) host = next++;
    membership[v] = host;
  }
  // New groups share a line of ancestors that is theirs alone.
  Group added = next - groups;
  for (Labels& level : linked.parents) {
    level.insert(level.end(), added, label_count(level));
    added = std::min(added, 1);
  }
  linked.membership = std::move(membership);
  return canonical(network, std::move(linked));
}

}  // namespace igraphsbm
