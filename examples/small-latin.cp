-- A small Latin grammar, to read from top to bottom. Try it:
--
--   compa parse examples/small-latin.cp "cetera labuntur celeri caelestia motu"
--
-- Three operators put strings together:
--
--   a ++ b    a, and then b
--   a || b    the words of a and of b mixed in any way, each keeping its own order
--   `a        a as one block, which `||` cannot break into
concrete SmallLatin = {
  -- Params are the features that words inflect for and agree in.
  param
    Case = Nom | Gen | Dat | Acc | Abl;
    Number = Sg | Pl;
    Gender = Masc | Fem | Neut;

  -- A category says what its phrases are made of. `Case => Set` is a table with a string for each case.
  lincat
    N = { s : Number => Case => Set; g : Gender };  -- A noun inflects for number and case, but it *has* a gender.
    A = { s : Gender => Number => Case => Set };
    Participle = { s : Gender => Number => Case => Set };
    Relative = { s : Gender => Number => Case => Set };
    V = { s : Number => Set; lemma : Set };         -- The third person of the present, and the dictionary form.
    V2 = { s : Number => Set; lemma : Set };        -- A verb with an object.
    Copula = { s : Number => Set; lemma : Set };
    Prep = { s : Set; c : Case };                   -- A preposition has the case that it governs.

    NP = { s : Case => Set; g : Gender; n : Number };
    PP = { s : Set; g : Gender; n : Number; c : Case };
    VP = { s : Gender => Number => Set };  -- It waits for the gender and number of its subject.
    RC = { s : Gender => Number => Set };  -- It waits for those of its antecedent.
    S = { s : Set };

  -- Tags are optional. They are what `--format conllu` and `--format arcs` say of each word.
  tags
    N = "NOUN";  A = "ADJ";  Participle = "VERB VerbForm=Part";  Relative = "PRON PronType=Rel";
    V = "VERB";  V2 = "VERB";  Copula = "AUX";  Prep = "ADP";
    Nom = "Case=Nom";  Gen = "Case=Gen";  Dat = "Case=Dat";  Acc = "Case=Acc";  Abl = "Case=Abl";
    Sg = "Number=Sing";  Pl = "Number=Plur";
    Masc = "Gender=Masc";  Fem = "Gender=Fem";  Neut = "Gender=Neut";

  -- The syntax. The argument named `head` is the head of its phrase, and the name of every other argument is its
  -- dependency relation. `table ! value` picks a cell, and `\\x => …` builds a table.
  lin
    -- A subject mixes freely with its predicate, which agrees with it.
    clause (nsubj : NP) (head : VP) : S = { s = nsubj.s ! Nom || head.s ! nsubj.g ! nsubj.n };

    -- `for` makes one choice for the whole rule, so the string and `n` have the same number.
    useN (head : N) : NP = for n : Number do { s = head.s ! n; g = head.g; n = n };

    -- Agreement is selection: the adjective's form is picked by the noun's gender and number. Hyperbaton needs no rule
    -- of its own, since `||` in a larger phrase can come between the two words. `**` keeps the other fields.
    adjective (head : NP) (amod : A) : NP = head ** { s = \\c => head.s ! c || amod.s ! head.g ! head.n ! c };

    -- A preposition stands directly before one word of its phrase, and the lock keeps it there: "cum amico caro",
    -- "caro cum amico" and "cum caro amico" are good, and "amico caro cum" is not.
    prepNoun (case : Prep) (head : N) : PP =
      for n : Number do { s = `(case.s ++ head.s ! n ! case.c); g = head.g; n = n; c = case.c };
    prepAdjective (case : Prep) (amod : A) (head : N) : PP =
      for n : Number do
        { s = `(case.s ++ amod.s ! head.g ! n ! case.c) ++ head.s ! n ! case.c; g = head.g; n = n; c = case.c };
    adjectivePP (head : PP) (amod : A) : PP = head ** { s = head.s || amod.s ! head.g ! head.n ! head.c };

    intransitive (head : V) : VP = { s = \\g => \\n => head.s ! n };
    transitive (head : V2) (obj : NP) : VP = { s = \\g => \\n => head.s ! n || obj.s ! Acc };
    predicative (head : A) (cop : Copula) : VP = { s = \\g => \\n => head.s ! g ! n ! Nom || cop.s ! n };
    -- An underscore gives a relation its subtype: this is `aux:pass`.
    passive (head : Participle) (aux_pass : Copula) : VP = { s = \\g => \\n => head.s ! g ! n ! Nom || aux_pass.s ! n };
    adjunct (head : VP) (obl : PP) : VP = { s = \\g => \\n => head.s ! g ! n || obl.s };
    manner (head : VP) (obl : NP) : VP = { s = \\g => \\n => head.s ! g ! n || obl.s ! Abl };

    -- A relative clause starts with its pronoun and follows its noun. It is locked: no word of the main clause gets in.
    subjectRelative (nsubj : Relative) (head : VP) : RC = { s = \\g => \\n => nsubj.s ! g ! n ! Nom ++ head.s ! g ! n };
    objectRelative (obj : Relative) (nsubj : NP) (head : V2) : RC =
      { s = \\g => \\n => obj.s ! g ! n ! Acc ++ (nsubj.s ! Nom || head.s ! nsubj.n) };
    relative (head : NP) (acl_relcl : RC) : NP =
      head ** { s = \\c => head.s ! c ++ `(acl_relcl.s ! head.g ! head.n) };

  -- The morphology. An `oper` is a function that the compiler works out, and `+` glues a stem to an ending.
  oper
    Forms : Type = Number => Case => Set;

    cases : Str -> Str -> Str -> Str -> Str -> Str -> (Case => Set) = \stem, nom, gen, dat, acc, abl ->
      table Case [stem + nom; stem + gen; stem + dat; stem + acc; stem + abl];

    -- `variants {}` is a form that does not exist.
    singular : Forms -> Forms = \forms -> table { Sg => forms ! Sg; Pl => \\c => variants {} };
    plural : (Case => Set) -> Forms = \forms -> table { Sg => \\c => variants {}; Pl => forms };

    first : Str -> Forms = \stem ->
      table Number [cases stem "a" "ae" "ae" "am" "a"; cases stem "ae" "arum" "is" "as" "is"];
    second : Str -> Forms = \stem ->
      table Number [cases stem "us" "i" "o" "um" "o"; cases stem "i" "orum" "is" "os" "is"];
    secondNeuter : Str -> Forms = \stem ->
      table Number [cases stem "um" "i" "o" "um" "o"; cases stem "a" "orum" "is" "a" "is"];
    fourth : Str -> Forms = \stem ->
      table Number [cases stem "us" "us" "ui" "um" "u"; cases stem "us" "uum" "ibus" "us" "ibus"];
    thirdPlural : Str -> (Case => Set) = \stem -> cases stem "es" "ium" "ibus" "es" "ibus";
    thirdNeuterPlural : Str -> (Case => Set) = \stem -> cases stem "ia" "ium" "ibus" "ia" "ibus";

    likeBonus : Str -> A = \stem -> { s = table Gender [second stem; first stem; secondNeuter stem] };
    likeOmnis : Str -> A = \stem -> {
      s = table {
        Neut => table Number [cases stem "e" "is" "i" "e" "i"; thirdNeuterPlural stem];
        _ => table Number [cases stem "is" "is" "i" "em" "i"; thirdPlural stem]
      }
    };

    verb : Str -> Str -> Str -> V = \lemma, sg, pl -> { s = table Number [sg; pl]; lemma = lemma };

  -- The lexicon.
  lin
    Gallia : N = { s = singular (first "Galli"); g = Fem };
    Marcus : N = { s = singular (second "Marc"); g = Masc };
    amicus : N = { s = second "amic"; g = Masc };
    puella : N = { s = first "puell"; g = Fem };
    rosa : N = { s = first "ros"; g = Fem };
    templum : N = { s = secondNeuter "templ"; g = Neut };
    motus : N = { s = fourth "mot"; g = Masc };
    pars : N = { s = table Number [cases "par" "s" "tis" "ti" "tem" "te"; thirdPlural "part"]; g = Fem };
    caelestia : N = { s = plural (thirdNeuterPlural "caelest"); g = Neut };

    carus : A = likeBonus "car";
    ceterus : A = likeBonus "ceter";
    magnus : A = likeBonus "magn";
    celer : A = likeOmnis "celer";
    omnis : A = likeOmnis "omn";
    tres : A = { s = table { Neut => plural (thirdNeuterPlural "tr"); _ => plural (thirdPlural "tr") } };
    divisus : Participle = likeBonus "divis";

    qui : Relative = {
      s = table Gender [
        table Number [cases "" "qui" "cuius" "cui" "quem" "quo"; cases "qu" "i" "orum" "ibus" "os" "ibus"];
        table Number [cases "" "quae" "cuius" "cui" "quam" "qua"; cases "qu" "ae" "arum" "ibus" "as" "ibus"];
        table Number [cases "" "quod" "cuius" "cui" "quod" "quo"; cases "qu" "ae" "orum" "ibus" "ae" "ibus"]
      ]
    };

    ambulare : V = verb "ambulo" "ambulat" "ambulant";
    labi : V = verb "labor" "labitur" "labuntur";
    amare : V2 = verb "amo" "amat" "amant";
    videre : V2 = verb "video" "videt" "vident";
    esse : Copula = verb "sum" "est" "sunt";

    cum : Prep = { s = "cum"; c = Abl };
    -- Several `lin`s may share a name: "in" means "into" with the accusative, and "in" with the ablative.
    in_Prep : Prep = { s = "in"; c = Acc };
    in_Prep : Prep = { s = "in"; c = Abl };
}
