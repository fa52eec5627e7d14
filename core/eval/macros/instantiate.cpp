// Fills in the template of a `syntax-rules` rule.
#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "eval/macros/expansion_budget.h"
#include "eval/macros/macro.h"
#include "runtime/primitive.h"

namespace grasp {
namespace {

/// This limit stops a use that doubles at each expansion. Such a use shares its parts, so it takes
/// little memory, but a walk over it would take twice as long each time.
constexpr std::size_t kMostParts = 200'000;

[[noreturn]] void reject_size() {
  throw LimitError(fmt::format("a macro's expansion has grown past {} parts", kMostParts));
}

class Instantiator {
 public:
  Instantiator(const Macro& macro, const Matches& matches, const Place& place)
      : macro_(macro), matches_(matches), place_(place) {}

  /// If `escaped`, as inside `(... template)`, an ellipsis is an ordinary name.
  const Code* fill(const Code& code, bool escaped) {
    spend();
    if (code.is_identifier()) return name(code);
    if (!code.is_list() && code.tag != Code::Tag::Vector) return &code;
    if (as<Bytevector>(code.datum) != nullptr) return &code;
    if (!escaped && is_escape(code)) return fill(code[1], true);
    std::vector<Item> items;
    for (std::size_t i = 0; i < code.size(); ++i) {
      const int dots = escaped ? 0 : dots_after(code, i);
      repeat(code.items[i], dots, escaped, items);
      i += dots;
    }
    if (code.dotted && items.size() == 1) return items[0].code;
    const bool dotted = code.dotted && !items.empty();
    Code* list = code.is_list() ? list_code(std::move(items), place_, dotted)
                                : make<Code>(Code::Tag::Vector, std::move(items));
    if (list->weight > kMostParts) reject_size();
    list->text = code.text;
    list->prefixed = code.prefixed && list->size() == 2;
    return list;
  }

 private:
  /// The repetition of a subpattern that an ellipsis of the template has reached.
  struct Iteration {
    const Code* repeated;
    std::size_t index;
  };
  /// The matches that an ellipsis could iterate over. `fresh` ones have a level of repetition left,
  /// and an outer ellipsis is already iterating over those in `again`.
  struct Candidates {
    std::vector<const Match*> fresh;
    std::vector<const Match*> again;
  };

  void spend() {
    ExpansionBudget::spend(1);
    if (budget_.exhausted()) reject_size();
  }

  bool is_escape(const Code& code) const {
    return code.is_proper() && code.size() == 2 && macro_.is_ellipsis(code[0]);
  }

  int dots_after(const Code& list, std::size_t index) const {
    int dots = 0;
    while (++index < list.size() && macro_.is_ellipsis(list[index])) ++dots;
    return dots;
  }

  /// A pattern variable's match in the current iterations, and the match that has it as a
  /// repetition.
  std::pair<const Match*, const Match*> find(const Code& code) const {
    if (!code.is_identifier()) return {};
    const auto found = std::ranges::find(matches_, code.id, &Matches::value_type::first);
    if (found == matches_.end()) return {};
    const Match* match = &found->second;
    const Match* whole = nullptr;
    while (match->depth > 0) {
      const auto iteration = std::ranges::find(iterations_.rbegin(), iterations_.rend(),
                                               match->repeated, &Iteration::repeated);
      if (iteration == iterations_.rend() || iteration->index >= match->repetitions.size()) break;
      whole = std::exchange(match, &match->repetitions[iteration->index]);
    }
    return {match, whole};
  }

  const Code* name(const Code& code) {
    if (const Match* match = find(code).first) {
      assert((match->depth == 0) == (match->item.code != nullptr));
      if (match->depth == 0) return match->item.code;
      throw SchemeError(
          fmt::format("in this macro's template, {} needs an ellipsis", code.id.name->text));
    }
    auto alias = std::ranges::find(aliases_, code.id.alias, &Alias::earlier);
    if (alias == aliases_.end())
      alias = aliases_.insert(alias, make<Alias>(code.id.alias, macro_.env));
    auto* renamed = make<Code>(Code::Tag::Identifier);
    renamed->id = {code.id.name, *alias};
    renamed->place = place_;
    renamed->inner = &code;
    renamed->assigned = code.assigned;
    return renamed;
  }

  /// `inner` counts the ellipses between the one being filled in and the code. A variable whose
  /// depth those use up is the same in every iteration, like `b` in `((a b ...) ...)` when `a` and
  /// `b` each have one ellipsis in the pattern.
  void find_candidates(const Code& code, int inner, bool escaped, Candidates& found) {
    spend();
    if (const auto [match, whole] = find(code); match != nullptr) {
      if (match->depth > inner) found.fresh.push_back(match);
      if (inner == 0 && whole != nullptr) found.again.push_back(whole);
    }
    escaped = escaped || is_escape(code);
    for (std::size_t i = 0; i < code.size(); ++i) {
      const int dots = escaped ? 0 : dots_after(code, i);
      find_candidates(code[i], inner + dots, escaped, found);
      i += dots;
    }
  }

  std::vector<const Match*> repeating_in(const Code& code, int inner) {
    Candidates found;
    find_candidates(code, inner, false, found);
    if (!found.fresh.empty()) return std::move(found.fresh);
    if (!found.again.empty()) return std::move(found.again);
    throw SchemeError("in this macro's template, an ellipsis follows nothing that repeats");
  }

  void repeat(const Item& item, int dots, bool escaped, std::vector<Item>& out) {
    if (dots == 0) return out.push_back(placed(item, fill(*item, escaped)));
    const std::size_t outer = iterations_.size();
    std::size_t count = SIZE_MAX;
    for (const Match* match : repeating_in(*item, dots - 1)) {
      count = std::min(count, match->repetitions.size());
      iterations_.push_back({match->repeated, 0});
    }
    assert(iterations_.size() > outer && "some variable repeats, and so bounds the count");
    for (std::size_t index = 0; index < count; ++index) {
      for (std::size_t i = outer; i < iterations_.size(); ++i) iterations_[i].index = index;
      repeat(item, dots - 1, escaped, out);
    }
    iterations_.resize(outer);
  }

  /// The template decides the layout, except that a form which started a line in the use still
  /// does.
  Item placed(const Item& place, const Code* code) {
    Item item = replaced(place, code);
    if (const Match* match = find(*place).first; match != nullptr && code->size() > 0) {
      item.spacing.breaks = std::max(item.spacing.breaks, match->item.spacing.breaks);
      if (!item.comments) item.comments = match->item.comments;
    }
    return item;
  }

  const Macro& macro_;
  const Matches& matches_;
  const Place& place_;
  std::vector<Iteration> iterations_;
  std::vector<const Alias*> aliases_;
  ExpansionBudget budget_{2 * kMostParts};
};

}  // namespace

const Code* instantiate(const Macro& macro, const Code& result, const Matches& matches,
                        const Place& place) {
  return Instantiator(macro, matches, place).fill(result, false);
}

}  // namespace grasp
