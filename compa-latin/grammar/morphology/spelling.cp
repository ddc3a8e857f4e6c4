-- Editions differ in how they spell a word. The lexicon gives one spelling, and every paradigm passes its stems
-- through `spellings` to get the others.
concrete Spelling = {
  oper
    spellings : Str -> Str = \stem -> case stem of {
      -- Prefixes left unassimilated: adfero, conloco, inpero.
      "acc" + rest => stem \/ "adc" + rest;
      "acq" + rest => stem \/ "adq" + rest;
      "aff" + rest => stem \/ "adf" + rest;
      "agg" + rest => stem \/ "adg" + rest;
      "agno" + rest => stem \/ "adgno" + rest;
      "all" + rest => stem \/ "adl" + rest;
      "annu" + rest => stem \/ "adnu" + rest;
      "annec" + rest => stem \/ "adnec" + rest;
      "adn" + rest => stem \/ "ann" + rest;
      "app" + rest => stem \/ "adp" + rest;
      "arr" + rest => stem \/ "adr" + rest;
      "asc" + rest => stem \/ "adsc" + rest;
      "aspi" + rest => stem \/ "adspi" + rest;
      "ass" + rest => stem \/ "ads" + rest;
      "ast" + rest => stem \/ "adst" + rest;
      "att" + rest => stem \/ "adt" + rest;
      "coll" + rest => stem \/ "conl" + rest;
      "comm" + rest => stem \/ "conm" + rest;
      "comp" + rest => stem \/ "conp" + rest;
      "corr" + rest => stem \/ "conr" + rest;
      "ill" + rest => stem \/ "inl" + rest;
      "imb" + rest => stem \/ "inb" + rest;
      "imm" + rest => stem \/ "inm" + rest;
      "imp" + rest => stem \/ "inp" + rest;
      "irr" + rest => stem \/ "inr" + rest;
      "off" + rest => stem \/ "obf" + rest;
      "opp" + rest => stem \/ "obp" + rest;
      "obt" + rest => stem \/ "opt" + rest;
      "suff" + rest => stem \/ "subf" + rest;
      "summo" + rest => stem \/ "submo" + rest;
      "subm" + rest => stem \/ "summ" + rest;
      "supp" + rest => stem \/ "subp" + rest;
      "surr" + rest => stem \/ "subr" + rest;
      "exs" + rest => stem \/ "ex" + rest;
      -- Other vowels: volnus, advorsus, lubido, existumo, coelum.
      "vul" + rest => stem \/ "vol" + rest;
      start + "vert" + rest => stem \/ start + "vort" + rest;
      start + "vers" + rest => stem \/ start + "vors" + rest;
      "libid" + rest => stem \/ "lubid" + rest;
      "libe" + rest@(("n" | "_n") + _) => stem \/ "lube" + rest;
      start + "stim" + rest => stem \/ start + "stum" + rest;
      start + "itim" + rest => stem \/ start + "itum" + rest;
      "cael" + rest => stem \/ "coel" + rest;
      _ => stem
    };
}
