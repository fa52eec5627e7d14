#include "runtime/values.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "runtime/equality.h"
#include "runtime/limits.h"
#include "runtime/records.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;
using testing::UnorderedElementsAre;

constexpr std::size_t kMillion = 1'000'000;

/// Keeps one value alive.
struct Held final : Root {
  void trace(Marker& marker) const override { marker.mark(value); }
  Value value = nullptr;
};

/// A procedure, which may be another under a second name.
struct Stand final : Procedure {
  explicit Stand(std::string_view name, const Procedure* original = nullptr)
      : Procedure(original != nullptr ? Type::Named : Type::Closure),
        name_(name),
        original_(original) {}
  std::string_view name() const override { return name_; }
  const Procedure* identity() const override { return original_ != nullptr ? original_ : this; }

 private:
  std::string_view name_;
  const Procedure* original_;
};

Value list(const std::vector<Value>& items) { return list_of(items); }
std::string written(const Object* value) { return write_value(value, 10 * kMillion); }

Value ring(const std::vector<int>& numbers) {
  auto* last = make<Pair>(fixnum(numbers.back()), null());
  last->cdr = last;
  last->mutated = true;
  for (std::size_t i = numbers.size() - 1; i-- > 0;) {
    last->cdr = cons(fixnum(numbers[i]), last->cdr);
  }
  return last->cdr;
}

Value long_list() { return list(std::vector(kMillion, fixnum(1))); }

Value deep_list() {
  Value value = null();
  for (std::size_t i = 0; i < kMillion; ++i) value = cons(value, null());
  return value;
}

// A hundred pairs that print as 2^100 leaves.
Value doubled(Value value) {
  for (int i = 0; i < 100; ++i) value = cons(value, value);
  return value;
}

std::size_t live_objects() {
  null();  // The constants are made on first use.
  heap().collect();
  return heap().object_count();
}

TEST(Heap, FreesACycleOnceItsRootIsGone) {
  const std::size_t before = live_objects();
  const std::size_t bytes = heap().bytes();
  {
    Held held;
    held.value = ring({1, 2});
    ring({3});
    EXPECT_EQ(live_objects(), before + 4);
  }
  EXPECT_EQ(live_objects(), before);
  EXPECT_EQ(heap().bytes(), bytes);
}

TEST(Heap, KeepsTheConstantsAndWhatALiteralWasWrittenAs) {
  const std::size_t before = live_objects();
  EXPECT_EQ(before, 4U);
  Held held;
  held.value = fixnum(1);
  held.value->written = cons(boolean(true), unspecified());
  EXPECT_EQ(live_objects(), before + 2);
}

TEST(Heap, SurvivesLongAndDeepLists) {
  const std::size_t before = live_objects();
  Held held;
  held.value = cons(long_list(), deep_list());
  EXPECT_EQ(live_objects(), before + 2 * kMillion + 2);
  held.value = nullptr;
  EXPECT_EQ(live_objects(), before);
}

TEST(Heap, WaitsUntilTheLiveSizeHasDoubled) {
  Held held;
  held.value = make<Bytevector>(std::vector<std::uint8_t>(8 * kMillion));
  heap().collect();
  make<Bytevector>(std::vector<std::uint8_t>(7 * kMillion));
  EXPECT_FALSE(heap().wants_collection());
  make<Bytevector>(std::vector<std::uint8_t>(2 * kMillion));
  EXPECT_TRUE(heap().wants_collection());
}

TEST(Heap, WaitsLongerUnderADeepStack) {
  heap().collect(8 * kMillion);
  make<Bytevector>(std::vector<std::uint8_t>(7 * kMillion));
  EXPECT_FALSE(heap().wants_collection());
  make<Bytevector>(std::vector<std::uint8_t>(2 * kMillion));
  EXPECT_TRUE(heap().wants_collection());
}

TEST(Heap, CanWantACollectionAtEveryStep) {
  const bool before = heap().collects_always();
  heap().set_collects_always(true);
  heap().collect();
  EXPECT_TRUE(heap().wants_collection());
  heap().set_collects_always(false);
  heap().collect();
  EXPECT_FALSE(heap().wants_collection());
  heap().set_collects_always(before);
}

TEST(Values, NamesAreInternedWithDenseIndexes) {
  const Name* first = intern("interned first");
  EXPECT_EQ(intern("interned second")->index, first->index + 1);
  EXPECT_EQ(intern(std::string("interned first")), first);
}

TEST(Values, OnlyAProperListHasElements) {
  const std::vector items = {fixnum(1), fixnum(2), fixnum(3)};
  EXPECT_EQ(elements_of(list(items)), items);
  EXPECT_EQ(elements_of(make<Null>()), std::vector<Value>());
  EXPECT_FALSE(elements_of(list_of(items, fixnum(4))));
  EXPECT_FALSE(elements_of(ring({1})));
  EXPECT_FALSE(elements_of(list_of(items, ring({1, 2, 3, 4, 5}))));
}

TEST(Equality, AProcedureKeepsItsIdentityUnderASecondName) {
  const auto* original = make<Stand>("f");
  EXPECT_TRUE(eqv(original, make<Stand>("g", original)));
  EXPECT_FALSE(eqv(original, make<Stand>("f")));
}

TEST(Equality, EndsOnCyclesAndSharing) {
  EXPECT_TRUE(equal(ring({1, 2}), ring({1, 2, 1, 2})));
  EXPECT_FALSE(equal(ring({1, 2}), ring({1, 2, 1})));
  EXPECT_TRUE(equal(doubled(fixnum(1)), doubled(fixnum(1))));
  EXPECT_FALSE(equal(cons(doubled(null()), fixnum(1)), cons(doubled(null()), fixnum(2))));
  EXPECT_TRUE(equal(deep_list(), deep_list()));
}

TEST(Write, PrintsEachKindOfValue) {
  Value atoms = list({boolean(true), string_from_utf8("λ\"\n"), make<Character>(U' '), null()});
  EXPECT_EQ(written(atoms), R"((#t "λ\"\n" #\space ()))");
  EXPECT_EQ(display_value(atoms, 100), "(#t λ\"\n   ())");
  EXPECT_EQ(written(list({symbol("quote"), symbol("a")})), "(quote a)");
  EXPECT_EQ(written(cons(fixnum(1), make<Vector>(std::vector{fixnum(2), unspecified()}))),
            "(1 . #(2 #<unspecified>))");
  EXPECT_EQ(written(make<Bytevector>(std::vector<std::uint8_t>{0, 255})), "#u8(0 255)");
  EXPECT_EQ(written(make<Values>(std::vector<Value>{make<Stand>("f"), make<Stand>("")})),
            "#<procedure f> #<procedure>");
}

TEST(Write, LabelsCyclesButNotSharing) {
  Value cycle = ring({1, 2});
  EXPECT_EQ(written(cons(fixnum(0), cycle)), "(0 . #0=(1 2 . #0#))");
  EXPECT_EQ(written(list({cycle, ring({3}), cycle})), "(#0=(1 2 . #0#) #1=(3 . #1#) #0#)");
  Value shared = list({fixnum(1)});
  auto* vector = make<Vector>(std::vector{shared, shared});
  vector->items.push_back(vector);
  vector->mutated = true;
  EXPECT_EQ(written(vector), "#0=#((1) (1) #0#)");
  EXPECT_THAT(cycle_targets(list({cycle, vector})), UnorderedElementsAre(cycle, vector));
}

RecordType* point_type() {
  return make<RecordType>("point", std::vector{intern("x"), intern("y")});
}
Record* point(RecordType* kind, Value x, Value y) { return make<Record>(kind, std::vector{x, y}); }

TEST(Records, PrintTheirFieldsOrTheirConstructor) {
  RecordType* kind = point_type();
  Value text = string_from_utf8("a");
  Value record = point(kind, fixnum(1), text);
  EXPECT_EQ(written(kind), "#<record-type point>");
  EXPECT_EQ(display_value(list({record, text}), 100), R"((#<point x: 1 y: "a"> a))");
  kind->structural = true;
  kind->constructor = intern("make-point");
  EXPECT_EQ(written(record), R"((make-point 1 "a"))");
}

TEST(Records, AreEqualFieldByFieldWithinOneType) {
  RecordType* kind = point_type();
  Value record = point(kind, fixnum(1), list({fixnum(2)}));
  EXPECT_TRUE(equal(record, point(kind, fixnum(1), list({fixnum(2)}))));
  EXPECT_FALSE(equal(record, point(kind, fixnum(1), list({fixnum(3)}))));
  EXPECT_FALSE(equal(record, point(point_type(), fixnum(1), list({fixnum(2)}))));
}

TEST(Records, MayBeCyclic) {
  const std::size_t before = live_objects();
  RecordType* kind = point_type();
  const auto knot = [&] {
    Record* record = point(kind, fixnum(1), null());
    record->set(1, list({record}));
    record->mutated = true;
    return record;
  };
  Held held;
  held.value = knot();
  EXPECT_EQ(written(held.value), "#0=#<point x: 1 y: (#0#)>");
  EXPECT_TRUE(equal(held.value, knot()));
  EXPECT_EQ(live_objects(), before + 4);
}

TEST(Write, PrintsADeepList) {
  EXPECT_TRUE(written(deep_list()) ==
              std::string(kMillion + 1, '(') + std::string(kMillion + 1, ')'));
}

TEST(Write, StopsAtTheLimit) {
  EXPECT_EQ(display_value(string_from_utf8("abc"), 3), "abc");
  EXPECT_THROW(display_value(string_from_utf8("abcd"), 3), LimitError);
  EXPECT_THAT([] { write_value(doubled(null()), 1000); },
              ThrowsMessage<LimitError>(HasSubstr("--max-length")));
}

TEST(Write, BriefCutsAtSixtyColumns) {
  EXPECT_EQ(brief(list({fixnum(1), symbol("a")})), "(1 a)");
  EXPECT_EQ(brief(doubled(null())), std::string(60, '(') + "...");
  EXPECT_THAT(brief(ring({1})), testing::MatchesRegex(R"(\((1 ){29}1\.\.\.)"));
  EXPECT_THAT(brief(make<String>(std::u32string(kMillion, U'漢'))),
              testing::MatchesRegex(R"("(漢){30}\.\.\.)"));
}

}  // namespace
}  // namespace grasp
