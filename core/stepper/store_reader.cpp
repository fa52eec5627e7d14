#include "stepper/store_reader.h"

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "eval/interpreter.h"
#include "runtime/text/write.h"
#include "syntax/printer.h"
#include "words/wording.h"

namespace grasp {
namespace {

/// More pairs would not be legible in the panel.
constexpr std::size_t kMostPairs = 24;
/// The store is read at every step, so the searches through cells and through pairs are bounded.
constexpr std::size_t kMostCells = 400;
constexpr std::size_t kMostSearched = 500;

Content content_of(const Term& term) {
  const Node& root = term[0];
  const bool quoted = root.kind == Kind::Prefixed;
  return {
      print_line(term), quoted ? Kind::Symbol : root.kind, quoted ? Role::Data : root.role, 0, 0,
      root.drawing};
}

class StoreReader {
 public:
  explicit StoreReader(const Machine& machine)
      : machine_(machine), interpreter_(machine.interpreter()) {
    // A pair is drawn from the step before it changes, so that its arrow can be seen to move.
    const auto* primitive = machine.done() || machine.callee() == nullptr
                                ? nullptr
                                : as<Primitive>(unnamed(machine.callee()));
    if (primitive != nullptr && primitive->effect == Effect::Mutation &&
        primitive->label.ends_with('!') && machine.redex().count > 1) {
      changing_ = machine.stack().operands(machine.depth())[1];
    }
  }

  Store read(const ReadbackTerm& readback, std::vector<Cell*>& globals) {
    std::vector<Cell*> cells = globals;
    std::vector<Value> data;
    add_named(readback, cells, data);
    reach(cells, data);
    globals = cells;
    std::erase_if(globals, [](const Cell* cell) { return cell->scope != Cell::Scope::Global; });
    std::ranges::sort(cells, {}, id_of);
    for (Cell* cell : cells) {
      if (cell->value != nullptr && (cell->assigned || is_changing(cell->value))) add_entry(*cell);
    }
    for (Value value : data) draw(value);
    for (std::size_t i = 0; i < drawn_.size(); ++i) {
      const Pair& pair = *drawn_[i];
      store_.pairs.push_back(
          {.id = pair.id, .fields = {{0, "", half(pair.car)}, {1, "", half(pair.cdr)}}});
    }
    add_choices();
    return std::move(store_);
  }

 private:
  template <typename... Subject>
  std::optional<ReadbackTerm> try_read(Subject... subject) const {
    try {
      return read_back(interpreter_, subject...);
    } catch (const LimitError&) {
      return std::nullopt;
    }
  }

  static void add_named(const ReadbackTerm& readback, std::vector<Cell*>& cells,
                        std::vector<Value>& data) {
    data.insert(data.end(), readback.pairs.begin(), readback.pairs.end());
    for (Cell* cell : readback.cells) {
      if (std::ranges::count(cells, cell) == 0) cells.push_back(cell);
    }
  }

  /// Adds the cells and pairs that the cells' values lead to, and so on.
  void reach(std::vector<Cell*>& cells, std::vector<Value>& data) const {
    for (std::size_t i = 0; i < cells.size() && i < kMostCells; ++i) {
      if (cells[i]->value == nullptr) continue;
      const std::optional<ReadbackTerm> inner =
          try_read(cells[i]->assigned ? cells[i]->value : unnamed(cells[i]->value));
      if (inner) add_named(*inner, cells, data);
    }
  }

  /// Whether the value, or a pair that the value leads to, has been mutated or is about to be.
  bool is_changing(Value value) const {
    if (value->type != Type::Pair)
      return value->type != Type::Promise && (value->mutated || value == changing_);
    std::vector<const Pair*> pairs{as<Pair>(value)};
    std::unordered_set<const Pair*> seen{pairs[0]};
    for (std::size_t i = 0; i < pairs.size() && i < kMostSearched; ++i) {
      if (pairs[i]->mutated || pairs[i] == changing_) return true;
      for (const Pair* next : {as<Pair>(pairs[i]->car), as<Pair>(pairs[i]->cdr)}) {
        if (next != nullptr && seen.insert(next).second) pairs.push_back(next);
      }
    }
    return false;
  }

  /// The id of the pair if there is room for it in the diagram, or 0.
  std::uint64_t include(const Pair* pair) {
    if (std::ranges::count(drawn_, pair) > 0) return pair->id;
    if (drawn_.size() == kMostPairs) return 0;
    drawn_.push_back(pair);
    return pair->id;
  }

  std::uint64_t draw(Value value) {
    return value->type == Type::Pair && is_changing(value) ? include(as<Pair>(value)) : 0;
  }

  Content half(Value value) {
    if (const auto* pair = as<Pair>(value)) return {"…", Kind::Comment, Role::Plain, include(pair)};
    const std::optional<ReadbackTerm> readback = try_read(value);
    Content content = readback ? content_of(readback->term) : Content{brief(value)};
    if (content.text.starts_with('\'')) content.text.erase(0, 1);
    return content;
  }

  void add_entry(Cell& cell) {
    const std::optional<ReadbackTerm> readback = try_read(cell.value);
    Content content = readback ? content_of(readback->term) : Content{brief(cell.value)};
    content.target = draw(cell.value);
    content.drawing = interpreter_.display().drawing_of(cell.value);
    const Name* name =
        cell.scope == Cell::Scope::Local ? interpreter_.display().names.lift(cell) : cell.name;
    store_.entries.push_back(
        {cell.id, name->text, std::move(content), false,
         is_any<Type::Pair, Type::Vector, Type::Record, Type::Box>(cell.value)});
  }

  void add_choices() {
    const std::vector<Choice>& choices = machine_.choices();
    for (std::size_t i = choices.size() - std::min(choices.size(), kMostPairs); i < choices.size();
         ++i) {
      const std::optional<ReadbackTerm> readback =
          try_read(choices[i].rest, interpreter_.top_level());
      store_.entries.push_back({choices[i].context->id,
                                worded("choice {count}", {{"count", std::to_string(i + 1)}}),
                                readback ? content_of(readback->term) : Content{"(amb …)"}, true});
    }
  }

  const Machine& machine_;
  Interpreter& interpreter_;
  Value changing_ = nullptr;
  std::vector<const Pair*> drawn_;
  Store store_;
};

}  // namespace

Store read_store(const Machine& machine, const ReadbackTerm& readback,
                 std::vector<Cell*>& globals) {
  return StoreReader(machine).read(readback, globals);
}

}  // namespace grasp
