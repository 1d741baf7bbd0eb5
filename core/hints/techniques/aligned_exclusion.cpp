#include <algorithm>
#include <array>
#include <span>

#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// Tries every way to fill `kSize` cells. A way is impossible if it repeats a digit in a house, or takes all the
// candidates of a cell that sees them all.
template <std::size_t kSize>
class Combinations {
 public:
  Combinations(const Position& position, const CellSet& aligned, const CellSet& excluders)
      : position_(position), aligned_(aligned) {
    CellSet rest = aligned;
    for (Member& member : members_) {
      member.cell = rest.first();
      rest.erase(member.cell);
    }
    for (const Cell cell : excluders) excluders_.push_back(cell);
    fill<0>({});
  }

  void offer(Technique technique, StepSink& sink) const {
    if (all_possible()) return;
    Step step(technique);
    for (const Member& member : members_) {
      const DigitSet impossible = position_.candidates(member.cell) - member.possible;
      step.digits |= impossible;
      step.eliminate(position_, member.cell, impossible);
    }
    const CellSet emptied = excluders_needed(step.eliminations);
    step.rely_on(aligned_ | emptied);
    step.groups = {{GroupRole::Pivot, aligned_, position_.candidates(aligned_)}};
    for (const Cell cell : emptied) step.groups.push_back({GroupRole::Pincer, {cell}, position_.candidates(cell)});
    sink.offer(std::move(step));
  }

 private:
  struct Member {
    Cell cell;
    Digit digit;
    DigitSet possible;
  };
  using Members = std::array<Member, kSize>;

  struct Exclusion {
    Members members;
    Cell emptied;
  };

  bool all_possible() const {
    return std::all_of(members_.begin(), members_.end(),
                       [this](const Member& member) { return member.possible == position_.candidates(member.cell); });
  }

  // The index is a constant, so that the compiler can see the recursion end within the array.
  template <std::size_t kIndex>
  void fill(DigitSet used) {
    constexpr bool kIsLast = kIndex + 1 == kSize;
    Member& member = std::get<kIndex>(members_);
    DigitSet digits = position_.candidates(member.cell);
    bool earlier_are_possible = true;
    for (const Member& chosen : std::span(members_).template first<kIndex>()) {
      if (position_.layout().sees(chosen.cell, member.cell)) digits.erase(chosen.digit);
      earlier_are_possible &= chosen.possible.contains(chosen.digit);
    }
    // A combination of digits that are all known to be possible can add nothing.
    if (kIsLast && earlier_are_possible) digits -= member.possible;
    for (const Digit digit : digits) {
      member.digit = digit;
      if constexpr (kIsLast) {
        judge(used.with(digit));
      } else {
        fill<kIndex + 1>(used.with(digit));
      }
      if (kIndex == 0 && all_possible()) return;
    }
  }

  void judge(DigitSet used) {
    for (const Cell cell : excluders_) {
      if (!position_.candidates(cell).within(used)) continue;
      exclusions_.push_back({members_, cell});
      return;
    }
    for (Member& member : members_) member.possible.insert(member.digit);
  }

  CellSet excluders_needed(const std::vector<Candidate>& removed) const {
    CellSet needed;
    for (const Exclusion& exclusion : exclusions_) {
      for (const Member& member : exclusion.members) {
        const Candidate tried{member.cell, member.digit};
        if (std::find(removed.begin(), removed.end(), tried) != removed.end()) needed.insert(exclusion.emptied);
      }
    }
    return needed;
  }

  const Position& position_;
  const CellSet& aligned_;
  Members members_{};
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
    if (excluders.size() < 2 || !sink.spend(50)) return;
    if (triples) {
      Combinations<3>(position, aligned, excluders).offer(technique, sink);
    } else {
      Combinations<2>(position, aligned, excluders).offer(technique, sink);
    }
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
