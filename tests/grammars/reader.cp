-- A grammar with terms and no model, so that what the page shows is the same after any training.
concrete Reader = {
  flags
    ignore_case = True;
    punctuation = ".,";
    enclitics = "que";
  param
    Case = Nom | Acc;
  lincat
    S, V, Conj = { s : Set };
    N, A, NP = { s : Case => Set };
  tags
    N = "NOUN";  A = "ADJ";  V = "VERB";  Conj = "CCONJ";  Nom = "Case=Nom";  Acc = "Case=Acc";
  terms
    form = "[Case = Nom] nominative | [Case = Acc] accusative | verb";
    agrees = "[relation = amod] {head} |";
    "nsubj" = "subject of {head}";
    "obj" = "object of {head}";
    "amod" = "agrees with {head}";
    "root" = "main verb";
  oper
    neuter : Str -> N = \form -> { s = \\c => form };
  lin
    @gloss "wolf" @heading "lupus, lupi m." lupus : N = { s = table Case ["lupus"; "lupum"] };
    @gloss "girl" puella : N = { s = table Case ["puella"; "puellam"] };
    @gloss "sea" mare : N = neuter "mare";
    @gloss "<b>beast</b> & 'co'" animal : N = neuter "animal";
    @gloss "big" magnus : A = { s = table Case ["magnus"; "magnum"] };
    @gloss "see" videt : V = { s = "videt" };
    @gloss "and" que : Conj = { s = "-que" };

    noun (head : N) : NP = head;
    modify (head : N) (amod : A) : NP = { s = \\c => head.s ! c || amod.s ! c };
    both (head : N) (conj : N) (cc : Conj) : NP = { s = \\c => head.s ! c ++ `(conj.s ! c ++ cc.s) };
    @weight 0.55 subjectFirst (nsubj : NP) (head : V) (obj : NP) : S = { s = (nsubj.s ! Nom ++ obj.s ! Acc) || head.s };
    @weight 0.45 objectFirst (nsubj : NP) (head : V) (obj : NP) : S =
      { s = (obj.s ! Acc ++ nsubj.s ! Nom) || head.s };
    @weight 0.01 mixed (nsubj : NP) (head : V) (obj : NP) : S = { s = obj.s ! Acc || nsubj.s ! Nom || head.s };
}
