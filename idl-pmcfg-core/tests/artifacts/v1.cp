-- The source of v1.cpgf, which uses every table of format version 1. Neither file may change.
concrete Small = {
  flags
    startcat = Clause; ignore_case = True; ignore_marks = True; same_letters = "v=u æ=ae";
    punctuation = ".,"; sentence_ends = "."; enclitics = "que"; search = Pruned; model = "v1.model";

  param Case = Nom | Gen | Acc;  Gender = Fem | Neut;

  tags
    Nom = "Case=Nom";  Gen = "Case=Gen";  Acc = "Case=Acc";  Fem = "Gender=Fem";  Neut = "Gender=Neut";
    N = "NOUN";  A = "ADJ";  V = "VERB";  Conj = "CCONJ";

  lincat
    Clause = { s : Set };
    NP = { s : Case => Set; g : Gender };
    N = { s : Case => Set; g : Gender };
    A = { s : Gender => Case => Set };
    V = { s : Set; particle : Set };
    Conj = { s : Set };

  oper
    feminine : Set -> Case => Set = \stem -> table Case [stem + "a"; stem + "ae"; stem + "am"];
    neuter : Set -> Case => Set = \stem -> table Case [stem + "a"; stem + "orum"; stem + "a"];

  lin
    noun (head : N) : NP = head;
    modify (head : NP) (amod : A) : NP = { s = \\c : Case => head.s ! c || amod.s ! head.g ! c; g = head.g };
    @weight 0.5
    own (head : NP) (nmod : NP) : NP = { s = \\c : Case => head.s ! c || nmod.s ! Gen; g = head.g };
    both (head : NP) (conj : N) (cc : Conj) : NP = { s = \\c : Case => head.s ! c ++ `(conj.s ! c ++ cc.s); g = head.g };
    see (head : V) (obj : NP) : Clause =
      { s = (if head.particle then head.particle ++ head.s else head.s \/ "non" ++ head.s) || obj.s ! Acc };
    say (head : Clause) (nsubj : NP) : Clause = { s = head.s || nsubj.s ! Nom };

    puella : N = { s = feminine "puell"; g = Fem };
    rosa : N = { s = feminine "ros"; g = Fem };
    templum : N = { s = neuter "templ"; g = Neut };
    @guess nounInA : N = { s = feminine "*"; g = Fem };
    magnus : A = { s = table { Fem => feminine "magn"; Neut => neuter "magn" } };
    @tags "VerbForm=Fin" video : V = { s = "videt"; particle = [] };
    circumdo : V = { s = "dat"; particle = "circum" };
    que : Conj = { s = "-que" };
}
