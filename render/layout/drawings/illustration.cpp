#include "layout/drawings/illustration.h"

#include <algorithm>

#include "layout/breaks.h"
#include "layout/drawings/parts.h"

namespace grasp {
namespace {

using Form = Drawing::Form;

// In ch.
constexpr double kNaturalZoom = 0.2;
constexpr Size kLargestImage{26, 13};
constexpr double kLeastImage = 1.2;
constexpr double kAroundPaper = 0.25;
constexpr Size kLargestInPart{9, 8};
constexpr Size kLargestInSquare{2.3, 2.3};
constexpr double kWidestLabel = 16;
constexpr double kDisc = 2.6;
constexpr double kMissing = 1.8;
constexpr double kDot = 0.8;
constexpr double kCell = 2.3;
constexpr double kSquare = 2.6;
constexpr double kInCell = 0.5;
constexpr Size kTreeGap{0.6, 0.9};
constexpr Size kPaddingOfDataBox{0.55, 0.65};
constexpr Size kPaddingOfCells{0.3, 0.45};
constexpr double kAfterField = 1;

class FullSize {
 public:
  FullSize(const Painter& measurer, double zoom) : measurer_(measurer), zoom_(zoom) {}

  Illustration part(const Drawing& drawing, ItemOwner owner) const {
    switch (drawing.form) {
      case Form::Nothing:
        return blank_for(drawing, {});
      case Form::Image: {
        const Illustration image = image_part(drawing, owner, zoom_);
        return backed(image, LayoutItem::Kind::Paper, image.size, owner);
      }
      case Form::Lines:
        return lines(drawing, owner);
      case Form::Tree:
        return tree(drawing, owner).illustration();
      case Form::Cells:
        return cells(drawing, owner);
      case Form::Grid:
        return grid(drawing, owner);
      case Form::Card:
        return card(drawing, owner);
      case Form::Text:
      case Form::More:
        break;
    }
    return text_part(drawing, owner, measurer_, kWidestLabel);
  }

 private:
  std::vector<Illustration> parts_of(const Drawing& whole, ItemOwner owner) const {
    std::vector<Illustration> parts;
    for (const Drawing& inner : whole.parts)
      parts.push_back(part(inner, owner.of(inner, parts.size())));
    return parts;
  }

  Illustration lines(const Drawing& drawing, ItemOwner owner) const {
    const std::vector<Illustration> parts = parts_of(drawing, owner);
    Size size;
    for (const Illustration& line : parts)
      size = {std::max(size.width, line.size.width), size.height + line.size.height};
    Illustration all = blank_for(drawing, size);
    for (double y = 0; const Illustration& line : parts) {
      all.add(line, {(size.width - line.size.width) / 2, y});
      y += line.size.height;
    }
    return all;
  }

  /// A node of a tree. Text stands on a disc, while a label that is itself a drawing needs none.
  Illustration node_of(const Drawing& label, ItemOwner own, ItemOwner owner) const {
    Illustration inner = part(label, own);
    if (inner.items.empty()) return backed(inner, LayoutItem::Kind::Disc, {kDot, kDot}, owner);
    const bool is_bare = label.form == Form::Text || label.form == Form::More ||
                         label.form == Form::Lines || label.form == Form::Tree;
    if (!is_bare && label.form != Form::Card) return inner;
    const bool is_tall = inner.size.height > kLineOfLabel;
    const double width = inner.size.width + (is_tall || inner.size.width > kDisc ? 1.4 : 0.6);
    return backed(inner, LayoutItem::Kind::Disc,
                  larger({kDisc, kDisc}, {width, inner.size.height + kDisc - kLineOfLabel}), owner);
  }

  TreeShape tree(const Drawing& drawing, ItemOwner owner) const {
    if (drawing.form == Form::Nothing) return TreeShape(blank_for(drawing, {kMissing, kDisc}));
    if (drawing.form != Form::Tree) return TreeShape(node_of(drawing, owner, owner));
    TreeShape shape(node_of(drawing.parts[0], owner.of(drawing.parts[0], 0), owner));
    std::vector<TreeShape::Child> children;
    for (std::size_t i = 1; i < drawing.parts.size(); ++i) {
      const Drawing& child = drawing.parts[i];
      children.push_back(
          {tree(child, owner.of(child, i)), owner.of(child, i), child.form == Form::Nothing});
    }
    shape.hang(children, kTreeGap);
    shape.name(drawing.node);
    return shape;
  }

  static Size cell_for(const Illustration& content, double least) {
    const bool is_text = !content.items.empty() && content.items[0].kind == LayoutItem::Kind::Text;
    return larger({least, least},
                  {content.size.width + (is_text ? 2 * kInCell : 0.3), content.size.height + 0.3});
  }

  Illustration cells(const Drawing& drawing, ItemOwner owner) const {
    const std::vector<Illustration> parts = parts_of(drawing, owner);
    Size size{0, kCell};
    for (const Illustration& item : parts)
      size = {size.width + cell_for(item, kCell).width,
              std::max(size.height, cell_for(item, kCell).height)};
    Illustration row = blank_for(drawing, size);
    double x = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const Size cell{cell_for(parts[i], kCell).width, size.height};
      // Images are aligned at the bottom, so that a row of bars is a chart.
      const double lift = drawing.parts[i].figure ? size.height - cell_for(parts[i], 0).height : 0;
      Illustration item{{parts[i].size.width, parts[i].size.height + lift}};
      item.add(parts[i], {0, lift});
      row.add(backed(item, LayoutItem::Kind::Cell, cell, owner.of(drawing.parts[i], i)), {x, 0});
      x += cell.width;
    }
    return row;
  }

  /// A grid that has empty squares is taken for a board, and is chequered.
  Illustration grid(const Drawing& drawing, ItemOwner owner) const {
    std::vector<std::vector<Illustration>> rows;
    Size square{kSquare, kSquare};
    std::size_t columns = 0;
    bool is_board = false;
    for (const Drawing& row : drawing.parts) {
      rows.push_back(row.form == Form::Cells ? parts_of(row, owner.of(row, rows.size()))
                                             : std::vector{part(row, owner.of(row, rows.size()))});
      columns = std::max(columns, rows.back().size());
      for (const Illustration& item : rows.back()) {
        square = larger(square, cell_for(item, kSquare));
        is_board = is_board || item.items.empty();
      }
    }
    Illustration all = blank_for(drawing, {square.width * static_cast<double>(columns),
                                           square.height * static_cast<double>(rows.size())});
    for (std::size_t y = 0; y < rows.size(); ++y) {
      const Drawing& row = drawing.parts[y];
      Illustration line = blank_for(row, {all.size.width, square.height});
      for (std::size_t x = 0; x < rows[y].size(); ++x) {
        Illustration cell = backed(rows[y][x], LayoutItem::Kind::Cell, square,
                                   square_of(owner, row, y, x, is_board));
        cell.items[0].nesting = is_board ? static_cast<int>((x + y) % 2) : 0;
        line.add(cell, {square.width * static_cast<double>(x), 0});
      }
      all.add(line, {0, square.height * static_cast<double>(y)});
    }
    return all;
  }

  /// The squares of a board stay where they are, while a table's cells go with their items.
  static ItemOwner square_of(ItemOwner grid, const Drawing& row, std::size_t y, std::size_t x,
                             bool is_board) {
    return is_board || row.parts.empty() ? grid.of({}, y).of({}, x)
                                         : grid.of(row, y).of(row.parts[x], x);
  }

  Illustration card(const Drawing& drawing, ItemOwner owner) const {
    const std::vector<Illustration> values = parts_of(drawing, owner);
    const Illustration title =
        text_part({.text = drawing.text, .role = Role::Data}, owner, measurer_, kWidestLabel);
    std::vector<Illustration> names;
    Size size = title.size;
    double column = 0;
    for (const Drawing& field : drawing.parts) {
      names.push_back(text_part({.text = field.name, .kind = Kind::Comment},
                                owner.of({}, names.size()), measurer_, kWidestLabel));
      column = std::max(column, names.back().size.width + kAfterField);
    }
    Illustration body;
    body.add(title, {});
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Drawing& field = drawing.parts[i];
      const bool is_nested = field.form == Form::Card;
      const Illustration value = is_nested ? backed(values[i], LayoutItem::Kind::Cell,
                                                    cell_for(values[i], kCell), owner.of(field, i))
                                           : values[i];
      const double height = std::max(value.size.height, kLineOfLabel) + 0.25;
      body.add(names[i], {0, size.height + (height - kLineOfLabel) / 2});
      body.add(value, {column, size.height + (height - value.size.height) / 2});
      size = {std::max(size.width, column + value.size.width), size.height + height};
    }
    Illustration whole = blank_for(drawing, size);
    whole.add(body, {});
    return whole;
  }

  const Painter& measurer_;
  double zoom_;
};

}  // namespace

Illustration illustration_of(const Drawing& drawing, const Painter& measurer, double zoom) {
  if (drawing.form != Form::Image) {
    const bool is_boxed = drawing.form == Form::Cells || drawing.form == Form::Grid;
    const double inner =
        std::min(kNaturalZoom, zoom_within(drawing, kLargestInPart, kLargestInSquare));
    return on_data_box(FullSize(measurer, inner).part(drawing, {}),
                       is_boxed ? kPaddingOfCells : kPaddingOfDataBox);
  }
  const Size pixels = drawing.figure->size;
  zoom = std::max(zoom, kLeastImage / std::max({pixels.width, pixels.height, 1.0}));
  const Illustration image = image_part(drawing, {}, zoom);
  const Size paper{image.size.width + 2 * kPaperMargin, image.size.height + 2 * kPaperMargin};
  const Illustration on_paper = backed(image, LayoutItem::Kind::Paper, paper, {});
  Illustration whole{
      {paper.width + 2 * kAroundPaper, std::max(paper.height + 3 * kAroundPaper, spacing::kRow)}};
  whole.add(on_paper, {kAroundPaper, (whole.size.height - paper.height) / 2});
  return whole;
}

double zoom_for(const Term& term) {
  double zoom = kNaturalZoom;
  for (const Node& node : term.nodes) {
    if (node.drawing && node.drawing->figure && node.kind != Kind::Note)
      zoom = std::min(zoom, fitting_scale(node.drawing->figure->size, kLargestImage));
  }
  return zoom;
}

}  // namespace grasp
