#include "lecture/explaining/focus_choice.h"

#include <algorithm>

namespace grasp {
namespace {

using Keys = std::set<ProcedureKey>;

/// A procedure that takes this many clauses of one conditional is the centre of its program, as
/// `eval` is.
constexpr std::size_t kClausesOfDispatcher = 4;
/// A procedure such as `set-front-ptr!` only gives a name to one operation.
constexpr std::size_t kReductionsOfAccessor = 2;
/// The last calls of more procedures than this would crowd out the rest of the film.
constexpr std::size_t kMostDecisiveCalls = 3;

/// Utilities that textbooks define for themselves, besides those that the library has too.
constexpr std::string_view kUtilityNames[] = {"accumulate", "flatmap", "enumerate-interval",
                                              "remove",     "take",    "drop"};

bool has_name(const ProcedureProfile& procedure, const std::vector<std::string>& names) {
  return std::ranges::find_first_of(procedure.names, names) != procedure.names.end();
}

bool is_predicate(const ProcedureProfile& procedure) {
  return procedure.gives_only_booleans && !procedure.mutates && !procedure.prints &&
         std::ranges::any_of(procedure.names, [](const auto& name) { return !name.empty(); });
}

bool is_dispatcher(const ProcedureProfile& procedure) {
  return std::ranges::any_of(procedure.clauses, [](const auto& conditional) {
    return conditional.second.size() >= kClausesOfDispatcher;
  });
}

/// The name in `--from "(fib 2) nth: 2"`.
std::string name_in_pattern(const std::string& pattern) {
  const std::size_t first = std::min(pattern.find_first_not_of("( "), pattern.size());
  return pattern.substr(first, pattern.find_first_of(" )", first) - first);
}

class FocusChooser {
 public:
  FocusChooser(const RunProfile& profile, const RunOptions& options, const Interpreter& interpreter)
      : profile_(profile), options_(options), interpreter_(interpreter) {
    for (const auto& [key, procedure] : profile.procedures) {
      for (const ProcedureKey caller : procedure.callers) callees_[caller].insert(key);
    }
    for (const ProcedureKey key : profile.order)
      reached_[key] = closure({key}, [&](ProcedureKey user) { return at(user).uses; });
  }

  FocusPlan plan() const {
    const std::vector<std::string>& given = options_.steps.focus;
    const bool is_automatic = std::ranges::count(given, "auto") > 0;
    Keys focus = is_automatic ? automatic_focus() : Keys{};
    focus.merge(own_where([&](ProcedureKey key) {
      return has_name(at(key), given) || has_name(at(key), {name_in_pattern(options_.steps.from)});
    }));
    // A named `let` is a part of the procedure that holds it.
    for (const ProcedureKey key : profile_.order) {
      const bool holds_loop_in_focus = std::ranges::any_of(focus, [&](ProcedureKey loop) {
        return at(loop).is_named_let && at(loop).parent == key;
      });
      if (holds_loop_in_focus || (at(key).is_named_let && focus.contains(at(key).parent)))
        focus.insert(key);
    }
    FocusPlan plan{.is_automatic = is_automatic, .shown = focus};
    for (const ProcedureKey key : profile_.order) add_names(key, focus, plan.names);
    add_callers(focus, plan);
    if (options_.explain) add_story(focus, plan);
    return plan;
  }

 private:
  const ProcedureProfile& at(ProcedureKey key) const { return profile_.procedures.at(key); }

  /// All that can be reached from some keys in one or more moves.
  template <typename Next>
  static Keys closure(const Keys& from, Next next) {
    Keys reached;
    for (std::vector<ProcedureKey> pending(from.begin(), from.end()); !pending.empty();) {
      const ProcedureKey key = pending.back();
      pending.pop_back();
      for (const ProcedureKey other : next(key)) {
        if (reached.insert(other).second) pending.push_back(other);
      }
    }
    return reached;
  }

  template <typename Test>
  Keys own_where(Test test) const {
    Keys keys;
    for (const ProcedureKey key : profile_.order) {
      if (!has_name(at(key), options_.steps.primitives) && test(key)) keys.insert(key);
    }
    return keys;
  }

  bool reaches(ProcedureKey from, ProcedureKey to) const { return reached_.at(from).contains(to); }
  bool is_above(ProcedureKey upper, ProcedureKey lower) const {
    return reaches(upper, lower) && !reaches(lower, upper);
  }
  bool is_used_by_procedure(ProcedureKey key) const {
    return std::ranges::any_of(profile_.order,
                               [&](ProcedureKey user) { return is_above(user, key); });
  }

  Keys automatic_focus() const {
    const Keys candidates = own_where([&](ProcedureKey key) { return is_candidate(key); });
    Keys focus = own_where([&](ProcedureKey key) {
      // A `lambda` inside a recursion only passes calls on, unless it has a loop of its own.
      const bool is_passing = at(key).names.empty() && !at(key).loops && !at(key).chooses;
      return candidates.contains(key) && !is_passing && !is_helper(key, candidates);
    });
    if (focus.empty()) focus = own_where([&](ProcedureKey key) { return acts(key); });
    if (!focus.empty() || has_loop_at_top_level()) return focus;
    return own_where(
        [&](ProcedureKey key) { return !is_used_by_procedure(key) || !at(key).uses.empty(); });
  }

  bool has_loop_at_top_level() const { return at(kTopLevelKey).loops || at(kTopLevelKey).chooses; }

  /// Whether the procedure only supplies alternatives, as `an-element-of` does.
  bool supplies_choices(ProcedureKey key) const {
    return at(key).chooses && is_used_by_procedure(key) && at(key).clauses.size() <= 1 &&
           at(key).uses.contains(key);
  }

  bool is_candidate(ProcedureKey key) const {
    const auto is_supplier = [&](ProcedureKey used) { return supplies_choices(used); };
    if (supplies_choices(key)) return false;
    return reaches(key, key) || at(key).loops || at(key).chooses ||
           std::ranges::any_of(at(key).uses, is_supplier);
  }

  bool is_helper(ProcedureKey key, const Keys& candidates) const {
    const ProcedureProfile& procedure = at(key);
    Keys above;
    std::ranges::copy_if(candidates, std::inserter(above, above.end()),
                         [&](ProcedureKey other) { return is_above(other, key); });
    if (above.empty()) return only_generates(key, candidates);
    // An inner loop is a part of the outer loop's algorithm.
    if (procedure.is_named_let && above.contains(procedure.parent))
      return is_helper(procedure.parent, candidates);
    const auto dispatches = [&](ProcedureKey other) { return is_dispatcher(at(other)); };
    const bool is_under_dispatcher = std::ranges::any_of(above, dispatches);
    if (is_dispatcher(procedure) && !is_predicate(procedure)) return is_under_dispatcher;
    const bool is_two_layers_down = std::ranges::any_of(above, [&](ProcedureKey middle) {
      return std::ranges::any_of(above, [&](ProcedureKey top) { return is_above(top, middle); });
    });
    return is_under_dispatcher || is_two_layers_down || is_utility(procedure);
  }

  bool is_utility(const ProcedureProfile& procedure) const {
    const bool looks_up = !procedure.gives_new_value && !procedure.mutates && !procedure.prints;
    const bool makes_range = procedure.takes_only_numbers && procedure.gives_list;
    const bool has_common_name = std::ranges::any_of(procedure.names, [&](const std::string& name) {
      return interpreter_.library_value(name) != nullptr ||
             std::ranges::count(kUtilityNames, name) > 0;
    });
    return is_predicate(procedure) || looks_up || makes_range || procedure.takes_procedure ||
           has_common_name;
  }

  /// Whether the procedure only supplies another with its input, as a stream of all integers does.
  bool only_generates(ProcedureKey key, const Keys& candidates) const {
    return candidates.size() > 1 && at(key).handles_streams && !at(key).decides &&
           std::ranges::none_of(candidates,
                                [&](ProcedureKey other) { return is_above(key, other); });
  }

  /// Whether a procedure that does not recur still decides something or changes state.
  bool acts(ProcedureKey key) const {
    const ProcedureProfile& procedure = at(key);
    const bool is_accessor =
        procedure.reductions <= kReductionsOfAccessor * procedure.calls && !procedure.decides;
    const bool is_used = is_used_by_procedure(key) || at(kTopLevelKey).loops;
    if (is_used && (is_accessor || is_predicate(procedure))) return false;
    return procedure.mutates || procedure.decides ||
           std::ranges::any_of(procedure.uses, [&](ProcedureKey used) { return at(used).mutates; });
  }

  void add_names(ProcedureKey key, const Keys& focus, std::vector<std::string>& names) const {
    if (!focus.contains(key)) return;
    for (const std::string& name : at(key).names) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
  }

  /// A procedure that leads to the focus is a wrapper, and is shown, unless the focus calls it too.
  void add_callers(const Keys& focus, FocusPlan& plan) const {
    const Keys inside = closure(focus, [&](ProcedureKey key) {
      const auto found = callees_.find(key);
      return found != callees_.end() ? found->second : Keys{};
    });
    for (const ProcedureKey key :
         closure(focus, [&](ProcedureKey one) { return at(one).callers; })) {
      if (key == kTopLevelKey || focus.contains(key) ||
          has_name(at(key), options_.steps.primitives))
        continue;
      const bool is_wrapper =
          !at(key).is_library && !at(key).names.empty() && !inside.contains(key);
      (is_wrapper ? plan.shown : plan.passed).insert(key);
    }
  }

  void add_story(const Keys& focus, FocusPlan& plan) const {
    plan.explains = !profile_.runs_world && (!focus.empty() || has_loop_at_top_level());
    const std::uint64_t last_change = profile_.last_mutation_step > 0
                                          ? profile_.last_mutation_step
                                          : profile_.last_assignment_step;
    if (last_change > 0) plan.decisive_steps.push_back(last_change);
    plan.shows_variables = last_change > 0 || has_loop_at_top_level();
    std::size_t deepest = 0;
    for (const ProcedureKey key : profile_.order) {
      const ProcedureProfile& procedure = at(key);
      plan.shows_variables |= procedure.chooses;
      if (!plan.shown.contains(key)) continue;
      plan.shows_variables |= procedure.loops || procedure.is_named_let || procedure.prints ||
                              procedure.handles_streams;
      add_constants(key, plan);
      if (!focus.contains(key)) continue;
      if (last_change == 0 && plan.decisive_steps.size() < kMostDecisiveCalls)
        plan.decisive_steps.push_back(procedure.last_call_step);
      if (procedure.deepest_level > deepest)
        std::tie(deepest, plan.deepest_step) =
            std::pair(procedure.deepest_level, procedure.deepest_step);
    }
  }

  void add_constants(ProcedureKey key, FocusPlan& plan) const {
    const ProcedureProfile& procedure = at(key);
    for (std::size_t i = 0; i < procedure.fixed_arguments.size() && procedure.calls > 1; ++i) {
      if (procedure.fixed_arguments[i] != 0) plan.fixed_parameters.emplace(key, i);
    }
    // Data that the run mutates is what the film is about, unless it is an interpreter's tables.
    if (profile_.last_mutation_step > 0 && !is_dispatcher(procedure)) return;
    for (const auto& [name, calls] : procedure.global_arguments) {
      if (calls > 1 && std::ranges::count(plan.constants, name) == 0)
        plan.constants.push_back(name);
    }
  }

  const RunProfile& profile_;
  const RunOptions& options_;
  const Interpreter& interpreter_;
  std::map<ProcedureKey, Keys> callees_;  ///< The reverse of ProcedureProfile::callers.
  std::map<ProcedureKey, Keys> reached_;  ///< All that a procedure uses, directly or not.
};

}  // namespace

FocusPlan choose_focus(const RunProfile& profile, const RunOptions& options,
                       const Interpreter& interpreter) {
  return FocusChooser(profile, options, interpreter).plan();
}

}  // namespace grasp
