#include "eval/scan.h"

#include <algorithm>
#include <functional>
#include <unordered_map>
#include <unordered_set>

#include "eval/macros/expansion_budget.h"
#include "eval/macros/macro.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "eval/scoping.h"

namespace grasp {
namespace {

using Use = Scoping::Use;

/// Visits every expression and name. A macro may expand for ever, so the walk has a budget.
class Scanner {
 public:
  using Visit = std::function<void(const Code& code, Use use, Environment* env)>;
  Scanner(std::size_t budget, Visit visit) : budget_(budget), visit_(std::move(visit)) {}

  bool finished() const { return finished_; }

  void scan(const Code& code, Environment* env, int depth = 0) {
    constexpr int kDeepest = 1200;
    if (budget_.exhausted() || depth >= kDeepest) {
      finished_ = false;
      return;
    }
    ExpansionBudget::spend(1);
    visit_(code, Use::Expression, env);
    if (!code.is_list()) return;
    const Form& form = classify(code, env);
    if (&form == &kMacroForm) {
      const Code* expansion = try_expand(code, env);
      finished_ = finished_ && expansion != nullptr;
      if (expansion != nullptr) scan(*expansion, env, depth + kExpansionDepth);
      return;
    }
    const Scoping scoping = scoping_of(code, form, env);
    const std::vector<Environment*> scopes = open_scopes(scoping, env);
    for (const Scoping::Part& part : scoping.parts) {
      if (part.use == Use::Expression) {
        scan(**part.item, scopes[part.scope], depth + 1);
      } else {
        visit_(**part.item, part.use, scopes[part.scope]);
      }
    }
  }

 private:
  static constexpr int kExpansionDepth = 10;
  ExpansionBudget budget_;
  Visit visit_;
  bool finished_ = true;
};

/// Classifies the parts of a macro's use by their roles in the expansion. All variables that the
/// use binds share one scope, so that renaming a variable renames all its occurrences.
class UseShaper {
 public:
  UseShaper(const Code& use, Environment* env, Scoping& scoping) : env_(env), shape_(scoping) {
    constexpr std::size_t kBudget = 5000;
    Scanner scanner(kBudget,
                    [&](const Code& code, Use how, Environment* scope) { note(code, how, scope); });
    scanner.scan(use, env);
    known_ = scanner.finished();
  }

  void add_parts(const Code& use) {
    for (const Item& item : use.from(1)) add(item);
    if (variables_.empty()) return;
    shape_.enclosing = shape_.scope();
    shape_.scopes[kOwnScope].prepare = [variables = std::move(variables_)](Environment* scope) {
      for (const Code* name : variables) scope->declare(name->id) = make<Binder>(name, false);
    };
  }

 private:
  static constexpr int kOwnScope = 1;

  void note(const Code& code, Use how, Environment* scope) {
    if (code.is_identifier() && locate(code.id, scope) != locate(code.id, env_)) {
      const auto* binder = as<Binder>(meaning_of(code, scope));
      binders_[&code] = binder != nullptr ? binder->code : nullptr;
    } else if (how != Use::Datum) {
      uses_.emplace(&code, how == Use::Defined ? how : Use::Expression);
    }
  }

  void add(const Item& item) {
    if (const auto bound = binders_.find(item.code); bound != binders_.end()) {
      if (bound->second == nullptr) return;
      variables_.push_back(item.code);
      return shape_.add(item, Use::Expression, kOwnScope);
    }
    const auto use = uses_.find(item.code);
    if ((use != uses_.end() || !known_) && stands_alone(*item))
      return shape_.add(item, use != uses_.end() ? use->second : Use::Expression);
    for (const Item& inner : item->items) add(inner);
  }

  /// Whether the code shares no variable of the expansion with the use's other parts.
  bool stands_alone(const Code& code) const {
    std::unordered_set<const Code*> bound;
    if (!binders_.empty()) find_bound(code, bound);
    if (bound.empty()) return true;
    const auto is_its_own = [&](const Code* name) { return bound.contains(binders_.at(name)); };
    std::vector<const Code*> defined;
    return std::ranges::all_of(bound, is_its_own) &&
           !declarations(code, make<Environment>(env_), defined);
  }

  void find_bound(const Code& code, std::unordered_set<const Code*>& bound) const {
    ExpansionBudget::spend(1);
    if (binders_.contains(&code)) bound.insert(&code);
    for (const Item& item : code.items) find_bound(*item, bound);
  }

  Environment* env_;
  Scoping& shape_;
  std::unordered_map<const Code*, Use> uses_;
  /// For each name that the expansion binds, its binding occurrence. Null for the name of a macro.
  std::unordered_map<const Code*, const Code*> binders_;
  std::vector<const Code*> variables_;
  bool known_ = false;
};

}  // namespace

std::vector<const Name*> find_assignments(const Code& code, Environment* env) {
  constexpr std::size_t kBudget = 300'000;
  std::vector<const Name*> globals;
  Scanner(kBudget, [&](const Code& name, Use use, Environment* scope) {
    if (use != Use::Assigned) return;
    if (const auto* binder = as<Binder>(meaning_of(name, scope))) {
      // A local macro expands anew when its scope is really entered, so its template is marked too.
      for (const Code* copy = binder->code; copy != nullptr; copy = copy->inner)
        copy->assigned = true;
    } else {
      globals.push_back(name.id.name);
    }
  }).scan(code, env);
  return globals;
}

std::vector<const Name*> find_globals(const Code& code, Environment* env) {
  constexpr std::size_t kBudget = 20'000;
  std::vector<const Name*> globals;
  Scanner(kBudget, [&](const Code& name, Use use, Environment* scope) {
    if (!name.is_identifier() || use == Use::Datum) return;
    const Location location = locate(name.id, scope);
    if (!location || location.env->is_top_level) globals.push_back(name.id.name);
  }).scan(code, env);
  return globals;
}

void scoping_macro_use(const Code& use, Environment* env, Scoping& scoping) {
  scoping.spells_code = true;
  scoping.add(use.items[0], Use::Expression);
  UseShaper(use, env, scoping).add_parts(use);
}

}  // namespace grasp
