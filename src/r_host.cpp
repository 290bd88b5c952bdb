// What R lends to the core: Ctrl-C, a progress bar, messages, and the workers of a future plan.
#include <memory>
#include <string>
#include <utility>
#include <variant>

#include "mcmc/sampler.h"
#include "r_workers.h"

using namespace igraphsbm;
using Rcpp::Named;

namespace {

Rcpp::RObject start_to_r(const std::optional<Labelling>& start) {
  return start ? Rcpp::RObject(labelling_to_r(*start)) : Rcpp::RObject();
}

Rcpp::List job_to_r(const SearchJob& job, double seconds) {
  const auto& [network, options, turn] = job;
  Rcpp::List search = Rcpp::List::create(
      Named("encoding") = encoding_to_r(options.encoding), Named("nested") = options.nested,
      Named("types") = labels_to_r(options.types), Named("will_race") = options.will_race,
      Named("effort") = static_cast<int>(turn.is_quick ? Effort::kFast : options.effort),
      Named("min_groups") = turn.groups.min, Named("max_groups") = turn.groups.max,
      Named("start_labels") = start_to_r(options.start), Named("restarts") = 1,
      Named("seed") = std::to_string(options.seed), Named("threads") = options.threads,
      Named("time_limit") = seconds);
  if (const auto& limit = options.sample_limit)
    search.push_back(std::vector{static_cast<double>(limit->signals), limit->noise},
                     "sample_limit");
  return Rcpp::List::create(Named("network") = network_to_r(network), Named("options") = search,
                            Named("model") = model_name(turn.model),
                            Named("group_counts") = turn.group_counts,
                            Named("start") = start_to_r(turn.start),
                            Named("is_foreign") = turn.is_foreign, Named("earlier") = turn.earlier,
                            Named("serial") = turn.serial, Named("is_first") = turn.is_first);
}

Rcpp::List run_search_job(const Network& network, const Rcpp::List& job) {
  const Rcpp::List given = job["options"];
  SearchOptions options = options_from_r(given);
  options.encoding = encoding_from_r(given["encoding"]);
  options.nested = given["nested"];
  options.types = labels_from_r(given["types"]);
  options.will_race = given["will_race"];
  options.sample_limit = optional_from_r(field(given, "sample_limit"), [](SEXP limit) {
    const auto numbers = Rcpp::as<std::vector<double>>(limit);
    return SampleLimit{static_cast<Group>(numbers.at(0)), numbers.at(1)};
  });
  Turn turn{model_from_r(job["model"]),
            options.groups,
            job["group_counts"],
            optional_from_r(job["start"], labelling_from_r),
            job["is_foreign"],
            job["earlier"],
            job["serial"],
            job["is_first"]};
  TurnResult fits;
  Executor(host_from_r(), options.threads, options.time_limit)
      .run(
          1,
          [&](std::size_t) {
            return SearchJob{network, options, std::move(turn)};
          },
          [&](std::size_t, JobResult result) { fits = std::get<TurnResult>(std::move(result)); });
  return Rcpp::List::create(Named("fits") = list_to_r(fits, result_to_r));
}

Rcpp::List job_to_r(const ChainJob& job, double /*seconds*/) {
  Rcpp::List chain = chain_to_r(job.chain);
  chain.push_back(std::to_string(job.chain.seed), "seed");
  return Rcpp::List::create(Named("network") = network_to_r(job.target.whole),
                            Named("options") = chain_options_to_r(job.target.whole_options),
                            Named("chain") = chain,
                            Named("burn_in") = static_cast<int>(job.run.burn_in),
                            Named("sweeps") = static_cast<int>(job.run.sweeps));
}

Rcpp::List run_chain_job(const Network& network, const Rcpp::List& job) {
  const Rcpp::List given = job["chain"];
  Rcpp::List chain =
      chain_to_r(run_chains(network, chain_options_from_r(job["options"]), {chain_from_r(given)},
                            {job["burn_in"], job["sweeps"]}, host_from_r())[0]);
  chain.push_back(given["seed"], "seed");
  return chain;
}

// Calls the functions of future_pool().
class Futures : public Workers {
 public:
  explicit Futures(const Rcpp::List& pool)
      : count_(pool["count"]), submit_(field(pool, "submit")), wait_(field(pool, "wait")) {}

  int count() const override { return count_; }

  void submit(std::size_t index, const Job& job, double seconds) override {
    submit_(static_cast<int>(index),
            std::visit([&](const auto& kind) { return job_to_r(kind, seconds); }, job));
  }

  std::pair<std::size_t, JobResult> wait() override {
    const Rcpp::List ended = wait_();
    const int index = ended["index"];
    const Rcpp::List value = ended["value"];
    if (!value.containsElementNamed("fits")) return {index, chain_from_r(value)};
    return {index, list_from_r(value["fits"], result_from_r)};
  }

 private:
  int count_;
  Rcpp::Function submit_;
  Rcpp::Function wait_;
};

}  // namespace

Host igraphsbm::host_from_r(const Rcpp::List& host) {
  Host lent;
  lent.monitor = [report = field(host, "report")](const Progress& progress) {
    Rcpp::unwindProtect([] {
      R_CheckUserInterrupt();
      return R_NilValue;
    });
    if (report != R_NilValue) {
      const Rcpp::Function call(report);
      call(progress.fraction, progress.model, static_cast<int>(progress.groups), progress.length);
    }
    return true;
  };
  if (const SEXP note = field(host, "note"); note != R_NilValue)
    lent.note = [note](const std::string& text) { Rcpp::Function{note}(text); };
  if (const SEXP pool = field(host, "pool"); pool != R_NilValue)
    lent.workers = std::make_shared<Futures>(pool);
  return lent;
}

// Runs on a worker.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_perform(const Rcpp::List& job) {
  const Network network = network_from_r(job["network"]);
  if (job.containsElementNamed("chain")) return run_chain_job(network, job);
  return run_search_job(network, job);
}
