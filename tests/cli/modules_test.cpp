// Racket's modules, and the files that HtDP's libraries read.
#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;

class Modules : public Shell {
 protected:
  Modules() {
    write("lib.rkt",
          "#lang racket\n(provide f (rename-out [g h]) (struct-out p) twice) (struct p (x))"
          "(define (helper x) (* x 10)) (define (f x) (helper x)) (define (g) 'g)"
          "(define-syntax-rule (twice e) (helper (helper e))) (module+ test (display \"tested\"))");
  }

  Finished racket(const std::string& body, const std::string& options = "--value") {
    write("main.rkt", "#lang racket\n" + body);
    return run("grasp-render main.rkt " + options);
  }
};

TEST_F(Modules, APrivateNameStaysItsFilesOwn) {
  const std::string program = "(require \"lib.rkt\") (define (helper x) x) (helper (f 1))";
  EXPECT_EQ(racket(program, "").out,
            "(helper (f 1))\n(helper (helper_1 1))\n(helper (* 1 10))\n(helper 10)\n10\n");
  EXPECT_EQ(racket(program).err, "");
  EXPECT_THAT(racket("(require \"lib.rkt\") (helper 1)").err, HasSubstr("helper is not defined"));
  EXPECT_EQ(racket("(require \"lib.rkt\") (list (h) (twice 1) (match (p 2) [(p x) x]))").out,
            "(g 100 2)\n");
}

TEST_F(Modules, ImportsCanBeChosenAndRenamed) {
  EXPECT_THAT(racket("(require (prefix-in l: \"lib.rkt\")) (l:f 1)", "").out,
              testing::StartsWith("(l:f 1)\n"));
  EXPECT_EQ(
      racket("(require (rename-in \"lib.rkt\" [f k]) (only-in racket/base [car hd])) (k (hd '(1)))")
          .out,
      "10\n");
  EXPECT_EQ(
      racket("(require (prefix-in l: (only-in \"lib.rkt\" p))) (match (l:p 2) [(l:p x) x])").out,
      "2\n");
  EXPECT_THAT(racket("(require (only-in \"lib.rkt\" f)) (h)").err, HasSubstr("h is not defined"));
  EXPECT_THAT(racket("(require (except-in \"lib.rkt\" f)) (f 1)").err,
              HasSubstr("f is not defined"));
  EXPECT_THAT(racket("(require (only-in \"lib.rkt\" helper)) 1").err,
              HasSubstr("lib.rkt does not provide helper"));
}

TEST_F(Modules, AModuleFormNamesItsLanguageAndRunsOnce) {
  write("count.scm",
        "(module count (lib \"eopl.ss\" \"eopl\") (provide (all-defined-out)) (define n 0) (define "
        "(next!) (set! n (+ n 1)) n) (next!))");
  write("other.rkt",
        "#lang racket\n(require \"count.scm\") (provide (all-from-out \"count.scm\"))");
  EXPECT_EQ(
      racket("(require \"count.scm\" (prefix-in o: \"other.rkt\")) (list (next!) (o:next!))").out,
      "(2 3)\n");
}

TEST_F(Modules, AFileCanBeALanguage) {
  write("mine.scm", "(module mine mzscheme (require eopl) (provide (all-from-except eopl maybe)))");
  write("a.scm", "(module a \"mine.scm\" ((list-of always?) '(1)))");
  EXPECT_EQ(ok("grasp-render a.scm --value"), "#t\n");
}

TEST_F(Modules, AFileWithNoLanguageKeepsItsMeanings) {
  write("plain.scm",
        "(require \"lib.rkt\" racket/string) (list (helper 1) (string-trim \" a \") (* 0 1.5))");
  EXPECT_EQ(ok("grasp-render plain.scm --value"), "(10 \"a \" 0.0)\n");
}

TEST_F(Modules, DataIsReadOnlyUnderTheLoadRootAndNeverWritten) {
  write("course/poem.txt", "a b\nc\n");
  write("secret.txt", "no");
  write("course/a.rkt", "#lang htdp/isl\n(require 2htdp/batch-io htdp/dir)");
  const std::string command = "grasp-render course/a.rkt --value --load-root course --expr ";
  EXPECT_EQ(ok(command + "'(read-words/line \"poem.txt\")'"), "((\"a\" \"b\") (\"c\"))\n");
  EXPECT_EQ(ok(command + "'(map file-name (dir-files (create-dir \".\")))'"),
            "(\"a.rkt\" \"poem.txt\")\n");
  expect_failure(command + "'(read-file \"../secret.txt\")'", 1, "outside --load-root");
  expect_failure(command + "'(create-dir \"..\")'", 1, "outside --load-root");
  expect_failure(command + "'(write-file \"new.txt\" \"a\")'", 1, "cannot write files");
  expect_failure("grasp-render course/a.rkt --expr '(read-file \"poem.txt\")'", 1,
                 "only under --load-root");
}

}  // namespace
}  // namespace grasp
