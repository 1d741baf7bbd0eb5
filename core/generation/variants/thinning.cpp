#include "generation/variants/thinning.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "generation/variants/variant_table.hpp"
#include "search/clued/propagation.hpp"

namespace sudoku {
namespace {

constexpr int kClimbsPerDraft = 8;
constexpr int kPiecesPutBack = 2;
// The harder the level, the more a rating costs. So a puzzle that fits gets only this many more, to shed pieces.
constexpr std::array<int, kLevels.size()> kRatingsAfterFit{100, 100, 24, 10, 3, 0};

enum class Sort { Givens, Clues };

class Thinner {
 public:
  Thinner(Draft& draft, Examiner& examiner, Random& random)
      : draft_(draft),
        examiner_(examiner),
        random_(random),
        ratings_after_fit_(kRatingsAfterFit[static_cast<std::size_t>(examiner.level())]) {}

  void add_givens() {
    for (Orbit& orbit : orbits_of(*draft_.board, examiner_.request().symmetry)) {
      draft_.pieces.push_back({.variant = std::nullopt, .givens = std::move(orbit), .is_kept = false});
    }
    const Puzzle puzzle = draft_.puzzle();
    CluePropagator propagator(puzzle);
    ClueDomains& domains = propagator.domains();
    const std::vector<Piece*> spare = shuffled(Sort::Givens, false);
    const auto doubt = [&domains](const Piece* piece) {
      int candidates = 0;
      for (const Cell cell : piece->givens) candidates += count_bits(domains[cell]) - 1;
      return candidates;
    };
    while (propagator.propagate()) {
      Piece* const best = *std::max_element(
          spare.begin(), spare.end(), [&](const Piece* one, const Piece* other) { return doubt(one) < doubt(other); });
      if (doubt(best) == 0) break;
      best->is_kept = true;
      for (const Cell cell : best->givens) domains.keep(cell, mask_of(draft_.solution.digit(cell)));
    }
    for (Piece* piece : spare) piece->is_kept |= kept_count(std::nullopt) < fewest(std::nullopt);
  }

  std::optional<GeneratedPuzzle> run() {
    if (!thin(shuffled(Sort::Givens, true)) || !thin(shuffled(Sort::Clues, true))) return std::nullopt;
    for (int climbs = 0; !fits() && climbs < kClimbsPerDraft && !examiner_.is_spent(); ++climbs) climb();
    return fits() ? examiner_.accept(draft_, *verdict_) : std::nullopt;
  }

 private:
  bool fits() const { return verdict_ && verdict_->fits; }

  std::vector<Piece*> shuffled(Sort sort, bool kept) {
    std::vector<Piece*> pieces;
    for (Piece& piece : draft_.pieces) {
      const bool is_of_sort = piece.variant.has_value() == (sort == Sort::Clues);
      if (is_of_sort && !piece.is_fixed && piece.is_kept == kept) pieces.push_back(&piece);
    }
    random_.shuffle(pieces);
    return pieces;
  }

  // Counts the clues of a variant, or with none the givens.
  int kept_count(std::optional<ClueVariant> variant) const {
    std::size_t count = 0;
    for (const Piece& piece : draft_.pieces) {
      if (piece.is_kept && piece.variant == variant) count += piece.clues.size() + piece.givens.size();
    }
    return static_cast<int>(count);
  }

  // Enough clues for a variant to show, and enough givens for an easy puzzle to flow.
  int fewest(std::optional<ClueVariant> variant) const {
    const std::vector<ClueVariant>& variants = examiner_.request().variants;
    const bool is_mix = variants.size() > 1;
    if (variant) return draft_.size() / (is_mix ? 3 : 2);
    if (is_mix || examiner_.level() > Level::Easy || draft_.size() < 8) return 0;
    return draft_.board->cell_count() * info(variants.front()).easy_percent_given / 100;
  }

  bool can_spare(const Piece& piece) const {
    return piece.is_kept && kept_count(piece.variant) > fewest(piece.variant) && !examiner_.is_spent();
  }

  // Nothing if the puzzle is ambiguous or too hard.
  std::optional<Target::Verdict> judge() {
    const Puzzle puzzle = draft_.puzzle();
    const SolveResult solved = examiner_.solve(puzzle);
    if (fits() && solved.status == SolveStatus::Unique) --ratings_after_fit_;
    return examiner_.judge(puzzle, solved);
  }

  // Takes out the pieces that the solver does not miss, which is a cheap guess at those that a person would not.
  std::vector<Piece*> thin_by_solver(const std::vector<Piece*>& pieces) {
    const SolveResult before = examiner_.solve(draft_.puzzle());
    std::vector<Piece*> removed;
    if (before.status != SolveStatus::Unique || !examiner_.target().allows_all_singles()) return removed;
    for (Piece* piece : pieces) {
      if (!can_spare(*piece)) continue;
      piece->is_kept = false;
      const Puzzle puzzle = draft_.puzzle();
      const SolveResult after = before.nodes > 1 ? examiner_.solve(puzzle) : examiner_.solve_without_guessing(puzzle);
      piece->is_kept = after.status != SolveStatus::Unique || after.nodes > before.nodes;
      if (!piece->is_kept) removed.push_back(piece);
    }
    return removed;
  }

  // While the puzzle is too hard, puts back ever more of what was last removed, and after that adds givens.
  bool ease(const std::vector<Piece*>& removed) {
    std::vector<Piece*> spare = shuffled(Sort::Givens, false);
    spare.insert(spare.end(), removed.begin(), removed.end());
    verdict_.reset();
    for (int count = 1; !(verdict_ = judge()); ++count) {
      if (spare.empty() || examiner_.is_spent()) return false;
      for (int put_back = 0; put_back < count && !spare.empty(); ++put_back) {
        spare.back()->is_kept = true;
        spare.pop_back();
      }
    }
    return true;
  }

  void thin_by_grader(const std::vector<Piece*>& pieces) {
    for (Piece* piece : pieces) {
      if (fits() && ratings_after_fit_ <= 0) return;
      if (!can_spare(*piece)) continue;
      piece->is_kept = false;
      const std::optional<Target::Verdict> verdict = judge();
      piece->is_kept = !verdict || (fits() && !verdict->fits);
      if (!piece->is_kept) verdict_ = verdict;
    }
  }

  // False if nothing makes the puzzle easy enough.
  bool thin(std::vector<Piece*> pieces) {
    if (pieces.empty() && (verdict_ || !shuffled(Sort::Clues, true).empty())) return true;
    const std::vector<Piece*> removed = thin_by_solver(pieces);
    if (!verdict_ || !removed.empty()) {
      if (!ease(removed)) return false;
      // Easing may have added givens.
      if (pieces.empty() || !pieces.front()->variant) pieces = shuffled(Sort::Givens, true);
    }
    thin_by_grader(pieces);
    return true;
  }

  // Puts a few pieces back and takes out others, and keeps the result if it is no easier.
  void climb() {
    const std::optional<Target::Verdict> before = verdict_;
    std::vector<bool> was_kept;
    for (const Piece& piece : draft_.pieces) was_kept.push_back(piece.is_kept);
    std::vector<Piece*> order;
    for (const Sort sort : {Sort::Givens, Sort::Clues}) {
      const std::vector<Piece*> kept = shuffled(sort, true);
      std::vector<Piece*> spare = shuffled(sort, false);
      // A puzzle that does without givens gets none.
      spare.resize(kept.empty() ? 0 : std::min<std::size_t>(spare.size(), kPiecesPutBack));
      for (Piece* piece : spare) piece->is_kept = true;
      order.insert(order.end(), kept.begin(), kept.end());
      order.insert(order.end(), spare.begin(), spare.end());
    }
    verdict_ = Target::Verdict();
    thin_by_grader(order);
    if (fits() || verdict_->hardness >= before->hardness) return;
    verdict_ = before;
    for (std::size_t at = 0; at < was_kept.size(); ++at) draft_.pieces[at].is_kept = was_kept[at];
  }

  Draft& draft_;
  Examiner& examiner_;
  Random& random_;
  int ratings_after_fit_;
  std::optional<Target::Verdict> verdict_;  // On the draft as it stands, once it has been rated.
};

}  // namespace

std::optional<GeneratedPuzzle> thin_until_fit(Draft& draft, bool may_have_givens, Examiner& examiner, Random& random) {
  Thinner thinner(draft, examiner, random);
  if (may_have_givens) thinner.add_givens();
  return thinner.run();
}

}  // namespace sudoku
