#include "encode/picture_file.h"

extern "C" {
#include <libswscale/swscale.h>
}

#include <cstring>
#include <stdexcept>
#include <tuple>

#include "encode/video/libav.h"
#include "figure/pixel.h"
#include "image/png.h"

namespace grasp {
namespace {

constexpr std::int64_t kMostPicturePixels = 25'000'000;

[[noreturn]] void reject_picture() {
  throw std::runtime_error("the picture is damaged, or has over 25 million pixels");
}

/// PNGs go to libpng, since libav drops the transparent colour of a PNG with few bits to a pixel.
Image png_picture(std::string_view bytes) {
  try {
    return decode_png(bytes, kMostPicturePixels);
  } catch (const std::runtime_error&) {
    reject_picture();
  }
}

/// Chooses the decoder from the first bytes, so that libav's other decoders never see a file that a
/// program names.
AVCodecID codec_of_picture(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xD8")) return AV_CODEC_ID_MJPEG;
  if (bytes.starts_with("GIF8")) return AV_CODEC_ID_GIF;
  if (bytes.starts_with("BM")) return AV_CODEC_ID_BMP;
  throw std::runtime_error("it is not a PNG, JPEG, GIF or BMP picture");
}

AvPtr<AVFrame> first_frame(std::string_view bytes) {
  const AVCodec* decoder = avcodec_find_decoder(codec_of_picture(bytes));
  if (decoder == nullptr) throw std::runtime_error("this build of libav cannot decode it");
  const AvPtr<AVCodecContext> codec = av_own(avcodec_alloc_context3(decoder));
  codec->max_pixels = kMostPicturePixels;
  codec->flags |= AV_CODEC_FLAG_BITEXACT;
  const AvPtr<AVPacket> packet = av_own(av_packet_alloc());
  if (av_new_packet(packet.get(), static_cast<int>(bytes.size())) < 0) throw std::bad_alloc();
  std::memcpy(packet->data, bytes.data(), bytes.size());
  AvPtr<AVFrame> frame = av_own(av_frame_alloc());
  if (avcodec_open2(codec.get(), decoder, nullptr) < 0 ||
      avcodec_send_packet(codec.get(), packet.get()) < 0 ||
      avcodec_send_packet(codec.get(), nullptr) < 0 ||
      avcodec_receive_frame(codec.get(), frame.get()) < 0)
    reject_picture();
  return frame;
}

}  // namespace

Image decode_picture(std::string_view bytes) {
  if (bytes.starts_with("\x89PNG")) return png_picture(bytes);
  av_log_set_level(AV_LOG_QUIET);
  const AvPtr<AVFrame> frame = first_frame(bytes);
  const AvPtr<AVFrame> rgba = av_own(av_frame_alloc());
  std::tie(rgba->width, rgba->height, rgba->format) =
      std::tuple(frame->width, frame->height, AV_PIX_FMT_RGBA);
  if (av_frame_get_buffer(rgba.get(), 0) < 0) throw std::bad_alloc();
  const std::unique_ptr<SwsContext, void (*)(SwsContext*)> converter(
      sws_getContext(frame->width, frame->height, static_cast<AVPixelFormat>(frame->format),
                     frame->width, frame->height, AV_PIX_FMT_RGBA,
                     SWS_BILINEAR | SWS_BITEXACT | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT, nullptr,
                     nullptr, nullptr),
      sws_freeContext);
  if (!converter) throw std::runtime_error("its kind of pixels is not supported");
  sws_scale(converter.get(), frame->data, frame->linesize, 0, frame->height, rgba->data,
            rgba->linesize);
  Image image{frame->width, frame->height};
  for (std::ptrdiff_t y = 0; y < image.height; ++y) {
    const std::uint8_t* at = rgba->data[0] + y * rgba->linesize[0];
    for (int x = 0; x < image.width; ++x, at += 4)
      image.pixels.push_back(pixel_of({at[0], at[1], at[2], at[3]}));
  }
  return image;
}

}  // namespace grasp
