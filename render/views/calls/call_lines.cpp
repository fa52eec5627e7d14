#include "views/calls/call_lines.h"

#include <algorithm>

#include "views/calls/tree_layout.h"

namespace grasp {
namespace {

std::string line_of(const ShownTree::Node& node, const CallLog& log, std::size_t state) {
  std::string line = node.is_tail ? "then " : "";
  if (node.kind != ShownTree::Node::Kind::Call) return line + "… " + calls_counted(node.hidden);
  const CallRecord& call = log.calls[node.call];
  const CallStatus& status = call.status_at(state);
  line += "(" + call.name;
  for (const Content& argument : call.arguments) line += " " + argument.text;
  line += ")";
  if (!status.value.text.empty()) line += " = " + status.value.text;
  if (status.outcome == CallStatus::Outcome::Returned && status.value.text.empty())
    line += " [done]";
  if (status.outcome == CallStatus::Outcome::Abandoned) line += " [abandoned]";
  if (status.outcome == CallStatus::Outcome::Waiting && node.call == log.running_at(state))
    line += " [running]";
  if (call.repeats != kNoCall) line += " [again]";
  if (node.hidden > 0) line += " [" + calls_counted(node.hidden) + " inside]";
  return line;
}

}  // namespace

std::vector<std::string> call_lines(const Run& run, std::size_t state) {
  const CallLog& log = run.call_log();
  const std::size_t number = run.number(state);
  const CallOrder order(log, number, number);
  const ShownTree tree = order.tree(order.groups());
  std::vector<std::vector<int>> children(tree.nodes.size() + 1);
  for (int node = 0; node < std::ssize(tree.nodes); ++node)
    children[tree.nodes[node].parent + 1].push_back(node);

  std::vector<std::string> lines{"calls:"};
  const auto add = [&](const auto& again, int parent, std::size_t depth) -> void {
    for (const int index : children[parent + 1]) {
      const ShownTree::Node& node = tree.nodes[index];
      const std::size_t own = node.is_tail ? depth : depth + 1;
      lines.push_back(std::string(2 * own, ' ') + line_of(node, log, number));
      again(again, index, own);
    }
  };
  add(add, -1, 0);
  if (log.left_out > 0 && order.calls() == log.calls.size())
    lines.push_back("  " +
                    not_shown(counted(log.left_out, "{count} later call", "{count} later calls")));
  return lines;
}

}  // namespace grasp
