#include <cmath>
#include <cstring>
#include <span>

#include "encode/sound/recording.h"
#include "subtitles.h"
#include "support/shell.h"

namespace grasp {
namespace {

constexpr double kRate = 48'000;
const std::string kSmallFilm = kFact + "--expr '(! 1)' --size 160x90 ";

class Narrated : public Shell {
 protected:
  /// Timed from the first frame, as a player has it.
  std::vector<float> samples(const std::string& film) {
    const std::string bytes = ok("ffmpeg -v error -i " + film + " -map 0:a -f f32le -");
    std::vector<float> all(bytes.size() / sizeof(float));
    std::memcpy(all.data(), bytes.data(), all.size() * sizeof(float));
    return all;
  }

  static std::span<const float> between(const std::vector<float>& all, double start, double end) {
    const auto at = [&](double time) {
      return std::min(static_cast<std::size_t>(std::max(time, 0.0) * kRate), all.size());
    };
    return std::span(all).subspan(at(start), at(end) - at(start));
  }

  void expect_lines_start_with_captions(const std::string& film) {
    const std::vector<float> sound = samples(film);
    const std::vector<Subtitle> cues = subtitles_in(read("a.vtt"));
    ASSERT_GT(cues.size(), 3);
    for (const Subtitle& cue : cues) {
      const double from = std::max(cue.start - 0.2, 0.0);
      const std::span<const float> heard = between(sound, from, cue.end);
      const auto first =
          std::ranges::find_if(heard, [](float sample) { return std::abs(sample) > 0.02; });
      // Nothing can be played before the film, so the first line waits for its own lead-in.
      EXPECT_NEAR(from + static_cast<double>(first - heard.begin()) / kRate,
                  std::max(cue.start, 0.08), 1.0 / 30)
          << film << ": " << cue.text;
    }
    EXPECT_NEAR(static_cast<double>(sound.size()) / kRate, cues.back().end, 0.06);
  }

  /// The recording that FFmpeg makes of an expression in t.
  Sound recorded(const std::string& wave) {
    return decode_recording(ok("ffmpeg -v error -f lavfi -i \"aevalsrc='" + wave +
                               "':d=2:s=48000\" -c pcm_f32le -f wav -"));
  }

  /// A tone for each line, each in another format, at another level and after some silence.
  void record_tones() {
    ok(kSmallFilm + R"(-o lines.tsv && mkdir voice && set -- wav 0.9 flac 0.02 mp3 0.3 ogg 0.1 &&
      for name in $(tail -n +2 lines.tsv | cut -f 1); do
        ffmpeg -v error -f lavfi -i "aevalsrc=$2*sin(2000*t)*gt(t\,0.5):d=2.5:s=22050:c=stereo" voice/$name.$1
        shift 2
      done)");
  }
};

TEST_F(Narrated, EachLineStartsWithinAFrameOfItsCaption) {
  ok(kFact + "--expr '(! 2)' --size 160x90 --lecture --narrate -o a.mp4 -o a.webm -o a.vtt");
  EXPECT_EQ(ok("for f in a.mp4 a.webm; do ffprobe -v error -show_entries stream=codec_name -of "
               "csv=p=0 $f; done"),
            "h264\naac\nmov_text\nvp9\nopus\n");
  expect_lines_start_with_captions("a.mp4");
  expect_lines_start_with_captions("a.webm");
  const std::vector<Subtitle> inside =
      subtitles_in(ok("ffmpeg -v error -i a.mp4 -map 0:s -f webvtt -"));
  const std::vector<Subtitle> beside = subtitles_in(read("a.vtt"));
  ASSERT_EQ(inside.size(), beside.size());
  EXPECT_EQ(inside[1].text, "Call ! with n = 2");
  EXPECT_NEAR(inside.back().start, beside.back().start, 0.001);
}

TEST_F(Narrated, IsTheSameBytesEachTimeAndPlaysFromAPipe) {
  ok(kSmallFilm + "--narrate -o a.mp4 -o a.vtt && " + kSmallFilm +
     "--narrate -o b.mp4 && cmp a.mp4 b.mp4");
  ok(kSmallFilm + "--narrate --format mp4 -o - | cat >piped.mp4");
  expect_lines_start_with_captions("piped.mp4");
}

TEST_F(Narrated, ALongFilmGoesThroughAPipe) {
  ok(kFact + "--expr '(! 4)' --size 160x90 --fps 5 --narrate --format mp4 -o - >piped.mp4");
  EXPECT_EQ(ok("ffmpeg -v error -i piped.mp4 -f null - 2>&1"), "");
}

TEST_F(Narrated, LinesHaveLastingNames) {
  EXPECT_THAT(ok(kFact + "--expr '(- 3 1)' --format tsv -o -"),
              testing::StartsWith("name\tline\tcaption\nthree-minus-one-is-two-076d7743\tthree "
                                  "minus one is two\t(- 3 1) is 2\n"));
}

TEST_F(Narrated, ATableCellIsNeverAFormulaAndItsQuotesAreDoubled) {
  const std::string rows =
      ok("grasp-render $PROJECT/tests/cases/faults/spoken.scm --lecture --format tsv -o - | cut -f "
         "2,3");
  EXPECT_THAT(rows, testing::HasSubstr("\n'=1+1\t'=1+1\n\"\"\"A quotation that"));
  EXPECT_THAT(rows, testing::HasSubstr("by the lecture.\"\t\"\"\"A quotation that"));
  EXPECT_THAT(rows, testing::HasSubstr("of lines.\"\"\"\t\"Each of those"));
  write("a.scm", R"((Note 'start "-1") (Note 'start "+1") (Note 'start "@a") (+ 1 2))");
  EXPECT_THAT(ok("grasp-render a.scm --format tsv -o - | cut -f 2"),
              testing::HasSubstr("\n'-1\n'+1\n'@a\n"));
}

TEST_F(Narrated, RespellingLeavesTheNamesOfRecordings) {
  EXPECT_THAT(
      ok("for f in signs spoken; do grasp-render $PROJECT/tests/cases/faults/$f.scm --lecture "
         "--format tsv -o - | cut -f 1; done"),
      testing::AllOf(testing::HasSubstr("\ncall-gap-with-x-equal-to-two-and-x-b752ce1a\n"),
                     testing::HasSubstr("\none-times-three-is-three-74c8a647\n"),
                     testing::HasSubstr("\nwhen-n-2-we-stop-and-when-n-2-we-go-on-b6f8e99c\n"),
                     testing::HasSubstr("\ncall-area-with-a-equal-to-two-6858cab0\n"),
                     testing::HasSubstr("\nis-defined-as-three-9cbc72d5\n"),
                     testing::HasSubstr("\n1-1-c4162973\n")));
}

TEST_F(Narrated, CaptionsWithTheSameWordsCanSoundDifferent) {
  write("a.scm", "(* 1 3) (* 1.0 3)");
  ok("grasp-render a.scm --size 32x18 --narrate -o a.mp4 -o a.vtt");
  const std::vector<float> sound = samples("a.mp4");
  const auto loud_samples = [&](const Subtitle& cue) {
    return std::ranges::count_if(between(sound, cue.start, cue.end),
                                 [](float sample) { return std::abs(sample) > 0.02; });
  };
  const std::vector<Subtitle> cues = subtitles_in(read("a.vtt"));
  ASSERT_EQ(cues.size(), 4);
  EXPECT_GT(loud_samples(cues[3]), loud_samples(cues[1]) * 5 / 4) << "three point zero";
}

TEST_F(Narrated, WhatTheVoiceLeavesOutIsAWarning) {
  const std::string command = "grasp-render --allow-error --narrate -o a.vtt --expr ";
  expect_failure(command + "\"(car '(日本))\"", 0, "warning: the built-in voice cannot say '日本'");
  expect_failure(command + R"('(error (make-string 900 #\!))')", 0, "says only the start");
  for (const char* code : {R"('(error (make-string 400 #\!))')", "\"(car '(π é ≤))\""})
    EXPECT_THAT(warnings(command + code), testing::Not(testing::HasSubstr("warning")));
}

TEST_F(Narrated, SubtitlesAreOffAndTracksHaveTheWordingsLanguage) {
  const auto tracks = [&](const std::string& language) {
    write("w.toml", "language = '" + language + "'");
    ok("mkdir -p voice; names=$(" + kSmallFilm +
       "--wording w.toml --format tsv -o - | cut -f 1); for name in $names; do cp "
       "$PROJECT/tests/release/files/voice/tone.wav voice/$name.wav; done");
    return ok(
        kSmallFilm +
        "--wording w.toml --recordings voice -o a.mp4 -o a.webm && for f in a.mp4 a.webm; do "
        "ffprobe -v error -show_entries stream=codec_type:stream_tags=language -of csv=p=0 $f; "
        "done | grep -v video");
  };
  EXPECT_EQ(tracks("en"), "audio,eng\nsubtitle,eng\naudio,eng\n");
  EXPECT_EQ(tracks("de-AT"), "audio,deu\nsubtitle,deu\naudio,ger\n");
  EXPECT_THAT(tracks("no such"), testing::StartsWith("audio,und\nsubtitle,und\n"));
  write("a.scm", "(+ 1 2) (+ 3 4)");
  ok("grasp-render a.scm --size 32x18 --narrate -o a.mp4");
  const std::string bytes = read("a.mp4");
  std::vector<int> flags;  // 1 is "enabled", and 2 is "in the movie".
  for (std::size_t at = 0; (at = bytes.find("tkhd", at + 1)) != std::string::npos;)
    flags.push_back(bytes[at + 7]);
  EXPECT_THAT(flags, testing::ElementsAre(3, 3, 2, 2)) << "video, sound, subtitles and chapters";
}

TEST_F(Narrated, ASoftStartIsKeptAndTakesNoTime) {
  // As in "four": 70 ms that are 30 dB under the vowel.
  const Sound soft = recorded("sin(2000*t)*(0.005*between(t,0.43,0.5)+0.16*between(t,0.5,1.5))");
  const auto first = std::ranges::find_if(soft, [](int sample) { return std::abs(sample) > 50; });
  const auto loud = std::ranges::find_if(soft, [](int sample) { return std::abs(sample) > 1000; });
  EXPECT_NEAR(static_cast<double>(loud - first) / kRate, 0.07, 0.002);
  EXPECT_NEAR(seconds_of_speech(soft), 0.005 + 1 + 1.0 / 12, 0.002);
}

TEST_F(Narrated, HissIsNotRaisedToTheLevelOfSpeech) {
  EXPECT_NEAR(std::ranges::max(recorded("0.001*(2*random(0)-1)")), 0.016 * INT16_MAX, 10);
}

TEST_F(Narrated, ARecordingMayChangeItsFormatMidway) {
  const Sound sound = decode_recording(ok(
      "for format in '-ar 44100 -ac 2' '-ar 16000 -ac 2' '-ar 16000 -ac 1'; do ffmpeg -v error -f "
      "lavfi -i sine=440:d=1 $format -id3v2_version 0 -write_xing 0 -f mp3 -; done"));
  EXPECT_NEAR(seconds_of_speech(sound), 3.2, 0.25);
  for (const double time : {0.5, 1.7, 2.8}) {
    const auto part = std::span(sound).subspan(static_cast<std::size_t>(time * kRate), 4800);
    int rises = 0;
    for (std::size_t i = 1; i < part.size(); ++i) rises += part[i - 1] < 0 && part[i] >= 0 ? 1 : 0;
    EXPECT_NEAR(rises, 44, 1) << "the pitch at " << time;
  }
}

TEST_F(Narrated, RecordingsOfAnyFormatAreLevelledAndWaitedFor) {
  record_tones();
  ok(kSmallFilm + "--recordings voice -o a.mp4 -o a.vtt --depfile a.d");
  expect_lines_start_with_captions("a.mp4");
  const std::vector<float> sound = samples("a.mp4");
  for (const Subtitle& cue : subtitles_in(read("a.vtt"))) {
    EXPECT_GT(cue.end - cue.start, 2.2);
    EXPECT_NEAR(std::ranges::max(between(sound, cue.start + 0.5, cue.start + 1.5)), 0.185, 0.02)
        << cue.text;
  }
  EXPECT_EQ(ok("grep -c '^voice/' a.d"), "4\n");
}

TEST_F(Narrated, EachRecordingThatIsMissingOrUnreadableIsNamed) {
  record_tones();
  ok("cd voice; rm *.flac; wav=$(ls *.wav); for f in *.mp3; do "
     "printf 'ffconcat version 1.0\\nfile %s\\n' $wav >$f; done");
  const Finished finished = run(kSmallFilm + "--recordings voice -o a.mp4");
  EXPECT_EQ(finished.status, 2);
  EXPECT_THAT(finished.err,
              testing::ContainsRegex("voice/one-at-most-one-is-true-[0-9a-f]+\\.\\* is missing"));
  EXPECT_THAT(finished.err,
              testing::ContainsRegex("voice/the-test-is-true[-0-9a-z]+\\.mp3 cannot be read"));
  EXPECT_FALSE(std::filesystem::exists(dir / "a.mp4"));
  expect_failure(kSmallFilm + "--recordings nowhere -o a.mp4", 2, "'nowhere'");
}

TEST_F(Narrated, ABatchRendersAgainWhenARecordingChanges) {
  record_tones();
  ok("cp $EXAMPLES/fact.scm .");
  write("b.toml",
        "[[clip]]\nfile = 'fact.scm'\nexpr = '(! 1)'\nsize = '160x90'\nrecordings = "
        "'voice'\noutput = 'a.webm'\n");
  ok("grasp-render --batch b.toml");
  EXPECT_THAT(ok("grasp-render --batch b.toml"), testing::HasSubstr("1 up to date"));
  EXPECT_THAT(ok("cp voice/*.ogg voice/*.wav && grasp-render --batch b.toml"),
              testing::HasSubstr("1 rendered"));
}

}  // namespace
}  // namespace grasp
