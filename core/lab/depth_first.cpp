#include "lab/depth_first.hpp"

namespace sudoku::lab {
namespace {

class DepthFirst {
 public:
  DepthFirst(const SearchQuery& query, const Method& method, Budget& budget, Recorder& recorder)
      : query_(query),
        branching_(*method.branching),
        budget_(budget),
        recorder_(recorder),
        state_(query.puzzle),
        propagation_(method.filters) {}

  Outcome run() {
    propagation_.start(state_, budget_);
    visit(0, std::nullopt);
    outcome_.result.status = query_.status(outcome_.result, budget_.exhausted());
    outcome_.removals = state_.removals();
    return outcome_;
  }

 private:
  void visit(int depth, std::optional<Candidate> choice) {
    // Propagation that was cut short proves nothing.
    if (budget_.exhausted()) return;
    recorder_.record([&] { return frame(depth, choice); });
    const Position& position = state_.position();
    if (state_.failed()) {
      ++outcome_.failures;
      if (choice) branching_.note_failure(choice->cell);
    } else if (position.solved()) {
      if (outcome_.result.count_solution()) outcome_.result.solutions.push_back(position.grid());
    } else {
      branch(depth);
    }
  }

  void branch(int depth) {
    const SearchState::Mark mark = state_.mark();
    for (const Candidate& choice : alternatives(state_.position(), branching_.choose(state_.position()))) {
      if (query_.is_met_by(outcome_.result) || !budget_.spend(state_.layout().cell_count())) return;
      ++outcome_.result.nodes;
      state_.place(choice);
      propagation_.settle(state_, mark, budget_);
      visit(depth + 1, choice);
      propagation_.undo(state_, mark);
    }
  }

  Frame frame(int depth, std::optional<Candidate> choice) const {
    const Position& position = state_.position();
    Frame frame{choice ? FrameKind::Try : FrameKind::Start, depth, choice, state_.faults()};
    if (position.solved()) frame.kind = FrameKind::Solution;
    if (state_.failed()) frame.kind = FrameKind::Fail;
    for (const Cell cell : state_.layout().cells()) {
      frame.changes.push_back({cell, position.grid().number(cell), position.candidates(cell)});
    }
    return frame;
  }

  const SearchQuery& query_;
  Branching& branching_;
  Budget& budget_;
  Recorder& recorder_;
  SearchState state_;
  Propagation propagation_;
  Outcome outcome_;
};

}  // namespace

Outcome search_depth_first(const SearchQuery& query, const Method& method, Budget& budget, Recorder& recorder) {
  return DepthFirst(query, method, budget, recorder).run();
}

}  // namespace sudoku::lab
