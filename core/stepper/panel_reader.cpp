#include "stepper/panel_reader.h"

#include <algorithm>
#include <unordered_map>

#include "eval/macros/macro.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

void colour_parts(const Match& match, int colour, std::unordered_map<std::uint64_t, int>& colours) {
  if (match.depth == 0) colours[occurrence_id(*match.item)] = colour;
  for (const Match& repetition : match.repetitions) colour_parts(repetition, colour, colours);
}

}  // namespace

Panel PanelReader::for_redex(const Machine& machine, bool is_call, const ReadbackTerm& readback,
                             std::vector<Tint>& tints) {
  if (machine.redex().form == &kMacroForm) return for_macro(machine, readback, tints);
  Value owner = is_call ? machine.callee() : nullptr;
  for (const Environment* env = machine.redex().env; env != nullptr && as<Named>(owner) == nullptr;
       env = env->parent) {
    owner = env->owner;
  }
  return for_procedure(owner, occurrence_id(*machine.redex().code));
}

Panel PanelReader::for_procedure(Value procedure, std::uint64_t focus) {
  const auto* named = as<Named>(procedure);
  const bool has_source =
      named != nullptr && named->cell->value == named && named->procedure->type == Type::Closure;
  return show(
      has_source ? named->id : shown_,
      [&] { return read_back_definition(interpreter_, *named->cell); }, focus);
}

Panel PanelReader::for_macro(const Machine& machine, const ReadbackTerm& readback,
                             std::vector<Tint>& tints) {
  const Frame& use = machine.redex();
  const Macro& macro = *as<Macro>(meaning_of((*use.code)[0], use.env));
  Matches matches;
  const Macro::Rule* rule = match_rule(macro, *use.code, use.env, matches);
  Panel panel = show(
      macro.id, [&] { return read_back_text(interpreter_, *macro.definition, macro.env); },
      rule != nullptr ? occurrence_id(*rule->whole) : 0);
  if (panel.focus == kNoNode) return panel;
  std::unordered_map<std::uint64_t, int> colours;
  for (int colour = 0; const auto& [variable, match] : matches) {
    colour_parts(match, colour, colours);
    for (NodeId node = panel.focus; node < term_->end(panel.focus); ++node) {
      if ((*term_)[node].text == variable.name->text) panel.tints.push_back({node, colour});
    }
    ++colour;
  }
  for (NodeId node = readback.frames.back(); node < readback.term.end(readback.frames.back());) {
    const auto part = colours.find(readback.provenance[node].code);
    if (part != colours.end()) tints.push_back({node, part->second});
    node = part != colours.end() ? readback.term.end(node) : node + 1;
  }
  return panel;
}

Panel PanelReader::show(std::uint64_t id, const std::function<ReadbackTerm()>& read,
                        std::uint64_t focus) {
  if (id != shown_) {
    try {
      readback_ = read();
    } catch (const LimitError&) {
      return {};  // The film can do without a definition that is too large to show.
    }
    term_ = std::make_shared<const Term>(readback_.term);
    shown_ = id;
  }
  Panel panel{term_};
  const auto found = std::ranges::find(readback_.provenance, focus, &Provenance::code);
  if (focus != 0 && found != readback_.provenance.end())
    panel.focus = static_cast<NodeId>(found - readback_.provenance.begin());
  return panel;
}

}  // namespace grasp
