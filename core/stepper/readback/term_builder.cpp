#include "stepper/readback/term_builder.h"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <unordered_set>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "syntax/drawing.h"
#include "syntax/spelling/atoms.h"

namespace grasp {
namespace {

/// Work that makes no node is cheaper than making one by about this much.
constexpr std::size_t kWorkPerNode = 50;
/// Text costs work by the byte, so that a huge number or string counts as many nodes.
constexpr std::size_t kWorkPerByte = 4;

}  // namespace

TermBuilder::TermBuilder(Interpreter& interpreter, std::size_t expected_nodes)
    : interpreter_(interpreter) {
  readback_.term.nodes.reserve(expected_nodes);
  readback_.provenance.reserve(expected_nodes);
}

void TermBuilder::spend(std::size_t work) {
  const std::size_t limit = interpreter_.settings().max_term;
  work_ += work;
  if (work_ / kWorkPerNode <= 2 * limit && readback_.term.nodes.size() <= limit &&
      batch_.size() <= 4 * limit) {
    return;
  }
  throw TermTooLarge(fmt::format(
      "the expression has grown past {} parts, too large to show; raise --max-term or use --value",
      limit));
}

void TermBuilder::add(Kind kind, std::string text, const Slot& slot, Role role) {
  const std::size_t work = kWorkPerNode + text.size() * kWorkPerByte;
  readback_.term.nodes.push_back(
      {kind, role, slot.is_value, slot.spacing, parent_, 1, 0, std::move(text)});
  readback_.provenance.push_back(slot.provenance);
  spend(work);
}

void TermBuilder::add_list(Kind kind, std::string text, const Slot& slot, Role role) {
  add(kind, std::move(text), slot, role == Role::Plain && kind == Kind::List ? slot.role : role);
  parent_ = next() - 1;
}

void TermBuilder::open(Kind kind, std::string text, const Slot& slot, Role role) {
  if (is_caught_up()) return add_list(kind, std::move(text), slot, role);
  then([=, this, text = std::move(text)] { add_list(kind, text, slot, role); });
}

void TermBuilder::close() {
  then([this] {
    assert(parent_ != kNoNode && "each close has an open");
    Node& node = readback_.term.nodes[parent_];
    node.size = next() - parent_;
    parent_ = node.parent;
  });
}

void TermBuilder::atom(Kind kind, std::string text, const Slot& slot, Role role) {
  if (is_caught_up()) return add(kind, std::move(text), slot, role);
  then([=, this, text = std::move(text)] { add(kind, text, slot, role); });
}

void TermBuilder::picture(std::string text, const FigurePtr& figure, const Slot& slot) {
  atom(Kind::Image, std::move(text), slot, Role::Data);
  if (why_not_drawable(*figure).empty())
    then([=, this] { readback_.term.nodes.back().drawing = drawing_of(figure); });
}

int TermBuilder::scope(int parent) {
  // `is_visible` relies on a scope having a higher number than its parent.
  assert(parent >= 0 && parent < std::ssize(scopes_));
  scopes_.push_back({parent, {}});
  return static_cast<int>(scopes_.size()) - 1;
}

int TermBuilder::binder(int scope, const Name* name, bool defined) {
  scopes_[scope].binders.push_back(static_cast<int>(variables_.size()));
  variables_.push_back({name, scope, defined});
  return scopes_[scope].binders.back();
}

bool TermBuilder::is_visible(int binder, int scope) const {
  while (scope > variables_[binder].scope) scope = scopes_[scope].parent;
  return scope == variables_[binder].scope;
}

void TermBuilder::variable(int binder, const Slot& slot, bool binding) {
  then([=, this] {
    Variable& variable = variables_[binder];
    variable.called = variable.called || parent_ == next() - 1;
    occurrences_.push_back({next(), variable.name, binding ? 0 : slot.scope, binder});
    add(Kind::Symbol, spell_symbol(variable.name->text), slot, Role::Plain);
  });
}

void TermBuilder::global(const Name* name, const Slot& slot, Role role) {
  then([=, this] {
    occurrences_.push_back({next(), name, slot.scope, kGlobal});
    // An unsupported number, such as 1+2i, is held as a name but shown as a number.
    const bool number = is_number_spelling(name->text);
    add(number ? Kind::Number : Kind::Symbol, number ? name->text : spell_symbol(name->text), slot,
        role);
  });
}

void TermBuilder::mark(const Name* keyword, const Slot& slot) {
  then([=, this] {
    occurrences_.push_back({next(), keyword, slot.scope, kGlobal});
    add(Kind::Mark, std::string(mark_of(keyword->text)), slot, Role::Data);
  });
}

void TermBuilder::find_captures() {
  std::unordered_set<const Name*> bound;
  for (const Variable& variable : variables_) bound.insert(variable.name);
  for (const Occurrence& use : occurrences_) {
    if (!bound.contains(use.name)) continue;
    if (use.binder != kGlobal && variables_[use.binder].captures) continue;
    bool found = false;
    for (int scope = use.scope; scope > 0 && !found; scope = scopes_[scope].parent) {
      spend(1);
      for (const int other : scopes_[scope].binders) {
        found = found || other == use.binder;
        if (other != use.binder && variables_[other].name == use.name) {
          variables_[other].captures = true;
        }
      }
    }
  }
}

void TermBuilder::rename() {
  std::unordered_set<const Name*> taken;
  for (const Occurrence& use : occurrences_) taken.insert(use.name);
  for (Variable& variable : variables_) {
    if (!variable.captures) continue;
    variable.name = interpreter_.display().names.fresh(variable.name, [&](const Name* name) {
      spend(kWorkPerNode / 10);
      return taken.contains(name);
    });
    taken.insert(variable.name);
  }
  for (const Occurrence& use : occurrences_) {
    if (use.binder == kGlobal) continue;
    const Variable& variable = variables_[use.binder];
    Node& node = readback_.term.nodes[use.node];
    if (variable.captures) node.text = spell_symbol(variable.name->text);
    if (variable.defined && variable.called) node.role = Role::Procedure;
  }
}

ReadbackTerm TermBuilder::finish() {
  std::vector<std::function<void()>> agenda;
  while (!batch_.empty() || !agenda.empty()) {
    std::move(batch_.rbegin(), batch_.rend(), std::back_inserter(agenda));
    batch_.clear();
    const std::function<void()> work = std::move(agenda.back());
    agenda.pop_back();
    work();
  }
  assert(parent_ == kNoNode && readback_.term.is_preorder());
  assert(readback_.provenance.size() == readback_.term.nodes.size());
  if (!variables_.empty()) {
    if (interpreter_.display().names.renames()) find_captures();
    rename();
  }
  return std::move(readback_);
}

}  // namespace grasp
