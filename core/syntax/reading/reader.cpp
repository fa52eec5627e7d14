#include "syntax/reading/reader.h"

#include <fmt/format.h>

#include <cassert>
#include <set>
#include <utility>

#include "syntax/reading/lexer.h"
#include "syntax/reading/suspects.h"
#include "syntax/spelling/words.h"

namespace grasp {
namespace {

/// Something that is waiting for data: the top level, an open list or a `#;`.
struct Frame {
  Node opening;      ///< The bracket or the `#;`.
  NodeId first = 0;  ///< The first node that belongs to the frame. For a list, the list's own node.
  /// Marks such as `'` are held back until their datum starts, so that comments go before them.
  std::vector<Node> marks;
  bool comment_moved = false;
  int data = 0;  ///< The number of data since the opening or, once there is a dot, since the dot.
  std::optional<std::uint32_t> dot;  ///< The offset of the dot.

  bool is_list() const { return opening.kind == Kind::List; }
  bool is_comment() const { return opening.kind == Kind::Comment; }
  NodeId parent() const { return is_list() ? first : kNoNode; }
};

/// Builds terms from tokens on an explicit stack.
class Reader {
 public:
  Reader(const SourcePtr& source, std::size_t offset, const ReadOptions& options)
      : lexer_(source, offset, options.fold_case),
        max_nesting_(options.max_nesting),
        max_nodes_(options.max_nodes()) {}

  std::size_t offset() const { return lexer_.offset(); }

  std::optional<Term> read() {
    try {
      return read_datum();
    } catch (const SourceError& error) {
      throw SourceError(error.place(), error.what() + look_alike_hint(error.place()));
    }
  }

 private:
  std::optional<Term> read_datum() {
    frames_.assign(1, Frame{});
    labels_.clear();
    while (frames_.front().data == 0 || frames_.size() > 1) {
      Token token = lexer_.next();
      if (token.type == TokenType::End) {
        check_end();
        return std::nullopt;
      }
      take(token.type, std::move(token.node));
    }
    Term term{std::exchange(nodes_, {})};
    assert(term.is_preorder());
    term.nodes.front().spacing = {.column = term[0].spacing.column};
    return term;
  }

  void take(TokenType type, Node node) {
    switch (type) {
      case TokenType::Atom:
        return end_datum(begin_datum(std::move(node)));
      case TokenType::Open:
        return open_list(node);
      case TokenType::Close:
        return close_list(node);
      case TokenType::Mark:
        return add_mark(std::move(node));
      case TokenType::Dot:
        return add_dot(std::move(node));
      case TokenType::Comment:
        return add_comment(std::move(node));
      case TokenType::DatumComment:
        deepen(node);
        ++open_comments_;
        return frames_.push_back({.opening = std::move(node), .first = next_id()});
      case TokenType::End:
        return;
    }
  }

  void open_list(const Node& opening) {
    deepen(opening);
    const NodeId id = begin_datum(opening);
    frames_.push_back({.opening = opening, .first = id});
  }

  void close_list(const Node& closing) {
    check_no_datum_is_due();
    const Frame& frame = frames_.back();
    if (!frame.is_list())
      fail(closing, fmt::format("unexpected '{}': nothing is open", closing.text));
    const char expected = closing_bracket(frame.opening.text);
    if (closing.text.front() != expected) {
      fail(closing, fmt::format("mismatched '{}': expected '{}' to close '{}'", closing.text,
                                expected, frame.opening.text));
    }
    if (frame.dot && frame.data == 0) lexer_.fail(*frame.dot, "misplaced dot: nothing follows it");
    const NodeId id = frame.first;
    frames_.pop_back();
    seal(id);
    end_datum(id);
  }

  void add_mark(Node mark) {
    deepen(mark);
    if (mark.text.ends_with('=') && open_comments_ == 0) labels_.insert(label_of(mark));
    frames_.back().marks.push_back(std::move(mark));
  }

  void add_dot(Node dot) {
    check_no_datum_is_due();
    Frame& frame = frames_.back();
    if (!frame.is_list() || frame.opening.text.starts_with('#')) {
      fail(dot, "misplaced dot: only a list can have one");
    }
    if (frame.dot) fail(dot, "misplaced dot: this list already has one");
    if (frame.data == 0) fail(dot, "misplaced dot: nothing comes before it");
    frame.dot = dot.offset;
    frame.data = 0;
    append(std::move(dot), frame.first);
  }

  void add_comment(Node comment) {
    Frame& frame = frames_.back();
    frame.comment_moved = !frame.marks.empty();
    if (!frame.is_list()) return;
    if (frame.comment_moved) {
      // The comment takes the place of the marks, which now follow it.
      Spacing& marks = frame.marks.front().spacing;
      comment.spacing = marks;
      marks.spaces = 1;
      marks.breaks = comment.text.starts_with(';') ? 1 : 0;
    }
    append(std::move(comment), frame.first);
  }

  /// Adds the first node of a datum, inside a Prefixed node for each mark before it.
  NodeId begin_datum(Node node) {
    check_datum_may_start(node);
    Frame& frame = frames_.back();
    ++frame.data;
    if (std::exchange(frame.comment_moved, false)) node.spacing.spaces = node.spacing.breaks = 0;
    NodeId parent = frame.parent();
    for (Node& mark : frame.marks) {
      parent =
          append({.kind = Kind::Prefixed, .spacing = mark.spacing, .offset = mark.offset}, parent);
      mark.spacing.spaces = mark.spacing.breaks = 0;
      append(std::move(mark), parent);
    }
    frame.marks.clear();
    return append(std::move(node), parent);
  }

  /// Completes the Prefixed nodes, and any `#;`, that were waiting for this datum.
  void end_datum(NodeId id) {
    for (id = at(id).parent; id != kNoNode && at(id).kind == Kind::Prefixed; id = at(id).parent) {
      seal(id);
    }
    if (frames_.back().is_comment()) end_datum_comment();
  }

  void end_datum_comment() {
    Node comment = std::move(frames_.back().opening);
    nodes_.resize(static_cast<std::size_t>(frames_.back().first));
    frames_.pop_back();
    --depth_;
    --open_comments_;
    // Only the outermost of nested `#;` comments is kept. Copying the text of each would take
    // quadratic time.
    if (frames_.back().is_list() && open_comments_ == 0)
      comment.text = lexer_.comment_from(comment);
    add_comment(std::move(comment));
  }

  void check_datum_may_start(const Node& node) const {
    const Frame& frame = frames_.back();
    if (frame.dot && frame.data > 0) {
      lexer_.fail(*frame.dot, "misplaced dot: more than one datum follows it");
    }
    if (frame.opening.text == "#u8(" && (node.kind != Kind::Number || !frame.marks.empty())) {
      fail(node, "a bytevector holds only numbers");
    }
    if (node.kind == Kind::Label && open_comments_ == 0 && !labels_.contains(label_of(node))) {
      fail(node, "undefined datum label");
    }
  }

  void check_no_datum_is_due() const {
    const Frame& frame = frames_.back();
    if (frame.marks.empty() && !frame.is_comment()) return;
    const Node& prefix = frame.marks.empty() ? frame.opening : frame.marks.back();
    fail(prefix, fmt::format("expected a datum after {}", prefix.text));
  }

  void check_end() const {
    check_no_datum_is_due();
    if (!frames_.back().is_list()) return;
    const Node& opening = frames_.back().opening;
    const char closing = closing_bracket(opening.text);
    fail(opening, fmt::format("unclosed {}: no '{}' matches this '{}'",
                              closing == ')' ? "parenthesis" : "bracket", closing, opening.text));
  }

  void deepen(const Node& node) {
    if (++depth_ <= max_nesting_) return;
    fail(node,
         fmt::format("nested more than {} deep; --max-nesting raises the limit", max_nesting_));
  }

  /// Ends a compound node, and the level of nesting that it opened.
  void seal(NodeId id) {
    at(id).size = next_id() - id;
    --depth_;
  }

  NodeId append(Node node, NodeId parent) {
    if (++nodes_read_ > max_nodes_) {
      fail(node,
           fmt::format("more than {} atoms and lists; --max-source raises the limit", max_nodes_));
    }
    node.parent = parent;
    nodes_.push_back(std::move(node));
    return next_id() - 1;
  }

  static std::string label_of(const Node& node) {
    return node.text.substr(0, node.text.size() - 1);
  }
  Node& at(NodeId id) { return nodes_[static_cast<std::size_t>(id)]; }
  NodeId next_id() const { return static_cast<NodeId>(nodes_.size()); }
  [[noreturn]] void fail(const Node& node, const std::string& cause) const {
    lexer_.fail(node.offset, cause);
  }

  Lexer lexer_;
  int max_nesting_;
  std::size_t max_nodes_;
  std::size_t nodes_read_ = 0;
  int depth_ = 0;
  int open_comments_ = 0;  ///< Labels inside a `#;` are neither defined nor checked.
  std::vector<Frame> frames_;
  std::vector<Node> nodes_;
  std::set<std::string> labels_;
};

}  // namespace

std::vector<Term> read_all(const SourcePtr& source, const ReadOptions& options) {
  Reader reader(source, 0, options);
  std::vector<Term> terms;
  while (std::optional<Term> term = reader.read()) terms.push_back(std::move(*term));
  return terms;
}

std::optional<Term> read_one(const SourcePtr& source, std::size_t& offset,
                             const ReadOptions& options) {
  Reader reader(source, offset, options);
  std::optional<Term> term = reader.read();
  offset = reader.offset();
  return term;
}

}  // namespace grasp
