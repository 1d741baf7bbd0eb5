#include "lab/hidden_variables.hpp"

#include <gmock/gmock.h>

#include <string>

namespace sudoku::lab {
namespace {

bool make_arc_consistent(HiddenVariables& network, std::vector<Domain>& domains) {
  Budget budget;
  for (std::vector<Domain> before; before != domains;) {
    before = domains;
    for (std::size_t hidden = 0; hidden < network.sizes().size(); ++hidden) {
      if (!network.revise(hidden, domains, budget)) return false;
    }
  }
  return true;
}

// Each solution as a word, with value 0 as A.
void list_solutions(HiddenVariables& network, std::vector<Domain> domains, std::vector<std::string>& solutions) {
  if (!make_arc_consistent(network, domains)) return;
  const HiddenVariables::Sizes sizes = network.sizes();
  std::string word;
  for (Domain& domain : domains) {
    word += static_cast<char>('A' + domain.first().index());
    if (domain.single()) continue;
    for (const DomainValue value : Domain(domain)) {
      domain = {value};
      list_solutions(network, domains, solutions);
      network.restore(sizes);
    }
    return;
  }
  solutions.push_back(word);
}

Table table_of(std::vector<int> scope, const std::vector<std::string>& words) {
  Table table{std::move(scope), {}};
  for (const std::string& word : words) {
    for (const char letter : word) table.tuples.push_back(static_cast<std::uint8_t>(letter - 'A'));
  }
  return table;
}

Domain letters(const std::string& text) {
  Domain domain;
  for (const char letter : text) domain.insert(DomainValue(letter - 'A'));
  return domain;
}

TEST(HiddenVariables, ColouringWithExactlyTwoGreensPropagatesThroughItsTuples) {
  HiddenVariables network({table_of({0, 1, 2}, {"GGR", "GGB", "GRG", "GBG", "RGG", "BGG"})});
  std::vector<Domain> domains(3, letters("RGB"));
  ASSERT_TRUE(make_arc_consistent(network, domains));
  EXPECT_EQ(domains, std::vector(3, letters("RGB")));
  const HiddenVariables::Sizes all = network.sizes();

  domains[0] = letters("RB");
  ASSERT_TRUE(make_arc_consistent(network, domains));
  EXPECT_THAT(domains, testing::ElementsAre(letters("RB"), letters("G"), letters("G")));
  EXPECT_THAT(network.sizes(), testing::ElementsAre(2));

  network.restore(all);
  domains.assign(3, letters("G"));
  EXPECT_FALSE(make_arc_consistent(network, domains));
}

// Eight letters around a black square make four words, which must all differ:
//   0 1 2
//   3 # 4
//   5 6 7
TEST(HiddenVariables, CrosswordRingHasJustItsTwoFillings) {
  const std::vector<std::string> dictionary{"CAP", "CAT", "PEN", "TIN", "DOG", "TOY"};
  std::vector<std::string> numbered;
  std::vector<std::string> distinct;
  for (char number = 'A'; number < 'G'; ++number) numbered.push_back(dictionary[number - 'A'] + number);
  for (int code = 0; code < 6 * 6 * 6 * 6; ++code) {
    std::string four;
    for (int rest = code; four.size() < 4; rest /= 6) four += static_cast<char>('A' + rest % 6);
    if (letters(four).size() == 4) distinct.push_back(four);
  }
  // Variables 8 to 11 number the words.
  HiddenVariables network({table_of({0, 1, 2, 8}, numbered), table_of({5, 6, 7, 9}, numbered),
                           table_of({0, 3, 5, 10}, numbered), table_of({2, 4, 7, 11}, numbered),
                           table_of({8, 9, 10, 11}, distinct)});
  std::vector<std::string> solutions;
  list_solutions(network, std::vector(12, Domain::first_n(26)), solutions);
  EXPECT_THAT(solutions, testing::ElementsAre(testing::StartsWith("CAPAETIN"), testing::StartsWith("CATAIPEN")));
}

}  // namespace
}  // namespace sudoku::lab
