concrete Agreement = {
  param
    Case = Nom | Acc | Abl;
    Number = Sg | Pl;
    Gender = Masc | Fem;
    Person = P1 | P3;
  lincat
    S = { s : Set };
    N = { s : Number => Case => Set; g : Gender };
    A = { s : Gender => Number => Case => Set };
    Pron = { s : Case => Set };
    V = { s : Person => Number => Set };
    V2 = { s : Person => Number => Set };
    Prep = { s : Set; c : Case };
    NP = { s : Case => Set; g : Gender; n : Number; p : Person };
    VP = { s : Person => Number => Set };
    PP = { s : Set };
  lin
    clause (nsubj : NP) (head : VP) : S = { s = nsubj.s ! Nom || head.s ! nsubj.p ! nsubj.n };
    useN (head : N) : NP = for n : Number do { s = head.s ! n; g = head.g; n = n; p = P3 };
    usePron (head : Pron) : NP = { s = head.s; g = Masc; n = Sg; p = P1 };
    adjNP (head : NP) (amod : A) : NP = head ** { s = \\c => head.s ! c || amod.s ! head.g ! head.n ! c };
    useV (head : V) : VP = { s = head.s };
    useV2 (head : V2) (obj : NP) : VP = { s = \\p => \\n => head.s ! p ! n || obj.s ! Acc };
    prepN (case : Prep) (head : N) : PP = for n : Number do { s = `(case.s ++ head.s ! n ! case.c) };
    oblVP (head : VP) (obl : PP) : VP = { s = \\p => \\n => head.s ! p ! n || obl.s };
    nmodNP (head : NP) (nmod : PP) : NP = head ** { s = \\c => head.s ! c ++ nmod.s };

    servus : N = { s = second "serv"; g = Masc };
    amicus : N = { s = second "amic"; g = Masc };
    puella : N = { s = first "puell"; g = Fem };
    rosa : N = { s = first "ros"; g = Fem };
    magnus : A = { s = table Gender [second "magn"; first "magn"] };
    ego : Pron = { s = table Case ["ego"; "me"; "me"] };
    ambulare : V = verb "ambul";
    amare : V2 = verb "am";
    cum : Prep = { s = "cum"; c = Abl };
    ad : Prep = { s = "ad"; c = Acc };
  oper
    first : Str -> (Number => Case => Set) = \x ->
      table Number [table Case [x + "a"; x + "am"; x + "a"]; table Case [x + "ae"; x + "as"; x + "is"]];
    second : Str -> (Number => Case => Set) = \x ->
      table Number [table Case [x + "us"; x + "um"; x + "o"]; table Case [x + "i"; x + "os"; x + "is"]];
    verb : Str -> V = \x ->
      { s = table Person [table Number [x + "o"; x + "amus"]; table Number [x + "at"; x + "ant"]] };
}
