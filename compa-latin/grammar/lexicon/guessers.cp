-- What an unknown word is taken for. The `*` stands for its stem. Only productive classes are here, so that a word
-- gets few readings, and each has the form that a dictionary would list, which is the lemma.
concrete Guessers = {
  include "../morphology/pronouns.cp"; "../morphology/verbs.cp"; "../morphology/particles.cp";

  oper
    -- A guessed verb lacks the rare forms whose endings most nouns would match.
    guessedVerb : V -> V = \base -> base ** { s = table {
      Imper _ _ | FutImper _ | ThirdImper _ | Sup _ | Fin Pass _ _ P2 => none;
      f => base.s ! f
    } };

    -- A perfect or a participle that the present does not give. The first person is there to be the lemma.
    guessedParts : Str -> Str -> Str -> V = \first, perfect, supine ->
      let base = guessedVerb (conjugate Tr (presentSystem "-" "-") (uncontracted perfect) (supineStem supine))
      in base ** { s = base.s ** { Fin Act Pres Sg P1 => first } };
    perfectStem : V = guessedParts "*o_" "*i" "-";

    -- A choice among records makes an entry of each. A class with a form in -e says how its stem may end, or else
    -- Brittaniae would be the vocative of Brittaniaus.
    OpenStem : Type = { s : Str };
    endingIn : Str -> OpenStem = \letters -> { s = "*" + letters };
    stemBeforeIs : OpenStem = variants {
      endingIn "b"; endingIn "c"; endingIn "d"; endingIn "f"; endingIn "g"; endingIn "h"; endingIn "l"; endingIn "m";
      endingIn "p"; endingIn "s"; endingIn "x"; endingIn "z"
    };
    -- An -is after these is mostly a genitive: -onis, -oris, -ntis.
    consonantStem : OpenStem = variants { stemBeforeIs; endingIn "n"; endingIn "r"; endingIn "t" };
    stemBeforeUs : OpenStem = variants {
      consonantStem; endingIn "e"; endingIn "i"; endingIn "k"; endingIn "o"; endingIn "u"; endingIn "av";
      endingIn "ev"; endingIn "iv"; endingIn "ov"; endingIn "lv"; endingIn "rv"
    };
    -- No ending of a Latin noun, but for the -am of Abraham.
    foreignWord : OpenStem = variants {
      endingIn "b"; endingIn "c"; endingIn "d"; endingIn "f"; endingIn "g"; endingIn "h"; endingIn "k"; endingIn "l";
      endingIn "p"; endingIn "q"; endingIn "r"; endingIn "t"; endingIn "u"; endingIn "w"; endingIn "x";
      endingIn "y"; endingIn "z"; endingIn "im"; endingIn "om"; endingIn "aam"; endingIn "ham"; endingIn "ai"
    };
    guessedNoun : OpenStem -> Str -> Str -> Gender -> N = \stem, nom, gen, g -> noun (stem.s + nom) (stem.s + gen) g;
    guessedName : OpenStem -> Str -> Str -> Gender -> PN = \stem, nom, gen, g -> name (stem.s + nom) (stem.s + gen) g;

  lin
    @guess nounInA : N = noun "*a" "*ae" Fem;
    @guess nounInUs : N = withCase Voc none (noun "*us" "*i" Masc);
    @guess nounInUm : N = noun "*um" "*i" Neut;
    @guess @weight 5 nounInIo : N = noun "*io" "*ionis" Fem;
    @guess @weight 5 nounInTas : N = noun "*tas" "*tatis" Fem;
    @guess nounInDo : N = noun "*do" "*dinis" Fem;
    @guess @weight 3 nounInOr : N = noun "*or" "*oris" Masc;
    @guess @weight 3 nounInMen : N = noun "*men" "*minis" Neut;
    @guess nounInX : N = variants { noun "*ix" "*icis" Fem; noun "*ex" "*icis" Masc };
    @guess nounInGo : N = noun "*go" "*ginis" Fem;
    @guess @weight 0.1 nounInIs : N = guessedNoun stemBeforeIs "is" "is" Fem;
    @guess @weight 0.3 nounInTus : N = noun "*tus" "*tus" Masc;
    @guess @weight 0.3 nounInSus : N = noun "*sus" "*sus" Masc;
    @guess @weight 0.3 nounInMa : N = noun "*ma" "*matis" Neut;

    @guess adjectiveInUs : A = adjective (stemBeforeUs.s + "us");
    @guess @weight 0.5 adjectiveInIs : A =
      adjective ((variants { endingIn "l"; endingIn "ar"; endingIn "ns" }).s + "is");
    @guess @weight 0.5 adjectiveInAx : A = adjective "*ax";

    @guess adverbInTim : Adv = adverb Manner "*tim";
    @guess adverbInNter : Adv = adverb Manner "*nter";

    @guess verbInAre : V = guessedVerb (regular Tr "*are");
    @guess @weight 0.3 verbInEo : V = guessedVerb (regular Tr "*ere");
    @guess @weight 0.5 verbInEre : V = guessedVerb (verb Tr "*o" "*ere" "-" "-");
    @guess @weight 0.3 verbInIre : V = guessedVerb (regular Tr "*ire");
    @guess @weight 0.3 verbInI : V = perfectStem;
    @guess @weight 0.3 verbInAri : V = guessedVerb (regular Tr "*ari");
    @guess @weight 0.5 verbInXi : V = guessedParts "*go_" "*xi" "*ctum";
    @guess @weight 0.3 verbInTum : V =
      variants { guessedParts "*uo_" "-" "*utum"; guessedParts "*po_" "*psi" "*ptum" };
    @guess @weight 0.3 verbInSum : V = guessedParts "*do_" "*si" "*sum";

    -- A capital speaks for a name.
    @guess capital @weight 5 nameInUs : PN = usDeclension stemBeforeUs.s Masc;
    @guess capital @weight 5 nameInIus : PN = human (singularOnly (withCase Voc none (usDeclension "*i" Masc)));
    @guess capital @weight 5 nameInA : PN = noun "*a" "*ae" Fem;
    @guess capital @weight 1.5 manInA : PN = noun "*a" "*ae" Masc;
    @guess capital @weight 1.5 nameInUm : PN = town "*um" "*i" Neut;
    @guess capital @weight 5 nameInO : PN = noun "*o" "*onis" Masc;
    @guess capital @weight 1.5 nameInEs : PN = guessedNoun consonantStem "es" "is" Masc;
    @guess capital @weight 0.5 nameInIs : PN = guessedName consonantStem "is" "is" Fem;
    @guess capital @weight 0.5 nameInAs : PN = name "*as" "*ae" Masc;
    @guess capital @weight 0.5 nameInE : PN = guessedName (variants { consonantStem; endingIn "o" }) "e" "es" Fem;
    @guess capital @weight 2.5 nameInOn : PN = greekName "*on" "*onis" Masc;
    @guess capital @weight 2.5 nameInOr : PN = greekName "*or" "*oris" Masc;
    @guess capital @weight 1.5 nameInDes : PN = name "*des" "*dae" Masc;
    @guess capital @weight 0.5 nameInIdis : PN = greekName "*is" "*idis" Fem;
    @guess capital @weight 1.5 foreignName : PN = indeclinable foreignWord.s Masc;
    -- Or else a Greek accusative.
    @guess capital @weight 0.2 foreignNameInN : PN = indeclinable "*n" Masc;
    @guess capital @weight 2 adjectiveOfName : A =
      plain (variants { endingIn "anus"; endingIn "inus"; endingIn "icus"; endingIn "aeus"; endingIn "ensis" }).s;

    @gloss "a number in Roman numerals" @guess roman @tags "NumForm=Roman" romanNumeral : Cardinal = cardinal "*";
    @gloss "a number in digits" @guess digits @tags "NumForm=Digit" arabicNumeral : Cardinal = cardinal "*";
}
