interface Diff = open Base in {
  param Gender ;
  oper
    Agr : PType = { n : Number ; p : Person } ;
    Noun : Type ;
    plural : Str -> Str ;
    both : Str -> Number => Str = \stem -> table { Sg => stem ; Pl => plural stem } ;
}
