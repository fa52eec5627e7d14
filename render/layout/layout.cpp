#include "layout/layout.h"

namespace grasp {

Ink ink_of(Kind kind, Role role) {
  switch (role) {
    case Role::Keyword:
      return Ink::Keyword;
    case Role::Procedure:
      return Ink::Procedure;
    case Role::Data:
      return Ink::Data;
    case Role::Plain:
      break;
    case Role::Cell:
    case Role::Promise:
    case Role::Continuation:
      return Ink::Cell;
  }
  if (kind == Kind::Number || kind == Kind::Boolean) return Ink::Number;
  if (kind == Kind::String || kind == Kind::Character) return Ink::String;
  return kind == Kind::Comment ? Ink::Comment : Ink::Text;
}

Face face_of(Ink ink) {
  if (ink == Ink::Keyword || ink == Ink::Procedure) return Face::Bold;
  return ink == Ink::Comment ? Face::Italic : Face::Regular;
}

}  // namespace grasp
