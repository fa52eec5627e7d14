// Matches a macro's use against the pattern of a `syntax-rules` rule.
#include <cassert>

#include "eval/datum.h"
#include "eval/macros/expansion_budget.h"
#include "eval/macros/macro.h"
#include "runtime/equality.h"

namespace grasp {
namespace {

class Matcher {
 public:
  Matcher(const Macro& macro, Environment* env) : macro_(macro), env_(env) {}

  /// Matches the items from `first` on, so that a rule's keyword can be skipped.
  bool match_items(const Code& pattern, const Code& form, std::size_t first, Matches& out) const {
    const std::size_t size = pattern.size() - (pattern.dotted ? 1 : 0);
    const std::size_t given = form.size() - (form.dotted ? 1 : 0);
    std::size_t at = first;
    for (std::size_t i = first; i < size; ++i) {
      if (i + 1 < size && macro_.is_ellipsis(pattern[i + 1])) {
        const std::size_t after = size - i - 2;
        if (given < at + after ||
            !match_repeated(pattern[i++], form.from(at).first(given - at - after), out))
          return false;
        at = given - after;
      } else if (at >= given || !match(pattern[i], form.items[at++], out)) {
        return false;
      }
    }
    assert(at <= form.size());
    if (!pattern.dotted) return at == form.size();
    ExpansionBudget::spend((form.size() - at) / 8);
    return match(pattern[size], {tail_of(form, at)}, out);
  }

 private:
  bool is_variable(const Code& code) const {
    return code.is_identifier() && !macro_.is_literal(code) && !macro_.is_ellipsis(code) &&
           !code.is_named("_");
  }

  bool match(const Code& pattern, const Item& item, Matches& out) const {
    ExpansionBudget::spend(1);
    if (macro_.is_literal(pattern)) return means_the_same(pattern, *item);
    if (is_variable(pattern)) out.emplace_back(pattern.id, Match{item});
    if (pattern.is_identifier()) return true;
    if (pattern.tag == Code::Tag::Constant)
      return item->tag == pattern.tag && equal(pattern.datum, item->datum);
    if (item->tag == pattern.tag) return match_items(pattern, *item, 0, out);
    // The pattern `(a ... . b)` matches even a form that is not a list.
    const bool only_tail = pattern.dotted && pattern.size() == 3 && macro_.is_ellipsis(pattern[1]);
    return only_tail && match_repeated(pattern[0], {}, out) && match(pattern[2], item, out);
  }

  bool means_the_same(const Code& literal, const Code& given) const {
    if (!given.is_identifier()) return false;
    const Location there = locate(literal.id, macro_.env);
    return there == locate(given.id, env_) && (there || literal.id.name == given.id.name);
  }

  void list_variables(const Code& pattern, int depth, Matches& out) const {
    ExpansionBudget::spend(1);
    if (is_variable(pattern)) out.emplace_back(pattern.id, Match{.depth = depth});
    for (std::size_t i = 0; i < pattern.size(); ++i) {
      const bool repeats = i + 1 < pattern.size() && macro_.is_ellipsis(pattern[i + 1]);
      list_variables(pattern[i], depth + (repeats ? 1 : 0), out);
    }
  }

  bool match_repeated(const Code& pattern, std::span<const Item> items, Matches& out) const {
    const std::size_t first = out.size();
    list_variables(pattern, 1, out);
    for (std::size_t i = first; i < out.size(); ++i) out[i].second.repeated = &pattern;
    for (const Item& item : items) {
      Matches one;
      if (!match(pattern, item, one) || one.size() != out.size() - first) return false;
      for (std::size_t i = 0; i < one.size(); ++i) {
        assert(one[i].first == out[first + i].first && "every repetition binds in the same order");
        out[first + i].second.repetitions.push_back(std::move(one[i].second));
      }
    }
    return true;
  }

  const Macro& macro_;
  Environment* env_;
};

}  // namespace

const Macro::Rule* match_rule(const Macro& macro, const Code& use, Environment* env,
                              Matches& matches) {
  for (const Macro::Rule& rule : macro.rules) {
    matches.clear();
    if (Matcher(macro, env).match_items(*rule.pattern, use, 1, matches)) return &rule;
  }
  return nullptr;
}

}  // namespace grasp
