#include <algorithm>

#include "hints/chains/chain.hpp"
#include "hints/techniques/finders.hpp"

// Short chains on one digit, which the scale rates by the kinds of house that their strong links lie in.
namespace sudoku {
namespace {

struct Shape {
  int rows = 0;
  int columns = 0;
  int boxes = 0;
  bool grouped = false;  // Or in a house that classic Sudoku lacks.
  bool grouped_line = false;

  int surcharge() const {
    if (grouped) return 3;
    if (boxes == 0 && (rows == 0 || columns == 0)) return 0;
    return boxes > 0 && rows > 0 && columns > 0 ? 2 : 1;
  }
};

Shape shape_of(const Layout& layout, const std::vector<StrongLink>& chain) {
  Shape shape;
  for (const StrongLink& link : chain) {
    const HouseKind kind = layout.kind(*link.house);
    shape.rows += kind == HouseKind::Row ? 1 : 0;
    shape.columns += kind == HouseKind::Column ? 1 : 0;
    shape.boxes += kind == HouseKind::Box ? 1 : 0;
    shape.grouped |= link.grouped() || kind == HouseKind::Extra;
    shape.grouped_line |= link.grouped() && kind != HouseKind::Box;
  }
  return shape;
}

// Visits the chains of `length` strong links, in houses that share no place, whose ends remove something.
template <class Visit>
class ShortChains {
 public:
  ShortChains(const Position& position, Digit digit, bool grouped, int length, StepSink& sink, const Visit& visit)
      : links_(house_links(position, digit, grouped)), length_(length), sink_(sink), visit_(visit) {
    seen_from_.reserve(links_.size());
    seen_to_.reserve(links_.size());
    for (const StrongLink& link : links_) {
      starts_.push_back(link.from.cells.first());
      seen_from_.push_back(position.layout().common_peers(link.from.cells) & position.places(digit));
      seen_to_.push_back(position.layout().common_peers(link.to.cells) & position.places(digit));
    }
  }

  void run() {
    for (std::size_t first = 0; first < links_.size(); ++first) {
      if (seen_from_[first].any()) extend(first, {});
    }
  }

 private:
  void extend(std::size_t last, const CellSet& used_before) {
    path_.push_back(last);
    if (std::ssize(path_) < length_) {
      const CellSet used = used_before | links_[last].from.cells | links_[last].to.cells;
      const CellSet reach = seen_to_[last] - used;
      // Each chain exists in both directions, and is taken in the one that ends on the later link.
      const bool ends_next = std::ssize(path_) + 1 == length_;
      for (std::size_t next = ends_next ? path_.front() + 1 : 0; next < links_.size(); ++next) {
        if (reach.contains(starts_[next]) && links_[next].from.cells.within(reach) &&
            !links_[next].to.cells.intersects(used))
          extend(next, used);
      }
      sink_.spend(std::ssize(links_));
    } else if (seen_from_[path_.front()].intersects(seen_to_[last])) {
      std::vector<StrongLink> chain;
      for (const std::size_t index : path_) chain.push_back(links_[index]);
      visit_(chain);
    }
    path_.pop_back();
  }

  std::vector<StrongLink> links_;
  std::vector<Cell> starts_;
  std::vector<CellSet> seen_from_;
  std::vector<CellSet> seen_to_;
  std::vector<std::size_t> path_;
  int length_;
  StepSink& sink_;
  const Visit& visit_;
};

template <class Visit>
void for_each_chain(const Position& position, bool grouped, int length, StepSink& sink, const Visit& visit) {
  for (const Digit digit : position.layout().digits()) {
    ShortChains<Visit>(position, digit, grouped, length, sink, visit).run();
    if (sink.done()) return;
  }
}

void offer_chain(const Position& position, Technique technique, const std::vector<StrongLink>& chain, int surcharge,
                 StepSink& sink) {
  if (!sink.wants(technique)) return;
  Step step = chain_step(position, technique, chain);
  step.rating = step.rating + surcharge;
  step.complexity = std::max(0, position.layout().size() - static_cast<int>(step.eliminations.size()));
  sink.offer(std::move(step));
}

}  // namespace

// The names overlap: every skyscraper and kite is a turbot fish, and one with a box is also an empty rectangle.
void find_two_strong_links(const Position& position, StepSink& sink) {
  const bool grouped = sink.wants(Technique::EmptyRectangle) || sink.wants(Technique::GroupedTurbotFish);
  for_each_chain(position, grouped, 2, sink, [&](const std::vector<StrongLink>& chain) {
    const Shape shape = shape_of(position.layout(), chain);
    const auto offer_as = [&](Technique technique) { offer_chain(position, technique, chain, 0, sink); };
    if (!shape.grouped && shape.boxes == 0) {
      offer_as(shape.rows == 1 ? Technique::TwoStringKite : Technique::Skyscraper);
    }
    if (shape.boxes == 1 && shape.rows + shape.columns == 1 && !shape.grouped_line) offer_as(Technique::EmptyRectangle);
    offer_as(shape.grouped ? Technique::GroupedTurbotFish : Technique::TurbotFish);
  });
}

void find_three_strong_links(const Position& position, StepSink& sink) {
  for_each_chain(position, true, 3, sink, [&](const std::vector<StrongLink>& chain) {
    offer_chain(position, Technique::ThreeStrongLinks, chain, shape_of(position.layout(), chain).surcharge(), sink);
  });
}

}  // namespace sudoku
