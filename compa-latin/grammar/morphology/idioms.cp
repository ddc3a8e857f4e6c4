-- Words as they are used in one set phrase or construction.
concrete IdiomWords = {
  include "adjectives.cp"; "particles.cp";

  param
    Idiom = IdEst | UnaCum | QuiSupra | ItaQuod | MeHercule | UsqueAd | TheLate | Calling;

  lincat
    -- The first and the second word of an idiom.
    FirstWord, SecondWord = { s : Str; idiom : Idiom; lemma : Str };
    -- A singular that may have a plural verb: pars, multitudo, uterque.
    Collective = { s : Str; g : Gender };
    -- An ordinal that joins another: decimus.
    Tenth = { s : Agreeing };
    -- How often an office has been held: tertium.
    Term = { s : Str };

  tags
    Collective = "NOUN Case=Nom Number=Sing";  Tenth = "ADJ NumType=Ord";  Term = "ADV NumType=Ord";

  oper
    idiomWord : Idiom -> Str -> Str -> FirstWord = \idiom, lemma, form -> { s = form; idiom = idiom; lemma = lemma };
    collective : Str -> Gender -> Collective = \form, g -> { s = form; g = g };
    tenth : Str -> Tenth = \stem -> { s = usAUm stem };
}
