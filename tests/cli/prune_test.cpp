#include <map>

#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using testing::Not;

/// Expressions, by the file in `out/` that each is written to.
using Lessons = std::map<std::string, std::string>;

class Prune : public Shell {
 protected:
  void write_course(const Lessons& lessons, const std::string& name = "course.toml") {
    std::string text = "size = '64x64'\nfps = 2\n";
    for (const auto& [output, expression] : lessons)
      text.append("[[clip]]\nexpr = '" + expression).append("'\noutput = 'out/" + output + "'\n");
    write(name, text);
  }
  std::string files() { return ok("cd out; find * ! -type d | LC_ALL=C sort | xargs"); }

  const std::string batch = "grasp-render --batch course.toml ";
};

TEST_F(Prune, DeletesOnlyWhatTheBatchWroteAndNoOneChanged) {
  write("out/mine.txt", "mine");
  write("out/never.txt", "mine");
  write("target.txt", "");
  ok("ln -s ../target.txt out/link.txt");
  write_course({{"a.txt", "1"},
                {"b \"c.txt", "2"},
                {"edited.txt", "3"},
                {"f/", "4"},
                {"link.txt", "5"},
                {"never.txt", "(6"}});
  write_course({{"other.txt", "7"}}, "other.toml");
  expect_failure(batch, 1, "error");
  ok("grasp-render --batch other.toml; echo >> out/edited.txt; echo >> out/f/00001.png");
  ok("cp out/f/00000.png out/f/copy.png");
  write_course({{"a.txt", "1"}});
  EXPECT_THAT(ok(batch), Not(HasSubstr("pruned")));
  EXPECT_EQ(ok(batch + "--prune"),
            "up to date: out/a.txt\npruned: out/b \"c.txt\npruned: out/f\n"
            "0 rendered, 1 up to date, 0 failed\n");
  EXPECT_EQ(files(),
            "a.txt edited.txt f/00001.png f/copy.png link.txt mine.txt never.txt other.txt\n");
}

TEST_F(Prune, KeepsFilesThatAreWrittenUnderAnotherNameOrRead) {
  write_course({{"f/", "1"}, {"still.png", "2"}});
  ok(batch);
  const std::string before = files();
  write("a.rkt",
        "#lang htdp/bsl\n(require 2htdp/image) (image-width (bitmap/file \"out/still.png\"))");
  write_course({{"./f/%05d.png", "1"}});
  write("course.toml", read("course.toml") + "[[clip]]\nfile = 'a.rkt'\nexpect = 64");
  ok(batch + "--prune");
  EXPECT_EQ(files(), before);
}

TEST_F(Prune, AShardKeepsWhatAnotherShardReads) {
  write_course({{"a.txt", "1"}, {"still.png", "2"}});
  ok(batch);
  write("a.rkt",
        "#lang htdp/bsl\n(require 2htdp/image) (image-width (bitmap/file \"out/still.png\"))");
  write_course({{"a.txt", "1"}});
  write("course.toml", read("course.toml") + "[[clip]]\nfile = 'a.rkt'\nexpect = 64");
  ok(batch + "--prune --shard 1/2");
  EXPECT_EQ(files(), "a.txt still.png\n");
  write("a.rkt", read("a.rkt") + "(");
  expect_failure(batch + "--prune", 1, "a.rkt");
  EXPECT_EQ(files(), "a.txt still.png\n");
}

TEST_F(Prune, AFaultThatIsNotTheClipsOwnCostsItNothing) {
  write_course({{"a.gif", "(+ 1 2)"}, {"f/", "(+ 3 4)"}});
  write("broken.toml", "base = ");
  ok(batch + "--size 640x360");
  const std::string contents = "find out -type f | sort | xargs cksum";
  const std::string before = ok(contents);
  const std::string prune = batch + "--size 640x360 --prune --force ";
  for (const std::string& command :
       {prune + "--theme drak", prune + "--theme broken.toml", prune + "--wording broken.toml",
        prune + "--font 'No Such Font'", prune + "--with absent.scm", prune + "--dialect rackt",
        prune + "--recordings absent", prune + "--max-frames 1", "ulimit -f 1; " + prune}) {
    const Finished finished = run(command);
    EXPECT_EQ(finished.status, 1) << command;
    EXPECT_THAT(finished.out, testing::EndsWith("0 rendered, 0 up to date, 2 failed\n")) << command;
    EXPECT_EQ(ok(contents), before) << command;
  }
}

TEST_F(Prune, AClipsOwnFaultCostsItItsOutput) {
  write("course.toml",
        "clip = [{expr = '1', output = 'out/a.txt'},"
        "{file = 'b.scm', expect = 2, output = 'out/b.txt'}]");
  for (const auto& [edit, exit] : {std::pair{"echo '(car 1)' >b.scm", "1"},
                                   {"echo 3 >b.scm", "1"},
                                   {"echo '(' >b.scm", "2"},
                                   {"rm b.scm", "2"}}) {
    ok("echo 2 >b.scm; " + batch + "&& " + edit);
    EXPECT_THAT(run(batch + "--prune").out,
                HasSubstr("pruned: out/b.txt\nfailed (exit " + std::string(exit) + ")"))
        << edit;
    EXPECT_EQ(files(), "a.txt\n");
  }
}

TEST_F(Prune, ShardsInOneFolderLeaveEachOtherAlone) {
  const std::string shards = batch + "--prune --shard 2/2 && " + batch + "--prune --shard 1/2";
  write_course({{"b.txt", "1"}, {"c.txt", "2"}});
  ok(shards);
  write_course({{"a.txt", "0"}, {"b.txt", "1"}, {"c.txt", "2"}});
  ok(shards);
  EXPECT_EQ(files(), "a.txt b.txt c.txt\n");
}

TEST_F(Prune, AShardAloneDropsAClipThatMovedAway) {
  write_course({{"b.txt", "1"}});
  ok(batch + "--shard 1/2");
  write_course({{"a.txt", "0"}, {"b.txt", "1"}});
  ok(batch + "--shard 1/2 --prune");
  EXPECT_EQ(files(), "a.txt\n");
}

TEST_F(Prune, IsForAWholeSoundBatch) {
  expect_failure("grasp-render --expr 1 --prune", 2, "--prune needs --batch");
  write_course({{"a.txt", "1"}});
  ok(batch);
  write("course.toml", "prune = true\n[[clip]]\nexpr = '1'\nexpect = 1");
  expect_failure(batch + "--prune", 2, "course.toml:1:9: error: prune is for the whole batch");
  EXPECT_EQ(files(), "a.txt\n");
}

/// Follows the Actions recipe: each shard has a fresh checkout, its own cache, and an artifact.
class ActionsRecipe : public Prune {
 protected:
  /// What the shards printed. As in the recipe, a shard that fails still publishes its folder.
  std::string push(const Lessons& lessons) {
    write_course(lessons);
    return ok(R"sh(
      rm -rf site; mkdir site
      for shard in 1 2 3; do
        args=$(sed -n "s/\${{ matrix.shard }}/$shard/; s/^ *args: //p" "$EXAMPLES/course/github-actions.yml")
        job=$(mktemp -d job.XXXXXX)
        mkdir -p cache$shard/out
        cp -r course.toml cache$shard/. "$job"
        (cd "$job" && grasp-render $args) || echo "shard exit $?"
        rm -r cache$shard "$job/course.toml"; mv "$job" cache$shard
        cp -r --backup=numbered cache$shard/out/. site
      done)sh");
  }

  /// Each lesson is published once, as it now is, and nothing else is.
  void expect_site(const Lessons& lessons) {
    Lessons site;
    for (const auto& entry : std::filesystem::directory_iterator(dir / "site")) {
      const std::string text = file_bytes(entry.path());
      site[entry.path().filename()] = text.substr(0, text.find('\n'));
    }
    EXPECT_EQ(site, lessons);
  }

  void expect_push(const Lessons& lessons, const std::string& rendered) {
    write("log", push(lessons));
    EXPECT_THAT(read("log"), Not(HasSubstr("shard exit")));
    EXPECT_EQ(ok("sed -n 's/^rendered: out.//p' log | sort | xargs"), rendered + "\n");
    expect_site(lessons);
  }
};

TEST_F(ActionsRecipe, PublishesTheCourseAsItIsEdited) {
  Lessons lessons{{"b.txt", "2"}, {"c.txt", "3"}, {"d.txt", "4"}, {"e.txt", "5"}};
  expect_push(lessons, "b.txt c.txt d.txt e.txt");
  lessons["a.txt"] = "1";
  expect_push(lessons, "a.txt");
  lessons.erase("b.txt");
  lessons["d.txt"] = "44";
  expect_push(lessons, "d.txt");
  lessons.insert({"z.txt", lessons.extract("c.txt").mapped()});
  expect_push(lessons, "z.txt");
}

TEST_F(ActionsRecipe, PublishesAllButTheClipsThatFail) {
  push({{"a.txt", "1"}, {"b.txt", "2"}, {"c.txt", "3"}});
  EXPECT_THAT(push({{"a.txt", "(/ 1 0)"}, {"b.txt", "(2"}, {"c.txt", "33"}}),
              testing::AllOf(HasSubstr("failed (exit"), HasSubstr("shard exit 1\n")));
  expect_site({{"c.txt", "33"}});
  EXPECT_EQ(ok("grep -A1 -E 'cache/save|upload-artifact' \"$EXAMPLES/course/github-actions.yml\" | "
               "grep -cF 'if: ${{ !cancelled() }}'"),
            "2\n");
}

}  // namespace
}  // namespace grasp
