#include "data/edge_model.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "util/require.h"

namespace igraphsbm {
namespace {

// Saved fits and chains hold these words. The forms are in the order of their enum.
constexpr std::array<std::string_view, 4> kFormNames{"multigraph", "valued", "counts", "ties"};

struct Step {
  std::string_view name;
  bool EdgeModel::*is_taken;
  bool needs_ties;
};

constexpr std::array<Step, 7> kSteps{{
    {"lasting", &EdgeModel::lasting, true},
    {"mutual", &EdgeModel::mutual, true},
    {"dense", &EdgeModel::dense, true},
    {"strengths", &EdgeModel::strengths, false},
    {"labels", &EdgeModel::labels, false},
    {"loops", &EdgeModel::loops, false},
    {"isolated", &EdgeModel::isolated, false},
}};

std::string unknown_word(const std::string& word) {
  std::string text =
      "`edge_model` has no \"" + word +
      R"(". It is "auto", "multigraph", or "counts" or "ties" joined by + to any of)";
  for (const Step& step : kSteps)
    text.append(" \"").append(step.name).append(&step == &kSteps.back() ? "\"." : "\",");
  return text;
}

}  // namespace

EdgeModel EdgeModel::named(const std::string& name) {
  EdgeModel model;
  for (std::size_t first = 0; first <= name.size();) {
    const std::string word = name.substr(first, name.find('+', first) - first);
    const auto* const form = std::find(kFormNames.begin(), kFormNames.end(), word);
    if (first == 0 && form != kFormNames.end()) {
      model.form = static_cast<Form>(form - kFormNames.begin());
    } else {
      const auto* const step = std::find_if(kSteps.begin(), kSteps.end(),
                                            [&](const Step& known) { return known.name == word; });
      require(step != kSteps.end(), unknown_word(word));
      require(model.form == Form::kTies || (model.form == Form::kCounts && !step->needs_ties),
              "In `edge_model`, \"" + word + R"(" cannot follow that form. Take "ties".)");
      model.*step->is_taken = true;
    }
    first += word.size() + 1;
  }
  return model;
}

EdgeModel EdgeModel::of_paper(const Data& data) {
  const Attribute* const weights = data.find(Role::kWeights);
  EdgeModel model;
  model.form = weights == nullptr || weights->holds_counts() ? Form::kMultigraph : Form::kValued;
  return model;
}

std::string EdgeModel::name() const {
  std::string text(kFormNames.at(static_cast<std::size_t>(form)));
  for (const Step& step : kSteps) {
    if (this->*step.is_taken) text.append("+").append(step.name);
  }
  return text;
}

}  // namespace igraphsbm
