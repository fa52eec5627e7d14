#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;

const std::string kChinese =
    "(define (阶乘 n) ; 递归\n"
    "  (if (<= n 1)\n"
    "      1\n"
    "      (* n (阶乘 (- n 1)))))\n"
    "(阶乘 2)\n";

const std::string kFrench =
    "(define (carré x)\n"
    "  (* x ; déjà vu\n"
    "     x))\n"
    "(carré 3)\n";

/// Saves a clean program again through a shell filter, and compares all that comes of the two.
class SavedFiles : public Shell {
 protected:
  void start_from(const std::string& program) {
    write("clean/习题 一.scm", program);
    ok("mkdir '我的 作业'; " + render("clean", ""));
    ASSERT_THAT(read("clean/steps"), HasSubstr("(* "));
  }

  void expect_same(const std::string& filter, const std::string& options = "") {
    SCOPED_TRACE(filter);
    ok("export LC_ALL=C; { " + filter + "; } < 'clean/习题 一.scm' > '我的 作业/习题 一.scm'");
    ASSERT_NE(read("我的 作业/习题 一.scm"), read("clean/习题 一.scm"));
    const Finished finished = run(render("我的 作业", options));
    ASSERT_EQ(finished.status, 0) << finished.err;
    EXPECT_EQ(finished.err, "");
    EXPECT_EQ(read("我的 作业/steps"), read("clean/steps"));
    EXPECT_EQ(read("我的 作业/a.txt"), read("clean/a.txt"));
    EXPECT_TRUE(read("我的 作业/a.png") == read("clean/a.png"));
  }

 private:
  static std::string render(const std::string& folder, const std::string& options) {
    const std::string command = "grasp-render \"$d/习题 一.scm\" " + options;
    return "d='" + folder + "'; " + command + " > \"$d/steps\" && " + command +
           " -o \"$d/a.txt\" && " + command + " --quiet --size 640x360 --at 1 -o \"$d/a.png\"";
  }
};

TEST_F(SavedFiles, UnicodeEncodings) {
  start_from(kChinese);
  expect_same(R"(printf '\xef\xbb\xbf'; cat)");
  expect_same(R"(printf '\xff\xfe'; sed 's/$/\r/' | iconv -f utf-8 -t utf-16le)");
  expect_same("iconv -f utf-8 -t utf-16be");
  expect_same("iconv -f utf-8 -t utf-32");
}

TEST_F(SavedFiles, NamedEncodings) {
  start_from(kChinese);
  expect_same("echo ';; -*- coding: gbk -*-'; iconv -f utf-8 -t gbk");
  expect_same("iconv -f utf-8 -t gbk", "--encoding gbk");
  expect_failure("grasp-render 我的*/*.scm", 2, "习题 一.scm:1:10: error: this is not UTF-8");
  expect_failure("grasp-render 我的*/*.scm --encoding gkb", 2, "unknown encoding 'gkb'");
}

TEST_F(SavedFiles, LineEndsAndSpaces) {
  start_from(kChinese);
  expect_same(R"(tr '\n' '\r')");
  expect_same(R"(sed 's/$/\r/'; printf '\x1a')");
  expect_same("head -c -1");
  expect_same(R"(sed 's/^(/\f\n\xef\xbb\xbf(/; s/ /\xc2\xa0/g; s/if/if\xe2\x80\x8b/')");
}

TEST_F(SavedFiles, AccentsAndCase) {
  start_from(kFrench);
  expect_same("iconv -f utf-8 -t windows-1252");
  expect_same(R"(sed '1s/é/e\xcc\x81/')");
  expect_same("sed 's/define/DEFINE/; 1s/carré x/CARRÉ X/'", "--fold-case");
  expect_same("echo '#!fold-case'; sed 's/define/DEFINE/'");
}

TEST_F(SavedFiles, DrRacketHeaders) {
  start_from(kFrench);
  expect_same("echo '#lang racket'; cat");
  expect_same(R"(echo '#reader(lib "htdp-beginner-reader.ss" "lang")((modname a))'; cat)");
}

TEST_F(SavedFiles, CommentsInAnUnknownEncodingOnlyWarn) {
  write("a.scm", "; \xBD\xD7\xB3\xCB\n(+ 1 2)\n");
  const Finished finished = run("grasp-render a.scm --value");
  EXPECT_EQ(finished.out, "3\n");
  EXPECT_THAT(finished.err, HasSubstr("warning: 'a.scm' has comments in an unknown encoding"));
}

TEST_F(SavedFiles, WhatCannotBeReadIsExplained) {
  write("pasted.scm", "(display “one; two”)\n");
  expect_failure("grasp-render pasted.scm", 2, "curly quote");
  write("images.rkt", "#reader(lib\"read.ss\"\"wxme\")WXME0107 ## \n");
  expect_failure("grasp-render images.rkt", 2, "Save Definitions As Text");
  expect_failure("grasp-render /bin/sh", 2, "binary");
  expect_failure("yes | grasp-render -", 2, "--max-source");
}

}  // namespace
}  // namespace grasp
