incomplete concrete KindsShared of Kinds = open Base, (D = Diff) in {
  lincat
    N = Noun ;
    N2 = D.Noun ** { preposition : Str } ;
    A = Forms (Gender * Number) ;
    V = { s : Agr => Str ; infinitive : Str ; class : Predef.Ints 2 } ;
  linref V = \verb -> verb.infinitive ;
}
