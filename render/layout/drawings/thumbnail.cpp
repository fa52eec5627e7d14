#include <algorithm>

#include "layout/drawings/parts.h"

namespace grasp {
namespace {

using Form = Drawing::Form;

// In ch.
constexpr Size kRim{0.4, 0.3};
constexpr double kLargestZoom = 0.2;
constexpr double kLargestDot = 0.5;
constexpr double kBetweenWords = 0.55;
constexpr double kInSmallCell = 0.35;

/// Each part is as tall as the thumbnail. Text is never made small: it is kept or left out.
class Thumbnailer {
 public:
  Thumbnailer(const Painter& measurer, double height, double zoom)
      : measurer_(measurer), height_(height), zoom_(zoom) {}

  Illustration part(const Drawing& drawing, ItemOwner owner, double widest) const {
    switch (drawing.form) {
      case Form::Nothing:
        return blank_for(drawing, {0, height_});
      case Form::Image:
        return centred(image_part(drawing, owner, zoom_));
      case Form::Lines:
        return words(drawing, owner, {}, widest);
      case Form::Tree:
        return tree(drawing, owner, widest);
      case Form::Cells:
        return cells(drawing, owner, widest);
      case Form::Grid:
        return shrunk(board(drawing, owner), widest);
      case Form::Card:
        return words(drawing, owner,
                     {centred(text_part({.text = drawing.text, .role = Role::Data}, owner,
                                        measurer_, widest))},
                     widest);
      case Form::Text:
      case Form::More:
        break;
    }
    return centred(text_part(drawing, owner, measurer_, widest));
  }

 private:
  Illustration centred(const Illustration& inner, double scale = 1) const {
    Illustration row{{scale * inner.size.width, height_}};
    row.add(inner, {0, (height_ - scale * inner.size.height) / 2}, scale);
    return row;
  }

  Illustration shrunk(const Illustration& inner, double widest) const {
    return centred(inner, std::min(fitting_scale(inner.size, {widest, height_}), kLargestDot));
  }

  Illustration in_a_row(const Drawing& whole, const std::vector<Illustration>& parts,
                        double gap) const {
    Illustration row{{-gap, height_}};
    for (const Illustration& next : parts) {
      row.add(next, {row.size.width + gap, 0});
      row.size.width += gap + next.size.width;
    }
    Illustration named = blank_for(whole, {std::max(row.size.width, 0.0), height_});
    named.add(row, {});
    return named;
  }

  /// The leading parts that fit in `widest`, but at least one, and then an ellipsis for the rest.
  template <typename Wrap>
  std::vector<Illustration> leading(const Drawing& whole, ItemOwner owner,
                                    std::vector<Illustration> shown, double widest,
                                    Wrap wrap) const {
    double width = 0;
    for (const Illustration& heading : shown) width += heading.size.width;
    for (std::size_t i = 0; i < whole.parts.size(); ++i) {
      const ItemOwner own = owner.of(whole.parts[i], i);
      // A card within another shows only its title, since its fields would run into its neighbours.
      const Drawing& inner = whole.parts[i];
      const Drawing title{Form::Text, inner.node, inner.text, Kind::Symbol, Role::Data};
      Illustration next = wrap(part(inner.form == Form::Card ? title : inner, own, widest), own);
      width += next.size.width;
      if (width > widest && i > 0) {
        const ItemOwner rest = owner.of({}, whole.parts.size());
        shown.push_back(wrap(part({Form::More}, rest, widest), rest));
        break;
      }
      shown.push_back(std::move(next));
    }
    return shown;
  }

  Illustration words(const Drawing& whole, ItemOwner owner, std::vector<Illustration> heading,
                     double widest) const {
    const auto as_it_is = [](Illustration word, ItemOwner) { return word; };
    return in_a_row(whole, leading(whole, owner, std::move(heading), widest, as_it_is),
                    kBetweenWords);
  }

  Illustration cells(const Drawing& whole, ItemOwner owner, double widest) const {
    const auto in_cell = [&](const Illustration& item, ItemOwner own) {
      return backed(item, LayoutItem::Kind::Cell, {item.size.width + 2 * kInSmallCell, height_},
                    own);
    };
    return in_a_row(whole, leading(whole, owner, {}, widest, in_cell), 0);
  }

  /// The label of the root tells which tree it is, and dots tell its shape.
  Illustration tree(const Drawing& whole, ItemOwner owner, double widest) const {
    const Drawing& label = whole.parts[0];
    const bool has_lines = label.form == Form::Lines && !label.parts.empty();
    const Drawing& first = has_lines ? label.parts[0] : label;
    const ItemOwner own = has_lines ? owner.of(label, 0).of(first, 0) : owner.of(label, 0);
    const Illustration name = part(first, own, 0.7 * widest);
    const Illustration shape = shrunk(dots(whole, owner).illustration(), widest / 2);
    return in_a_row(whole, {name, shape}, name.items.empty() ? 0 : kBetweenWords);
  }

  /// The shape of a tree, in units of one dot's width.
  static TreeShape dots(const Drawing& drawing, ItemOwner owner) {
    const bool is_tree = drawing.form == Form::Tree;
    Illustration dot = blank_for(is_tree ? Drawing{} : Drawing{.node = drawing.node}, {1, 1});
    if (drawing.form != Form::Nothing)
      dot.items = {owner.item(LayoutItem::Kind::Disc, {0, 0, 1, 1})};
    TreeShape shape(dot);
    if (!is_tree) return shape;
    std::vector<TreeShape::Child> children;
    for (std::size_t i = 1; i < drawing.parts.size(); ++i) {
      const Drawing& child = drawing.parts[i];
      children.push_back(
          {dots(child, owner.of(child, i)), owner.of(child, i), child.form == Form::Nothing});
    }
    shape.hang(children, {0.9, 0.5});
    shape.name(drawing.node);
    return shape;
  }

  /// A grid in units of one square's width, with a dot for whatever is on a square.
  static Illustration board(const Drawing& grid, ItemOwner owner) {
    Illustration all;
    for (std::size_t y = 0; y < grid.parts.size(); ++y) {
      const Drawing& row = grid.parts[y];
      for (std::size_t x = 0; x < row.parts.size(); ++x) {
        const Rect square{static_cast<double>(x), static_cast<double>(y), 1, 1};
        const ItemOwner own = owner.of({}, y).of({}, x);
        all.items.push_back(own.item(LayoutItem::Kind::Cell, square));
        all.items.back().nesting = static_cast<int>((x + y) % 2);
        if (row.parts[x].form != Form::Nothing)
          all.items.push_back(own.item(LayoutItem::Kind::Disc, square.grown(-0.1, -0.1)));
        all.size = larger(all.size, {square.right(), square.bottom()});
      }
    }
    return all;
  }

  const Painter& measurer_;
  double height_;
  double zoom_;
};

}  // namespace

Illustration thumbnail_of(const Drawing& drawing, const Painter& measurer, Size room) {
  const Size inside{room.width - 2 * kRim.width, room.height - 2 * kRim.height};
  if (drawing.form != Form::Image) {
    const Size largest{inside.width / 2, inside.height - 0.2};
    const double zoom = std::min(zoom_within(drawing, largest, largest), kLargestZoom);
    return on_data_box(Thumbnailer(measurer, inside.height, zoom).part(drawing, {}, inside.width),
                       kRim);
  }
  const Size paper{inside.width, room.height - 2 * kPaperMargin};
  const Size space{paper.width - kPaperMargin, paper.height - kPaperMargin};
  const Illustration image =
      image_part(drawing, {}, std::min(fitting_scale(drawing.figure->size, space), kLargestZoom));
  const Illustration on_paper =
      backed(image, LayoutItem::Kind::Paper,
             {image.size.width + kPaperMargin, image.size.height + kPaperMargin}, {});
  Illustration whole{{on_paper.size.width + 2 * kPaperMargin, room.height}};
  whole.add(on_paper, {kPaperMargin, (room.height - on_paper.size.height) / 2});
  return whole;
}

}  // namespace grasp
