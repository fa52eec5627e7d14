#include "programs.h"

#include <random>
#include <span>
#include <string_view>
#include <vector>

namespace grasp {
namespace {

// In a form, E is any number, B one that may use the new number X, F a defined procedure, and X and
// Y are new names.
constexpr std::string_view kForms[] = {
    "(+ E E)",
    "(if (< E E) E E)",
    "(F 2 E)",
    "(F 1 E)",
    "(let ((X E)) B)",
    "(let* ((X E) (Y B)) (- Y B))",
    "(let ((X E)) (set! X B) B)",
    "(let ((Y (counter E))) (Y E) (Y E))",
    "(let ((Y (list (counter E) (counter E)))) ((car Y) E) ((cadr Y) E))",
    "((lambda (X) B) E)",
    "(let ((X E)) (define (Y z) (+ z B)) (define w (Y 1)) (Y w))",
    "(let Y ((X 0) (z E)) (if (> X 1) z (Y (+ X 1) (+ z B))))",
    "(letrec ((Y (lambda (X) (if (< X 1) B (z (- X 1))))) (z (lambda (w) (+ 1 (Y w))))) (Y 2))",
    "(let ((Y (list E E 3))) (set-cdr! Y (cddr Y)) (total Y))",
    "(let* ((Y (list E 2)) (z (cons Y Y))) (set-car! Y E) (total (cdr z)))",
    "(let ((Y (list E 2))) (set-cdr! (cdr Y) Y) (let ((X (caddr Y))) (set-cdr! Y '()) B))",
    "(let ((Y (vector E (list 1 2) 0))) (vector-set! Y 2 E) (total (vector-ref Y 1)))",
    "(let ((Y (make-node E (make-node 1 #f #f) #f))) (set-right! Y (left Y)) (key (right Y)))",
    "(+ 1 (call/cc (lambda (Y) (+ E (leave Y E)))))",
    "(total (map (lambda (X) B) '(1)))",
};

constexpr std::string_view kLibrary =
    "(define-record-type node (make-node key left right) node? (key key) (left left) "
    "(right right set-right!)) "
    "(define (counter count) (lambda (step) (set! count (+ count step)) count)) "
    "(define (total items) (if (null? items) 0 (+ (car items) (total (cdr items))))) "
    "(define (leave exit value) (* 2 (exit value))) ";

constexpr std::string_view kRecursions[] = {"(+ (@ (- n 1) a) (@ (- n 2) E))", "(@ (- n 1) E)",
                                            "(- E (@ (- n 1) a))",
                                            "(begin (@ (- n 1) 0) (@ (- n 1) E))"};

class Writer {
 public:
  explicit Writer(std::uint32_t seed) : random_(seed) {}

  std::string program() {
    std::string text(kLibrary);
    for (int i = 0; i < 2; ++i) {
      const std::string name = "f" + std::to_string(i);
      std::string body = fill(pick<std::string_view>(kRecursions), {"n", "a"}, 1);
      for (std::size_t at = 0; (at = body.find('@')) != std::string::npos;)
        body.replace(at, 1, name);
      text.append("(define (")
          .append(name)
          .append(" n a) (if (< n 1) a ")
          .append(body)
          .append(")) ");
      procedures_.push_back(name);
    }
    return text + fill("(+ E E)", {}, 3);
  }

 private:
  using Names = std::vector<std::string>;

  template <typename T>
  T pick(std::span<const T> items) {
    return items[random_() % items.size()];
  }

  std::string number(const Names& names, int depth) {
    if (depth > 0 && random_() % 3 != 0)
      return fill(pick<std::string_view>(kForms), names, depth - 1);
    return names.empty() || random_() % 3 == 0 ? std::to_string(random_() % 5)
                                               : pick<std::string>(names);
  }

  std::string fill(std::string_view form, const Names& names, int depth) {
    const std::string suffix = std::to_string(++count_);
    Names inner = names;
    inner.push_back("x" + suffix);
    std::string text;
    for (const char letter : form) {
      if (letter == 'E' || letter == 'B') {
        text += number(letter == 'E' ? names : inner, depth);
      } else if (letter == 'X' || letter == 'Y') {
        text += (letter == 'X' ? "x" : "y") + suffix;
      } else if (letter == 'F') {
        text += procedures_.empty() ? "+" : pick<std::string>(procedures_);
      } else {
        text += letter;
      }
    }
    return text;
  }

  std::mt19937 random_;
  Names procedures_;
  int count_ = 0;
};

}  // namespace

std::string diagram_program(std::uint32_t seed) { return Writer(seed).program(); }

}  // namespace grasp
