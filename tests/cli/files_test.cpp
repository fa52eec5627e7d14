#include <fmt/format.h>

#include "support/shell.h"

namespace grasp {
namespace {

using Files = Shell;
using testing::HasSubstr;
const std::string kSum = "grasp-render --expr '(+ 1 2)' --size 320x180 --fps 2 ";

TEST_F(Files, AnOpenDescriptorIsWrittenThroughAndNeverReplaced) {
  const std::string command = "grasp-render --expr '(+ 1 2)' --format txt -o ";
  const std::string text = ok(command + "-");
  ok("ln -s /dev/stdout link");
  for (const std::string path :
       {"/dev/stdout >>log", "/dev/fd/3 3>>log", "/dev/stderr 2>>log", "link >>log"}) {
    write("log", "earlier\n");
    ok(command + path);
    EXPECT_EQ(read("log"), "earlier\n" + text) << path;
  }
  EXPECT_EQ(ok("exec 3>gone 4<gone; rm gone; " + command + "/dev/stdout >&3; cat <&4"), text);
  EXPECT_THAT(dir.entries(), testing::ElementsAre("link", "log"));
  expect_failure(command + "/dev/fd/3 3<log", 3, "Bad file descriptor");
}

TEST_F(Files, AReplacedOutputKeepsItsMode) {
  const std::string command = "umask 022; " + kSum + "-o a.mp4 -o a.pdf -o frames/ --depfile a.d;";
  const std::string modes = "stat -c %a a.mp4 a.pdf a.d frames/0000[01].png | xargs";
  EXPECT_EQ(ok(command + modes), "644 644 644 644 644\n");
  EXPECT_EQ(
      ok("chmod 600 a.mp4 frames/00000.png; chmod 664 a.pdf; chmod 640 a.d; " + command + modes),
      "600 664 640 600 644\n");
}

TEST_F(Files, TheTitleReachesTheMetadata) {
  ok(kSum + "--title 'Größe (1)' -o a.pdf -o a.mp4 -o a.webm");
  EXPECT_THAT(ok("pdfinfo a.pdf"), testing::ContainsRegex("Title: +Größe \\(1\\)"));
  for (const std::string film : {"a.mp4", "a.webm"})
    EXPECT_THAT(ok("ffprobe -v error -show_format " + film), HasSubstr("title=Größe (1)"));
}

TEST_F(Files, AWebmHasItsIndexInFront) {
  ok(kSum + "-o a.webm");
  const std::string film = read("a.webm");
  const std::string cues = "\x1c\x53\xbb\x6b";
  const std::string cluster = "\x1f\x43\xb6\x75";
  // The first mention of the index is in the table of contents.
  EXPECT_LT(film.find(cues, film.find(cues) + 1), film.find(cluster));
  EXPECT_EQ(ok("ffmpeg -v error -i a.webm -f null - 2>&1"), "");
}

TEST_F(Files, ADocumentDoesNotDependOnTheOutputsBeforeIt) {
  const std::string command =
      "grasp-render \"$EXAMPLES/pictures/sierpinski.rkt\" --max-steps 8 --finish --size 320x180 ";
  for (const std::string kind : {"svg", "pdf", "html"}) {
    ok(fmt::format("{0} -o alone.{1}; {0} -o a.png -o a.pdf -o a.svg -o last.{1}", command, kind));
    EXPECT_TRUE(read("alone." + kind) == read("last." + kind)) << kind;
  }
}

class Fonts : public Shell {
 protected:
  std::string still(const std::string& font) {
    ok(kSum + "-o a.png --font " + font);
    return read("a.png");
  }
  /// The quoted path of the file for one style of the default font.
  std::string installed(const std::string& style) {
    const std::string paths = ok("fc-list -f '%{file}\\n' | grep JetBrainsMono-" + style + ".ttf");
    return "'" + paths.substr(0, paths.find('\n')) + "'";
  }
};

TEST_F(Fonts, AFileIsUsedThoughItsFamilyIsInstalled) {
  const std::string regular = still("'JetBrains Mono'");
  EXPECT_TRUE(still(installed("Regular")) == regular);
  const std::string thin = still(installed("Thin"));
  EXPECT_FALSE(thin == regular);
  EXPECT_FALSE(still(installed("Italic")) == regular);
  ok("cp " + installed("Thin") + " thin.ttf; woff2_compress thin.ttf");
  EXPECT_TRUE(still("thin.woff2") == thin);
}

TEST_F(Fonts, AWebFontThatCannotBeUnpackedSaysSo) {
  write("cut.woff2", "wOF2 and no more");
  expect_failure(kSum + "-o a.png --font cut.woff2", 2, "cannot unpack 'cut.woff2'");
}

TEST_F(Fonts, AFileWithNoOutlinesIsRefused) {
  write("a.bdf",
        "STARTFONT 2.1\nFONT a\nSIZE 8 72 72\nFONTBOUNDINGBOX 1 1 0 0\nCHARS 1\nSTARTCHAR "
        "a\nENCODING 97\nSWIDTH 500 0\nDWIDTH 1 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\nENDFONT\n");
  expect_failure(kSum + "-o a.png --font a.bdf", 2, "has no TrueType or OpenType outlines");
}

TEST_F(Fonts, AFamilyIsFoundInAnyFolderOfTheHosts) {
  ok("mkdir f; sed 's/J\\x00e\\x00t/Z\\x00e\\x00t/g; s/JetB/ZetB/g' " + installed("Regular") +
     " >f/z.ttf");
  write("fonts.conf", "<fontconfig><dir>" + (dir / "f").string() + "</dir></fontconfig>");
  const std::string command = kSum + "-o a.png --font 'ZetBrains Mono'";
  expect_failure(command, 2, "is not installed");
  ok("FONTCONFIG_FILE=$PWD/fonts.conf " + command);
}

TEST_F(Fonts, EmojiAreDrawnAndAMissingCharacterNamesAPackage) {
  EXPECT_EQ(warnings("grasp-render --expr '\"🎉🐍❤️👍\"' --title 🚀 -o a.png"), "");
  expect_failure("grasp-render --expr '\"\\x10FFFD;\"' --title $'\\xf3\\xb0\\xa0\\x80' -o a.png", 0,
                 "drawn as a box; try the Debian package fonts-");
}

}  // namespace
}  // namespace grasp
