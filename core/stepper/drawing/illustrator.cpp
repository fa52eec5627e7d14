#include "stepper/drawing/illustrator.h"

#include <algorithm>

#include "runtime/images/image_value.h"
#include "stepper/drawing/node_finder.h"
#include "stepper/watching/content.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

// A drawing past these limits would not be legible in a frame.
constexpr int kDeepest = 11;
constexpr std::size_t kMostShownParts = 750;
constexpr std::size_t kMostTreeNodes = 48;
constexpr std::size_t kLongestRow = 20;
constexpr std::size_t kKeptFirst = 12;
constexpr std::size_t kKeptLast = 3;
/// This limit only bounds the work. Layout cuts a text shorter still.
constexpr std::size_t kLongestText = 60;

std::string bare_text(const Object* value) {
  if (const auto* character = as<Character>(value)) return to_utf8({&character->value, 1});
  const std::u32string& text = as<String>(value)->text;
  return to_utf8(text.size() > kLongestText ? text.substr(0, kLongestText) + U"…" : text);
}

/// Whether a node is the rest of the list around it, as in a chain of `cons`.
bool is_rest_of_list(const ReadbackTerm& readback, NodeId node) {
  const auto* whole =
      node > 0 ? as<Pair>(readback.provenance[readback.term[node].parent].value) : nullptr;
  return whole != nullptr && whole->cdr->type == Type::Pair &&
         whole->cdr == readback.provenance[node].value &&
         readback.term.end(node) == readback.term.end(readback.term[node].parent);
}

}  // namespace

/// Expands one value's ShallowDrawings, level by level down to `deepest`, into a Drawing.
class Illustrator::Composer {
 public:
  Composer(Illustrator& illustrator, NodeFinder finder, int deepest)
      : illustrator_(illustrator), finder_(std::move(finder)), deepest_(deepest) {}

  Drawing whole(const ShallowDrawing& shallow_drawing) {
    return compound(shallow_drawing, 0, 0, 0);
  }
  bool is_too_large() const { return parts_ > kMostShownParts || nodes_ > kMostTreeNodes; }

 private:
  /// `within` is the node of the nearest enclosing part that has a node.
  Drawing part(const ShallowDrawing& open, NodeId within, int depth) {
    ++parts_;
    const NodeId node = finder_.take(open.value, within);
    const ShallowDrawing shallow_drawing =
        open.form == Drawing::Form::Text && open.value != nullptr ? opened(open) : open;
    Drawing drawing{.form = shallow_drawing.form, .node = node};
    if (shallow_drawing.form == Drawing::Form::Text) {
      drawing = leaf(shallow_drawing, node);
    } else if (depth > deepest_ && shallow_drawing.form != Drawing::Form::Nothing &&
               open.form == Drawing::Form::Text) {
      drawing.form = Drawing::Form::More;
    } else if (shallow_drawing.form != Drawing::Form::Nothing) {
      drawing = compound(shallow_drawing, node, node != kNoNode ? node : within, depth);
      if (node == kNoNode && shallow_drawing.form != Drawing::Form::Lines)
        drawing.node = finder_.take_holder(drawing, within);
    }
    drawing.name = open.name;
    return drawing;
  }

  /// The next level of an open part. A value is not drawn again inside its own drawing.
  ShallowDrawing opened(const ShallowDrawing& open) {
    if (std::ranges::count(path_, open.value) > 0) return open;
    if (std::optional<ShallowDrawing> own = illustrator_.user_drawer_.shallow_drawing(open.value))
      return *own;
    BuiltinDrawer& builtin = illustrator_.builtin_drawer_;
    const ShallowDrawing shallow_drawing = open.branch != ShallowDrawing::Branch::None
                                               ? builtin.branch(open.value, open.branch)
                                               : open;
    return shallow_drawing.form == Drawing::Form::Text
               ? builtin.shallow_drawing(open.value).value_or(open)
               : shallow_drawing;
  }

  Drawing compound(const ShallowDrawing& shallow_drawing, NodeId node, NodeId within, int depth) {
    Drawing drawing{.form = shallow_drawing.form, .node = node, .text = shallow_drawing.text};
    const bool is_grid = shallow_drawing.form == Drawing::Form::Grid || shallow_drawing.is_row;
    path_.push_back(shallow_drawing.value);
    const std::size_t count = shallow_drawing.parts.size();
    if (shallow_drawing.form == Drawing::Form::Tree) nodes_ += std::min(count - 1, kLongestRow);
    for (std::size_t i = 0; i < count && !is_too_large(); ++i) {
      // A long row shows only its first and last items.
      if (count > kLongestRow && i == kKeptFirst && !is_grid) {
        drawing.parts.push_back({Drawing::Form::More});
        i = count - kKeptLast;
      }
      const bool is_own = shallow_drawing.parts[i].form != Drawing::Form::Text;
      drawing.parts.push_back(part(shallow_drawing.parts[i], within, is_own ? depth : depth + 1));
      if (shallow_drawing.form == Drawing::Form::Tree && i > 0 &&
          drawing.parts.back().form == Drawing::Form::Nothing)
        --nodes_;
    }
    path_.pop_back();
    return drawing;
  }

  Drawing leaf(const ShallowDrawing& shallow_drawing, NodeId node) {
    if (shallow_drawing.value == nullptr)
      return {.form = Drawing::Form::Text, .text = shallow_drawing.text, .kind = Kind::Comment};
    if (FigurePtr figure = illustrator_.figure_for(shallow_drawing.value))
      return {.form = Drawing::Form::Image, .node = node, .figure = std::move(figure)};
    Content content =
        brief_content(shallow_drawing.value, illustrator_.interpreter_.runtime().dialect);
    if (node != kNoNode) content.text = finder_.text_of(node, kLongestText);
    if (shallow_drawing.is_bare && is_any<Type::String, Type::Character>(shallow_drawing.value))
      content = {bare_text(shallow_drawing.value)};
    return {content.text.empty() ? Drawing::Form::Nothing : Drawing::Form::Text, node, content.text,
            content.kind, content.role};
  }

  Illustrator& illustrator_;
  NodeFinder finder_;
  int deepest_;
  std::size_t parts_ = 0;
  std::size_t nodes_ = 0;    ///< The number of tree nodes so far.
  std::vector<Value> path_;  ///< The values whose drawings are being worked out.
};

Illustrator::Illustrator(Interpreter& interpreter, BuiltinDrawings chosen)
    : interpreter_(interpreter), builtin_drawer_(chosen, interpreter.runtime().dialect) {
  interpreter.display().illustrate = [this](Value value) {
    user_drawer_.refuel();
    return drawing_for(value, nullptr, 0, true);
  };
}

void Illustrator::illustrate(ReadbackTerm& readback) {
  if (std::exchange(readback.is_illustrated, true)) return;
  user_drawer_.refuel();
  Term& term = readback.term;
  // The items of one list are shown alike. So the tail of a list is not drawn apart from its start,
  // and if the built-in drawings would differ among the items, the items all stay text.
  NodeId end_of_text = 0;
  for (NodeId node = 0; node < term.size();) {
    if (Value value = readback.provenance[node].value) {
      const bool is_row = is_any<Type::Pair, Type::Vector>(value);
      const bool uses_builtin =
          !is_row || (node >= end_of_text && !is_rest_of_list(readback, node));
      if (DrawingPtr drawing = drawing_for(value, &readback, node, uses_builtin)) {
        term.nodes[node].drawing = std::move(drawing);
      } else if (is_row && uses_builtin && !builtin_drawer_.draws_items_alike(value)) {
        end_of_text = term.end(node);
      }
    }
    node = term[node].drawing ? term.end(node) : node + 1;
  }
}

DrawingPtr Illustrator::drawing_for(Value value, const ReadbackTerm* readback, NodeId node,
                                    bool uses_builtin) {
  if (!is_program_value(value)) return nullptr;
  if (FigurePtr figure = figure_for(value)) return drawing_of(std::move(figure));
  std::optional<ShallowDrawing> shallow_drawing = user_drawer_.shallow_drawing(value);
  if (!shallow_drawing && uses_builtin) shallow_drawing = builtin_drawer_.shallow_drawing(value);
  if (!shallow_drawing) return nullptr;
  if (shallow_drawing->form == Drawing::Form::Lines) {
    const FigurePtr figure = figure_for(shallow_drawing->parts[0].value);
    return figure ? drawing_of(figure) : nullptr;
  }
  // A drawing that is too large to read loses its deepest levels, one at a time.
  const NodeFinder finder(readback, node);
  for (int deepest = kDeepest; deepest >= 0; --deepest) {
    Composer composer(*this, finder, deepest);
    Drawing drawing = composer.whole(*shallow_drawing);
    if (!composer.is_too_large()) return std::make_shared<const Drawing>(std::move(drawing));
  }
  return nullptr;
}

FigurePtr Illustrator::figure_for(Value value) {
  const auto* closure = as<Closure>(unnamed(value));
  const auto* image = as<ImageValue>(closure != nullptr ? closure->picture : value);
  if (image == nullptr) return nullptr;
  const std::string obstacle = why_not_drawable(*image->figure);
  if (refusal_.empty() && !obstacle.empty())
    refusal_ = "an image is too large to draw, and is shown as text: " + obstacle;
  return obstacle.empty() ? image->figure : nullptr;
}

std::vector<UserDrawer::Warning> Illustrator::warnings() const {
  std::vector<UserDrawer::Warning> all = user_drawer_.warnings();
  if (!refusal_.empty()) all.emplace_back(Place{}, refusal_);
  return all;
}

}  // namespace grasp
