//! The names that no file declares.

use crate::modules::Meaning;
use crate::term::{Primitive, marks};
use crate::types::{ConstructorId, TypeId};

const SET: TypeId = TypeId::SET;
const INT: TypeId = TypeId::INT;
const ANY: TypeId = TypeId::ANY;
const SORT: TypeId = TypeId::SORT;
const PBOOL: TypeId = TypeId::PBOOL;

/// What a COMPĀ file sees, unless it declares the name itself.
pub(crate) const COMPA: &[(&str, Meaning)] = &[
    ("Set", Meaning::Type(SET)),
    ("Str", Meaning::Type(SET)),
    ("Type", Meaning::Type(SORT)),
    ("PType", Meaning::Type(SORT)),
    ("Bool", Meaning::Type(TypeId::BOOL)),
    ("False", Meaning::Constructor(ConstructorId::FALSE)),
    ("True", Meaning::Constructor(ConstructorId::TRUE)),
    ("nonExist", Meaning::Missing),
];

/// What COMPĀ adds to `Predef`. GF's modules do not see it, as they may have their own use for the name.
pub(crate) const SECOND: (&str, Meaning) = ("second", Meaning::Primitive(Primitive::Second, &[SET, SET], SET));

/// GF's `Predef` and its sorts, which every GF module sees.
pub(crate) const GF: &[(&str, Meaning)] = &[
    ("Str", Meaning::Type(SET)),
    ("Strs", Meaning::Type(SET)),
    ("Tok", Meaning::Type(SET)),
    ("Type", Meaning::Type(SORT)),
    ("PType", Meaning::Type(SORT)),
    ("Int", Meaning::Type(INT)),
    ("Float", Meaning::Type(INT)),
    ("Error", Meaning::Type(ANY)),
    ("Ints", Meaning::Ints),
    ("PBool", Meaning::Type(PBOOL)),
    ("PTrue", Meaning::Constructor(ConstructorId::PTRUE)),
    ("PFalse", Meaning::Constructor(ConstructorId::PFALSE)),
    ("nonExist", Meaning::Missing),
    ("BIND", Meaning::Mark(marks::BIND)),
    ("SOFT_BIND", Meaning::Mark(marks::SOFT_BIND)),
    ("SOFT_SPACE", Meaning::Mark(marks::SOFT_SPACE)),
    ("CAPIT", Meaning::Mark(marks::CAPITAL)),
    ("ALL_CAPIT", Meaning::Mark(marks::ALL_CAPITALS)),
    ("error", Meaning::Primitive(Primitive::Error, &[SET], ANY)),
    ("length", Meaning::Primitive(Primitive::Length, &[SET], INT)),
    ("drop", Meaning::Primitive(Primitive::Drop, &[INT, SET], SET)),
    ("take", Meaning::Primitive(Primitive::Take, &[INT, SET], SET)),
    ("tk", Meaning::Primitive(Primitive::DropLast, &[INT, SET], SET)),
    ("dp", Meaning::Primitive(Primitive::TakeLast, &[INT, SET], SET)),
    ("eqInt", Meaning::Primitive(Primitive::EqualInts, &[INT, INT], PBOOL)),
    ("lessInt", Meaning::Primitive(Primitive::LessInt, &[INT, INT], PBOOL)),
    ("plus", Meaning::Primitive(Primitive::Plus, &[INT, INT], INT)),
    ("eqStr", Meaning::Primitive(Primitive::EqualStrings, &[SET, SET], PBOOL)),
    ("occur", Meaning::Primitive(Primitive::Occurs, &[SET, SET], PBOOL)),
    ("occurs", Meaning::Primitive(Primitive::AnyOccurs, &[SET, SET], PBOOL)),
    ("isUpper", Meaning::Primitive(Primitive::IsUpper, &[SET], PBOOL)),
    ("toUpper", Meaning::Primitive(Primitive::ToUpper, &[SET], SET)),
    ("toLower", Meaning::Primitive(Primitive::ToLower, &[SET], SET)),
    ("show", Meaning::Primitive(Primitive::Show, &[SORT, ANY], SET)),
    ("read", Meaning::Primitive(Primitive::Read, &[SORT, SET], ANY)),
    ("eqVal", Meaning::Primitive(Primitive::EqualValues, &[SORT, ANY, ANY], PBOOL)),
    ("toStr", Meaning::Primitive(Primitive::FirstString, &[SORT, ANY], SET)),
];
