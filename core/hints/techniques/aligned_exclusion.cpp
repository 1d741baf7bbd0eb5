#include <algorithm>

#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// Tries every way to fill a few cells. A way is impossible if it repeats a digit in a house, or takes all the
// candidates of a cell that sees them all.
class Combinations {
 public:
  Combinations(const Position& position, const CellSet& aligned, const CellSet& excluders) : position_(position) {
    for (const Cell cell : aligned) members_[size_++].cell = cell;
    for (const Cell cell : excluders) excluders_.push_back(cell);
    fill(0, {});
  }

  bool all_possible() const {
    bool all = true;
    for (int index = 0; index < size_; ++index)
      all &= members_[index].possible == position_.candidates(members_[index].cell);
    return all;
  }

  void offer(Technique technique, StepSink& sink) const {
    if (all_possible()) return;
    CellSet aligned;
    Step step(technique);
    for (int index = 0; index < size_; ++index) {
      const Member& member = members_[index];
      const DigitSet impossible = position_.candidates(member.cell) - member.possible;
      aligned.insert(member.cell);
      step.digits |= impossible;
      step.eliminate(position_, member.cell, impossible);
    }
    const CellSet emptied = excluders_needed(step.eliminations);
    step.rely_on(aligned | emptied);
    step.groups = {{GroupRole::Pivot, aligned, position_.candidates(aligned)}};
    for (const Cell cell : emptied) step.groups.push_back({GroupRole::Pincer, {cell}, position_.candidates(cell)});
    sink.offer(std::move(step));
  }

 private:
  struct Member {
    Cell cell;
    Digit digit;
    DigitSet possible;
  };
  using Members = std::array<Member, 3>;

  struct Exclusion {
    Members members;
    Cell emptied;
  };

  void fill(int index, DigitSet used) {
    if (index == size_) {
      judge(used);
      return;
    }
    Member& member = members_[index];
    DigitSet digits = position_.candidates(member.cell);
    bool news = index + 1 < size_;
    for (int earlier = 0; earlier < index; ++earlier) {
      const Member& chosen = members_[earlier];
      if (position_.layout().sees(chosen.cell, member.cell)) digits.erase(chosen.digit);
      news |= !chosen.possible.contains(chosen.digit);
    }
    // A combination of digits that are all known to be possible can add nothing.
    if (!news) digits -= member.possible;
    for (const Digit digit : digits) {
      member.digit = digit;
      fill(index + 1, used.with(digit));
      if (index == 0 && all_possible()) return;
    }
  }

  void judge(DigitSet used) {
    for (const Cell cell : excluders_) {
      if (!position_.candidates(cell).within(used)) continue;
      exclusions_.push_back({members_, cell});
      return;
    }
    for (int index = 0; index < size_; ++index) members_[index].possible.insert(members_[index].digit);
  }

  CellSet excluders_needed(const std::vector<Candidate>& removed) const {
    CellSet needed;
    for (const Exclusion& exclusion : exclusions_) {
      for (int index = 0; index < size_; ++index) {
        const Candidate tried{exclusion.members[index].cell, exclusion.members[index].digit};
        if (std::find(removed.begin(), removed.end(), tried) != removed.end()) needed.insert(exclusion.emptied);
      }
    }
    return needed;
  }

  const Position& position_;
  Members members_{};
  int size_ = 0;
  std::vector<Cell> excluders_;
  std::vector<Exclusion> exclusions_;
};

void find_aligned(const Position& position, Technique technique, StepSink& sink) {
  const Layout& layout = position.layout();
  const bool triples = technique == Technique::AlignedTripleExclusion;
  CellSet small_cells = position.cells_with_candidates(2);
  if (triples) small_cells |= position.cells_with_candidates(3);
  const auto try_cells = [&](const CellSet& aligned, const CellSet& in_sight) {
    const DigitSet digits = position.candidates(aligned);
    CellSet excluders;
    for (const Cell cell : in_sight) {
      if (position.candidates(cell).within(digits)) excluders.insert(cell);
    }
    // One excluder would make it a subset or a wing.
    if (excluders.size() >= 2 && sink.spend(50)) Combinations(position, aligned, excluders).offer(technique, sink);
  };

  CellSet later = position.open_cells();
  for (const Cell first : position.open_cells()) {
    later.erase(first);
    for (const Cell second : later) {
      const CellSet excluders = small_cells & layout.peers(first) & layout.peers(second);
      if (excluders.empty()) continue;
      if (!triples) {
        try_cells({first, second}, excluders);
      } else if (excluders.size() >= 2) {
        // As on the rating scale, the third cell is itself a small cell in sight of one of the others.
        for (const Cell third : small_cells&(layout.peers(first) | layout.peers(second))) {
          if (third == first || third == second || !excluders.intersects(layout.peers(third))) continue;
          try_cells({first, second, third}, excluders & layout.peers(third));
        }
      }
      if (sink.done()) return;
    }
  }
}

}  // namespace

// A candidate is false if every way to fill its cell and one or two others with it is impossible.
void find_aligned_exclusions(const Position& position, StepSink& sink) {
  for (const Technique technique : {Technique::AlignedPairExclusion, Technique::AlignedTripleExclusion}) {
    if (sink.wants(technique)) find_aligned(position, technique, sink);
  }
}

}  // namespace sudoku
