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

inline double normal_below(double t) { return std::erfc(-t / std::sqrt(2)) / 2; }

inline double normal_at(double t) { return std::exp(-t * t / 2) / std::sqrt(2 * kPi); }

// The point at which a rising function reaches `share`, or one that is as good as endless.
template <class Below>
double cut_at(const Below& below, double share) {
  if (share <= 0 || share >= 1) return share <= 0 ? -1e3 : 1e3;
  double t = 0;
  for (int bit = -5; bit < 50; ++bit) t += std::ldexp(below(t) < share ? 1 : -1, -bit);
  return t;
}

struct Slice {
  double z;
  double square;
  double constant;
};

// Of the standard normal.
inline Slice normal_slice(double low, double high) {
  const double mass =
      low > 0 ? normal_below(-low) - normal_below(-high) : normal_below(high) - normal_below(low);
  const double square = 1 + (low * normal_at(low) - high * normal_at(high)) / mass;
  return {(normal_at(low) - normal_at(high)) / mass, square,
          -std::log(mass) - std::log(2 * kPi) / 2 - square / 2};
}

// For each weight, the ends of its share of a distribution.
template <class Below>
std::vector<std::array<double, 2>> cuts_of(const Table& table, const Below& below) {
  const auto all = static_cast<double>(table.rows.size());
  std::map<double, std::array<double, 2>> by_weight;
  double passed = 0;
  for (const auto& [weight, count] : tally(table.column(&TableRow::weight))) {
    by_weight[weight] = {cut_at(below, passed / all), cut_at(below, (passed + count) / all)};
    passed += count;
  }
  std::vector<std::array<double, 2>> cuts;
  cuts.reserve(table.rows.size());
  for (const TableRow& row : table.rows) cuts.push_back(by_weight[row.weight]);
  return cuts;
}

inline double normal_kernel(const std::vector<Slice>& scores) {
  double sum = 0;
  double squares = 0;
  for (const auto& [z, square, constant] : scores) {
    sum += z;
    squares += square;
  }
  const double n = static_cast<double>(scores.size()) + 1;
  return n / 2 * std::log(kPi * (1 + squares - sum * sum / n)) + std::log(n) / 2 - ln_gamma(n / 2);
}

inline double normal_column(const Table& table, const State& state,
                            const std::vector<Slice>& slices) {
  double constant = std::log(2);
  for (const Slice& slice : slices) constant += slice.constant;
  double by_pair = 0;
  for (const auto& [place, part] : by_class(table, state, slices)) by_pair += normal_kernel(part);
  return constant + std::min(by_pair, normal_kernel(slices));
}

// Of the weights.
inline double ranks(const Table& table, const State& state) {
  std::vector<Slice> slices;
  for (const auto& [low, high] : cuts_of(table, normal_below))
    slices.push_back(normal_slice(low, high));
  return normal_column(table, state, slices);
}

// Each row's latent number is its effect plus a normal score. Their distribution is taken on a grid
// of sixteenths, and a slice narrower than a quarter is even.
inline std::vector<Slice> latent_slices(const Table& table, const Numbers& effects) {
  Numbers on_grid;
  for (const double effect : effects) on_grid.push_back(std::round(16 * effect));
  const std::map<double, double> counts = tally(on_grid);
  const auto below = [&](double latent) {
    const double entry = std::floor(16 * latent);
    const double part = 16 * latent - entry;
    double sum = 0;
    for (const auto& [effect, count] : counts) {
      sum += count * ((1 - part) * normal_below((entry - effect) / 16) +
                      part * normal_below((entry + 1 - effect) / 16));
    }
    return sum / static_cast<double>(effects.size());
  };
  std::vector<Slice> slices;
  for (const auto& [low, high] : cuts_of(table, below)) {
    const double effect = effects[slices.size()];
    const double width = high - low;
    const double middle = (low + high) / 2 - effect;
    slices.push_back(width < 0.25
                         ? Slice{middle, middle * middle + width * width / 12, -std::log(width)}
                         : normal_slice(low - effect, high - effect));
  }
  return slices;
}

// For any state, the weights' column with the effects that are sent. A vertex's step shrinks with
// the root of its degree. No effect passes 16, and the normal prior of the effects has one of 20
// spreads.
inline auto strengths(const Table& table, const RoundedEffects& sent) {
  const int sides = table.directed ? 2 : 1;
  std::vector<int> places;
  for (const TableRow& row : table.rows)
    places.insert(places.end(), {sides * row.from, sides * row.to + sides - 1});
  std::map<int, double> steps = tally(places);
  for (auto& [place, step] : steps) step = std::sqrt(12 / step);
  Numbers effects(table.rows.size());
  for (std::size_t h = 0; h < places.size(); ++h)
    effects[h / 2] += std::clamp(sent[places[h]] * steps[places[h]], -16.0, 16.0);
  Numbers lengths(20);
  for (int index = 0; index < 20; ++index) {
    const double spread = 16 * std::pow(2, -index / 2.0);
    for (const auto& [place, step] : steps) {
      lengths[index] -= std::log(normal_below((sent[place] + 0.5) * step / spread) -
                                 normal_below((sent[place] - 0.5) * step / spread));
    }
  }
  const double length = std::log(20) + *std::min_element(lengths.begin(), lengths.end());
  return [table, length, slices = latent_slices(table, effects)](const State& state) {
    return length + normal_column(table, state, slices);
  };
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

// The zeros say which pairs are tied, and one chance which of those ties are returned.
inline double dense_mutual_weights(const Table& table, const State& state) {
  const Table ties = joined(table);
  const auto arcs = static_cast<double>(table.rows.size());
  const double returned = arcs - static_cast<double>(ties.rows.size());
  return dense_weights(ties, state) + directions(ties, state) + std::log(std::floor(arcs / 2) + 1) +
         ln_sequence({returned, arcs - 2 * returned});
}

// A pair that was seen both ways keeps its upward arc if the sum of its ends is even, and else the
// downward. The other is sent given that one.
inline double dense_mutual_with_gaps(const Table& table, const State& state) {
  std::map<Pair, double> seen;
  for (const TableRow& row : completed(table).rows) seen[{row.from, row.to}] = row.weight;
  Table kept{table.vertices, true};
  std::array<std::array<double, 2>, 2> others{};
  for (const auto& [arc, is_tied] : seen) {
    const auto [from, to] = arc;
    const auto back = seen.find({to, from});
    if (back == seen.end() || (from < to) == ((from + to) % 2 == 0)) {
      kept.rows.push_back({from, to, is_tied});
    } else {
      ++others[back->second > 0 ? 1 : 0][is_tied > 0 ? 1 : 0];
    }
  }
  return partition_term(state.groups) +
         categorical(kept, state, kept.column(&TableRow::weight), 2) + ln_sequence(others[0]) +
         ln_sequence(others[1]);
}

}  // namespace igraphsbm::test::reference
