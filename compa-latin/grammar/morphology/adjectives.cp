-- Adjectives with their comparison and their adverbs. `adjective "altus"` also gives altior, altissimus and alte.
concrete Adjectives = {
  include "nouns.cp";

  param
    Degree = Positive | Comparative | Superlative;
    AForm = Adjectival Degree Number Gender Case | Adverbial Degree;

  lincat
    A = { s : AForm => Str };

  tags
    A = "ADJ";  Adverbial = "ADV";  Comparative = "Degree=Cmp";  Superlative = "Degree=Abs";

  oper
    -- The forms of a word that agrees with a noun.
    Agreeing : Type = Number => Gender => Case => Str;

    -- From the nominative alone: altus, miser, fortis, ingens, audax, prior.
    adjective : Str -> A = \nom -> case nom of {
      stem + "us" => adjectiveOf nom (stem + "i");
      _ + "is" => adjectiveOf nom nom;
      _ + "or" => comparativeOnly nom none;
      stem + "s" => adjectiveOf nom (stem + "tis");
      stem + "ex" => adjectiveOf nom (stem + "icis");
      stem + "x" => adjectiveOf nom (stem + "cis");
      _ => adjectiveOf nom (nom + "i")
    };

    -- From the nominative and the genitive: pulcher pulchri, acer acris, inops inopis.
    adjectiveOf : Str -> Str -> A = \nom, gen -> case gen of {
      stem + "is" =>
        let adverb = case stem of { _ + "nt" => "er"; _ => "iter" }
        in regularDegrees nom stem (thirdClass nom stem) (nominalStems stem + adverb);
      stem + "i" => regularDegrees nom stem (firstClass nom stem) (nominalStems stem + "e_");
      _ => uncompared (\\_, _, _ => nom)
    };

    -- A consonant stem, with ablative -e and genitive plural -um: vetus veteris, pauper pauperis.
    consonantAdjective : Str -> Str -> A = \nom, gen -> case gen of {
      stem + "is" =>
        let noms = thirdNominatives nom gen
        in regularDegrees nom stem (consonantClass noms noms (nominalStems stem)) none;
      _ => adjectiveOf nom gen
    };

    -- An adjective with neither comparison nor adverb: Romanus, aureus.
    plain : Str -> A = \nom -> uncompared (positive (adjective nom));

    -- Irregular comparison: `compared (adjective "bonus") "melior" "optimus" "bene"`.
    compared : A -> Str -> Str -> Str -> A = \base, comparative, superlative, adverb ->
      degrees (positive base) adverb (withoutEnding comparative) (superlativeStem superlative);

    -- The same with the regular adverb, and "-" for a missing degree.
    withDegrees : Str -> Str -> A -> A = \comparative, superlative, base ->
      compared base comparative superlative (base.s ! Adverbial Positive);

    -- From the stem of an adjective with the Greek -os and -on beside -us and -um.
    greekAdjective : Str -> A = \stem -> let forms = usAUm stem in uncompared (\\n, g, c => case <n, g, c> of {
      <Sg, Neut, Nom | Acc | Voc> | <Sg, _, Acc> => stem + "on" \/ forms ! n ! g ! c;
      <Sg, _, Nom> => stem + "os" \/ forms ! n ! g ! c;
      _ => forms ! n ! g ! c
    });

    comparativeOnly : Str -> Str -> A = \comparative, superlative ->
      degrees (\\_, _, _ => none) none (withoutEnding comparative) (superlativeStem superlative);

    withAdverb : Str -> A -> A = \adverb, base -> { s = table { Adverbial Positive => adverb; f => base.s ! f } };
    withoutAdverbs : A -> A = \base -> { s = table { Adverbial _ => none; f => base.s ! f } };

    -- A variant that dictionaries list under another word: `adjectiveUnder "vesanus" (plain "vaesanus")`.
    adjectiveUnder : Str -> A -> A = \lemma, base ->
      { s = base.s ** { Adjectival Positive Sg Masc Nom => lemma \/ base.s ! Adjectival Positive Sg Masc Nom } };

    -- An adverb with degrees and no adjective: saepe, saepius, saepissime. "-" stands for a missing degree.
    comparedAdverb : Str -> Str -> Str -> A = \plain', more, most ->
      let given : Str -> Str = \form -> case form of { "-" => none; _ => form }
      in { s = table {
        Adverbial Positive => given plain';
        Adverbial Comparative => given more;
        Adverbial Superlative => given most;
        _ => none
      } };

    positive : A -> Agreeing = \base -> \\n, g, c => base.s ! Adjectival Positive n g c;
    uncompared : Agreeing -> A = \forms -> degrees forms none none none;

    withoutEnding : Str -> Str = \comparative -> case comparative of { stem + "or" => stem; _ => none };
    superlativeStem : Str -> Str = \superlative -> case superlative of {
      stem + "imus" => stem + ("im" \/ "um");
      stem + "us" => stem;
      _ => none
    };

    regularDegrees : Str -> Str -> Agreeing -> Str -> A = \nom, stem, forms, adverb ->
      let stems = nominalStems stem;
          regular = degrees forms adverb (stems + "i") (stems + ("issim" \/ "issum"))
      in case nom of {
        _ + ("quus" | "guus") => regular;
        _ + ("eus" | "ius" | "uus") => degrees forms adverb none none;
        _ + "er" => degrees forms adverb (stems + "i") (spellings nom + ("rim" \/ "rum"));
        _ + ("facilis" | "ficilis" | "similis" | "humilis" | "gracilis") =>
          degrees forms adverb (stems + "i") (stems + ("lim" \/ "lum"));
        _ => regular
      };

    -- The stems are those of alti-or and altissim-us.
    degrees : Agreeing -> Str -> Str -> Str -> A = \forms, adverb, more, most ->
      let comparative = consonantClass (more + "or") (more + "us") (more + "o_r");
          superlative = usAUm most
      in { s = table {
        Adjectival Positive n g c => forms ! n ! g ! c;
        Adjectival Comparative n g c => comparative ! n ! g ! c;
        Adjectival Superlative n g c => superlative ! n ! g ! c;
        Adverbial Positive => adverb;
        Adverbial Comparative => more + "us";
        Adverbial Superlative => most + "e_"
      } };

    genders : Cases -> Cases -> Cases -> Gender => Cases = \masc, fem, neut -> table Gender [masc; fem; neut];

    firstClass : Str -> Str -> Agreeing = \nom, stem -> case nom of {
      _ + "us" => usAUm (nominalStems stem);
      _ => firstAndSecond (oSingular (spellings nom) (nominalStems stem)) (nominalStems stem)
    };

    usAUm : Str -> Agreeing = \stem -> firstAndSecond (withVocative (stem + "e") (oSingular (stem + "us") stem)) stem;

    firstAndSecond : Cases -> Str -> Agreeing = \masculine, stem -> table {
      Sg => genders masculine (aSingular stem) (neuter (stem + "um") masculine);
      Pl => genders (oPlural stem) (aPlural stem) (neuter (stem + "a") (oPlural stem))
    };

    -- Three, two or one ending in the nominative: acer, acris, acre; fortis, forte; ingens.
    thirdClass : Str -> Str -> Agreeing = \nom, stem ->
      let noms = thirdNominatives nom (stem + "is"); stems = nominalStems stem in case nom of {
        _ + "er" => iClass noms (stems + "is") (stems + "e") stems "i_";
        _ + "is" => iClass (stems + "is") (stems + "is") (stems + "e") stems "i_";
        _ => iClass noms noms noms stems ("i_" \/ "e")
      };

    iClass : Str -> Str -> Str -> Str -> Str -> Agreeing = \masc, fem, neut, stem, abl -> table {
      Sg => genders (thirdSingular masc stem abl) (thirdSingular fem stem abl)
        (neuter neut (thirdSingular neut stem abl));
      Pl => genders (iPlural stem) (iPlural stem) (neuter (stem + "ia") (iPlural stem))
    };

    consonantClass : Str -> Str -> Str -> Agreeing = \nom, neut, stem ->
      let singular = thirdSingular nom stem ("e" \/ "i_"); plural = consonantPlural stem in table {
        Sg => genders singular singular (neuter neut singular);
        Pl => genders plural plural (neuter (stem + "a") plural)
      };
}
