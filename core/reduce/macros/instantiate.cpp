// Filling in a template.
#include <fmt/core.h>

#include <algorithm>

#include "reduce/macros/macro.h"
#include "runtime/primitive.h"

namespace grasp {
namespace {

/// A use that doubles at each expansion is stopped here, before a single step can fill memory.
constexpr std::size_t kMostItems = 1'000'000;

class Instantiator {
 public:
  Instantiator(const Macro& macro, const Matches& matches, const Place& place)
      : macro_(macro), place_(place) {
    for (const auto& [id, match] : matches) variables_.emplace_back(id, &match);
  }

  /// With `escaped`, an ellipsis is only a name.
  const Code* fill(const Code& code, bool escaped) {
    if (++made_ > kMostItems)
      throw LimitError(fmt::format("a macro's expansion has over {} parts", kMostItems));
    if (code.is_identifier()) return name(code);
    if (!code.is_list() && code.tag != Code::Tag::Vector) return &code;
    if (!escaped && code.is_proper() && code.size() == 2 && macro_.is_ellipsis(code[0]))
      return fill(code[1], true);
    std::vector<Item> items;
    for (std::size_t i = 0; i < code.size(); ++i) {
      const Item& item = code.items[i];
      int depth = 0;
      for (; !escaped && i + 1 < code.size() && macro_.is_ellipsis(code[i + 1]); ++i) ++depth;
      repeat(item, depth, escaped, items);
    }
    if (code.dotted && items.size() == 1) return items[0].code;
    Code* list = code.is_list() ? list_code(std::move(items), place_, code.dotted && !items.empty())
                                : make<Code>(Code::Tag::Vector, std::move(items));
    list->text = code.text;
    list->prefixed = code.prefixed && list->size() == 2;
    return list;
  }

 private:
  const Match** find(const Code& code) {
    const auto found =
        std::ranges::find(variables_, code.id, &std::pair<Identifier, const Match*>::first);
    return code.is_identifier() && found != variables_.end() ? &found->second : nullptr;
  }

  const Code* name(const Code& code) {
    if (const Match** match = find(code)) {
      if ((*match)->repeats)
        throw SchemeError(
            fmt::format("in this macro's template, {} needs an ellipsis", code.id.name->text));
      return (*match)->item.code;
    }
    auto alias = std::ranges::find(aliases_, code.id, &Alias::original);
    if (alias == aliases_.end()) alias = aliases_.insert(alias, make<Alias>(code.id, macro_.env));
    auto* renamed = make<Code>(Code::Tag::Identifier);
    renamed->id = {code.id.name, *alias};
    renamed->place = place_;
    return renamed;
  }

  /// The variables in a template that still repeat.
  void find_repeating(const Code& code, std::vector<const Match**>& found) {
    const Match** match = find(code);
    if (match != nullptr && (*match)->repeats && std::ranges::count(found, match) == 0)
      found.push_back(match);
    for (const Item& item : code.items) find_repeating(*item, found);
  }

  void repeat(const Item& item, int depth, bool escaped, std::vector<Item>& out) {
    if (depth == 0) return out.push_back(placed(item, fill(*item, escaped)));
    std::vector<const Match**> repeating;
    find_repeating(*item, repeating);
    if (repeating.empty())
      throw SchemeError("in this macro's template, an ellipsis follows nothing that repeats");
    std::vector<const Match*> outer;
    std::size_t count = SIZE_MAX;
    for (const Match** match : repeating) {
      outer.push_back(*match);
      count = std::min(count, (*match)->repetitions.size());
    }
    for (std::size_t round = 0; round < count; ++round) {
      for (std::size_t i = 0; i < outer.size(); ++i) *repeating[i] = &outer[i]->repetitions[round];
      repeat(item, depth - 1, escaped, out);
    }
    for (std::size_t i = 0; i < outer.size(); ++i) *repeating[i] = outer[i];
  }

  /// The template decides the layout, but a form that had a line of its own keeps one.
  Item placed(const Item& place, const Code* code) {
    Item item = replaced(place, code);
    if (const Match** match = find(*place); match != nullptr && code->size() > 0) {
      item.spacing.breaks = std::max(item.spacing.breaks, (*match)->item.spacing.breaks);
      if (!item.comments) item.comments = (*match)->item.comments;
    }
    return item;
  }

  const Macro& macro_;
  const Place& place_;
  std::vector<std::pair<Identifier, const Match*>> variables_;
  std::vector<const Alias*> aliases_;
  std::size_t made_ = 0;
};

}  // namespace

const Code* instantiate(const Macro& macro, const Code& result, const Matches& matches,
                        const Place& place) {
  return Instantiator(macro, matches, place).fill(result, false);
}

}  // namespace grasp
