#include "stepper/caption.h"

#include "eval/interpreter.h"
#include "stepper/watching/content.h"
#include "syntax/printer.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

/// Works out the blanks of a caption template.
class BlankFiller {
 public:
  explicit BlankFiller(const CaptionFacts& facts) : facts_(facts) {}

  Caption blank(std::string_view name) const {
    const NodeId redex = facts_.before.frames.back();
    if (name == "redex") return {quote(before_, redex, room_for_redex())};
    if (name == "result") return {quote(facts_.after.term, facts_.result)};
    if (name == "next") return {quote(facts_.after.term, facts_.after.frames.back())};
    if (name == "head") return {quote(before_, before_.elements(redex)[0])};
    if (name == "target") return {quote(before_, before_.elements(redex)[1])};
    if (name == "callee") return callee();
    if (name == "bindings" || name == "lifted") {
      return listed(facts_.report.bound->bindings.size(),
                    [&](std::size_t i) { return name == "lifted" ? lifted(i) : binding(i); });
    }
    return {operand(static_cast<std::size_t>(name[0] - '0'))};
  }

 private:
  /// A short result leaves its spare room to the redex.
  std::size_t room_for_redex() const {
    return 2 * kLongestCode -
           std::min(print_abridged(facts_.after.term, facts_.result, kLongestCode).size(),
                    kLongestCode);
  }

  static Caption named(const Name* name, Role role, int tint = -1) {
    return {{name->text, true, Kind::Symbol, role, tint}};
  }

  Phrase operand(std::size_t index) const { return quote(before_, facts_.before.operands[index]); }

  Caption callee() const {
    if (!before_[facts_.before.operands[0]].is_compound()) return {operand(0)};
    return phrased("the {lambda}", {{"lambda", named(intern("lambda"), Role::Keyword)}});
  }

  Caption binding(std::size_t index) const {
    const RuleReport& report = facts_.report;
    const Binding& binding = report.bound->bindings[index];
    const Phrase value =
        index < report.bound_count ? operand(report.first_operand + index) : value_of(binding);
    return phrased("{name} = {value}",
                   {{"name", named(binding.id.name, Role::Plain, static_cast<int>(index))},
                    {"value", {value}}});
  }

  Phrase value_of(const Binding& binding) const {
    const auto* cell = as<Cell>(binding.meaning);
    Value value = cell != nullptr ? cell->value : binding.meaning;
    Term term = read_back(facts_.interpreter, value).term;
    term.nodes[0].drawing = facts_.interpreter.display().drawing_of(value);
    return quote(term);
  }

  Caption lifted(std::size_t index) const {
    const Binding& binding = facts_.report.bound->bindings[index];
    auto* cell = as<Cell>(binding.meaning);
    if (cell == nullptr) return named(binding.id.name, Role::Keyword);
    const bool procedure = cell->value != nullptr && is_procedure(cell->value);
    const Role role = cell->assigned ? Role::Cell : procedure ? Role::Procedure : Role::Plain;
    return phrased("{name} as {shown}",
                   {{"name", named(cell->name, role)},
                    {"shown", named(facts_.interpreter.display().names.lift(*cell), role)}});
  }

  const CaptionFacts& facts_;
  const Term& before_ = facts_.before.term;
};

}  // namespace

Caption fill_caption(std::string_view caption_template, const CaptionFacts& facts) {
  return phrased(caption_template,
                 [&](std::string_view name) { return BlankFiller(facts).blank(name); });
}

Phrase phrase_of_value(Value value, Interpreter& interpreter, std::size_t most) {
  try {
    Term term = read_back(interpreter, value).term;
    // Data that is shown by its name is not drawn.
    if (!interpreter.display().value_names.contains(value->id))
      term.nodes[0].drawing = interpreter.display().drawing_of(value);
    return quote(term, 0, most);
  } catch (const LimitError&) {
    return {brief_content(value, interpreter.runtime().dialect).text, true};
  }
}

std::vector<Tint> argument_tints(const RuleReport& report, const ReadbackTerm& before) {
  if (report.bound == nullptr || report.bound->bindings.empty()) return {};
  const NodeId owner = report.lambda != nullptr ? before.operands[0] : before.frames.back();
  std::vector<Tint> tints = parameter_tints(report, before, owner);
  const std::size_t count =
      report.lambda != nullptr ? before.operands.size() - 1 : report.bound_count;
  for (std::size_t i = 0; i < count; ++i) {
    tints.push_back({before.operands[report.first_operand + i],
                     static_cast<int>(std::min(i, report.bound_count))});
  }
  return tints;
}

std::vector<Tint> parameter_tints(const RuleReport& report, const ReadbackTerm& readback,
                                  NodeId owner) {
  std::vector<Tint> tints;
  if (report.bound == nullptr) return tints;
  const Bindings& bindings = report.bound->bindings;
  // A copy of the same code may have been substituted inside, and the copy's parameters are
  // different variables.
  std::vector<int> variables(bindings.size(), -1);
  for (NodeId node = owner; node < readback.term.end(owner); ++node) {
    const Provenance& use = readback.provenance[node];
    for (std::size_t i = 0; use.binder != 0 && i < bindings.size(); ++i) {
      if (variables[i] < 0 && bindings[i].binder == use.binder) variables[i] = use.variable;
      if (variables[i] == use.variable) tints.push_back({node, static_cast<int>(i)});
    }
  }
  return tints;
}

}  // namespace grasp
