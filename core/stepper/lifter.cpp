#include "stepper/lifter.h"

#include <algorithm>
#include <array>
#include <utility>

namespace grasp {
namespace {

/// Definitions run in this order, as each kind may need the values of those before it.
enum Rank { kRecordType, kLambda, kAlias, kData, kRanks };

Rank rank_of(const Cell& cell) {
  Value value = unnamed(cell.value);
  if (value->type == Type::RecordProcedure && cell.definition != nullptr) return kRecordType;
  if (value->type == Type::Closure) return kLambda;
  return is_procedure(value) ? kAlias : kData;
}

}  // namespace

std::vector<Term> Lifter::definitions_for(std::vector<Cell*> cells) {
  for (Cell* cell : std::exchange(awaited_, {})) {
    seen_.erase(cell->id);
    cells.push_back(cell);
  }
  std::array<std::vector<Term>, kRanks> ranks;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    Cell& cell = *cells[i];
    if (cell.scope != Cell::Scope::Local || !seen_.insert(cell.id).second) continue;
    if (cell.value == nullptr) {
      awaited_.push_back(&cell);
      continue;
    }
    ReadbackTerm definition = read_back_definition(interpreter_, cell);
    const Rank rank = rank_of(cell);
    for (Cell* named : definition.cells) {
      // A record type's one form defines all that it names.
      if (rank == kRecordType) seen_.insert(named->id);
      cells.push_back(named);
    }
    ranks[rank].push_back(std::move(definition.term));
  }
  std::vector<Term> definitions;
  for (std::vector<Term>& rank : ranks) std::ranges::move(rank, std::back_inserter(definitions));
  return definitions;
}

void Lifter::trace(Marker& marker) const {
  for (const Cell* cell : awaited_) marker.mark(cell);
}

}  // namespace grasp
