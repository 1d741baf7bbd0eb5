#include <gmock/gmock.h>

#include <functional>
#include <set>

#include "hints/blockers.hpp"
#include "hints/catalogue.hpp"
#include "hints/checker.hpp"
#include "hints/drawing/drawing_checker.hpp"
#include "hints/find.hpp"
#include "support/examples.hpp"

namespace sudoku {
namespace {

// A true step, whose drawing the tests spoil in one way at a time. Its conclusions stay proved throughout.
class Drawn {
 public:
  explicit Drawn(Technique technique) : position(example_of(technique).position) {
    Budget budget;
    step = simplest_step(position, {.techniques = {technique}}, budget).value();
    show_blockers(position, step);
  }

  std::string fault_after(const std::function<void(Step&)>& spoil) const {
    Step spoilt = step;
    spoil(spoilt);
    Budget budget;
    return std::string(fault_in_drawing(position, spoilt, budget).value_or(""));
  }

  void expect_rejected(const char* change, const std::function<void(Step&)>& spoil) const {
    EXPECT_NE(fault_after(spoil), "") << info(step.technique).id << " passed with " << change;
  }

  // A candidate that the step neither uses nor removes, and that is out of sight of its first conclusion.
  Candidate bystander() const {
    Step certified = step;
    certify(position, certified);
    const Cell concluded = (step.eliminations.empty() ? step.placements : step.eliminations).front().cell;
    CellSet cells = position.open_cells() - position.layout().peers(concluded);
    for (const Candidate& used : certified.candidates) cells.erase(used.cell);
    return {cells.first(), position.candidates(cells.first()).first()};
  }

  Position position;
  Step step;
};

template <class Item>
void erase_at(std::vector<Item>& items, std::size_t index) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
}

Digit next_digit(const Position& position, Digit digit) {
  return Digit((digit.index() + 1) % position.layout().size());
}

// The lines of all branches, nested ones included.
void collect_lines(std::vector<Branch>& branches, std::vector<Inference*>& lines) {
  for (Branch& branch : branches) {
    for (Inference& line : branch.inferences) {
      lines.push_back(&line);
      collect_lines(line.refutation, lines);
    }
  }
}

std::vector<Inference*> lines_of(Step& step) {
  std::vector<Inference*> lines;
  collect_lines(step.branches, lines);
  return lines;
}

Inference& first_line(Step& step, Reason reason) {
  for (Inference* line : lines_of(step)) {
    if (line->reason == reason) return *line;
  }
  throw std::out_of_range("no line has that reason");
}

void spoil_each_link(const Drawn& drawn) {
  for (std::size_t index = 0; index < drawn.step.links.size(); ++index) {
    // Without the link that closes it, a loop is still a chain, which may prove all the same conclusions.
    const bool closes_loop =
        index + 1 == drawn.step.links.size() && drawn.step.links[index].to.cells == drawn.step.links[0].from.cells;
    if (!closes_loop) drawn.expect_rejected("a link missing", [&](Step& step) { erase_at(step.links, index); });
    drawn.expect_rejected("a link's strength changed", [&](Step& step) { step.links[index].strong ^= true; });
    drawn.expect_rejected("a link's digit changed", [&](Step& step) {
      step.links[index].to.digit = next_digit(drawn.position, step.links[index].to.digit);
    });
    drawn.expect_rejected("a link to nowhere", [&](Step& step) { step.links[index].to.cells = {}; });
    drawn.expect_rejected("a link through a house off the board",
                          [&](Step& step) { step.links[index].house = House(999); });
    drawn.expect_rejected("a link through no group", [&](Step& step) { step.links[index].group = 99; });
  }
}

void spoil_each_group(const Drawn& drawn) {
  for (std::size_t index = 0; index < drawn.step.groups.size(); ++index) {
    const Group& group = drawn.step.groups[index];
    drawn.expect_rejected("a cell off the board", [&](Step& step) { step.groups[index].cells.insert(Cell(999)); });
    drawn.expect_rejected("a digit fewer in a group",
                          [&](Step& step) { step.groups[index].digits.erase(group.digits.first()); });
    // Blockers need not explain every candidate, since earlier steps may have removed some.
    if (group.role == GroupRole::Blocker) continue;
    drawn.expect_rejected("a cell fewer in a group",
                          [&](Step& step) { step.groups[index].cells.erase(group.cells.first()); });
    drawn.expect_rejected("a cell more in a group", [&](Step& step) {
      step.groups[index].cells.insert((drawn.position.open_cells() - group.cells).first());
    });
  }
}

void spoil_each_line(const Drawn& drawn) {
  Step copy = drawn.step;
  const std::vector<Inference*> lines = lines_of(copy);
  for (std::size_t index = 0; index < lines.size(); index += 1 + lines.size() / 40) {
    drawn.expect_rejected("a line denied", [&](Step& step) { lines_of(step)[index]->holds ^= true; });
    drawn.expect_rejected("a line that cites itself",
                          [&](Step& step) { lines_of(step)[index]->from = {lines[index]->id}; });
    if (lines[index]->from.empty()) continue;
    drawn.expect_rejected("a line that cites nothing", [&](Step& step) { lines_of(step)[index]->from = {}; });
  }
}

TEST(Drawing, OfEveryTechniquePassesAndIsRejectedWithAnyPartSpoilt) {
  std::set<GroupRole> roles;
  std::set<Reason> reasons;
  for (const TechniqueInfo& row : catalogue()) {
    Drawn drawn(row.technique);
    EXPECT_EQ(drawn.fault_after([](Step&) {}), "") << row.id;
    spoil_each_link(drawn);
    spoil_each_group(drawn);
    spoil_each_line(drawn);
    for (const Group& group : drawn.step.groups) roles.insert(group.role);
    for (const Inference* line : lines_of(drawn.step)) reasons.insert(line->reason);
  }
  EXPECT_GT(roles.size(), static_cast<std::size_t>(GroupRole::ColorD));
  EXPECT_GT(reasons.size(), static_cast<std::size_t>(Reason::Refuted));
}

TEST(Drawing, ThatIsWrongKeepsAProvedStepFromBeingCertified) {
  Drawn drawn(Technique::Skyscraper);
  drawn.step.links.pop_back();
  EXPECT_TRUE(proves(drawn.position, drawn.step));
  EXPECT_THROW(certify(drawn.position, drawn.step), std::logic_error);
}

TEST(Drawing, HasTrueLinksThatJoinUpAndLeadToTheConclusions) {
  const Drawn drawn(Technique::XyChain);
  EXPECT_EQ(drawn.fault_after([](Step& step) { std::swap(step.links[0], step.links[2]); }), "the links do not join up");
  EXPECT_EQ(drawn.fault_after([](Step& step) { step.links.resize(1); }), "the links do not lead to the conclusions");
  EXPECT_EQ(drawn.fault_after([&](Step& step) { step.placements = {drawn.bystander()}; }),
            "the links do not lead to the conclusions");
}

TEST(Drawing, HasNoStrongLinkWhereThereIsAThirdChoice) {
  Drawn in_house(Technique::Skyscraper);
  const Link& link = in_house.step.links.front();
  const CellSet others = in_house.position.layout().cell_set(link.house.value()) - link.from.cells - link.to.cells;
  in_house.position.restore({others.first(), link.from.digit});
  EXPECT_EQ(in_house.fault_after([](Step&) {}), "a link does not hold");

  Drawn in_cell(Technique::XyChain);
  const Cell cell = in_cell.step.links.front().from.cells.first();
  in_cell.position.restore({cell, (in_cell.position.layout().digits() - in_cell.position.candidates(cell)).first()});
  EXPECT_EQ(in_cell.fault_after([](Step&) {}), "a link does not hold");
}

TEST(Drawing, HasBranchesThatCoverAllCasesAndEndAsClaimed) {
  for (const Technique technique : {Technique::CellForcingChain, Technique::HouseForcingChain}) {
    const Drawn drawn(technique);
    EXPECT_EQ(drawn.fault_after([](Step& step) { step.branches.pop_back(); }), "the branches do not cover all cases");
    EXPECT_EQ(drawn.fault_after([](Step& step) { step.branches[0].contradiction = true; }),
              "a branch does not end in the contradiction that it claims");
    EXPECT_EQ(drawn.fault_after([](Step& step) {
      for (Branch& branch : step.branches) branch.inferences.resize(1);
    }),
              "a branch does not end in the conclusion");
    EXPECT_EQ(drawn.fault_after([](Step& step) { step.branches.push_back(step.branches[0]); }),
              "two inferences have one id");
  }
  const Drawn nishio(Technique::Nishio);
  EXPECT_EQ(nishio.fault_after([](Step& step) { step.branches[0].inferences.pop_back(); }),
            "a branch does not end in the contradiction that it claims");
  EXPECT_EQ(nishio.fault_after([](Step& step) { std::swap(step.placements, step.eliminations); }),
            "the refuted assumption is not the conclusion's opposite");
}

TEST(Drawing, HasPatternInferencesAndRefutationsThatHold) {
  const std::string does_not_follow = "an inference does not follow from the lines that it cites";
  const Drawn plus(Technique::DynamicForcingChainPlus);
  EXPECT_EQ(plus.fault_after([](Step& step) { first_line(step, Reason::Pattern).premises.pop_back(); }),
            does_not_follow);
  EXPECT_EQ(plus.fault_after([&](Step& step) { first_line(step, Reason::Pattern).candidate = plus.bystander(); }),
            does_not_follow);

  const Drawn nested(Technique::NestedForcingChain);
  const auto refutation = [](Step& step) -> Branch& { return first_line(step, Reason::Refuted).refutation.front(); };
  EXPECT_EQ(nested.fault_after([&](Step& step) { refutation(step).contradiction = false; }), does_not_follow);
  EXPECT_EQ(nested.fault_after([&](Step& step) { refutation(step).inferences.pop_back(); }),
            "a branch does not end in the contradiction that it claims");
  EXPECT_EQ(nested.fault_after([](Step& step) { first_line(step, Reason::Refuted).refutation.clear(); }),
            "a refutation is out of place");
}

TEST(Drawing, HasGroupsInTheirOwnRoles) {
  for (const Technique technique :
       {Technique::FinnedXWing, Technique::XyWing, Technique::UniqueRectangle1, Technique::SueDeCoq}) {
    Drawn(technique).expect_rejected("two roles exchanged",
                                     [](Step& step) { std::swap(step.groups[0].role, step.groups[1].role); });
  }
  EXPECT_EQ(Drawn(Technique::XyWing).fault_after([](Step& step) { step.groups.pop_back(); }),
            "a cell that the step relies on is in no group");

  const Drawn single(Technique::NakedSingle);
  const Layout& layout = single.position.layout();
  for (const Cell cell : layout.cells()) {
    const Candidate placed = single.step.placements.front();
    if (cell == placed.cell || layout.sees(cell, placed.cell) || !single.position.grid().filled(cell)) continue;
    single.expect_rejected("a blocker out of sight", [&](Step& step) {
      step.groups = {{GroupRole::Blocker, {cell}, {single.position.grid().digit(cell)}}};
    });
  }
}

}  // namespace
}  // namespace sudoku
