#pragma once

#include <memory>
#include <string>

#include "paint/cairo_painter.h"

namespace grasp {

/// Writes a PDF page by page, and hands out the bytes as it goes. Text stays text, so that a reader
/// can search and copy it.
class PdfDocument {
 public:
  /// `size` is in points. `title` may be empty.
  PdfDocument(Size size, const std::string& title, Typeface& typeface);
  PdfDocument(const PdfDocument&) = delete;
  PdfDocument& operator=(const PdfDocument&) = delete;
  ~PdfDocument();

  /// Adds a page, and gives the file's next bytes.
  std::string page(const Picture& picture, double scale);
  /// Ends the document, and gives the file's last bytes.
  std::string finish();

 private:
  struct Canvas;
  std::string take_bytes();

  Typeface& typeface_;
  std::string bytes_;
  std::unique_ptr<Canvas> canvas_;
};

}  // namespace grasp
