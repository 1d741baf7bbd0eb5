#include "generation/variants/variant_reach.hpp"

#include <algorithm>
#include <initializer_list>

#include "board/error.hpp"
#include "generation/jigsaw.hpp"
#include "generation/variants/variant_table.hpp"
#include "hints/catalogue.hpp"
#include "text/coded.hpp"

// The limits in this file were found by trial.
namespace sudoku {
namespace {

// The rules that a full grid must meet besides its lines and boxes, the board's own among them.
class GridRules {
 public:
  explicit GridRules(const GenerateRequest& request) {
    for (const ClueVariant variant : request.variants) {
      if (info(variant).is_global()) rules_.push_back(variant);
    }
    const int extra = extra_house_count(*request.layout);
    if (extra > 0) rules_.push_back(extra == 2 ? ClueVariant::Diagonal : ClueVariant::Windoku);
  }

  int count() const { return static_cast<int>(rules_.size()); }
  std::string_view name(int index) const { return info(rules_[index]).name; }
  bool include(std::initializer_list<ClueVariant> wanted) const {
    return std::all_of(wanted.begin(), wanted.end(), [this](ClueVariant rule) {
      return std::find(rules_.begin(), rules_.end(), rule) != rules_.end();
    });
  }

  // Other combinations have no grid, or none that a search finds soon.
  bool have_grids(int size) const {
    using enum ClueVariant;
    if (count() < 2) return true;
    if (size < 8 || count() > 3 || include({NonConsecutive, Windoku})) return false;
    if (size > 9 && include({NonConsecutive})) return false;
    if (count() == 2) return size > 8 || !include({AntiKing, NonConsecutive});
    return size == 9 && (include({AntiKnight, AntiKing, NonConsecutive}) || include({AntiKing, Diagonal, Windoku}));
  }

 private:
  std::vector<ClueVariant> rules_;
};

int most_variants(int size) {
  if (size < 6) return 2;
  return size == 8 || size == 9 ? 6 : 3;
}

void require_suitable_board(const GenerateRequest& request, const GridRules& rules) {
  const int size = request.layout->size();
  for (const ClueVariant variant : request.variants) {
    const VariantInfo& row = info(variant);
    if (size < row.smallest_size || size > kMaxSizeWithClues) {
      throw Error(coded<"variant-size">(row.name, row.smallest_size, kMaxSizeWithClues, size));
    }
  }
  if (request.jigsaw && size > kLargestJigsaw) throw Error(coded<"jigsaw-size">(kSmallestJigsaw, kLargestJigsaw, size));
  if (request.jigsaw && rules.include({ClueVariant::Windoku}))
    throw Error(coded<"variants-clash">("windoku", "jigsaw"));
  // With a prime size, regions start as rows, and only on 7×7 do they soon bend around a grid that is fixed.
  // Non-consecutive grids of 12×12 take too long to try many.
  const bool has_slow_grids = size == 12 && rules.include({ClueVariant::NonConsecutive});
  if (request.jigsaw && rules.count() > 0 && (size == 5 || size == 11 || has_slow_grids)) {
    throw Error(coded<"variants-clash">(rules.name(0), "jigsaw"));
  }
  if (!rules.have_grids(size)) {
    std::string others(rules.name(1));
    for (int index = 2; index < rules.count(); ++index) others.append(",").append(rules.name(index));
    throw Error(coded<"variants-clash">(rules.name(0), others));
  }
  if (drawn_variant_count(request) + rules.count() > most_variants(size)) {
    throw Error(coded<"too-many-variants">(most_variants(size)));
  }
}

// Killers take longest to make, so they come last.
ClueVariant variant_for(Technique technique) {
  for (const VariantInfo& row : variant_table()) {
    if (row.variant != ClueVariant::Killer && row.techniques.contains(technique)) return row.variant;
  }
  return ClueVariant::Killer;
}

void require_suitable_technique(const GenerateRequest& request) {
  const Technique technique = *request.technique;
  // Some serve any clue that is drawn, though the table lists them only where they are common.
  const bool serves_any = info(technique).family == Family::AnyClue && technique != Technique::UnmetClue;
  if (serves_any && drawn_variant_count(request) > 0) return;
  std::vector<std::string> suitable;
  for (const VariantInfo& row : variant_table()) {
    if (!row.techniques.contains(technique)) continue;
    if (has_variant(request, row.variant)) return;
    suitable.emplace_back(row.name);
  }
  throw Error(coded<"technique-needs-variant">(info(technique).id, suitable));
}

}  // namespace

Level hardest_variant_level(const GenerateRequest& request) {
  using enum ClueVariant;
  const GridRules rules(request);
  require_suitable_board(request, rules);
  const int size = request.layout->size();
  const int drawn = drawn_variant_count(request);
  const bool is_mix = drawn + rules.count() > 1;
  const auto has = [&request](ClueVariant variant) { return has_variant(request, variant); };
  if (size <= 4) return Level::Easy;
  if (size == 5) return Level::Medium;
  if (size <= 7) {
    if (size == 6 && !is_mix && (has(AntiKnight) || has(Xv))) return Level::Medium;
    return is_mix || drawn == 0 || has(Killer) || has(Xv) ? Level::Hard : Level::Expert;
  }
  if (size == 8) return rules.include({AntiKnight, AntiKing}) ? Level::Medium : Level::Expert;
  if (size == 9) return is_mix ? Level::Expert : Level::Extreme;
  if (size <= 12) return is_mix || has(Killer) || has(Sandwich) ? Level::Hard : Level::Expert;
  if (has(Sandwich) || (has(Killer) && drawn > 1)) return Level::Easy;
  return is_mix || has(Killer) ? Level::Medium : Level::Hard;
}

GenerateRequest with_fitting_variants(GenerateRequest request) {
  std::vector<ClueVariant>& variants = request.variants;
  std::sort(variants.begin(), variants.end());
  variants.erase(std::unique(variants.begin(), variants.end()), variants.end());
  if (request.technique && info(*request.technique).needs_clues()) {
    // Houses alone give it nothing to work on.
    const bool has_only_houses = variants.empty() || variants.front() >= ClueVariant::Diagonal;
    if (has_only_houses) variants.insert(variants.begin(), variant_for(*request.technique));
    require_suitable_technique(request);
  }
  if (variants.empty()) return request;
  const Level hardest = hardest_variant_level(request);
  const Level lowest_of_technique = request.technique ? level_of(info(*request.technique).rating) : Level::Easy;
  const Level level = request.level.value_or(lowest_of_technique);
  if (level < Level::Easy || level > hardest) {
    throw Error(coded<"variant-level">(variant_names(request), info(hardest).name, info(level).name));
  }
  return request;
}

}  // namespace sudoku
