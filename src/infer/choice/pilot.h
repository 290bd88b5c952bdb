// Quick fits, whose groups say how long the data are under each edge model.
#pragma once

#include <vector>

#include "data/coding.h"
#include "infer/executor.h"

namespace igraphsbm {

class Pilot {
 public:
  Pilot(const Data& data, const SearchOptions& options, const Host& host);

  // The data without their values or zeros: with what each tie's weights and repeats add up to, and
  // without that.
  const Data& summed() const { return summed_; }
  const Data& bare() const { return bare_; }
  bool has_counts() const { return has_counts_; }
  bool is_two_mode() const { return is_two_mode_; }

  // Under DC or, on a dense network, NDC. Its groups are tried from then on.
  FitResult fit(const Network& network, GroupRange groups = {});
  // That of the bare ties of all the layers, without loops.
  const FitResult& bare_fit();
  // The same with the directions ignored, or with the ties counted.
  FitResult fit_undirected() { return fit(flattened(bare_, false)); }
  FitResult fit_counts(GroupRange groups) {
    return fit(flattened(summed_, summed_.graph()->directed()), groups);
  }

  // Makes sure that length() has some groups to try.
  void find_groups() {
    if (tried_.size() == 1) bare_fit();
  }

  // The shortest under the models of fit() or DCL, of one group and of all that have been fitted.
  double length(const Network& network) const;
  double length(const Data& data, EdgeModel model) const;

 private:
  // Without layers, loops and isolated vertices. Weights add up, and bare ties count once.
  static Network flattened(const Data& data, bool directed);

  SearchOptions options_;
  Host host_;
  Control clock_;
  Data summed_;
  Data bare_;
  bool has_counts_ = false;
  bool is_two_mode_;
  std::optional<FitResult> bare_fit_;
  std::vector<Labelling> tried_;
};

}  // namespace igraphsbm
