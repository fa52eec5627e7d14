#include "reduce/scan.h"

#include <functional>
#include <unordered_set>

#include "reduce/macros/budget.h"
#include "reduce/macros/macro.h"
#include "reduce/rules/rules.h"

namespace grasp {
namespace {

using Use = Shape::Use;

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
    Budget::spend(1);
    visit_(code, Use::Expression, env);
    if (!code.is_list()) return;
    const Form& form = classify(code, env);
    if (&form == &kMacroForm) {
      const Code* expansion = try_expand(code, env);
      finished_ = finished_ && expansion != nullptr;
      if (expansion != nullptr) scan(*expansion, env, depth + kExpansionDepth);
      return;
    }
    const Shape shape = shape_of(code, form, env);
    const std::vector<Environment*> scopes = open_scopes(shape, env);
    for (const Shape::Part& part : shape.parts) {
      if (part.use == Use::Expression) {
        scan(**part.item, scopes[part.scope], depth + 1);
      } else {
        visit_(**part.item, part.use, scopes[part.scope]);
      }
    }
  }

 private:
  static constexpr int kExpansionDepth = 10;
  Budget budget_;
  Visit visit_;
  bool finished_ = true;
};

/// Sorts the parts of a use by what its expansion makes of them.
class UseShaper {
 public:
  UseShaper(const Code& use, Environment* env) {
    constexpr std::size_t kBudget = 5000;
    Scanner scanner(kBudget, [&](const Code& code, Use how, Environment* scope) {
      const bool rebound = code.is_identifier() && locate(code.id, scope) != locate(code.id, env);
      if (rebound || how == Use::Binder || how == Use::Defined) rebound_.insert(&code);
      if (!rebound && (how == Use::Expression || how == Use::Assigned)) expressions_.insert(&code);
    });
    scanner.scan(use, env);
    known_ = scanner.finished();
  }

  void add_items(const Code& list, std::size_t first, Shape& shape) const {
    for (const Item& item : list.from(first)) {
      // A part that has a variable of the macro's in it is shown name by name.
      if ((expressions_.contains(item.code) || !known_) && !has_rebound(*item)) {
        shape.add(item, Use::Expression);
      } else {
        add_items(*item, 0, shape);
      }
    }
  }

 private:
  bool has_rebound(const Code& code) const {
    if (rebound_.empty()) return false;
    Budget::spend(1);
    if (rebound_.contains(&code)) return true;
    for (const Item& item : code.items) {
      if (has_rebound(*item)) return true;
    }
    return false;
  }

  std::unordered_set<const Code*> expressions_;
  std::unordered_set<const Code*> rebound_;
  bool known_ = false;
};

}  // namespace

std::vector<const Name*> find_assignments(const Code& code, Environment* env) {
  constexpr std::size_t kBudget = 300'000;
  std::vector<const Name*> globals;
  Scanner(kBudget, [&](const Code& name, Use use, Environment* scope) {
    if (use != Use::Assigned) return;
    if (const auto* binder = as<Binder>(meaning_of(name, scope))) {
      binder->code->assigned = true;
    } else {
      globals.push_back(name.id.name);
    }
  }).scan(code, env);
  return globals;
}

void shape_macro_use(const Code& use, Environment* env, Shape& shape) {
  shape.spells_code = true;
  shape.add(use.items[0], Use::Expression);
  UseShaper(use, env).add_items(use, 1, shape);
}

}  // namespace grasp
