#include "image/png.h"
#include "support/shell.h"

namespace grasp {
namespace {

using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;

using Config = Shell;

TEST_F(Config, HoldsDefaultsThatTheCommandLineOverrides) {
  write("course/own.toml", "background = \"#fffff0\"");
  write("course/c.toml",
        "size = \"64x32\"\ntheme = \"own.toml\"\nmax_steps = 1\nskip = [\"if\"]\nexpr = \"(and #t "
        "1 2)\"");
  ok("grasp-render --config course/c.toml -o a.png");
  EXPECT_EQ(decode_png(read("a.png")).width, 64);
  EXPECT_EQ(decode_png(read("a.png")).pixels[0], 0xfffffff0U);
  EXPECT_EQ(ok("grasp-render --config course/c.toml"), "(and #t 1 2)\n(and 1 2)\n");
  EXPECT_THAT(ok("grasp-render --config course/c.toml --max-steps 5"), EndsWith("\n2\n"));
}

TEST_F(Config, AFlagOrItsRivalCanBeOverridden) {
  write("c.toml", "value = true\nduration = 3\nexpr = \"(+ 1 2)\"");
  EXPECT_EQ(ok("grasp-render --config c.toml --value=false"), "(+ 1 2)\n3\n");
  ok("grasp-render --config c.toml --speed 2 -o a.json");
  expect_failure("grasp-render --expr 1 --speed 2 --duration 2", 2,
                 "--speed cannot go with --duration");
}

TEST_F(Config, AFaultHasItsPlace) {
  const auto expect_fault = [&](const std::string& text, const std::string& cause) {
    write("c.toml", text);
    expect_failure("grasp-render --expr 1 --config c.toml", 2, cause);
  };
  expect_fault("fps = 30\ncolour = 1", "c.toml:2:1: error: there is no option 'colour'");
  expect_fault("fps = 0", "c.toml:1:7: error: --fps takes a whole number");
  expect_fault("theme = dark", "c.toml:1:9: error: bad TOML");
  expect_fault("bare = 3", "--bare is true or false");
  expect_fault("fps = [1, 2]", "takes one value");
  expect_fault("version = 2", "this config file is version 2");
}

class Batch : public Shell {
 protected:
  void SetUp() override {
    write("course/common.scm", "(define one 1)");
    write("course/a.scm", "(load \"common.scm\") (+ one 1)");
    write("course/b.scm", "(* 2 3)");
    write("course/all.toml", R"(size = "64x64"
      [[clip]]
      file = "a.scm"
      output = ["out/a.gif", "out/a/"]
      [[clip]]
      file = "b.scm"
      output = "out/b.json")");
  }
  std::string render(const std::string& options = "") {
    return ok("grasp-render --batch course/all.toml " + options);
  }
};

TEST_F(Batch, RendersOnlyWhatChanged) {
  EXPECT_THAT(render(), EndsWith("2 rendered, 0 up to date, 0 failed\n"));
  EXPECT_THAT(render("--jobs 1"), EndsWith("0 rendered, 2 up to date, 0 failed\n"));
  write("course/common.scm", "(define one 2)");
  EXPECT_THAT(render(),
              HasSubstr("rendered: course/out/a.gif, course/out/a/\n1 rendered, 1 up to date"));
  ok("rm course/out/a/00003.png; echo >> course/out/b.json");
  EXPECT_THAT(render(), HasSubstr("2 rendered"));
  EXPECT_THAT(ok("cp -r course moved; cd moved; grasp-render --batch all.toml"),
              HasSubstr("0 rendered"));
  EXPECT_THAT(render("--force"), HasSubstr("2 rendered"));
  EXPECT_THAT(render("--theme dark"), HasSubstr("2 rendered"));
  EXPECT_THAT(ok("cp \"$(command -v grasp-render)\" newer; echo >> newer; ./newer --batch "
                 "course/all.toml --theme dark"),
              HasSubstr("2 rendered"));
}

TEST_F(Batch, GoesOnPastAFailure) {
  write("course/a.scm", "(/ 1 0)");
  for (const char* summary :
       {"1 rendered, 0 up to date, 1 failed\n", "0 rendered, 1 up to date, 1 failed\n"}) {
    const Finished finished = run("grasp-render --batch course/all.toml --jobs 1");
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, HasSubstr("course/a.scm:1:1: error: division by zero"));
    EXPECT_THAT(finished.out,
                testing::AllOf(HasSubstr("failed (exit 1): course/out/a.gif"), EndsWith(summary)));
  }
}

TEST_F(Batch, ShardsShareOutTheClips) {
  EXPECT_THAT(render("--shard 2/2"), testing::AllOf(HasSubstr("b.json"), Not(HasSubstr("a.gif"))));
  EXPECT_THAT(render("--shard 1/2"), testing::AllOf(HasSubstr("a.gif"), Not(HasSubstr("b.json"))));
  expect_failure("grasp-render --batch course/all.toml --shard 3/2", 2, "--shard takes K/N");
}

TEST_F(Batch, TheWorkingFolderChangesNothing) {
  write("course/own.toml", "base = \"dark\"");
  write("course/notes.scm", "");
  write("course/all.toml", read("course/all.toml") + R"(
      [[clip]]
      expr = "1"
      output = "out/c.json"
      [[clip]]
      expr = "2"
      theme = "own.toml"
      with = "notes.scm"
      depfile = "out/d.d"
      output = "out/d.json")");
  render();
  for (const std::string command :
       {"cd course; grasp-render --batch all.toml", "cd course; grasp-render --batch ./all.toml",
        "cd course/out; grasp-render --batch ../all.toml",
        "f=$PWD; cd /; grasp-render --batch \"$f/course/all.toml\""})
    EXPECT_THAT(ok(command), HasSubstr("0 rendered, 4 up to date")) << command;
}

TEST_F(Batch, AnExpressionLoadsFromTheWorkingFolder) {
  write("common.scm", "(define one 7)");
  write("course/all.toml",
        "[[clip]]\nexpr = '(begin (load \"common.scm\") one)'\nexpect = 7\noutput = 'a.json'");
  render();
  EXPECT_THAT(render(), HasSubstr("1 up to date"));
  expect_failure("cd course; grasp-render --batch all.toml", 1, "but the value is 1");
}

TEST_F(Batch, ASecondRecordingOfALineIsNoticedAndRefused) {
  write("course/all.toml", "[[clip]]\nfile = 'b.scm'\nrecordings = '.'\noutput = 'b.vtt'");
  ok(R"(cd course; names=$(grasp-render b.scm --format tsv -o - | tail -n +2 | cut -f 1)
    for name in $names; do cp "$PROJECT/tests/release/files/voice/tone.wav" $name.wav; done)");
  render();
  ok("cd course; cp the-value-*.wav another-line-0123abcd.wav");
  EXPECT_THAT(render(), HasSubstr("1 up to date"));
  ok("cd course; for f in the-value-*.wav; do ffmpeg -v error -i $f ${f%.wav}.mp3; done");
  expect_failure("grasp-render --batch course/all.toml", 1, ".wav are recordings of the same line");
  ok("rm course/the-value-*.wav");
  EXPECT_THAT(render(), HasSubstr("1 rendered"));
}

TEST_F(Batch, RunsWithSigchldIgnored) {
  write("course/a.scm", "(/ 1 0)");
  const Finished finished = run("trap '' CHLD; exec grasp-render --batch course/all.toml");
  EXPECT_EQ(finished.status, 1);
  EXPECT_THAT(finished.out, EndsWith("1 rendered, 0 up to date, 1 failed\n"));
}

TEST_F(Batch, KnowsItsBuildWithoutProc) {
  const auto without_proc = [](const std::string& command) {
    return "unshare -rm sh -c 'mount -t tmpfs none /proc && " + command + "'";
  };
  if (run(without_proc("grasp-render --version")).status != 0)
    GTEST_SKIP() << "/proc cannot be hidden here.";
  const std::string batch = " --batch course/all.toml";
  ok("cp \"$(command -v grasp-render)\" newer; echo >> newer");
  render();
  EXPECT_THAT(ok(without_proc("grasp-render" + batch)), HasSubstr("0 rendered"));
  EXPECT_THAT(ok(without_proc("./newer" + batch)), HasSubstr("2 rendered"));
  EXPECT_THAT(ok("./newer" + batch), HasSubstr("0 rendered"));
}

TEST_F(Batch, AFaultyFileRendersNothing) {
  write("course/all.toml",
        read("course/all.toml") + "\n[[clip]]\nexpr = \"1\"\noutput = \"out/./b.json\"");
  expect_failure("grasp-render --batch course/all.toml", 2,
                 "all.toml:10:10: error: another clip writes");
  write("course/all.toml", "[[clip]]\nexpr = \"1\"");
  expect_failure("grasp-render --batch course/all.toml", 2, "this clip has no output");
  EXPECT_FALSE(std::filesystem::exists(dir / "course/out"));
}

TEST_F(Batch, TheDocumentedOneRuns) {
  EXPECT_THAT(
      ok("cp -r \"$EXAMPLES\" e; grasp-render --batch e/course/course.toml --size 64x64 --fps 2"),
      EndsWith("3 rendered, 0 up to date, 0 failed\n"));
}

using Make = Shell;

TEST_F(Make, TheDocumentedMakefileFollowsLoadedFiles) {
  write("lib/my helpers.scm", "(define one 1)");
  write("a.scm", "(load \"lib/my helpers.scm\") one");
  write("b.scm", "2");
  const std::string make =
      "env -u MAKEFLAGS make -f \"$EXAMPLES/course/Makefile\" OPTIONS='--size 64x64 --fps 2'";
  ok(make);
  EXPECT_THAT(ok(make), Not(HasSubstr("grasp-render a.scm")));
  ok("touch -d '1 hour ago' *.scm out/*");
  EXPECT_THAT(ok(make), testing::AllOf(HasSubstr("grasp-render a.scm"), Not(HasSubstr("b.scm"))));
}

TEST_F(Make, TheDocumentedMakefileTellsLibrariesFromLessons) {
  write("lib.scm", "(define one 1)");
  write("demo.scm", "(car '())");
  write("a.scm", "(load \"lib.scm\") one");
  write("b.scm", "(load \"a.scm\") (+ one 1)");
  const std::string make =
      "env -u MAKEFLAGS make -f \"$EXAMPLES/course/Makefile\" OPTIONS='--size 64x64 --fps 2' "
      "LIBRARIES=demo.scm";
  EXPECT_THAT(ok(make), HasSubstr("lib.scm is a library"));
  EXPECT_EQ(ok("ls out/*.mp4"), "out/a.mp4\nout/b.mp4\n");
  EXPECT_THAT(ok(make), Not(HasSubstr("grasp-render")));
  write("c.scm", "(define broken");
  expect_failure(make, 2, "c.scm:1:1: error");
}

using Checks = Shell;

TEST_F(Checks, ExpectFailsWhenTheAnswerChanges) {
  ok(kFact + "--expect 120 -o a.json");
  ok(kFact + "--expect 120 --max-steps 3");
  ok("grasp-render --expr \"(list 'a (< 1 2))\" --value --expect \"'(a  #true)\"");
  expect_failure(kFact + "--expect 121 --max-steps 3 -o a.json", 1,
                 "expected 121, but the value is 120");
  expect_failure(kFact + "--expect 120.0", 1, "expected 120.0");
}

TEST_F(Checks, AnErrorCanBeTheLesson) {
  ok("grasp-render --expr '(/ 1 0)' --allow-error -o a.json");
  ok("grasp-render --expr '(/ 1 0)' --allow-error --expect 'division by zero'");
  expect_failure("grasp-render --expr '(/ 1 0)' --allow-error --expect 1", 1, "ends in an error");
  expect_failure("grasp-render --expr '(/ 1' --allow-error", 2, "error");
}

using Install = Shell;

TEST_F(Install, ThePackageRendersOnItsOwnAndDocumentsEveryOption) {
#ifdef __SANITIZE_ADDRESS__
  GTEST_SKIP() << "No one installs a build with sanitizers.";
#endif
  ok("cpack --config '" GRASP_BINARY_DIR
     "/CPackConfig.cmake' -B . && dpkg-deb -x grasp-render_*.deb root");
  const std::string depends = ok("dpkg-deb -f grasp-render_*.deb Depends");
  for (const char* package : {"libavcodec", "libpango", "libgmp"})
    EXPECT_THAT(depends, HasSubstr(package));
  std::istringstream fonts(ok("grep -oE 'fonts-[a-z-]+' \"$PROJECT/scripts/packages.txt\""));
  for (std::string font; fonts >> font;) EXPECT_THAT(depends, HasSubstr(font));
  ok("lintian --fail-on error grasp-render_*.deb >&2");
  EXPECT_EQ(
      ok("zcat root/usr/share/doc/grasp-render/changelog.gz | sed -n 's/[()]//g; 1s/ [a-z].*//p'"),
      ok("grasp-render --version"));
  ok("root/usr/bin/grasp-render root/usr/share/doc/grasp-render/docs/examples/fact.scm --size "
     "64x64 -o a.png");
  const Finished manual =
      run("MANWIDTH=200 man --warnings -l root/usr/share/man/man1/grasp-render.1.gz");
  EXPECT_EQ(manual.status, 0);
  EXPECT_EQ(manual.err, "");
  // The real compopt fails unless Bash itself has called the function to complete a word.
  const std::string completions =
      "compopt() { :; }; source root/usr/share/bash-completion/completions/grasp-render\n";
  const std::string offered =
      ok(completions + "_grasp_render '' -- ''; printf '%s\\n' \"${COMPREPLY[@]}\"");
  std::istringstream options(
      ok("grasp-render --help | grep -oE '^  (-., )?--[a-z-]+' | grep -oE -- '--.*'"));
  int count = 0;
  for (std::string option; options >> option; ++count) {
    EXPECT_THAT(manual.out, HasSubstr(option));
    EXPECT_THAT(offered, HasSubstr(option + "\n"));
  }
  EXPECT_GT(count, 50);
  EXPECT_EQ(ok(completions + "_grasp_render '' hi --theme; echo \"${COMPREPLY[@]}\""),
            "high-contrast\n");
}

}  // namespace
}  // namespace grasp
