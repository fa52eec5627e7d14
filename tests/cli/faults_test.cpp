#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <csignal>
#include <map>

#include "image/png.h"
#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::vector<std::string> kFilms{"a.mp4", "a.webm", "a.gif", "a.y4m", "frames/"};
const std::vector<std::string> kDocuments{"a.png", "a.txt",  "a.json", "a.svg",
                                          "a.pdf", "a.html", "a.vtt"};
const std::string kSmall = "--size 160x90 --fps 2 ";
const std::string kShortFilm = "grasp-render --expr '(+ 1 2)' " + kSmall;
const std::string kEndless = "((lambda (x) (x x)) (lambda (x) (x x)))";

std::string as_outputs(const std::vector<std::string>& names) {
  return fmt::format("-o {} ", fmt::join(names, " -o "));
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

class Faults : public Shell {
 protected:
  /// A digest of everything in the folder, by name.
  std::map<std::string, std::size_t> contents(const std::string& folder = "") {
    std::map<std::string, std::size_t> all;
    for (const std::string& name : dir.entries()) {
      if (!name.starts_with(folder)) continue;
      const bool is_file = std::filesystem::is_regular_file(dir / name);
      all[name.substr(folder.size())] = is_file ? std::hash<std::string>{}(read(name)) : 0;
    }
    return all;
  }

  void expect_no_trace(const std::string& command, int status, const std::string& cause = "") {
    const auto before = contents();
    expect_failure(command, status, cause);
    EXPECT_EQ(contents(), before) << command;
  }
};

class Signal : public Faults, public testing::WithParamInterface<int> {
 protected:
  /// Signals the command once so many temporary files have bytes in them.
  void interrupt(const std::string& command, int files) {
    // A shell starts a background job with SIGINT ignored.
    const std::string script = fmt::format(R"(env --default-signal {} &
      until (($(find . -path '*/.grasp-render-*' -type f -size +0 | wc -l) >= {})); do
        kill -0 $! || exit 99
      done
      kill -{} $!; wait $!)",
                                           command, files, GetParam());
    expect_no_trace(script, 128 + GetParam());
  }

  const std::string long_film = "grasp-render --size 320x180 --fps 240 --expr '" + kEndless + "' ";
};

TEST_P(Signal, LeavesNoPartOfAFilm) {
  for (const std::string& name : kFilms) interrupt(long_film + "-o " + name, 1);
}

TEST_P(Signal, LeavesEarlierOutputsWhole) {
  // Documents are written before films, and a page of so many frames would take minutes.
  const std::string outputs = as_outputs(kFilms) + "-o a.png -o a.txt -o a.json";
  ok(kShortFilm + outputs);
  interrupt(long_film + outputs, 12);
}

TEST_P(Signal, EndsEveryClipOfABatch) {
  write("all.toml", fmt::format(R"(size = "320x180"
    fps = 240
    expr = "{}"
    clip = [{{output = "a.y4m"}}, {{output = "b.gif"}}, {{output = "c.mp4"}}])",
                                kEndless));
  write("b.gif", "earlier");
  interrupt("grasp-render --batch all.toml --jobs 2", 2);
}

TEST_P(Signal, EndsAFilmWhoseReaderHasStalled) {
  ok("mkfifo pipe");
  // A frame is more than a pipe holds, so once a part of it is read the write is waiting.
  expect_no_trace(fmt::format(R"(env --default-signal {} -o a.gif -o - --format y4m >pipe &
    exec 3<pipe; head -c 200 <&3; kill -{} $!; wait $!)",
                              "grasp-render --expr 1", GetParam()),
                  128 + GetParam());
}

TEST_P(Signal, EndsADocumentWithoutWaitingForItsEnd) {
  write("a.scm", "(define (sum l) (if (null? l) 0 (+ (car l) (sum (cdr l))))) (sum (iota 3000))");
  for (const std::string format : {"json", "txt"}) {
    // A second name for the temporary file shows how much was written in the end.
    const Finished finished = run(fmt::format(R"(rm -f written
      env --default-signal grasp-render a.scm --max-steps 1000 -o a.{} &
      until [[ -s $(echo .grasp-render-*) ]]; do kill -0 $! || exit 99; done
      ln .grasp-render-* written; kill -{} $!; status=0; wait $! || status=$?
      awk '/"rule"|^$/ {{ ++steps }} END {{ print steps + 0 }}' written; exit $status)",
                                              format, GetParam()));
    EXPECT_EQ(finished.status, 128 + GetParam()) << format;
    EXPECT_LT(std::stoi(finished.out), 1000) << "steps in a." << format;
    EXPECT_THAT(dir.entries(), testing::UnorderedElementsAre("a.scm", "written"));
  }
}

TEST_P(Signal, LeavesAGoldenFolderAsItWas) {
  ok(kShortFilm + "--golden golden --update-golden");
  interrupt(long_film + "--golden golden --update-golden --key-frames all", 2);
}

TEST_P(Signal, EndsProcessOneAsItEvaluates) {
  const std::string as_process_one = "unshare --map-root-user --pid --fork ";
  if (run(as_process_one + "true").status != 0) GTEST_SKIP() << "There are no PID namespaces here.";
  write("a.scm", "(display 'started) " + kEndless);
  // If the signal is lost, the program runs out of fuel and exits 1.
  const Finished finished = run(fmt::format(R"(mkfifo pipe
    env --default-signal {} grasp-render a.scm --value --fuel 200000000 2>pipe &
    exec 3<pipe; head -c 1 <&3; kill -{} $(cat /proc/$!/task/$!/children); wait $!)",
                                            as_process_one, GetParam()));
  EXPECT_EQ(finished.status, 128 + GetParam());
}

INSTANTIATE_TEST_SUITE_P(, Signal, testing::Values(SIGINT, SIGTERM), [](const auto& info) {
  return std::string(info.param == SIGINT ? "Sigint" : "Sigterm");
});

TEST_F(Faults, AFullDiskLeavesNothingNewAndEarlierOutputsWhole) {
  const std::string film = kFact + "--size 320x180 --fps 2 ";
  for (const auto& names : {kFilms, kDocuments}) {
    for (const std::string& name : names) {
      const std::string command = fmt::format("ulimit -f 1; {} -o {}", film, name);
      expect_no_trace(command, 3, "File too large");
      ok(kShortFilm + as_outputs({name}));
      expect_no_trace(command, 3, "File too large");
    }
  }
}

TEST_F(Faults, OneOutputThatDoesNotFitHoldsBackTheRest) {
  const std::string outputs = as_outputs(kDocuments) + "-o a.gif -o frames/ -o a.y4m";
  ok(kShortFilm + outputs);
  expect_no_trace("ulimit -f 1000; " + kFact + kSmall + outputs, 3, "'a.y4m': File too large");
}

TEST_F(Faults, AClosedPipeIsAFailedWriteButNoNews) {
  write("a.gif", "earlier");
  const std::string endless = "grasp-render --expr '" + kEndless + "' ";
  for (const std::string& rest :
       {std::string("--max-steps 100000"), kSmall + "-o a.gif -o frames/ -o - --format y4m",
        kSmall + "-o /dev/stdout --format y4m"}) {
    expect_no_trace(endless + rest + " | head -c 1", 3);
    EXPECT_EQ(run(endless + rest + " | head -c 1").err, "");
  }
  expect_no_trace(endless + kSmall + "--format y4m -o >(head -c 1)", 3, "Broken pipe");
}

TEST_F(Faults, AShorterSequenceRemovesItsOwnStaleFramesAndNothingElse) {
  write("frames/notes.txt", "kept");
  ok(kFact + kSmall + "-o frames/ -o frames/other-%02d.png");
  ok(kShortFilm + "-o still.png; cp still.png frames/00059.png");
  auto expected = contents("frames/");
  std::erase_if(expected, [](const auto& file) { return file.first < "00059.png"; });
  ok(kShortFilm + "-o fresh/; " + kShortFilm + "-o frames/");
  expected.merge(contents("fresh/"));
  EXPECT_EQ(contents("frames/"), expected);
}

TEST_F(Faults, AnOutputThatIsAnInputIsRefused) {
  write("main.scm", "(load \"lib.scm\") 1");
  write("lib.scm", "2");
  write("theme.toml", "base = \"dark\"");
  write("config.toml", "fps = 2");
  const std::string command =
      "grasp-render main.scm --theme theme.toml --config config.toml --format json ";
  for (const std::string input : {"main.scm", "lib.scm", "theme.toml", "config.toml"}) {
    ok(fmt::format("ln -sf {0} soft.json; ln -f {0} hard.json", input));
    for (const std::string& outputs :
         {"-o ./" + input, "-o a.json --depfile " + input, {"-o soft.json"}, {"-o hard.json"}}) {
      expect_no_trace(command + outputs, 2, "is an input");
    }
  }
  expect_no_trace("grasp-render - --format json -o lib.scm <lib.scm", 2, "is an input");
}

TEST_F(Faults, AClipCannotWriteOverAnothersInput) {
  write("a.scm", "1");
  write("all.toml", R"(format = "json"
    clip = [{expr = "2", output = "a.scm"}, {file = "a.scm", output = "a.json"}])");
  expect_no_trace("grasp-render --batch all.toml", 2, "'a.scm' is an input");
}

const std::string kBitmapReader =
    "#lang htdp/bsl\n(require 2htdp/image)\n"
    "(image-width (bitmap/file (string-append \"f/00000\" \".png\")))";

TEST_F(Faults, AClipCannotWriteOverWhatAnothersProgramLoads) {
  write("reader.rkt", kBitmapReader);
  write("notes.scm", "");
  write("words.toml", "");
  ok(kShortFilm + "-o f/");
  for (const std::string writes :
       {"output = 'f/00000.png'", "output = 'f/'", "output = 'notes.scm', format = 'json'",
        "output = 'b.json', depfile = 'words.toml'", "output = 'all.toml', format = 'json'"}) {
    write("all.toml", "clip = [{expr = '1', output = 'first.json'}, {expr = '2', " + writes +
                          "}, {file = 'reader.rkt', with = 'notes.scm', wording = 'words.toml', "
                          "output = 'a.json'}]");
    for (const std::string options : {"--jobs 1", "--shard 2/3", "--theme mistyped"})
      expect_no_trace("grasp-render --batch all.toml " + options, 2, "is an input of the clip");
  }
}

TEST_F(Faults, ABatchSeesThatAnEditedProgramLoadsAnOutput) {
  write("reader.rkt", "1");
  write("all.toml", R"(size = "32x18"
    clip = [{expr = "2", output = "f/00000.png"}, {file = "reader.rkt", output = "a.json"}])");
  ok("grasp-render --batch all.toml");
  write("reader.rkt", kBitmapReader);
  expect_no_trace("grasp-render --batch all.toml --force", 2, "'f/00000.png' is an input");
}

TEST_F(Faults, ASequenceCannotWriteOverAnInput) {
  write("reader.rkt", kBitmapReader);
  ok(kShortFilm + "-o f/");
  expect_no_trace("grasp-render reader.rkt -o f/ " + kSmall, 2, "'f/00000.png' is an input");
  ok("grasp-render reader.rkt -o f/new-%d.png " + kSmall);
}

TEST_F(Faults, TwoOutputsCannotBeOneFile) {
  ok("ln -s a.vtt link.vtt; ln -s . here");
  for (const std::string outputs :
       {"-o a.vtt --depfile a.vtt", "-o a.vtt --depfile here/a.vtt", "-o a.vtt -o link.vtt",
        "-o f/ -o f/%05d.png", "-o f/ -o f/00002.png", "-o f/00002.png -o here/f/",
        "--format vtt -o - --depfile -", "--format vtt -o - -o /dev/stdout"})
    expect_no_trace(kShortFilm + outputs, 2, "is given as an output twice");
  expect_no_trace(kShortFilm + "--golden . -o step-000.00.png", 2, "over the golden files");
  ok(kShortFilm + "-o f/ -o f/other-%d.png -o a%d.vtt -o a1.vtt");
  ok(kShortFilm + "--format vtt -o /dev/null --depfile /dev/null");
  write("all.toml", R"(depfile = "a.d"
    clip = [{expr = "1", output = "a.json"}, {expr = "2", output = "b.json"}])");
  expect_no_trace("grasp-render --batch all.toml", 2, "1:11: error: another clip writes 'a.d'");
}

using Sandbox = Faults;

TEST_F(Sandbox, AProgramCannotWriteFilesOrStartProcesses) {
  write("kept", "whole");
  for (const char* form :
       {R"((open-output-file "new"))", R"((open-binary-output-file "kept"))",
        R"((with-output-to-file "new" (lambda () 1)))", R"((call-with-output-file "kept" list))",
        R"((open-file "new" "w"))", R"((delete-file "kept"))", R"((rename-file "kept" "new"))",
        R"((system "touch new"))", R"((system* "touch" "new"))", R"((process "touch new"))",
        R"((run-shell-command "touch new"))", R"((open-input-pipe "touch new"))"}) {
    expect_no_trace(fmt::format("grasp-render --value --expr '{}'", form), 1, "error: ");
  }
}

std::string loading(const std::string& name) {
  return fmt::format(R"(grasp-render --value --expr '(begin (load "{}") x)' )", name);
}

TEST_F(Sandbox, LoadReadsOnlyRegularSchemeFiles) {
  write("notes.txt", "(define x 1)");
  ok("mkfifo pipe.scm; mkdir folder.scm; ln -s notes.txt link.scm; ln -s /dev/zero zero.scm");
  for (const char* name : {"notes.txt", "link.scm", "pipe.scm", "zero.scm"})
    expect_failure(loading(name), 1, "not a regular file with a Scheme extension");
  expect_failure(loading("folder.scm"), 1, "cannot load");
  expect_failure(loading("notes.txt\\x0;.scm"), 1, "null character");
}

TEST_F(Sandbox, LoadReachesAboveItsFolderUnlessConfined) {
  write("course/common.scm", "(define x 1)");
  write("course/week/a.scm", "(load \"../common.scm\") x");
  const std::string command = "grasp-render course/week/a.scm --value ";
  EXPECT_EQ(ok(command), "1\n");
  EXPECT_EQ(ok(command + "--load-root course"), "1\n");
  expect_failure(command + "--load-root course/week", 1, "outside --load-root");
}

TEST_F(Sandbox, TheLoadRootResolvesLinks) {
  write("work/own.scm", "(define x 1)");
  write("work-key/key.scm", "(define x 2)");
  ok("ln -s work root; cd work; ln -s own.scm in.scm; ln -s ../work-key/key.scm out.scm;"
     "ln -s ../work-key door");
  EXPECT_EQ(ok(loading("work/in.scm") + "--load-root root"), "1\n");
  for (const char* name : {"work/out.scm", "work/out", "work/door/key.scm", "work-key/key.scm",
                           "work/door/../work-key/key.scm", "work/door/absent.scm"}) {
    expect_failure(loading(name) + "--load-root root", 1, "outside --load-root");
  }
  expect_failure(loading("work/absent/../door/key.scm") + "--load-root root", 1, "cannot load");
  expect_failure("grasp-render --load-root root --expr '(include \"work/out.scm\") x'", 1,
                 "outside --load-root");
}

class Limit : public Faults {
 protected:
  /// The command is refused with the option at `low`, and works at `high`.
  void expect_limit(const std::string& command, const std::string& option, int low, int high,
                    int status) {
    expect_no_trace(fmt::format("{} {} {}", command, option, low), status, option);
    ok(fmt::format("{} {} {}", command, option, high));
  }
};

TEST_F(Limit, OnInputNamesTheOptionThatRaisesIt) {
  write("long.scm", "1" + std::string(1 << 20, ' '));
  expect_limit("grasp-render long.scm", "--max-source", 1, 2, 2);
  expect_limit("grasp-render --expr '(+ (+ (+)))'", "--max-nesting", 2, 3, 2);
  expect_limit(kShortFilm + "-o a.png", "--max-pixels", 160 * 90 - 1, 160 * 90, 2);
  expect_limit(kShortFilm + "-o a.gif", "--max-frames", 5, 6, 2);
}

TEST_F(Limit, OnAProgramNamesTheOptionThatRaisesIt) {
  const std::string value = "grasp-render --value --expr ";
  expect_limit(kFact + "--value", "--fuel", 5, 100, 1);
  expect_limit(kFact, "--max-term", 10, 100, 1);
  expect_limit(value + "'(expt 10 200)'", "--max-digits", 100, 300, 1);
  expect_limit(value + "'(string-length (make-string 200))'", "--max-length", 100, 200, 1);
  expect_limit(value + "'(length (iota 200000))'", "--max-memory", 4, 100, 1);
}

/// Runs under a cap of 2 GB, with the limits at their defaults.
class Hostile : public Faults {
 protected:
#ifdef __SANITIZE_ADDRESS__
  // The sanitizer reserves terabytes, and takes minutes to reach the default limits.
  const std::string capped = "grasp-render --fuel 50000 --max-term 1000 --max-steps 20 ";
#else
  const std::string capped = "ulimit -v 2000000; grasp-render ";
#endif

  void expect_in_each_mode(const std::string& arguments, int status, const std::string& cause) {
    for (const char* mode : {" --value", "", " -o a.png"})
      expect_failure(capped + arguments + mode, status, cause);
  }

  /// Shown, it stops at the step limit. Unseen, it runs into another.
  void expect_endless(const std::string& program) {
    write("a.scm", program);
    expect_failure(capped + "a.scm --value", 1, "; raise ");
    expect_failure(capped + "a.scm", 0, "--max-steps");
    expect_failure(capped + "a.scm -o a.png", 0, "--max-steps");
  }
};

TEST_F(Hostile, AMillionOpenParentheses) {
  write("a.scm", std::string(1'000'000, '('));
  expect_in_each_mode("a.scm", 2, "--max-nesting");
}

TEST_F(Hostile, EndlessTailCalls) { expect_endless("(define (f) (f)) (f)"); }

TEST_F(Hostile, EndlessRecursion) { expect_endless("(define (f n) (+ 1 (f n))) (f 1)"); }

TEST_F(Hostile, ATermThatDoublesEachStep) {
  write("a.scm", "(define (f g) (f (lambda () (g g)))) (f 1)");
  expect_in_each_mode("a.scm", 1, "; raise ");
}

TEST_F(Hostile, AHugePower) {
  expect_in_each_mode("--expr '(expt 9 (expt 9 12))'", 1, "--max-digits");
}

TEST_F(Hostile, AnImpossibleFilm) {
  expect_in_each_mode("--expr 1 --size 99999x99999", 2, "--max-pixels");
  expect_in_each_mode("--expr 1 --fps 0", 2, "--fps takes");
  expect_no_trace(capped + "--expr 1 --final-hold 3600 --fps 240 -o a.mp4", 2, "--max-frames");
}

TEST_F(Hostile, ABinaryFile) {
  expect_in_each_mode("<(head -c 100000 \"$(command -v grasp-render)\")", 2, "binary");
}

TEST_F(Hostile, InputWithNoEnd) { expect_in_each_mode("- </dev/zero", 2, "--max-source"); }

TEST_F(Hostile, TheDeepestNestingAllowed) {
  write("a.scm", repeated("(- ", 4000) + "1" + repeated(")", 4000));
  expect_in_each_mode("a.scm --max-nesting 4000 --max-steps 1 --max-term 50000", 0, "");
}

TEST_F(Hostile, FilesThatEachLoadTheNextTwice) {
  for (int i = 0; i < 40; ++i)
    write(fmt::format("{}.scm", i), repeated(fmt::format("(load \"{}.scm\")", i + 1), 2));
  write("40.scm", "");
  expect_failure("grasp-render 0.scm --expr 1 --fuel 100000", 0, "--fuel");
}

TEST_F(Hostile, ALoopThatLoadsALoop) {
  write("spin.scm", "(let again () (again))");
  const Finished finished =
      run(R"(grasp-render --value --fuel 50000 --expr '(let again () (load "spin.scm") (again))')");
  EXPECT_EQ(finished.status, 1);
  EXPECT_EQ(std::ranges::count(finished.err, '^'), 2) << "One warning, and then the error.";
}

TEST_F(Hostile, ASourceOfNothingButAtoms) {
  write("a.scm", "'(" + repeated("1 ", 100'000) + ")");
  expect_in_each_mode("a.scm --max-source 1", 2, "--max-source");
}

TEST_F(Hostile, AVeryWideScope) {
  std::string bindings;
  for (int i = 0; i < 100'000; ++i) bindings += fmt::format("(x{0} {0})", i);
  write("a.scm", "(letrec (" + bindings + ") (+ x7 x99999))");
  EXPECT_EQ(ok(capped + "a.scm --value --fuel 20000000"), "100006\n");
}

TEST_F(Hostile, AFloodOfDiagnostics) {
  write("a.scm", repeated("(define x (car 1))", 1000) + repeated("(car 1)", 1000));
  const Finished finished = run("grasp-render a.scm --value");
  EXPECT_EQ(finished.status, 1);
  EXPECT_THAT(finished.err, HasSubstr("further warnings are not shown"));
  EXPECT_THAT(finished.err, HasSubstr("further errors are not shown"));
  EXPECT_LT(std::ranges::count(finished.err, '^'), 300);
}

using Text = Faults;

TEST_F(Text, APathIsNeitherAFormatNorAnAddress) {
  const std::vector<std::string> names{"%d%s%n.mp4",  "%s%n{}.png", "100%.gif",
                                       "file:x.webm", "http:x.mp4", "pipe:1.mp4"};
  EXPECT_EQ(ok(kShortFilm + as_outputs(names)), "");
  EXPECT_EQ(dir.entries(), names);
  EXPECT_TRUE(read("pipe:1.mp4") == read("%d%s%n.mp4"));
  EXPECT_TRUE(read("http:x.mp4") == read("%d%s%n.mp4"));
  ok(kShortFilm + "-o '%d/%s-%02d-%n.png'");
  EXPECT_THAT(dir.entries(), testing::Contains("%d/%s-05-%n.png"));
}

TEST_F(Text, ACommentIsNotMarkup) {
  const auto width_with = [&](const std::string& comment) {
    ok("grasp-render --expr '(+ 1 #|" + comment + "|# 2)' --bare --size fit --at 0 -o a.png");
    return decode_png(read("a.png")).width;
  };
  EXPECT_EQ(width_with("<b>x</b>&amp;"), width_with("1234567890123"));
  EXPECT_GT(width_with("<b>x</b>&amp;"), width_with("x&"));
}

TEST_F(Text, ControlCharactersInADiagnosticAreEscaped) {
  write("\x1b[2J.scm", "(car 1) ; \x1b[2J");
  write("all.toml", R"(clip = [{file = "\u001b[2J", output = "\u001b[2J.json"}])");
  for (const char* arguments :
       {R"($'\e[2J.scm')", R"($'\e[2J\r')", R"($'--\e[2J')", R"(--expr 1 -o $'\e[2J/a.png')",
        R"(--expr 1 --theme $'\e[2J')", R"(--expr 1 --expect $'\e[2J')", "--batch all.toml",
        R"(--expr '(error "\x1b;[2J\a\r\x9b;" "\x1b;")' --value)",
        R"(--expr '(load "\x1b;[2J") |\x1b;[2J|' --value)"}) {
    const Finished finished = run(fmt::format("grasp-render {}", arguments));
    EXPECT_THAT(finished.err, HasSubstr("[2J")) << arguments;
    for (const char* control : {"\x1b", "\a", "\r", "\u009b"})
      EXPECT_THAT(finished.out + finished.err, Not(HasSubstr(control))) << arguments;
  }
}

TEST_F(Faults, TheSameInputGivesTheSameBytesAnywhere) {
  const std::string rest = kSmall + as_outputs(kFilms) + as_outputs(kDocuments);
  for (const std::string folder : {"here", "elsewhere"})
    write(folder + "/lesson.scm", "(define (f x) (+ x (random 1000))) (car (f 1))");
  expect_failure("cd here; grasp-render lesson.scm --jobs 1 " + rest, 1, "car");
  expect_failure("cd elsewhere; TZ=UTC-9 grasp-render \"$PWD/lesson.scm\" --jobs 3 " + rest, 1,
                 "car");
  EXPECT_EQ(contents("here/"), contents("elsewhere/"));
  // Two runs may fall within one second, so look for the fields that hold a time too.
  const Finished search = run("grep -rlaE 'lesson|elsewhere|tIME|CreationDate' elsewhere");
  EXPECT_EQ(search.status, 1) << search.out << search.err;
  for (const std::string name : {"a.mp4", "a.webm"})
    EXPECT_THAT(ok("ffprobe -show_format -show_streams here/" + name), Not(HasSubstr("creation")));
}

}  // namespace
}  // namespace grasp
