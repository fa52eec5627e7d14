#include "lecture/explaining/profile.h"

#include <algorithm>
#include <unordered_map>

#include "runtime/parts.h"
#include "runtime/text/write.h"
#include "stepper/explaining/taken_branch.h"
#include "stepper/watching/call_stack.h"
#include "stepper/watching/frames.h"

namespace grasp {
namespace {

/// Shorter data is as quick to read as its name.
constexpr std::size_t kShortestConstant = 16;
/// A chain of tail calls through more procedures than this is credited to the first few.
constexpr std::size_t kLongestTailChain = 4;

/// A call that is under way, with the tail calls that have taken its place.
struct ProfiledCall {
  struct Start {
    ProcedureProfile* procedure;
    std::uint64_t next_id;  ///< Objects from this id on were made during the call.
  };
  ProcedureKey running = kTopLevelKey;
  std::array<Start, kLongestTailChain> starts{};
};

bool is_stream(Value value) {
  const auto* pair = as<Pair>(value);
  return pair != nullptr && pair->cdr->type == Type::Promise;
}

class Profiler final : Observer {
 public:
  Profiler(Interpreter& interpreter, const Code& code, Environment* env)
      : machine_(interpreter, interpreter.prepare(code), env), fuel_(interpreter.total_fuel()) {
    for (const Binding& binding : interpreter.top_level()->bindings) {
      const auto* cell = as<Cell>(binding.meaning);
      if (cell != nullptr && cell->value != nullptr && !cell->assigned &&
          part_count(cell->value) > 0)
        globals_.try_emplace(+cell->value->id, cell->name);
    }
    profile_.procedures[kTopLevelKey] = {};
    machine_.set_observer(this);
  }

  RunProfile run() {
    try {
      while (!machine_.done()) {
        fuel_.spend();
        machine_.step();
        machine_.interpreter().runtime().console.clear();
      }
    } catch (const SchemeError&) {
      // The survey meets the same error, and reports it.
    } catch (const FuelError&) {
      // Likewise.
    } catch (const LimitError&) {
      // Likewise.
    }
    return std::move(profile_);
  }

 private:
  void fired() override {
    const Frame& redex = machine_.redex();
    const Result& result = machine_.result();
    if (const Continuation* captured = machine_.report().captured) calls_.remember(*captured);
    if (result.context != nullptr) calls_.jump(*result.context, result.depth);
    profile_.runs_world |= redex.form->rule.is(Rule::Kind::Event);
    Value owner = enclosing_procedure(redex.env);
    const bool is_own = redex.code->place.source && (owner == nullptr || is_own_procedure(owner));
    ProcedureProfile* code = is_own ? &profile_.procedures[procedure_key(owner)] : nullptr;
    if (code != nullptr) note_reduction(*code);
    if (Value entered = procedure_entered(machine_); procedure_key(entered) != kTopLevelKey)
      enter(*static_cast<Procedure*>(entered), code);
  }

  void note_reduction(ProcedureProfile& code) {
    ++code.reductions;
    code.loops |= machine_.redex().form->rule.is(Rule::Kind::Round);
    code.chooses |= is_amb_choice(machine_.redex());
    code.prints |= is_output_call(machine_);
    const std::optional<TakenBranch> branch = taken_branch(machine_);
    code.decides |= branch.has_value();
    if (branch && branch->clause != nullptr)
      code.clauses[machine_.redex().code->place.offset].insert(branch->clause->place.offset);
    if (has_mutated(machine_)) note_change(code, machine_.report().written->type == Type::Cell);
  }

  void note_change(ProcedureProfile& code, bool is_assignment) {
    code.mutates = true;
    (is_assignment ? profile_.last_assignment_step : profile_.last_mutation_step) =
        machine_.steps();
  }

  /// `code` is the procedure whose text makes the call, or null for the library's.
  void enter(Procedure& procedure, ProcedureProfile* code) {
    const ProcedureKey key = procedure_key(&procedure);
    ProcedureProfile& callee = profile_.procedures[key];
    const std::string_view name = procedure.name();
    if (callee.calls++ == 0) describe(procedure, callee);
    if (!name.empty() && std::ranges::count(callee.names, name) == 0)
      callee.names.emplace_back(name);
    callee.callers.insert(calls_.empty() ? kTopLevelKey : calls_.top().running);
    push(key, callee);
    if (callee.is_library) {
      // The library's code for `hash-set!` and its like is not the program's, but its effect is.
      if (code != nullptr && name.ends_with('!')) note_change(*code, false);
      return;
    }
    // A procedure that is passed to `map` by name is used by the text that passes it.
    if (!name.empty() && code != nullptr) code->uses.insert(key);
    note_arguments(callee);
  }

  void describe(Procedure& procedure, ProcedureProfile& profile) {
    const ProcedureKey key = procedure_key(&procedure);
    profile.is_library = !is_own_procedure(&procedure);
    if (profile.is_library) return;
    profile_.order.push_back(key);
    profile.parent = procedure_key(enclosing_procedure(as<Closure>(unnamed(&procedure))->env));
    const auto* named = as<Named>(&procedure);
    const Code* definition = named != nullptr ? named->cell->definition : nullptr;
    // The definition of a named `let` is made by a rule, so its keyword is not an identifier.
    profile.is_named_let = definition != nullptr && !(*definition)[0].is_identifier() &&
                           named->cell->scope == Cell::Scope::Local;
    if (named == nullptr) profile_.procedures[profile.parent].uses.insert(key);
  }

  void push(ProcedureKey key, ProcedureProfile& callee) {
    if (!calls_.ends_top(machine_.depth())) calls_.push(machine_.depth(), {});
    ProfiledCall& call = calls_.top();
    call.running = key;
    auto* const start = std::ranges::find_if(call.starts, [&](const ProfiledCall::Start& known) {
      return known.procedure == nullptr || known.procedure == &callee;
    });
    if (start != call.starts.end() && start->procedure == nullptr)
      *start = {&callee, heap().next_id()};
    callee.last_call_step = machine_.steps();
    if (calls_.level() <= callee.deepest_level) return;
    callee.deepest_level = calls_.level();
    callee.deepest_step = machine_.steps();
  }

  void note_arguments(ProcedureProfile& callee) {
    const std::span<const Value> arguments =
        machine_.stack().operands(machine_.depth()).subspan(machine_.report().first_operand);
    if (callee.calls == 1) {
      for (Value argument : arguments) callee.fixed_arguments.push_back(argument->id);
    }
    callee.fixed_arguments.resize(std::min(callee.fixed_arguments.size(), arguments.size()));
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      Value argument = arguments[i];
      if (i < callee.fixed_arguments.size() && callee.fixed_arguments[i] != argument->id)
        callee.fixed_arguments[i] = 0;
      callee.takes_procedure |= is_procedure(argument);
      callee.takes_only_numbers &= is_number(argument);
      callee.handles_streams |= is_stream(argument);
      note_global_argument(argument, callee);
    }
  }

  void note_global_argument(Value argument, ProcedureProfile& callee) {
    const auto global = globals_.find(argument->id);
    if (global == globals_.end()) return;
    const std::string& name = global->second->text;
    if (callee.global_arguments.contains(name) || brief(argument).size() >= kShortestConstant) {
      ++callee.global_arguments[name];
    } else {
      globals_.erase(global);
    }
  }

  void delivered(std::size_t depth, Value value) override {
    for (; calls_.ends_top(depth); calls_.pop()) {
      for (const auto& [procedure, next_id] : calls_.top().starts) {
        if (procedure == nullptr) break;
        procedure->gives_only_booleans &= value->type == Type::Boolean;
        procedure->gives_new_value |=
            value->id >= next_id && (value->written == nullptr || is_stream(value));
        procedure->gives_list |= value->type == Type::Pair;
        procedure->handles_streams |= is_stream(value);
      }
    }
  }

  Machine machine_;
  Fuel fuel_;
  CallStack<ProfiledCall> calls_;
  std::unordered_map<std::uint64_t, const Name*> globals_;  ///< By the id of the variable's value.
  RunProfile profile_;
};

}  // namespace

RunProfile profile_run(Interpreter& interpreter, const Code& code, Environment* env) {
  return Profiler(interpreter, code, env).run();
}

}  // namespace grasp
