-- What an unknown word is taken for. The `*` stands for its stem. Only productive classes are here, so that a word
-- gets few readings.
concrete Guessers = {
  include "../morphology/pronouns.cp"; "../morphology/verbs.cp";

  oper
    -- A guessed verb lacks the rare forms whose endings most nouns would match.
    guessedVerb : V -> V = \base -> base ** { s = table {
      Imper _ _ | FutImper _ | Sup _ | Fin Pass _ _ P2 => none;
      f => base.s ! f
    } };

    -- Of the third conjugation only the present stem can be guessed from a present form, and so on for the others.
    perfectStem : V = conjugate Tr (presentSystem "-" "-") (uncontracted "*i") none;

  lin
    @guess nounInA : N = noun "*a" "*ae" Fem;
    @guess nounInUs : N = noun "*us" "*i" Masc;
    @guess nounInUm : N = noun "*um" "*i" Neut;
    @guess nounInIo : N = noun "*io" "*ionis" Fem;
    @guess nounInTas : N = noun "*tas" "*tatis" Fem;
    @guess nounInDo : N = noun "*do" "*dinis" Fem;
    @guess nounInOr : N = noun "*or" "*oris" Masc;
    @guess nounInMen : N = noun "*men" "*minis" Neut;
    @guess nounInX : N = noun "*x" "*cis" Fem;
    @guess @weight 0.3 nounInIs : N = noun "*is" "*is" Fem;
    @guess @weight 0.3 nounInTus : N = noun "*tus" "*tus" Masc;
    @guess @weight 0.3 nounInSus : N = noun "*sus" "*sus" Masc;

    @guess adjectiveInUs : A = adjective "*us";
    @guess @weight 0.5 adjectiveInIs : A = adjective "*is";

    @guess verbInAre : V = guessedVerb (regular Tr "*are");
    @guess @weight 0.3 verbInEo : V = guessedVerb (verb Tr "*eo" "*ere" "-" "-");
    @guess @weight 0.5 verbInEre : V = guessedVerb (verb Tr "*o" "*ere" "-" "-");
    @guess @weight 0.3 verbInIre : V = guessedVerb (regular Tr "*ire");
    @guess @weight 0.5 verbInI : V = guessedVerb perfectStem;
    @guess @weight 0.3 verbInAri : V = guessedVerb (regular Tr "*ari");
    @guess @weight 0.3 verbInTum : V = guessedVerb (verb Tr "-" "-" "-" "*tum");
    @guess @weight 0.3 verbInSum : V = guessedVerb (verb Tr "-" "-" "-" "*sum");

    @guess capital nameInUs : PN = noun "*us" "*i" Masc;
    @guess capital nameInIus : PN = name "*ius" "*ii" Masc;
    @guess capital nameInA : PN = noun "*a" "*ae" Fem;
    @guess capital @weight 0.3 manInA : PN = noun "*a" "*ae" Masc;
    @guess capital nameInUm : PN = town "*um" "*i" Neut;
    @guess capital nameInO : PN = noun "*o" "*onis" Masc;
    @guess capital nameInEs : PN = noun "*es" "*is" Masc;
    @guess capital @weight 0.3 nameInIs : PN = name "*is" "*is" Fem;
    @guess capital @weight 0.3 nameInAs : PN = name "*as" "*ae" Masc;
    @guess capital @weight 0.3 nameInE : PN = name "*e" "*es" Fem;
    @guess capital @weight 0.1 foreignName : PN = indeclinable "*" Masc;

    @guess roman @tags "NumForm=Roman" romanNumeral : Cardinal = cardinal "*";
    @guess digits @tags "NumForm=Digit" arabicNumeral : Cardinal = cardinal "*";
}
