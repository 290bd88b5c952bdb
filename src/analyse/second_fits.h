// The fits that a first one is held against. They have a seed of their own.
#pragma once

#include "analyse/outline.h"
#include "infer/executor.h"

namespace igraphsbm {

class SecondFits {
 public:
  // The time limit is for all of them. `fit` and its `outline` must outlive this.
  SecondFits(const Fit& fit, const Outline& outline, int threads, double time_limit);

  // The membership that PP finds.
  Labels planted_partition(const Host& host);

  // The membership that `model` finds in nearly the same edges, with so many groups. It is
  // kNoGroup for a vertex that has none of those edges.
  Labels repeat(Model model, Group groups, const Host& host);

  // A fit that was cut short shows nothing by differing.
  bool timed_out() const { return timed_out_; }

 private:
  SearchOptions options() const;
  Labels membership_of(FitResult found);

  const Fit& fit_;
  const Outline& outline_;
  int threads_;
  Control clock_;
  bool timed_out_ = false;
};

}  // namespace igraphsbm
