-- The features that Latin words inflect for, and their names in Universal Dependencies.
concrete Features = {
  param
    Case = Nom | Gen | Dat | Acc | Abl | Voc;
    Number = Sg | Pl;
    Gender = Masc | Fem | Neut;
    Person = P1 | P2 | P3;
    Voice = Act | Pass;

  tags
    Nom = "Case=Nom";  Gen = "Case=Gen";  Dat = "Case=Dat";  Acc = "Case=Acc";  Abl = "Case=Abl";  Voc = "Case=Voc";
    Sg = "Number=Sing";  Pl = "Number=Plur";
    Masc = "Gender=Masc";  Fem = "Gender=Fem";  Neut = "Gender=Neut";
    P1 = "Person=1";  P2 = "Person=2";  P3 = "Person=3";
    Act = "Voice=Act";  Pass = "Voice=Pass";

  oper
    Cases : Type = Case => Str;

    -- A form that does not exist.
    none : Str = variants {};

    -- The cases in the order of the school grammars. The vocative is like the nominative.
    cases : Str -> Str -> Str -> Str -> Str -> Cases = \nom, gen, dat, acc, abl ->
      table Case [nom; gen; dat; acc; abl; nom];

    withVocative : Str -> Cases -> Cases = \voc, forms -> table { Voc => voc; c => forms ! c };

    noCases : Cases = \\_ => none;
}
