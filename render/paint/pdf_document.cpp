#include "paint/pdf_document.h"

#include <cairo-pdf.h>

#include <utility>

#include "paint/cairo_marks.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

cairo_status_t append(void* bytes, const unsigned char* data, unsigned int size) noexcept {
  try {
    static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), size);
    return CAIRO_STATUS_SUCCESS;
  } catch (const std::bad_alloc&) {
    return CAIRO_STATUS_NO_MEMORY;
  }
}

}  // namespace

/// Cairo's objects, which are defined here so that the header need not include Cairo.
struct PdfDocument::Canvas {
  SurfacePtr surface;
  CairoPtr cairo{cairo_create(surface.get())};
};

PdfDocument::PdfDocument(Size size, const std::string& title, Typeface& typeface)
    : typeface_(typeface),
      canvas_(new Canvas{SurfacePtr(
          cairo_pdf_surface_create_for_stream(append, &bytes_, size.width, size.height))}) {
  cairo_surface_t* pdf = canvas_->surface.get();
  // Cairo would write the current time, and no two runs would give the same bytes.
  cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATE_DATE, "");
  if (!title.empty())
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_TITLE, to_utf8(to_utf32(title)).c_str());
}

PdfDocument::~PdfDocument() = default;

std::string PdfDocument::page(const Picture& picture, double scale) {
  cairo_t* cairo = canvas_->cairo.get();
  cairo_save(cairo);
  cairo_scale(cairo, scale, scale);
  const Rect page{0, 0, 1.0 * picture.width, 1.0 * picture.height};
  draw_mark(cairo, {.shape = Mark::Shape::Rectangle, .colour = picture.background, .rect = page});
  for (const Mark& mark : picture.marks) {
    if (mark.shape == Mark::Shape::Text) {
      set_colour(cairo, mark.colour);
      typeface_.show(cairo, mark);
    } else {
      draw_mark(cairo, mark);
    }
  }
  cairo_restore(cairo);
  cairo_show_page(cairo);
  return take_bytes();
}

std::string PdfDocument::finish() {
  cairo_surface_finish(canvas_->surface.get());
  return take_bytes();
}

std::string PdfDocument::take_bytes() {
  check_status(cairo_status(canvas_->cairo.get()));
  check_status(cairo_surface_status(canvas_->surface.get()));
  return std::exchange(bytes_, {});
}

}  // namespace grasp
