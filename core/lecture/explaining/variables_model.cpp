#include "lecture/explaining/variables_model.h"

#include <algorithm>
#include <numeric>

#include "syntax/printer.h"

namespace grasp {
namespace {

// A row is `(name = value)`, so its parts lie at these offsets from it.
constexpr NodeId kNameInRow = 1;
constexpr NodeId kValueInRow = 3;

bool is_row(const Term& term, NodeId node) {
  return term[node].size > kValueInRow && term[node + 2].text == "=" &&
         term[node + 2].role == Role::Keyword;
}

std::vector<NodeId> rows_of(const Term& term) {
  std::vector<NodeId> rows = term.elements(0);
  if (!std::ranges::all_of(rows, [&](NodeId row) { return is_row(term, row); })) rows.clear();
  return rows;
}

NodeId row_named(const Term& term, const std::string& name) {
  for (const NodeId row : rows_of(term)) {
    if (term[row + kNameInRow].text == name) return row;
  }
  return kNoNode;
}

/// The node that showed the same object before, preferably in the subtree `near`.
NodeId same_object(const TermWithObjects& before, std::uint64_t object, NodeId near) {
  const auto first = before.objects.begin();
  if (object == 0 || before.objects.empty()) return kNoNode;
  if (near != kNoNode) {
    const auto end = first + before.term.end(near);
    if (const auto found = std::find(first + near, end, object); found != end)
      return static_cast<NodeId>(found - first);
  }
  const auto found = std::ranges::find(before.objects, object);
  return found != before.objects.end() ? static_cast<NodeId>(found - first) : kNoNode;
}

/// Links a value to the variable's old value. An object that has moved, as in a swap, is followed.
void link_value(const TermWithObjects& before, NodeId old, const TermWithObjects& after,
                NodeId value, Origins& origins) {
  constexpr NodeId kMostFollowedNodes = 500;
  const bool is_same = old != kNoNode && before.term[old].size == after.term[value].size &&
                       print_line(before.term, old) == print_line(after.term, value);
  for (NodeId node = value;
       node <
       std::min(after.term.end(value), is_same ? after.term.size() : value + kMostFollowedNodes);
       ++node) {
    const std::uint64_t object = after.objects.empty() ? 0 : after.objects[node];
    origins[node] = is_same ? old + (node - value) : same_object(before, object, old);
  }
  if (origins[value] == kNoNode) origins[value] = old;
}

/// Sets a step's origins, and lights the first row that changes.
void link_rows(const TermWithObjects& before, const TermWithObjects& after, Step& step) {
  step.origins.assign(after.term.nodes.size(), kNoNode);
  step.redex = step.result = 0;
  const std::vector<NodeId> rows = rows_of(after.term);
  if (rows.empty()) return link_value(before, kNoNode, after, 0, step.origins);
  if (!rows_of(before.term).empty()) step.origins[0] = 0;
  bool is_lit = false;
  for (const NodeId row : rows) {
    const NodeId old = row_named(before.term, after.term[row + kNameInRow].text);
    link_value(before, old != kNoNode ? old + kValueInRow : kNoNode, after, row + kValueInRow,
               step.origins);
    if (old == kNoNode) continue;
    std::iota(&step.origins[row], &step.origins[row + kValueInRow], old);
    const bool changes = print_line(before.term, old) != print_line(after.term, row);
    if (!is_lit) std::tie(step.redex, step.result) = std::pair(old, row);
    is_lit = is_lit || changes;
  }
}

}  // namespace

std::optional<Step> VariablesModel::next() {
  while (ready_.empty() && !has_ended_) read_ahead();
  if (ready_.empty()) return std::nullopt;
  Step step = std::move(ready_.front());
  ready_.pop_front();
  return step;
}

RunReport VariablesModel::take_report() {
  RunReport report = source_->take_report();
  if (!ends_on_value_) report.drawn_value.reset();
  return report;
}

void VariablesModel::read_ahead() {
  std::optional<Step> step = source_->next();
  if (!step) return finish();
  if (!step->is_pause) {
    const bool has_variables = step->events && step->events->variables_before.term.size() > 0;
    const TermWithObjects shown = has_variables ? step->events->variables_before : shown_;
    // The opening ends on the question, during which the expression gives way to the variables.
    if (!std::exchange(has_moved_, true) && has_variables && !held_.empty()) {
      const auto question =
          std::ranges::find_if(held_, [](const Step& pause) { return pause.tempo != Tempo::Note; });
      release(TermWithObjects(shown_),
              static_cast<std::size_t>((question != held_.end() ? question : held_.end() - 1) -
                                       held_.begin()));
      held_.front().is_pause = false;
      held_.front().rule = "start";
    }
    release(shown, held_.size());
  }
  held_.push_back(std::move(*step));
}

/// The last move leads to the value. If that move changes a variable, the change is shown first.
void VariablesModel::finish() {
  has_ended_ = true;
  ending_ = source_->ending();
  if (!has_moved_) return release(TermWithObjects(shown_), held_.size());
  if (ending_.error_node != kNoNode) ending_.error_node = 0;
  const Step last = held_.front();
  const StepEvents none;
  const StepEvents& events = last.events ? *last.events : none;
  const bool has_variables = events.variables_after.term.size() > 0;
  ends_on_value_ = ending_.outcome == Ending::Outcome::Value &&
                   (ending_.text != "#<unspecified>" || !has_variables);
  if (!ends_on_value_)
    return release(has_variables ? events.variables_after : TermWithObjects(shown_), held_.size());
  if (has_variables && !events.changes.empty()) {
    release_one(last, events.variables_after);
    held_.front().continues = true;
    held_.front().output.clear();
  }
  release({last.after.term, events.objects_after}, held_.size());
}

void VariablesModel::release(const TermWithObjects& shown, std::size_t count) {
  for (; count > 0; --count, held_.pop_front()) release_one(std::move(held_.front()), shown);
}

void VariablesModel::release_one(Step step, const TermWithObjects& shown) {
  link_rows(shown_, shown, step);
  if (step.is_pause) {
    std::iota(step.origins.begin(), step.origins.end(), 0);
    step.result = step.redex;
  }
  step.after.term = shown.term;
  step.seed = kNoNode;
  step.tints.clear();
  step.landed.clear();
  std::erase_if(step.flights,
                [](const Flight& flight) { return flight.from.is_node() || flight.to.is_node(); });
  shown_ = shown;
  ready_.push_back(std::move(step));
}

}  // namespace grasp
