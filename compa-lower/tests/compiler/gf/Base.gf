resource Base = Predef [nonExist, BIND, CAPIT] ** open (P = Predef) in {
  param
    Bool = False | True ;
    Number = Sg | Pl ;
    Person = P1 | P3 ;
  oper
    choose : (T : Type) -> Bool -> T -> T -> T = \_, c, a, b -> case c of { True => a ; False => b } ;
    Forms : PType -> Type = \Key -> { s : Key => Str } ;
    init : Tok -> Tok = P.tk 1 ;
    last : Tok -> Tok = P.dp 1 ;
    hidden : Str = "base" ;
}
