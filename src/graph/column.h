// One value for each edge, with all that no partition changes about their code.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "graph/effects.h"
#include "graph/family.h"
#include "graph/standardise.h"
#include "util/types.h"

namespace igraphsbm {

// A value that is missing, or outside its family's range. An error names it, then its edge, and
// ends with the advice.
struct BadValue {
  std::size_t edge;
  std::string value;
  std::string advice;
};

std::optional<BadValue> find_bad_value(const std::vector<double>& values, Family family);
// Throws std::invalid_argument for that value.
void check_values(const std::vector<double>& values, Family family, const std::string& name);

class Column {
 public:
  // A category is any number. Throws std::invalid_argument for a bad value. Errors call it `name`.
  // `categories` may list more of them than the values have.
  Column(std::vector<double> values, Family family, std::string name = "`values`",
         const std::vector<double>& categories = {});
  // For an undirected network: 1 where an edge is an arc that leads from its first end to its
  // second, and 0 where it has no direction. The column codes which way each arc leads.
  static Column of_directions(std::vector<double> is_arc);

  // For ranks that vary: allows for the effects on the column's `edges`.
  void correct(VertexEffects effects, const std::vector<Edge>& edges);
  // For categories: their pooled code infers how even their shares are.
  void infer_evenness() { infers_evenness_ = true; }

  Family family() const { return family_; }
  Kernel kernel() const { return traits_of(family_).kernel; }
  const std::string& name() const { return name_; }
  // By edge, as they were given.
  const std::vector<double>& values() const { return values_; }

  // By edge: the place of its value among the distinct ones, in rising order.
  const Labels& ids() const { return ids_; }
  Group distinct_count() const { return distinct_count_; }
  // A column with one value costs nothing, and has no scores.
  bool varies() const { return varies_; }
  // Of categories, in rising order: the value that each id stands for.
  const std::vector<double>& categories() const { return categories_; }

  bool holds_directions() const { return holds_directions_; }
  bool infers_evenness() const { return infers_evenness_; }
  const VertexEffects& effects() const { return effects_; }

  // For ranks: the way back from a score on an edge, to one of the column's `sorted` values.
  double value_at(double score, Vertex from, Vertex to, const std::vector<double>& sorted) const;

  // Empty for categories.
  const Standardised& standardised() const { return standardised_; }

 private:
  std::vector<double> values_;
  Family family_;
  std::string name_;
  Labels ids_;
  Group distinct_count_ = 0;
  bool varies_ = false;
  std::vector<double> categories_;
  Standardised standardised_;
  VertexEffects effects_;
  LatentScale latent_scale_;
  bool holds_directions_ = false;
  bool infers_evenness_ = false;
};

}  // namespace igraphsbm
