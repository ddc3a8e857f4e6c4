-- A grammar that says in words what its words are and do.
concrete School = {
  param
    Case = Nom | Acc;
    Gender = Masc | Fem;
  lincat
    S, V, Adv = { s : Set };
    N = { s : Case => Set; g : Gender };
    A = { s : Case => Set };
  tags
    Nom = "Case=Nom";  Acc = "Case=Acc";
  terms
    heading = "[category = N] {s Nom}, {s Acc} ({g})";
    form = "[Case = Nom] nominative | [Case = Acc] accusative";
    agrees = "[relation = amod] [Case == Case of head] {head}";
    "nsubj" = "subject of {head}";
    "obl" = "goes with {head}";
    "vocative" = "direct address";
  oper
    cases : Str -> Case => Str = \stem -> table Case [stem + "us"; stem + "um"];
  lin
    @gloss "wolf" lupus : N = for g : Gender do { s = cases "lup"; g = g };
    @gloss "lamb" @heading "agnus!" agnus : N = { s = cases "agn"; g = Masc };
    @guess inUs : N = { s = cases "*"; g = Masc };
    magnus : A = { s = cases "magn" };
    @gloss "sees" videt : V = { s = "videt" };
    @gloss "at once" statim : Adv = { s = `("e" ++ "vestigio") };

    @role "agrees with {head}"
    modify (head : N) (amod : A) : N = head ** { s = \\c => head.s ! c || amod.s ! c };
    @role "[relation = obj] object of {head}, whose subject is {head.nsubj}"
    clause (nsubj : N) (head : V) (obj : N) : S = { s = nsubj.s ! Nom || head.s || obj.s ! Acc };
    hasten (head : V) (obl_tmod : Adv) : V = { s = head.s ++ obl_tmod.s };
    @role "a cry"
    cry (head : N) : S = { s = head.s ! Acc };
    @role "sighs at {head}"
    sigh (head : A) : S = { s = "o" ++ head.s ! Nom };
}
