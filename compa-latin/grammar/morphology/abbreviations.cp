-- An abbreviation shows no ending, so it stands for any case. Its lemma is the whole word.
concrete AbbreviationForms = {
  include "adjectives.cp"; "particles.cp";

  param
    -- The words of the formulas for a date, and of those that open and close a letter.
    FormulaWord = Ante | Diem | Salutem | Plurimam | Dicit | Si | Vales | Bene | Est | Ego | Quoque | Valeo | Datum;

  lincat
    ShortNoun = N ** { lemma : Str };
    -- Without its full stop, it is a first name only before another name.
    ShortName = N ** { lemma : Str; stopless : Case => Str };
    ShortAdjective = { s : Agreeing; lemma : Str };
    -- The Kalends, the Nones or the Ides, in the accusative of a date that counts back from them.
    FixedDay = { s : Str; lemma : Str };
    Figure = { s : Str };
    Formula = { s : Str; word : FormulaWord; lemma : Str };

  tags
    ShortNoun = "NOUN Abbr=Yes";  ShortName = "PROPN Abbr=Yes";  ShortAdjective = "ADJ Abbr=Yes";
    FixedDay = "NOUN Case=Acc Gender=Fem Number=Plur";  Figure = "NUM";  Formula = "Abbr=Yes";

  oper
    anyCapital : Str -> Str = \form -> case form of {
      first@? + rest => form \/ Predef.toUpper first + rest;
      _ => form
    };

    -- From the lemma, the singular and the plural.
    shortNoun : Str -> Str -> Str -> Gender -> ShortNoun = \lemma, one, many, g ->
      declension (withVocative none (\\_ => one)) (withVocative none (\\_ => many)) g ** { lemma = lemma };
    shortPerson : Str -> Str -> Str -> ShortNoun = \lemma, one, many ->
      shortNoun lemma one many Masc ** { class = Human };
    shortName : Str -> Str -> ShortName = \lemma, form -> shortPerson lemma form none ** { stopless = noCases };
    firstName : Str -> Str -> Str -> ShortName = \lemma, letters, others ->
      let forms = letters + "." \/ others in
      shortName lemma forms ** { s = \\n, _ => if n == Sg then forms else none; stopless = \\_ => letters };
    -- One that is used in one form only: (tribunus) pl.
    shortIn : Number -> Case -> Str -> Str -> Gender -> ShortNoun = \number, case', lemma, form, g ->
      shortNoun lemma none none g ** { s = \\n, c => if n == number and c == case' then form else none };

    shortAdjective : Str -> Str -> ShortAdjective = \lemma, form ->
      { s = \\_, _ => withVocative none (\\_ => form); lemma = lemma };
    -- A month agrees with the Kalends, or with mensis. Some editions leave out the full stop.
    month : Str -> Str -> ShortAdjective = \lemma, letters -> {
      s = \\n, g => case <n, g> of {
        <Pl, Fem> | <Sg, Masc> => withVocative none (\\_ => letters + ("." \/ ""));
        _ => noCases
      };
      lemma = lemma
    };

    fixedDay : Str -> Str -> FixedDay = \lemma, form -> { s = form; lemma = lemma };
    formula : FormulaWord -> Str -> Str -> Formula = \word, lemma, form -> { s = form; word = word; lemma = lemma };
}
