resource ParadigmsToy = Base - [hidden] ** open KindsToy, DiffToy in {
  oper
    hidden : Str = "toy" ;
    vowel : pattern Str = #("a" | "e" | "i" | "o" | "u") ;

    mkN : overload {
      mkN : Str -> N ;
      mkN : (singular, plural : Str) -> Gender -> N ;
    } ;
    mkN = overload {
      mkN : Str -> N = \word -> lin N {
        s = both word ;
        g = case word of { _ + "a" => Fem ; _ + "um" => Neut ; _ + "us" => Masc ; _ => Predef.error ("no gender for" ++ word) }
      } ;
      mkN : (singular, plural : Str) -> Gender -> N = \sg, pl, g -> lin N { s = table Number [sg ; pl] ; g = g } ;
      mkN : N -> Gender -> N = \noun, g -> noun ** { g = g } ;
      mkN : N2 -> Gender -> N = \noun, g -> lin N { s = \\n => noun.s ! n ++ noun.preposition ; g = g }
    } ;

    mkA : Str -> A ;
    mkA : Str -> A = \bonus -> let bon = Predef.tk 2 bonus in lin A {
      s = table { <Masc, n> => both bonus ! n ; <Fem, n> => both (bon + "a") ! n ; <_, n> => both (bon + "um") ! n }
    } ;

    mkV : Str -> V = \infinitive -> lin V {
      s = \\agr => case agr of {
        { n = Sg ; p = P1 } => choose Str isFirst (init stem) stem + "o" ;
        { n = Sg } => stem + "t" ;
        { p = -P3 } => stem + "mus" ;
        _ => stem + "nt"
      } ;
      infinitive = infinitive ;
      class = choose (Predef.Ints 2) isFirst 1 2
    } where {
      stem : Str = case infinitive of { root@(_ + #vowel) + "re" => root } ;
      isFirst : Bool = case last stem of { "a" => True ; _ => False }
    } ;

    echo : Str -> Str = \word -> case word of {
      onset@(("b" | "r" | "t")*) + v@["aeiou"] + ? + _ => onset + v + word ;
      _ => word
    } ;

    never : Str -> Str = \word -> never (undeclared word) ;
}
