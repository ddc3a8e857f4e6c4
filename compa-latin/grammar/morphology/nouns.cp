-- The five declensions. `noun "rex" "regis" Masc` finds the declension from the dictionary entry.
concrete Nouns = {
  include "features.cp"; "length.cp";

  param
    -- An `Extent` is a noun of time or distance, or a town: its bare accusative can be adverbial (tres annos, Romam).
    -- An `Offence` is what one can be charged with: its genitive goes with a verb of judging (furti damnatur).
    NounClass = Thing | Human | Extent | Offence;

  lincat
    -- `ownVocative` holds when the vocative singular differs from the nominative (Marce).
    N = { s : Number => Case => Str; g : Gender; class : NounClass; ownVocative : Bool };
    PN = { s : Number => Case => Str; g : Gender; class : NounClass; ownVocative : Bool };
    -- Forms of a noun that have another gender than its dictionary form: loca.
    Heteroclite = { s : Number => Case => Str; g : Gender; class : NounClass; ownVocative : Bool; lemma : Str };
    -- The few locatives are words of their own.
    Locative = { s : Str; n : Number; lemma : Str };

  tags
    N = "NOUN";  PN = "PROPN";  Heteroclite = "NOUN";  Locative = "PROPN Case=Loc";

  oper
    -- From the nominative and the genitive, which are plural for a noun that has no singular.
    noun : Str -> Str -> Gender -> N = \nom, gen, g -> case <nom, gen> of {
      <_ + "ae", stem + "arum"> => pluralOnly (firstDeclension (nominalStems stem) g);
      <_ + ("i" | "a"), stem + "orum"> => pluralOnly (secondDeclension none (nominalStems stem) g);
      <_ + "us", stem + "uum"> => pluralOnly (fourthDeclension (nominalStems stem) g);
      <_ + ("es" | "ia"), stem + "ium"> => pluralOnly (iDeclension none (nominalStems stem) g);
      <_, stem + "um"> => pluralOnly (thirdDeclension none (nominalStems stem) g);
      <_ + ("as" | "es"), stem + "ae"> => greekFirst nom stem g;
      <_, stem + "ae"> => firstDeclension (nominalStems stem) g;
      <_ + "e", stem + "es"> => greekFirst nom stem g;
      <_ + "es", stem + "ei"> => fifthDeclension (nominalStems stem) g;
      <_ + "ius", stem + "ii"> => iusDeclension (nominalStems stem) g;
      <_ + "ium", stem + "ii"> => iumDeclension (nominalStems stem);
      <_ + ("os" | "on"), stem + "i"> => greekSecond nom stem g;
      <_ + "us", stem + "i"> => usDeclension (nominalStems stem) g;
      <start + "um", stem + "i"> => secondDeclension (nominalStems start + "um") (nominalStems stem) g;
      <_, stem + "i"> => secondDeclension (spellings nom) (nominalStems stem) g;
      <_ + "o", stem + "us"> => withCase Gen (stem + "u_s") (indeclinable (stem + "o_") g);
      <_, stem + "us"> => fourthDeclension (nominalStems stem) g;
      <_ + "tas", stem + "is"> => alsoForm Pl Gen (nominalStems stem + "ium") (consonantNoun nom stem g);
      <_, stem + "is"> => if isIStem nom gen then iNoun nom gen g else consonantNoun nom stem g;
      _ => indeclinable nom g
    };

    -- An i-stem that `noun` would take for a consonant stem: `iNoun "nox" "noctis" Fem`.
    iNoun : Str -> Str -> Gender -> N = \nom, gen, g -> case gen of {
      stem + "is" => iDeclension (thirdNominatives nom gen) (nominalStems stem) g;
      _ => indeclinable nom g
    };

    consonantNoun : Str -> Str -> Gender -> N = \nom, stem, g ->
      thirdDeclension (thirdNominatives nom (stem + "is")) (nominalStems stem) g;

    isIStem : Str -> Str -> Bool = \nom, gen -> case <nom, gen> of {
      <_ + "es", _ + ("itis" | "etis" | "edis" | "idis" | "ipis" | "eris")> => False;
      <_ + "is", _ + ("idis" | "eris" | "uinis")> => False;
      <_ + ("is" | "es" | "ns" | "rs" | "bs" | "lx" | "rx" | "e"), _> => True;
      <_ + ("al" | "ar"), _ + ("malis" | "nalis" | "galis" | "plaris" | "caris")> => True;
      _ => False
    };

    -- A Greek noun of the third declension: aether, aethera; heros, heroas.
    greekNoun : Str -> Str -> Gender -> N = \nom, gen, g -> case gen of {
      stem + "is" =>
        let base = case nom of { start + "is" => greekIs start (noun nom gen g); _ => noun nom gen g }
        in alsoForm Sg Gen (stem + "os")
          (if g == Neut then base else alsoForm Sg Acc (stem + "a") (alsoForm Pl Acc (stem + "as") base));
      _ => noun nom gen g
    };

    -- From what stands before the -es of the nominative: Achilli, Achillen, Achille.
    greekEs : Str -> N -> N = \stem, base ->
      alsoForm Sg Gen (stem + "i_") (alsoForm Sg Acc (stem + "e_n") (alsoForm Sg Voc (stem + "e_") base));

    -- The same for -is: Daphnim, Daphnin, Daphni.
    greekIs : Str -> N -> N = \stem, base ->
      alsoForm Sg Acc (stem + ("im" \/ "in")) (alsoForm Sg Abl (stem + "i_") (alsoForm Sg Voc (stem + "i") base));

    person : Str -> Str -> Gender -> N = \nom, gen, g -> human (noun nom gen g);

    -- Common gender, which makes an entry of each: `person "civis" "civis" mascOrFem`.
    mascOrFem : Gender = variants { Masc; Fem };

    -- Proper nouns have one number only, and take Greek endings: Allobrogas, Euphraten, Neapolim.
    place : Str -> Str -> Gender -> PN = \nom, gen, g -> let base = noun nom gen g in case <nom, gen> of {
      <_, _ + ("arum" | "orum" | "ium" | "uum")> => base;
      <_, stem + "um"> => alsoForm Pl Acc (stem + "as") base;
      <_ + "es", _ + ("etis" | "eris" | "itis")> => singularOnly base;
      <stem + "es", _ + "is"> => singularOnly (greekEs stem base);
      <stem + "is", _> => singularOnly (greekIs stem base);
      _ => singularOnly base
    };
    town : Str -> Str -> Gender -> PN = \nom, gen, g -> extent (place nom gen g);
    name : Str -> Str -> Gender -> PN = \nom, gen, g -> human (place nom gen g);
    greekName : Str -> Str -> Gender -> PN = \nom, gen, g -> human (singularOnly (greekNoun nom gen g));
    -- A name that has a plural too: Scipio, Scipiones.
    familyName : Str -> Str -> Gender -> PN = \nom, gen, g -> withPlural (noun nom gen g) (name nom gen g);

    -- From the stem of a name like Thes-eus.
    nameInEus : Str -> PN = \stem ->
      let e = stem + "e"; singular = cases (e + "us") (e + ("i_" \/ "os")) (e + "o_") (e + ("a" \/ "um")) (e + "o_")
      in declension (withVocative (e + "u") singular) noCases Masc ** { class = Human; ownVocative = True };

    -- A first name and its abbreviation, which stands for any case. Some editions leave out the full stop.
    praenomen : Str -> Str -> Str -> PN = \nom, gen, short ->
      let full = name nom gen Masc;
          abbreviations = case short of {
            "A." | "Q." | "Sex." => short;  -- These would give readings to a, q-ue and sex.
            letters + "." => short \/ letters;
            _ => short
          }
      in full ** { s = table { Sg => \\c => full.s ! Sg ! c \/ abbreviations; Pl => noCases } };

    indeclinable : Str -> Gender -> N = \form, g -> declension (\\_ => form) noCases g;
    locative : Str -> Str -> Number -> Locative = \lemma, form, n -> { s = form; n = n; lemma = lemma };

    -- Changes to a regular noun.
    human : N -> N = \base -> base ** { class = Human };
    extent : N -> N = \base -> base ** { class = Extent };
    offence : N -> N = \base -> base ** { class = Offence };
    singularOnly : N -> N = \base -> base ** { s = table { Sg => base.s ! Sg; Pl => noCases } };
    pluralOnly : N -> N = \base -> base ** { s = table { Sg => noCases; Pl => base.s ! Pl } };
    alsoForm : Number -> Case -> Str -> N -> N = \number, case', form, base ->
      base ** { s = \\n, c => if n == number and c == case' then base.s ! n ! c \/ form else base.s ! n ! c };
    withPlural : N -> N -> N = \other, base -> base ** { s = table { Sg => base.s ! Sg; Pl => other.s ! Pl } };
    -- civi beside cive, and for some also turrim beside turrem.
    ablativeInI : N -> N = \base -> alsoForm Sg Abl (base.s ! Sg ! Dat) base;
    accusativeInIm : N -> N = \base -> alsoForm Sg Acc (Predef.tk 1 (base.s ! Sg ! Gen) + "m") (ablativeInI base);
    -- A variant that dictionaries list under another nominative: `nounUnder "vinculum" (noun "vinclum" "vincli" Neut)`.
    nounUnder : Str -> N -> N = \lemma, base ->
      base ** { s = \\n, c => if n == Sg and c == Nom then lemma \/ base.s ! n ! c else base.s ! n ! c };
    heteroclite : Str -> N -> Heteroclite = \lemma, base -> base ** { lemma = lemma };
    abbreviatedPlural : Str -> N -> N = \letters, base ->
      base ** { s = \\n, c => if n == Pl then base.s ! n ! c \/ letters + ("." \/ "") else base.s ! n ! c };
    withCase : Case -> Str -> N -> N = \case', form, base ->
      base ** { s = \\n, c => if n == Sg and c == case' then form else base.s ! n ! c };

    declension : Cases -> Cases -> Gender -> N = \singular, plural, g ->
      { s = table Number [singular; plural]; g = g; class = Thing; ownVocative = False };

    -- The endings that nouns share with adjectives.
    aSingular : Str -> Cases = \stem -> cases (stem + "a") (stem + "ae") (stem + "ae") (stem + "am") (stem + "a_");
    aPlural : Str -> Cases = \stem ->
      cases (stem + "ae") (stem + "a_rum") (stem + "i_s") (stem + "a_s") (stem + "i_s");
    oSingular : Str -> Str -> Cases = \nom, stem -> cases nom (stem + "i_") (stem + "o_") (stem + "um") (stem + "o_");
    oPlural : Str -> Cases = \stem ->
      cases (stem + "i_") (stem + "o_rum") (stem + "i_s") (stem + "o_s") (stem + "i_s");
    thirdSingular : Str -> Str -> Str -> Cases = \nom, stem, abl ->
      cases nom (stem + "is") (stem + "i_") (stem + "em") (stem + abl);
    consonantPlural : Str -> Cases = \stem ->
      cases (stem + "e_s") (stem + "um") (stem + "ibus") (stem + "e_s") (stem + "ibus");
    iPlural : Str -> Cases = \stem ->
      cases (stem + "e_s") (stem + "ium") (stem + "ibus") (stem + ("e_s" \/ "i_s")) (stem + "ibus");

    -- A neuter has one form for the nominative, the accusative and the vocative.
    neuter : Str -> Cases -> Cases = \direct, forms -> table { Nom | Acc | Voc => direct; c => forms ! c };

    firstDeclension : Str -> Gender -> N = \stem, g ->
      alsoForm Sg Gen (stem + "a_i_") (declension (aSingular stem) (aPlural stem) g);

    greekFirst : Str -> Str -> Gender -> N = \nom, stem, g ->
      let singular : Cases = case nom of {
        _ + "e" => cases (stem + "e_") (stem + ("e_s" \/ "ae")) (stem + "ae") (stem + ("e_n" \/ "am")) (stem + "e_");
        _ + "as" => withVocative (stem + "a_")
          (cases (stem + "a_s") (stem + "ae") (stem + "ae") (stem + ("a_n" \/ "am")) (stem + "a_"));
        _ => withVocative (stem + ("e_" \/ "a"))
          (cases (stem + "e_s") (stem + "ae") (stem + "ae") (stem + ("e_n" \/ "am")) (stem + ("e_" \/ "a_")))
      } in declension singular (aPlural stem) g;

    secondDeclension : Str -> Str -> Gender -> N = \nom, stem, g -> case g of {
      Neut => declension (neuter nom (oSingular nom stem)) (neuter (stem + "a") (oPlural stem)) g;
      _ => declension (oSingular nom stem) (oPlural stem) g
    };

    usDeclension : Str -> Gender -> N = \stem, g -> case g of {
      Neut => singularOnly (secondDeclension (stem + "us") stem g);
      _ => withCase Voc (stem + "e") (secondDeclension (stem + "us") stem g) ** { ownVocative = True }
    };

    -- filius: the vocative, and often the genitive, is fili. A common noun may have the vocative of nuntie too.
    iusDeclension : Str -> Gender -> N = \stem, g ->
      let vocative = case stem of { ["ABCDEFGHIKLMNOPQRSTUVXZ"] + _ => stem + "i_"; _ => stem + ("i_" \/ "ie") }
      in alsoForm Sg Gen (stem + "i_") (withCase Voc vocative (usDeclension (stem + "i") g));

    iumDeclension : Str -> N = \stem ->
      alsoForm Sg Gen (stem + "i_") (secondDeclension (stem + "ium") (stem + "i") Neut);

    greekSecond : Str -> Str -> Gender -> N = \nom, stem, g -> case g of {
      Neut => secondDeclension (nom \/ stem + "um") stem g;
      _ => alsoForm Sg Acc (stem + "on") (withCase Nom (nom \/ stem + "us") (usDeclension stem g))
    };

    thirdDeclension : Str -> Str -> Gender -> N = \nom, stem, g -> case g of {
      Neut => declension (neuter nom (thirdSingular nom stem "e")) (neuter (stem + "a") (consonantPlural stem)) g;
      _ => declension (thirdSingular nom stem "e") (consonantPlural stem) g
    };

    iDeclension : Str -> Str -> Gender -> N = \nom, stem, g -> case g of {
      Neut => declension (neuter nom (thirdSingular nom stem "i_")) (neuter (stem + "ia") (iPlural stem)) g;
      _ => declension (thirdSingular nom stem "e") (iPlural stem) g
    };

    fourthDeclension : Str -> Gender -> N = \stem, g ->
      let singular = cases (stem + "us") (stem + "u_s") (stem + "ui_") (stem + "um") (stem + "u_");
          plural = cases (stem + "u_s") (stem + "uum") (stem + "ibus") (stem + "u_s") (stem + "ibus")
      in case g of {
        Neut => alsoForm Sg Dat (stem + "u_")
          (declension (neuter (stem + "u_") singular) (neuter (stem + "ua") plural) g);
        _ => declension singular plural g
      };

    fifthDeclension : Str -> Gender -> N = \stem, g -> declension
      (cases (stem + "e_s") (stem + "e_i_") (stem + "e_i_") (stem + "em") (stem + "e_"))
      (cases (stem + "e_s") (stem + "e_rum") (stem + "e_bus") (stem + "e_s") (stem + "e_bus")) g;
}
