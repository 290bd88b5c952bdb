// Reads the worked examples with values and layers. tests/cpp/cases/README.md gives the format.
#pragma once

#include <algorithm>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "support/cases.h"

namespace igraphsbm::test {

inline std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

// The numbers of a list such as "0-1 0-2" or "0 0 1".
inline Labels whole_numbers(std::string text) {
  std::replace(text.begin(), text.end(), '-', ' ');
  Labels numbers;
  for (const std::string& word : split(text, ' ')) numbers.push_back(std::stoi(word));
  return numbers;
}

inline Column read_column(const std::string& text, const std::string& family) {
  std::vector<double> values;
  for (const std::string& word : split(text, ' ')) {
    values.push_back(family == "categorical" ? word[0] : std::stod(word));
  }
  const auto is_named = [&](const FamilyTraits& traits) { return family == traits.name; };
  return {std::move(values), std::find_if(kFamilies.begin(), kFamilies.end(), is_named)->family};
}

inline Case read_value_case(const std::map<std::string, std::string>& row) {
  const Labels ends = whole_numbers(row.at("edges"));
  std::vector<Edge> edges;
  for (std::size_t h = 0; h < ends.size(); h += 2) edges.push_back({ends[h], ends[h + 1]});
  Network network(std::stoi(row.at("vertices")), row.at("directed") == "1", std::move(edges));
  Model model = row.at("degree_corrected") == "1" ? Model::kDc : Model::kNdc;
  if (row.at("model") == "PP") model = Model::kPp;
  if (row.at("model") == "layers") {
    model = Model::kDcl;
    network.add_layers(read_column(row.at("values"), "categorical"));
  }
  const std::vector<std::string> families = split(row.at("families"), ';');
  for (std::size_t c = 0; c < families.size(); ++c) {
    network.add_column(read_column(split(row.at("values"), ';')[c], families[c]));
  }
  Labelling labelling{whole_numbers(row.at("groups")), whole_numbers(row.at("labels")), {}};
  if (!row.at("parents").empty()) labelling.parents.push_back(whole_numbers(row.at("parents")));
  const auto term = [&](const char* name) { return std::stod(row.at(name)); };
  const Terms terms{term("likelihood"), term("partition"), term("degrees"), term("hierarchy"),
                    term("values_dl")};
  return {std::move(network), labelling, {{{model, Encoding::kExact}, terms, term("total")}}};
}

// By name.
inline std::map<std::string, Case> read_value_cases() {
  std::ifstream file(std::string(IGRAPHSBM_TEST_DATA) + "/cases/values.tsv");
  std::string line;
  std::getline(file, line);
  const std::vector<std::string> header = split(line, '\t');
  std::map<std::string, Case> cases;
  while (std::getline(file, line)) {
    const std::vector<std::string> cells = split(line, '\t');
    std::map<std::string, std::string> row;
    for (std::size_t i = 0; i < cells.size(); ++i) row[header[i]] = cells[i];
    cases.emplace(row["name"], read_value_case(row));
  }
  return cases;
}

}  // namespace igraphsbm::test
