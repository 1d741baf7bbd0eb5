#include <algorithm>

#include "hints/techniques/finders.hpp"
#include "hints/techniques/fish.hpp"
#include "hints/techniques/overlay.hpp"

namespace sudoku {
namespace {

constexpr int kLargestComplexFish = 7;
constexpr int kWorkPerChoice = 5;

// Which lines may be bases and covers; other houses may always be either.
struct FishShape {
  Technique technique;
  std::optional<HouseKind> no_base;
  std::optional<HouseKind> no_cover;
};

constexpr std::array<FishShape, 3> kShapes{{{Technique::FrankenFish, HouseKind::Column, HouseKind::Row},
                                            {Technique::FrankenFish, HouseKind::Row, HouseKind::Column},
                                            {Technique::MutantFish, std::nullopt, std::nullopt}}};

// Works back from the candidate to remove. If it were true, its peers would be false, so it looks for n bases whose
// other places are all different and fit in n - 1 covers. The last cover runs through the candidate.
class FishHunt {
 public:
  FishHunt(const Position& position, const FishShape& shape, Candidate target, StepSink& sink)
      : position_(position),
        layout_(position.layout()),
        shape_(shape),
        target_(target.cell),
        sink_(sink),
        fish_{target.digit, {}, {}} {
    for (const House house : layout_.houses()) {
      if (layout_.kind(house) == shape.no_base || layout_.cell_set(house).contains(target_)) continue;
      const CellSet rest = position.places(target.digit, house) - layout_.peers(target_);
      if (rest.any()) choices_.push_back({house, rest});
    }
  }

  std::optional<Step> find(int size) {
    size_ = size;
    choose_bases(0, {});
    return std::exchange(found_, std::nullopt);
  }

 private:
  struct Base {
    House house;
    CellSet rest;
  };

  bool searching() { return !found_ && sink_.spend(kWorkPerChoice); }

  static bool has(const std::vector<House>& houses, House house) {
    return std::find(houses.begin(), houses.end(), house) != houses.end();
  }

  bool may_cover(House house) const {
    return layout_.kind(house) != shape_.no_cover && !has(fish_.bases, house) && !has(fish_.covers, house);
  }

  void choose_bases(std::size_t from, const CellSet& body) {
    if (std::ssize(fish_.bases) == size_) {
      choose_covers(body);
      return;
    }
    for (std::size_t index = from; index < choices_.size() && searching(); ++index) {
      if (choices_[index].rest.intersects(body)) continue;
      fish_.bases.push_back(choices_[index].house);
      choose_bases(index + 1, body | choices_[index].rest);
      fish_.bases.pop_back();
    }
  }

  void choose_covers(const CellSet& uncovered) {
    const bool last = std::ssize(fish_.covers) == size_ - 1;
    if (last != uncovered.empty()) return;
    for (const Membership& member : layout_.memberships(last ? target_ : uncovered.first())) {
      if (!may_cover(member.house) || !searching()) continue;
      fish_.covers.push_back(member.house);
      if (last) {
        keep_if_it_fits();
      } else {
        choose_covers(uncovered - layout_.cell_set(member.house));
      }
      fish_.covers.pop_back();
    }
  }

  void keep_if_it_fits() {
    Step step = fish_step(position_, fish_);
    // A cover that misses the body would only be for show.
    const bool covers_body = step.groups.front().cells.intersects(layout_.cell_set(fish_.covers.back()));
    if (step.technique != shape_.technique || !covers_body || step.eliminations.empty()) return;
    step.rating = step.rating + (size_ - 2);
    found_ = std::move(step);
  }

  const Position& position_;
  const Layout& layout_;
  const FishShape& shape_;
  Cell target_;
  StepSink& sink_;
  Fish fish_;
  std::vector<Base> choices_;
  int size_ = 0;
  std::optional<Step> found_;
};

void offer_smallest_fish(const Position& position, const FishShape& shape, Candidate target, StepSink& sink) {
  FishHunt hunt(position, shape, target, sink);
  const Rating smallest = Step(shape.technique).rating;
  for (int size = 2; size <= kLargestComplexFish && sink.wants(smallest + (size - 2)); ++size) {
    if (std::optional<Step> step = hunt.find(size)) {
      sink.offer(std::move(*step));
      return;
    }
  }
}

}  // namespace

// Fish with boxes among their houses (franken), or with rows and columns on the same side (mutant).
void find_complex_fish(const Position& position, StepSink& sink) {
  for (const Digit digit : position.layout().digits()) {
    for (const Cell cell : places_on_no_pattern(position, digit, sink).value_or(CellSet())) {
      for (const FishShape& shape : kShapes) {
        if (sink.wants(shape.technique)) offer_smallest_fish(position, shape, {cell, digit}, sink);
        if (sink.done()) return;
      }
    }
  }
}

}  // namespace sudoku
