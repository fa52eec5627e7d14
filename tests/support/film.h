#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "figure/image.h"

// Reads films back with the ffprobe and ffmpeg commands, so that the project's code does not judge
// its own output.

namespace grasp {
namespace film_detail {

/// The standard output of a running command.
class Pipe {
 public:
  explicit Pipe(const std::string& command)
      : command_(command), stream_(popen(command.c_str(), "r"), pclose) {
    if (!stream_) throw std::runtime_error("cannot run " + command);
  }

  bool read(void* bytes, std::size_t size) {
    return std::fread(bytes, size, 1, stream_.get()) == 1;
  }
  void finish() {
    if (pclose(stream_.release()) != 0) throw std::runtime_error("failed: " + command_);
  }

 private:
  std::string command_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
};

inline std::string input(const std::filesystem::path& film) {
  std::string quoted = " -i 'file:";
  for (const char c : film.string()) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "' ";
}

inline std::istringstream probe(const std::filesystem::path& film, const std::string& options) {
  Pipe pipe("ffprobe -v error" + input(film) + options);
  std::string text;
  for (char c = 0; pipe.read(&c, 1);) text += c;
  pipe.finish();
  return std::istringstream(text);
}

}  // namespace film_detail

/// What ffprobe says of a film.
struct FilmFacts {
  int width = 0;
  int height = 0;
  int frames = 0;  ///< The frames stored. A GIF stores a picture that is held as one frame.
  double seconds = 0;
  std::map<std::string, std::string> stream;  ///< Keyed by ffprobe's names, such as "pix_fmt".
};

inline FilmFacts probe_film(const std::filesystem::path& film) {
  auto lines = film_detail::probe(film, "-count_packets -show_streams -of default=nw=1");
  FilmFacts facts;
  for (std::string key, value; std::getline(lines, key, '=') && std::getline(lines, value);) {
    facts.stream[key] = value;
  }
  facts.width = std::stoi(facts.stream.at("width"));
  facts.height = std::stoi(facts.stream.at("height"));
  facts.frames = std::stoi(facts.stream.at("nb_read_packets"));
  facts.seconds = std::atof(facts.stream.at("duration").c_str());
  return facts;
}

/// Each frame's delay as it is stored, in hundredths of a second.
inline std::vector<int> gif_delays(const std::filesystem::path& film) {
  auto lines = film_detail::probe(film, "-min_delay 0 -show_entries packet=duration -of csv=p=0");
  std::vector<int> delays;
  for (int delay = 0; lines >> delay;) delays.push_back(delay);
  return delays;
}

/// Decodes the stored frames one at a time, converting colours as the file's tags say.
inline void for_each_frame(const std::filesystem::path& film,
                           const std::function<void(const Image&)>& visit) {
  const FilmFacts facts = probe_film(film);
  Image frame{facts.width, facts.height};
  frame.pixels.resize(static_cast<std::size_t>(frame.width) * frame.height);
  // Y4M has no tag for its matrix, and ffmpeg would guess BT.601.
  const std::string matrix = film.extension() == ".y4m" ? "bt709" : "auto";
  film_detail::Pipe pipe("ffmpeg -v error -nostdin -xerror" + film_detail::input(film) +
                         "-vf scale=flags=neighbor+accurate_rnd+full_chroma_int:in_color_matrix=" +
                         matrix + " -fps_mode passthrough -pix_fmt rgb32 -f rawvideo -");
  while (pipe.read(frame.pixels.data(), frame.pixels.size() * sizeof(frame.pixels[0])))
    visit(frame);
  pipe.finish();
}

/// Every stored frame of a small film.
inline std::vector<Image> read_frames(const std::filesystem::path& film) {
  std::vector<Image> frames;
  for_each_frame(film, [&](const Image& frame) { frames.push_back(frame); });
  return frames;
}

/// The types of an MP4's outermost boxes, in order. With faststart, "moov" is before "mdat".
inline std::vector<std::string> mp4_boxes(const std::string& bytes) {
  std::vector<std::string> types;
  for (std::size_t at = 0; at < bytes.size();) {
    std::size_t size = 0;
    for (const unsigned char byte : bytes.substr(at, 4)) size = size << 8 | byte;
    if (size < 8 || at + size > bytes.size()) throw std::runtime_error("a broken MP4 box");
    types.push_back(bytes.substr(at + 4, 4));
    at += size;
  }
  return types;
}

}  // namespace grasp
