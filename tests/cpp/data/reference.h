// The codes of the edge models, from their formulas. Of the core it uses only the length of a bare
// network under a base model.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "model/description_length.h"
#include "support/tables.h"

namespace igraphsbm::test::reference {

using Pair = std::pair<int, int>;
using Numbers = std::vector<double>;

inline double ln_gamma(double x) { return std::lgamma(x); }  // NOLINT(*-mt-unsafe)
inline double ln_factorial(double n) { return ln_gamma(n + 1); }
inline double ln_choose(double n, double k) {
  return ln_factorial(n) - ln_factorial(k) - ln_factorial(n - k);
}
// Of a sequence of two kinds, whose shares have a uniform prior.
inline double ln_sequence(const std::array<double, 2>& counts) {
  return std::log(counts[0] + counts[1] + 1) + ln_choose(counts[0] + counts[1], counts[0]);
}

template <class T>
std::map<T, double> tally(const std::vector<T>& items) {
  std::map<T, double> counts;
  for (const T& item : items) ++counts[item];
  return counts;
}

// The ways to write `total` as a sum of at most `parts` whole numbers.
inline double partitions(int total, int parts) {
  Numbers ways(total + 1);
  ways[0] = 1;
  for (int part = 1; part <= parts; ++part) {
    for (int sum = part; sum <= total; ++sum) ways[sum] += ways[sum - part];
  }
  return ways[total];
}

inline Pair ordered(int a, int b) { return {std::min(a, b), std::max(a, b)}; }

// A partition, and the model that reads it.
struct State {
  Labels groups;
  Model model;
};

// Of the rows as a multigraph.
inline double bare(const Table& table, const State& state) {
  std::vector<Edge> edges;
  edges.reserve(table.rows.size());
  for (const TableRow& row : table.rows) edges.push_back({row.from, row.to});
  return description_length({table.vertices, table.directed, edges}, {state.groups, {}, {}},
                            {state.model})
      .total();
}

inline double partition_term(const Labels& groups) {
  const auto sizes = tally(groups);
  const auto n = static_cast<double>(groups.size());
  double length =
      std::log(n) + ln_choose(n - 1, static_cast<double>(sizes.size()) - 1) + ln_factorial(n);
  for (const auto& [group, size] : sizes) length -= ln_factorial(size);
  return length;
}

// The items, one for each row, by the class of their row.
template <class T>
std::map<Pair, std::vector<T>> by_class(const Table& table, const State& state,
                                        const std::vector<T>& items) {
  std::map<Pair, std::vector<T>> classes;
  for (std::size_t e = 0; e < items.size(); ++e) {
    const int r = state.groups[table.rows[e].from];
    const int s = state.groups[table.rows[e].to];
    Pair place = table.directed ? Pair(r, s) : ordered(r, s);
    if (state.model == Model::kPp && r != s) place = {-1, -1};
    classes[place].push_back(items[e]);
  }
  return classes;
}

inline double dirichlet(const Numbers& values, double categories, double concentration = 1) {
  const double whole = categories * concentration;
  double length = ln_gamma(whole + static_cast<double>(values.size())) - ln_gamma(whole);
  for (const auto& [value, count] : tally(values))
    length -= ln_gamma(concentration + count) - ln_gamma(concentration);
  return length;
}

inline double categories_by_pair(const Table& table, const State& state, const Numbers& values,
                                 double categories) {
  double length = 0;
  for (const auto& [place, part] : by_class(table, state, values))
    length += dirichlet(part, categories);
  return length;
}

inline double categorical(const Table& table, const State& state, const Numbers& values,
                          double categories) {
  if (categories == 1) return 0;
  return std::log(2) + std::min(categories_by_pair(table, state, values, categories),
                                dirichlet(values, categories));
}

// The pooled side names one of 16 concentrations, from 1/16 up.
inline double labels(const Table& table, const State& state) {
  const Numbers values = table.column(&TableRow::label);
  double length = categories_by_pair(table, state, values, table.labels);
  for (int power = -4; power < 12; ++power)
    length = std::min(length, std::log(16) + dirichlet(values, table.labels, std::pow(2, power)));
  return bare(table, state) + std::log(2) + length;
}

inline double normal_below(double t) { return (1 + std::erf(t / std::sqrt(2))) / 2; }

// The standard normal's integrals of t and of t squared, up to the point with `share` below it.
inline std::array<double, 2> partial_moments(double share) {
  double t = 0;
  for (int bit = -3; bit < 55; ++bit) t += std::ldexp(normal_below(t) < share ? 1 : -1, -bit);
  const double density = std::exp(-t * t / 2) / std::sqrt(2 * kPi);
  return share <= 0 || share >= 1 ? std::array{0.0, share}
                                  : std::array{-density, share - t * density};
}

inline double normal_kernel(const std::vector<std::array<double, 2>>& scores) {
  double sum = 0;
  double squares = 0;
  for (const auto& [z, square] : scores) {
    sum += z;
    squares += square;
  }
  const double n = static_cast<double>(scores.size()) + 1;
  return n / 2 * std::log(kPi * (1 + squares - sum * sum / n)) + std::log(n) / 2 - ln_gamma(n / 2);
}

// Of the weights, less the effects on each row if there are any.
inline double ranks(const Table& table, const State& state, const Numbers& effects = {}) {
  const Numbers values = table.column(&TableRow::weight);
  const auto all = static_cast<double>(values.size());
  std::map<double, std::array<double, 2>> slices;
  double constant = 0;
  double passed = 0;
  for (const auto& [value, count] : tally(values)) {
    const auto low = partial_moments(passed / all);
    const auto high = partial_moments((passed += count) / all);
    const double share = count / all;
    slices[value] = {(high[0] - low[0]) / share, (high[1] - low[1]) / share};
    constant -= count * (std::log(share) + std::log(2 * kPi) / 2 + slices[value][1] / 2);
  }
  std::vector<std::array<double, 2>> scores;
  for (std::size_t e = 0; e < values.size(); ++e) {
    const auto [z, square] = slices[values[e]];
    const double effect = effects.empty() ? 0 : effects[e];
    scores.push_back({z - effect, square - 2 * effect * z + effect * effect});
  }
  double by_pair = 0;
  for (const auto& [place, part] : by_class(table, state, scores)) by_pair += normal_kernel(part);
  return constant + std::log(2) + std::min(by_pair, normal_kernel(scores));
}

// The weights' column, with the effects that are sent. Their fineness and their spread are each one
// of 16 scales, and a vertex's step shrinks with the root of its degree.
inline double strengths(const Table& table, const State& state, const RoundedEffects& sent) {
  const auto scale = [](int index) { return std::pow(2, -index / 2.0); };
  const int sides = table.directed ? 2 : 1;
  std::vector<int> places;
  for (const TableRow& row : table.rows)
    places.insert(places.end(), {sides * row.from, sides * row.to + sides - 1});
  std::map<int, double> steps = tally(places);
  for (auto& [place, step] : steps) step = scale(sent.fineness) * std::sqrt(12 / step);
  Numbers effects(table.rows.size());
  for (std::size_t h = 0; h < places.size(); ++h)
    effects[h / 2] += sent.steps[places[h]] * steps[places[h]];
  Numbers lengths(16);
  for (int spread = 0; spread < 16; ++spread) {
    for (const auto& [place, step] : steps) {
      lengths[spread] -= std::log(normal_below((sent.steps[place] + 0.5) * step / scale(spread)) -
                                  normal_below((sent.steps[place] - 0.5) * step / scale(spread)));
    }
  }
  return ranks(table, state, effects) + 2 * std::log(16) +
         *std::min_element(lengths.begin(), lengths.end());
}

// The two codes for the loops' counts: as a histogram, and in proportion to degree + 1.
inline std::array<double, 2> loop_codes(const Table& table) {
  Numbers loops(table.vertices);
  Numbers places(table.vertices, 1);
  double total = 0;
  double all_places = table.vertices;
  for (const TableRow& row : table.rows) {
    for (const Vertex v : {row.from, row.to}) row.from == row.to ? loops[v] += 0.5 : places[v] += 1;
    row.from == row.to ? total += 1 : all_places += 2;
  }
  double histogram =
      std::log(partitions(static_cast<int>(total), table.vertices)) + ln_factorial(table.vertices);
  for (const auto& [count, vertices] : tally(loops)) histogram -= ln_factorial(vertices);
  double multinomial = -ln_factorial(total);
  for (Vertex v = 0; v < table.vertices; ++v)
    multinomial += ln_factorial(loops[v]) - loops[v] * std::log(places[v] / all_places);
  return {histogram, multinomial};
}

// Each of the next three takes something out of `table`, and returns what that costs.

inline double take_loops(Table& table) {
  const auto [histogram, multinomial] = loop_codes(table);
  const auto edges = static_cast<double>(table.rows.size());
  const auto is_loop = [](const TableRow& row) { return row.from == row.to; };
  table.rows.erase(std::remove_if(table.rows.begin(), table.rows.end(), is_loop), table.rows.end());
  const double loops = edges - static_cast<double>(table.rows.size());
  return std::log(edges + 1) + std::log(2) + std::min(histogram, multinomial) +
         loops * std::log(std::max(1, table.layers));
}

inline double take_isolated(Table& table, State& state) {
  std::map<Vertex, Vertex> numbers;
  for (const TableRow& row : table.rows) numbers[row.from] = numbers[row.to] = 0;
  std::map<Group, Group> renamed;
  Labels groups;
  for (auto& [v, number] : numbers) {
    number = static_cast<Vertex>(groups.size());
    groups.push_back(renamed.emplace(state.groups[v], renamed.size()).first->second);
  }
  for (TableRow& row : table.rows) {
    row.from = numbers[row.from];
    row.to = numbers[row.to];
  }
  state.groups = groups;
  const double all = std::exchange(table.vertices, static_cast<Vertex>(groups.size()));
  return std::log(all) + ln_choose(all, table.vertices);
}

inline double take_later_layers(Table& table) {
  std::map<Pair, std::set<int>> ties;
  for (const TableRow& row : table.rows)
    ties[table.directed ? Pair(row.from, row.to) : ordered(row.from, row.to)].insert(row.layer);
  const auto edges = static_cast<double>(table.rows.size());
  table.rows.clear();
  // By presence in one layer, and then in the next.
  std::array<std::array<double, 2>, 2> steps{};
  for (const auto& [pair, layers] : ties) {
    table.rows.push_back({pair.first, pair.second, 1, *layers.begin()});
    for (int layer = *layers.begin(); layer + 1 < table.layers; ++layer)
      ++steps[layers.count(layer)][layers.count(layer + 1)];
  }
  return std::log(edges) + ln_sequence(steps[0]) + ln_sequence(steps[1]);
}

// With the layers as a column, for ties that each lie in one.
inline double layered(const Table& table, const State& state) {
  return bare(table, state) +
         categorical(table, state, table.column(&TableRow::layer), table.layers);
}

// The undirected ties of a directed table. Each has its number of arcs as its label, the mean of
// their weights, the earlier of their layers, and the ends of the first.
inline Table joined(const Table& table) {
  std::map<Pair, TableRow> ties;
  for (const TableRow& row : table.rows) {
    TableRow& tie = ties.emplace(ordered(row.from, row.to), row).first->second;
    tie.weight = (tie.weight + row.weight) / 2;
    tie.layer = std::min(tie.layer, row.layer);
    ++tie.label;
  }
  Table result{table.vertices, false, {}, table.layers};
  for (const auto& [pair, tie] : ties) result.rows.push_back(tie);
  return result;
}

// The two codes for the one-way arcs among joined() ties: flat, and by block pair.
inline std::array<double, 2> direction_codes(const Table& ties, const Labels& groups) {
  std::array<double, 2> codes{};
  std::map<Pair, std::array<double, 2>> between;
  for (const TableRow& tie : ties.rows) {
    if (tie.label != 1) continue;
    const Group r = groups[tie.from];
    const Group s = groups[tie.to];
    codes[0] += std::log(2);
    r == s ? codes[1] += std::log(2) : between[ordered(r, s)][r < s ? 0 : 1] += 1;
  }
  for (const auto& [pair, ways] : between) codes[1] += ln_sequence(ways);
  return codes;
}

inline double directions(const Table& ties, const State& state) {
  const auto [flat, by_pair] = direction_codes(ties, state.groups);
  return std::log(2) + (state.model == Model::kPp ? flat : std::min(flat, by_pair));
}

inline double mutual(const Table& table, const State& state) {
  const Table ties = joined(table);
  const Numbers arcs = ties.column(&TableRow::label);
  return bare(ties, state) + std::log(std::floor(static_cast<double>(table.rows.size()) / 2) + 1) +
         categorical(ties, state, arcs, static_cast<double>(tally(arcs).size())) +
         directions(ties, state);
}

// Once each arc has only its first layer: by how many layers each returned arc is later, and which
// of the two that is.
inline double delays(const Table& table) {
  std::map<Pair, int> firsts;
  Numbers gaps;
  double length = 0;
  for (const TableRow& row : table.rows) {
    const auto [first, is_new] = firsts.emplace(ordered(row.from, row.to), row.layer);
    if (is_new) continue;
    gaps.push_back(std::abs(row.layer - first->second));
    if (gaps.back() > 0) length += std::log(2);
  }
  return length + dirichlet(gaps, table.layers);
}

// With a row of weight 0 for each observed pair that has none.
inline Table completed(Table table) {
  std::set<Pair> tied;
  for (const TableRow& row : table.rows)
    tied.insert(table.directed ? Pair(row.from, row.to) : ordered(row.from, row.to));
  for (const TableRow& slot : table.slots()) {
    if (tied.count({slot.from, slot.to}) == 0) table.rows.push_back({slot.from, slot.to, 0});
  }
  return table;
}

inline double dense_ties(const Table& table, const State& state) {
  const Table pairs = completed(table);
  return partition_term(state.groups) +
         categorical(pairs, state, pairs.column(&TableRow::weight), 2);
}

inline double dense_weights(const Table& table, const State& state) {
  return partition_term(state.groups) + ranks(completed(table), state);
}

inline double dense_mutual(const Table& table, const State& state) {
  const Table pairs = completed(joined(table));
  return partition_term(state.groups) +
         categorical(pairs, state, pairs.column(&TableRow::label), 3) + directions(pairs, state);
}

}  // namespace igraphsbm::test::reference
