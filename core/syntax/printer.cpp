#include "syntax/printer.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "syntax/code_points.h"
#include "syntax/spelling/atoms.h"
#include "syntax/spelling/escapes.h"
#include "syntax/spelling/words.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// Calls `visit` on each node, and `close` on each list after its contents.
void walk(const Term& term, NodeId root, auto visit, auto close) {
  if (term.nodes.empty()) return;
  std::vector<NodeId> open;
  for (NodeId id = root; id < term.end(root); ++id) {
    visit(term[id]);
    if (term[id].kind == Kind::List) open.push_back(id);
    for (; !open.empty() && term.end(open.back()) == id + 1; open.pop_back()) {
      close(term[open.back()]);
    }
  }
}

std::string escape_line_breaks(std::string_view quoted) {
  std::string out;
  while (!quoted.empty()) {
    const auto escape = quoted.front() == '\\' ? parse_escape(quoted) : std::nullopt;
    const std::string_view piece = quoted.substr(0, escape ? escape->size : 1);
    const bool continuation = escape && !escape->value;
    if (!continuation) out += piece == "\n" ? "\\n" : piece;
    quoted.remove_prefix(piece.size());
  }
  return out;
}

std::string one_line_text(const Node& node) {
  if (node.text.find('\n') == std::string::npos) return node.text;
  return node.kind == Kind::Character ? spell_character('\n') : escape_line_breaks(node.text);
}

/// The number of characters up to the end of a node's first atom. A list is opened only if that
/// many fit.
std::size_t opening_length(const Term& term, NodeId id) {
  std::size_t length = 0;
  for (NodeId node = id; node < term.end(id); ++node) {
    if (term[node].kind == Kind::Comment) continue;
    length += to_utf32(term[node].text).size() + (term[node].kind == Kind::List ? 1 : 0);
    if (!term[node].is_compound() && term[node].kind != Kind::Mark) break;
  }
  return length;
}

/// A quick test for a large term: false if the term has more atoms than `characters`.
bool may_fit(const Term& term, NodeId root, std::size_t characters) {
  std::size_t atoms = 0;
  for (NodeId node = root; node < term.end(root) && atoms <= characters; ++node)
    atoms += term[node].is_datum() && !term[node].is_compound() ? 1 : 0;
  return atoms <= characters;
}

/// The start of an atom. A string or a symbol in bars is closed again.
std::u32string cut_atom(const std::u32string& text, std::size_t length) {
  const bool quoted = text.starts_with(U'"') || text.starts_with(U'|');
  return text.substr(0, length) + U"…" + text.substr(0, quoted ? 1 : 0);
}

/// The items of a list from `first` on, each after a space, or " …" if they are longer than `most`.
std::u32string rest_of_list(const Term& term, NodeId list, NodeId first, std::size_t most) {
  std::u32string rest;
  for (NodeId item = first; item < term.end(list); item = term.end(item)) {
    if (term[item].kind == Kind::Comment || term[item].kind == Kind::Note) continue;
    if (!may_fit(term, item, most)) return U" …";
    rest += U' ' + to_utf32(print_line(term, item));
    if (rest.size() > most) return U" …";
  }
  return rest;
}

struct Abridged {
  std::u32string text;
  bool has_rest = false;  ///< Whether an enclosing list has more items after the cut.
};

/// Prints about `room` characters, then "…" for the rest of the current list. Each enclosing list
/// keeps its later items if they fit in `longest_rest`, as in `((lambda (v) …) 6)`, or else gets a
/// "…" too.
Abridged cut_at(const Term& term, NodeId root, std::size_t room, std::size_t longest_rest) {
  Abridged abridged;
  std::u32string& text = abridged.text;
  std::vector<NodeId> open;
  const auto close = [&] {
    text += static_cast<char32_t>(closing_bracket(term[open.back()].text));
    open.pop_back();
  };
  for (NodeId id = root; id < term.end(root); ++id) {
    const Node& node = term[id];
    if (node.kind == Kind::Comment || node.kind == Kind::Note) continue;
    while (!open.empty() && term.end(open.back()) <= id) close();
    const bool follows =
        id != root && id != node.parent + 1 && term[node.parent].kind == Kind::List;
    if (follows) text += U' ';
    const std::u32string token = to_utf32(one_line_text(node));
    const std::size_t left = room - std::min(room, text.size() + open.size() + 2);
    if (opening_length(term, id) > left && !(open.empty() && node.is_compound())) {
      text += open.empty() && !node.is_compound() ? cut_atom(token, left) : U"…";
      break;
    }
    text += token;
    if (node.kind == Kind::List) open.push_back(id);
  }
  while (!open.empty()) {
    const NodeId after = term.end(open.back());
    close();
    if (open.empty()) break;
    const std::u32string rest = rest_of_list(term, open.back(), after, longest_rest);
    abridged.has_rest = abridged.has_rest || !rest.empty();
    text += rest;
  }
  return abridged;
}

/// Whether `, @x` would turn into `,@x`.
bool would_splice(std::string_view before, std::string_view text) {
  return before.ends_with(',') && text.starts_with('@');
}

/// Whether two neighbours would read as something else with no space between them.
bool would_merge(const Node& before, std::string_view text) {
  if (before.kind == Kind::Mark) return would_splice(before.text, text);
  if (before.kind == Kind::List || before.text.starts_with('|') || before.text.starts_with("#|")) {
    return false;
  }
  const bool ends_itself = std::string_view(")]}\"").find(before.text.back()) != std::string::npos;
  return !ends_itself && word_size(text) > 0;
}

/// Places tokens as their Spacing says, except where that would change how the text is read.
class SourcePrinter {
 public:
  void add(const Node& node) {
    // A Prefixed node has no text: its Mark is put in its place.
    if (node.kind == Kind::Prefixed) {
      prefixed_ = &node;
      return;
    }
    separate(prefixed_ != nullptr ? prefixed_->spacing : node.spacing, node.text);
    if (node.kind == Kind::List) indents_.push_back(column_ + node.text.size());
    write(node.kind == Kind::Comment ? indent_lines(node.text) : node.text);
    previous_ = &node;
    prefixed_ = nullptr;
    closed_ = false;
  }

  void close(const Node& list) {
    if (in_line_comment()) start_line(1, indents_.back());
    write(std::string(1, closing_bracket(list.text)));
    indents_.pop_back();
    closed_ = true;
  }

  const std::string& text() const { return out_; }

 private:
  void separate(const Spacing& spacing, std::string_view text) {
    const bool placed = spacing.column != Spacing::kNoColumn;
    const std::size_t indent = placed ? spacing.column : indents_.back();
    if (previous_ == nullptr) return start_line(0, indent);
    if (spacing.breaks > 0 || in_line_comment()) {
      return start_line(std::max<std::size_t>(spacing.breaks, 1), indent);
    }
    // A node that was never read has the default spacing, even where it has no sibling before it.
    const bool first = !closed_ && (previous_->kind == Kind::List || previous_->kind == Kind::Mark);
    const std::size_t wanted = first && !placed ? 0 : spacing.spaces;
    const std::size_t needed = !closed_ && would_merge(*previous_, text) ? 1 : 0;
    write(std::string(std::max(wanted, needed), ' '));
  }

  bool in_line_comment() const {
    return !closed_ && previous_->kind == Kind::Comment && previous_->text.starts_with(';');
  }

  std::string indent_lines(std::string_view comment) const {
    std::string out;
    for (const char c : comment) {
      if (out.ends_with('\n') && c != '\n') out.append(column_, ' ');
      out += c;
    }
    return out;
  }

  void start_line(std::size_t breaks, std::size_t indent) {
    write(std::string(breaks, '\n').append(indent, ' '));
  }

  void write(std::string_view text) {
    out_ += text;
    column_ = column_after(text, column_);
  }

  std::string out_;
  std::size_t column_ = 0;
  std::vector<std::size_t> indents_{0};  ///< The column just inside each open list.
  const Node* previous_ = nullptr;       ///< The last node written.
  const Node* prefixed_ = nullptr;
  bool closed_ = false;  ///< Whether a closing bracket came after `previous_`.
};

}  // namespace

std::string print_line(const Term& term, NodeId root) {
  std::string out;
  bool first = true;
  const auto add = [&](const Node& node) {
    if (node.kind == Kind::Comment || node.kind == Kind::Note || node.kind == Kind::Prefixed)
      return;
    if (!first || would_splice(out, node.text)) out += ' ';
    out += one_line_text(node);
    first = node.kind == Kind::List || node.kind == Kind::Mark;
  };
  walk(term, root, add, [&](const Node& list) {
    out += closing_bracket(list.text);
    first = false;
  });
  return out;
}

std::string print_abridged(const Term& term, NodeId root, std::size_t most) {
  if (may_fit(term, root, most)) {
    std::string whole = print_line(term, root);
    if (to_utf32(whole).size() <= most) return whole;
  }
  // The items after the cut in outer lists take room too, so the cut moves left until everything
  // fits.
  for (std::size_t room = most;; --room) {
    const Abridged abridged = cut_at(term, root, room, most / 4);
    if (abridged.text.size() <= most || !abridged.has_rest || room == 0)
      return to_utf8(abridged.text);
  }
}

std::string print_source(const Term& term) {
  SourcePrinter printer;
  walk(
      term, 0, [&](const Node& node) { printer.add(node); },
      [&](const Node& list) { printer.close(list); });
  return printer.text();
}

}  // namespace grasp
