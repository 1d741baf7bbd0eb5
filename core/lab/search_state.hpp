#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "board/position.hpp"

namespace sudoku::lab {

// A position whose changes can be taken back. Placing a digit strikes it from the peers, which is forward checking.
class SearchState {
 public:
  using Mark = std::size_t;

  // The givens must not clash.
  explicit SearchState(const Puzzle& puzzle);

  const Position& position() const { return position_; }
  const Layout& layout() const { return position_.layout(); }

  // The candidate must still be there.
  void place(Candidate candidate);
  // Does nothing if the candidate is gone already.
  void remove(Candidate candidate);
  // Removes the other candidates. Fails if a filled cell's digit is not among them.
  void narrow(Cell cell, DigitSet digits);

  void fail(const CellSet& faults) { faults_ |= faults; }
  bool failed() const { return faults_.any(); }
  const CellSet& faults() const { return faults_; }

  Mark mark() const { return trail_.size(); }
  // The candidates that have gone since the mark, by removal or by being placed.
  std::span<const Candidate> since(Mark mark) const { return std::span(trail_).subspan(mark); }
  // Also ends a failure.
  void undo(Mark mark);

  std::int64_t removals() const { return removals_; }
  // The same as `undo`, for a trial whose removals do not count.
  void forget(Mark mark);

 private:
  Position position_;
  std::vector<Candidate> trail_;
  CellSet faults_;
  std::int64_t removals_ = 0;
};

}  // namespace sudoku::lab
