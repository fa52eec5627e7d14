#include "trace/phrasing.h"

#include <algorithm>

#include "syntax/printer.h"
#include "words/speech.h"

namespace grasp {
namespace {

constexpr std::size_t kMostListed = 4;

/// A copy of a subterm, with kInset in place of each value that is drawn.
Term with_insets(const Term& term, NodeId root, std::vector<DrawingPtr>& drawings) {
  Term copy;
  std::vector<NodeId> copies(static_cast<std::size_t>(term[root].size));
  for (NodeId node = root; node < term.end(root);) {
    const DrawingPtr& drawing =
        term[node].drawing ? term[node].drawing : term[term.unquoted(node)].drawing;
    Node& added = copy.nodes.emplace_back(drawing ? Node{.text = std::string(kInset)} : term[node]);
    added.parent = node == root ? kNoNode : copies[term[node].parent - root];
    added.size = 1;
    copies[node - root] = copy.size() - 1;
    if (drawing) drawings.push_back(drawing);
    node = drawing ? term.end(node) : node + 1;
  }
  for (NodeId node = copy.size(); node-- > 1;)
    copy.nodes[copy[node].parent].size += copy[node].size;
  return copy;
}

}  // namespace

Phrase quote(const Term& term, NodeId node, std::size_t most) {
  const bool quoted = term[node].kind == Kind::Prefixed;
  Phrase phrase{print_abridged(term, node, most), true, quoted ? Kind::Symbol : term[node].kind,
                quoted ? Role::Data : term[node].role};
  if (std::any_of(term.nodes.begin() + node, term.nodes.begin() + term.end(node),
                  [](const Node& part) { return part.drawing != nullptr; }))
    phrase.illustrated = print_abridged(with_insets(term, node, phrase.drawings), 0, most);
  return phrase;
}

Caption phrased(std::string_view english, const std::function<Caption(std::string_view)>& blank) {
  Caption caption;
  split_at_blanks(
      worded(english), [&](std::string_view words) { caption.push_back({std::string(words)}); },
      [&](std::string_view name) { std::ranges::move(blank(name), std::back_inserter(caption)); });
  return caption;
}

Caption phrased(std::string_view english, CaptionBlanks blanks) {
  return phrased(english, [&](std::string_view name) {
    return std::ranges::find(blanks, name, &CaptionBlanks::value_type::first)->second;
  });
}

Caption listed(std::size_t count, const std::function<Caption(std::size_t)>& item) {
  if (count <= 1) return count == 0 ? Caption{} : item(0);
  const std::size_t before_last = std::min(count, kMostListed) - 1;
  Caption some;
  for (std::size_t i = 0; i < before_last; ++i) {
    if (i > 0) some.push_back({", "});
    std::ranges::move(item(i), std::back_inserter(some));
  }
  if (count <= kMostListed)
    return phrased("{some} and {last}", {{"some", some}, {"last", item(count - 1)}});
  return phrased("{some} and {count} more",
                 {{"some", some}, {"count", figure_of(count - before_last)}});
}

std::string plain_text(const Caption& caption) {
  std::string text;
  for (const Phrase& phrase : caption) text += phrase.text;
  return text;
}

std::string spoken_text(const Caption& caption) {
  std::string text;
  for (const Phrase& phrase : caption) {
    text += phrase.is_code         ? speak_code(phrase.text, phrase.is_described)
            : phrase.text == " = " ? " " + worded("equal to", {}) + " "
                                   : phrase.text;
  }
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' '; }, ' ');
  return text;
}

}  // namespace grasp
