#include "stepper/drawing/illustrator.h"

#include <algorithm>

#include "runtime/images/image_value.h"
#include "stepper/drawing/node_finder.h"
#include "stepper/watching/content.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

// More than these would not be legible in a frame.
constexpr int kDeepest = 11;
constexpr std::size_t kMostShownParts = 750;
constexpr std::size_t kMostTreeNodes = 48;
constexpr std::size_t kLongestRow = 20;
constexpr std::size_t kKeptFirst = 12;
constexpr std::size_t kKeptLast = 3;
/// Layout cuts a text shorter still.
constexpr std::size_t kLongestText = 60;

std::string bare_text(const Object* value) {
  if (const auto* character = as<Character>(value)) return to_utf8({&character->value, 1});
  const std::u32string& text = as<String>(value)->text;
  return to_utf8(text.size() > kLongestText ? text.substr(0, kLongestText) + U"…" : text);
}

/// Whether a node is the rest of the list around it, as in a chain of `cons`.
bool is_rest_of_list(const Reading& reading, NodeId node) {
  const auto* whole =
      node > 0 ? as<Pair>(reading.provenance[reading.term[node].parent].value) : nullptr;
  return whole != nullptr && whole->cdr->type == Type::Pair &&
         whole->cdr == reading.provenance[node].value &&
         reading.term.end(node) == reading.term.end(reading.term[node].parent);
}

}  // namespace

/// Works one value's sketches out into a Drawing, down to some depth.
class Illustrator::Composer {
 public:
  Composer(Illustrator& illustrator, NodeFinder finder, int deepest)
      : illustrator_(illustrator), finder_(std::move(finder)), deepest_(deepest) {}

  Drawing whole(const Sketch& sketch) { return compound(sketch, 0, 0, 0); }
  bool is_too_large() const { return parts_ > kMostShownParts || nodes_ > kMostTreeNodes; }

 private:
  /// `within` is the node of the nearest part around it that has one.
  Drawing part(const Sketch& open, NodeId within, int depth) {
    ++parts_;
    const NodeId node = finder_.take(open.value, within);
    const Sketch sketch =
        open.form == Drawing::Form::Text && open.value != nullptr ? opened(open) : open;
    Drawing drawing{.form = sketch.form, .node = node};
    if (sketch.form == Drawing::Form::Text) {
      drawing = leaf(sketch, node);
    } else if (depth > deepest_ && sketch.form != Drawing::Form::Nothing &&
               open.form == Drawing::Form::Text) {
      drawing.form = Drawing::Form::More;
    } else if (sketch.form != Drawing::Form::Nothing) {
      drawing = compound(sketch, node, node != kNoNode ? node : within, depth);
      if (node == kNoNode && sketch.form != Drawing::Form::Lines)
        drawing.node = finder_.take_holder(drawing, within);
    }
    drawing.name = open.name;
    return drawing;
  }

  /// A value is not drawn again inside its own drawing.
  Sketch opened(const Sketch& open) {
    if (std::ranges::count(path_, open.value) > 0) return open;
    if (std::optional<Sketch> own = illustrator_.artist_.sketch(open.value)) return *own;
    Stock& stock = illustrator_.stock_;
    const Sketch sketch =
        open.branch != Sketch::Branch::None ? stock.branch(open.value, open.branch) : open;
    return sketch.form == Drawing::Form::Text ? stock.sketch(open.value).value_or(open) : sketch;
  }

  Drawing compound(const Sketch& sketch, NodeId node, NodeId within, int depth) {
    Drawing drawing{.form = sketch.form, .node = node, .text = sketch.text};
    const bool is_grid = sketch.form == Drawing::Form::Grid || sketch.is_row;
    path_.push_back(sketch.value);
    const std::size_t count = sketch.parts.size();
    if (sketch.form == Drawing::Form::Tree) nodes_ += std::min(count - 1, kLongestRow);
    for (std::size_t i = 0; i < count && !is_too_large(); ++i) {
      // A long row keeps its ends.
      if (count > kLongestRow && i == kKeptFirst && !is_grid) {
        drawing.parts.push_back({Drawing::Form::More});
        i = count - kKeptLast;
      }
      const bool is_own = sketch.parts[i].form != Drawing::Form::Text;
      drawing.parts.push_back(part(sketch.parts[i], within, is_own ? depth : depth + 1));
      if (sketch.form == Drawing::Form::Tree && i > 0 &&
          drawing.parts.back().form == Drawing::Form::Nothing)
        --nodes_;
    }
    path_.pop_back();
    return drawing;
  }

  Drawing leaf(const Sketch& sketch, NodeId node) {
    if (sketch.value == nullptr)
      return {.form = Drawing::Form::Text, .text = sketch.text, .kind = Kind::Comment};
    if (FigurePtr figure = illustrator_.figure_for(sketch.value))
      return {.form = Drawing::Form::Image, .node = node, .figure = std::move(figure)};
    Content content = glimpse(sketch.value, illustrator_.interpreter_.world().dialect);
    if (node != kNoNode) content.text = finder_.text_of(node, kLongestText);
    if (sketch.is_bare && is_any<Type::String, Type::Character>(sketch.value))
      content = {bare_text(sketch.value)};
    return {content.text.empty() ? Drawing::Form::Nothing : Drawing::Form::Text, node, content.text,
            content.kind, content.role};
  }

  Illustrator& illustrator_;
  NodeFinder finder_;
  int deepest_;
  std::size_t parts_ = 0;
  std::size_t nodes_ = 0;    ///< Of trees.
  std::vector<Value> path_;  ///< The values whose drawings are being worked out.
};

Illustrator::Illustrator(Interpreter& interpreter, StockDrawings chosen)
    : interpreter_(interpreter), stock_(chosen, interpreter.world().dialect) {
  interpreter.set_illustrator([this](Value value) {
    artist_.refuel();
    return drawing_for(value, nullptr, 0, true);
  });
}

void Illustrator::illustrate(Reading& reading) {
  if (std::exchange(reading.is_illustrated, true)) return;
  artist_.refuel();
  Term& term = reading.term;
  // The items of one list are shown alike. So the rest of a list is not drawn apart from its start,
  // and lists that the stock would draw in different ways all stay text.
  NodeId end_of_text = 0;
  for (NodeId node = 0; node < term.size();) {
    if (Value value = reading.provenance[node].value) {
      const bool is_row = is_any<Type::Pair, Type::Vector>(value);
      const bool uses_stock = !is_row || (node >= end_of_text && !is_rest_of_list(reading, node));
      if (DrawingPtr drawing = drawing_for(value, &reading, node, uses_stock)) {
        term.nodes[node].drawing = std::move(drawing);
      } else if (is_row && uses_stock && !stock_.draws_items_alike(value)) {
        end_of_text = term.end(node);
      }
    }
    node = term[node].drawing ? term.end(node) : node + 1;
  }
}

DrawingPtr Illustrator::drawing_for(Value value, const Reading* reading, NodeId node,
                                    bool uses_stock) {
  if (!is_program_value(value)) return nullptr;
  if (FigurePtr figure = figure_for(value)) return drawing_of(std::move(figure));
  std::optional<Sketch> sketch = artist_.sketch(value);
  if (!sketch && uses_stock) sketch = stock_.sketch(value);
  if (!sketch) return nullptr;
  if (sketch->form == Drawing::Form::Lines) {
    const FigurePtr figure = figure_for(sketch->parts[0].value);
    return figure ? drawing_of(figure) : nullptr;
  }
  // What is too large to be read loses its deepest levels.
  const NodeFinder finder(reading, node);
  for (int deepest = kDeepest; deepest >= 0; --deepest) {
    Composer composer(*this, finder, deepest);
    Drawing drawing = composer.whole(*sketch);
    if (!composer.is_too_large()) return std::make_shared<const Drawing>(std::move(drawing));
  }
  return nullptr;
}

FigurePtr Illustrator::figure_for(Value value) {
  const auto* closure = as<Closure>(unnamed(value));
  const auto* image = as<ImageValue>(closure != nullptr ? closure->picture : value);
  if (image == nullptr) return nullptr;
  const std::string obstacle = obstacle_to_drawing(*image->figure);
  if (refusal_.empty() && !obstacle.empty())
    refusal_ = "an image is too large to draw, and is shown as text: " + obstacle;
  return obstacle.empty() ? image->figure : nullptr;
}

std::vector<Artist::Warning> Illustrator::warnings() const {
  std::vector<Artist::Warning> all = artist_.warnings();
  if (!refusal_.empty()) all.emplace_back(Place{}, refusal_);
  return all;
}

}  // namespace grasp
