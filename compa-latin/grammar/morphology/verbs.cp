-- The conjugations. A verb is made from its principal parts, with "-" for a part that it lacks:
--   regular Tr "amare"      verb Tr "rego" "regere" "rexi" "rectum"      deponent Tr "sequor" "sequi" "secutum"
concrete Verbs = {
  include "adjectives.cp";

  param
    -- The tenses of the present stem and of the perfect stem, with their moods.
    Tense = Pres | Impf | Fut | PresSubj | ImpfSubj;
    PerfectTense = Perf | Plup | FutPerf | PerfSubj | PlupSubj;
    Participle = PresPart | PerfPart | FutPart | Gerundive;
    VForm = Fin Voice Tense Number Person | FinPerfect PerfectTense Number Person
          | Imper Voice Number | FutImper Number | Inf Voice | PerfInf
          | Part Participle Number Gender Case | Ger Case | Sup Case | ThirdImper Number;

    -- What a verb typically governs. Datives, ablatives and prepositions go with any verb, more or less likely.
    Frame = Intr        -- nothing: curro
          | WithDat     -- noceo
          | WithAbl     -- utor
          | Linking     -- a predicate noun or an infinitive: fio, maneo
          | Impersonal  -- an infinitive or a clause as its subject: licet, accidit
          -- The rest can have an object in the accusative.
          | Tr          -- amo
          | Giving      -- and a dative: do
          | Naming      -- and a second accusative: appello
          | WithGen     -- or a genitive: memini
          | Modal       -- or an infinitive: possum, volo
          | Saying      -- or an accusative with infinitive, or a question: dico, scio
          | Urging      -- or a clause with ut: oro, iubeo
          | Teaching    -- the same, or a second accusative of the thing: doceo, rogo
          | Judging;    -- and a genitive of the charge or the value: damno, aestimo

  lincat
    -- A deponent has its forms in the active cells, and `perfect` says that its perfect participle is active too.
    V = { s : VForm => Str; frame : Frame; perfect : Voice };
    Copula = { s : VForm => Str };

  tags
    V = "VERB";  Copula = "AUX";
    Fin = "Aspect=Imp VerbForm=Fin";  FinPerfect = "Aspect=Perf VerbForm=Fin Voice=Act";
    Pres = "Mood=Ind Tense=Pres";  Impf = "Mood=Ind Tense=Past";  Fut = "Mood=Ind Tense=Fut";
    Perf = "Mood=Ind Tense=Past";  Plup = "Mood=Ind Tense=Pqp";  FutPerf = "Mood=Ind Tense=Fut";
    PresSubj = "Mood=Sub Tense=Pres";  ImpfSubj = "Mood=Sub Tense=Past";
    PerfSubj = "Mood=Sub Tense=Past";  PlupSubj = "Mood=Sub Tense=Pqp";
    Imper = "Aspect=Imp Mood=Imp Person=2 Tense=Pres VerbForm=Fin";
    FutImper = "Aspect=Imp Mood=Imp Person=2 Tense=Fut VerbForm=Fin Voice=Act";
    ThirdImper = "Aspect=Imp Mood=Imp Person=3 Tense=Fut VerbForm=Fin Voice=Act";
    Inf = "Aspect=Imp VerbForm=Inf";  PerfInf = "Aspect=Perf VerbForm=Inf Voice=Act";
    Part = "VerbForm=Part";  PresPart = "Aspect=Imp Voice=Act";  PerfPart = "Aspect=Perf";
    FutPart = "Aspect=Prosp Voice=Act";  Gerundive = "Aspect=Prosp Voice=Pass";
    Ger = "Aspect=Prosp Gender=Neut Number=Sing VerbForm=Part Voice=Pass";
    Sup = "Aspect=Prosp Number=Sing VerbForm=Conv Voice=Act";

  oper
    isTransitive : Frame -> Bool = \frame -> case frame of {
      Intr | WithDat | WithAbl | Linking | Impersonal => False;
      _ => True
    };

    -- From the infinitive of a verb that goes like amare, monere, audire, hortari, vereri or partiri.
    regular : Frame -> Str -> V = \frame, inf -> case inf of {
      stem + "are" => verb frame (stem + "o") inf (stem + "avi") (stem + "atum");
      stem + "ere" => verb frame (stem + "eo") inf (stem + "ui") (stem + "itum");
      stem + "ire" => verb frame (stem + "io") inf (stem + "ivi") (stem + "i_tum");
      stem + "ari" => deponent frame (stem + "or") inf (stem + "atum");
      stem + "eri" => deponent frame (stem + "eor") inf (stem + "itum");
      stem + "iri" => deponent frame (stem + "ior") inf (stem + "i_tum");
      _ => verb frame inf inf "-" "-"
    };

    verb : Frame -> Str -> Str -> Str -> Str -> V = \frame, first, inf, perfect, supine ->
      let long = case <perfect, supine> of { <_ + "ivi", stem + "itum"> => stem + "i_tum"; _ => supine }
      in conjugate frame (presentSystem first inf) (perfectSystem perfect) (supineStem long);

    deponent : Frame -> Str -> Str -> Str -> V = \frame, first, inf, supine ->
      let active = verb Tr (activeFirst first) (activeInfinitive inf) "-" supine in {
        s = table {
          Fin Act t n p => active.s ! Fin Pass t n p;
          Imper Act n => active.s ! Imper Pass n;
          Inf Act => active.s ! Inf Pass;
          Fin Pass _ _ _ | Imper Pass _ | Inf Pass | FutImper _ | ThirdImper _ => none;
          f => active.s ! f
        };
        frame = frame;
        perfect = Act
      };

    -- Active in the present and deponent in the perfect: audeo, ausus sum.
    semideponent : Frame -> Str -> Str -> Str -> V = \frame, first, inf, supine ->
      verb Tr first inf "-" supine ** { frame = frame; perfect = Act };

    -- Only the third person singular is used: licet, oportet.
    impersonal : V -> V = \base -> base ** { s = table {
      Fin Act t Sg P3 => base.s ! Fin Act t Sg P3;
      FinPerfect t Sg P3 => base.s ! FinPerfect t Sg P3;
      Fin _ _ _ _ | FinPerfect _ _ _ | Imper _ _ | FutImper _ | ThirdImper Pl | Inf Pass => none;
      f => base.s ! f
    } };

    -- For a future participle that the supine does not give: moriturus.
    withFuture : Str -> V -> V = \stem, base ->
      base ** { s = table { Part FutPart n g c => usAUm stem ! n ! g ! c; f => base.s ! f } };

    -- A variant that dictionaries list under another first person: `verbUnder "claudo" (verb Tr "cludo" …)`.
    verbUnder : Str -> V -> V = \lemma, base ->
      base ** { s = base.s ** { Fin Act Pres Sg P1 => lemma \/ base.s ! Fin Act Pres Sg P1 } };

    alsoVerbForm : VForm -> Str -> V -> V = \cell, form, base ->
      base ** { s = \\f => if f == cell then base.s ! f \/ form else base.s ! f };

    -- A second present subjunctive, from its stem: faxi-m, ausi-m.
    oldSubjunctive : Str -> V -> V = \stem, base -> base ** { s = table {
      Fin Act PresSubj n p => base.s ! Fin Act PresSubj n p \/ mTense stem ! Act ! n ! p;
      f => base.s ! f
    } };

    activeFirst : Str -> Str = \first -> case first of { active + "r" => active; _ => first };

    -- The ending of the active infinitive, which is all that `presentSystem` looks at.
    activeInfinitive : Str -> Str = \inf -> case inf of { _ + "ari" => "are"; _ + "iri" => "ire"; _ => "ere" };

    -- The personal endings.
    Persons : Type = Number => Person => Str;

    persons : Str -> Str -> Str -> Str -> Str -> Str -> Persons = \i, you, he, we, ye, they ->
      table Number [table Person [i; you; he]; table Person [we; ye; they]];

    -- A tense is given by its first person in both voices, and the stems before -t and before -nt.
    Voices : Type = Voice => Persons;

    endings : Str -> Str -> Str -> Str -> Str -> Voices = endingsAfter "";

    -- `length` is "_" after a long vowel, which is shortened before -t and -nt.
    endingsAfter : Str -> Str -> Str -> Str -> Str -> Str -> Voices =
      \length, active, passive, beforeR, beforeT, beforeNt -> let stem = beforeT + length in table {
        Act => persons active (stem + "s") (beforeT + "t") (stem + "mus") (stem + "tis") (beforeNt + "nt");
        Pass => persons passive (beforeR + length + "ris") (stem + "tur") (stem + "mur") (stem + "mini_")
          (beforeNt + "ntur")
      };

    -- The tenses in -m. Their passive has -re beside -ris.
    mTense : Str -> Voices = \stem -> withRe (stem + "_") (endingsAfter "_" (stem + "m") (stem + "r") stem stem stem);
    boFuture : Str -> Voices = \stem ->
      withRe (stem + "be") (endings (stem + "bo_") (stem + "bor") (stem + "be") (stem + "bi") (stem + "bu"));
    amFuture : Str -> Voices = \stem ->
      withRe (stem + "e_") (endingsAfter "_" (stem + "am") (stem + "ar") (stem + "e") (stem + "e") (stem + "e"));
    withRe : Str -> Voices -> Voices = \stem, forms -> \\v, n, p => case <v, n, p> of {
      <Pass, Sg, P2> => stem + ("ris" \/ "re");
      _ => forms ! v ! n ! p
    };

    PresentSystem : Type = {
      tenses : Tense => Voices;
      imperative : Voice => Number => Str;
      futureImperative : Str;
      infinitive : Voice => Str;
      participle : Agreeing;
      gerund : Str
    };

    presentSystem : Str -> Str -> PresentSystem = \first, inf -> case <first, inf> of {
      <stem + "o", _ + "are"> => longVowel (spellings stem) "a" "o_" "e";
      <stem + "eo", _ + "ere"> => longVowel (spellings stem) "e" "eo_" "ea";
      <stem + "io", _ + "ire"> => shortVowel (spellings stem) "i" "i_" "i_ri_";
      <stem + "io", _> => shortVowel (spellings stem) "i" "e" "i_";
      <stem + "o", _> => shortVowel (spellings stem) "" "e" "i_";
      _ => shortVowel none "" "e" "i_"
    };

    -- The first and second conjugations.
    longVowel : Str -> Str -> Str -> Str -> PresentSystem = \root, vowel, first, subjunctive ->
      let short = root + vowel; stem = short + "_" in {
        tenses = table {
          Pres => endingsAfter "_" (root + first) (root + shortened first + "r") short short short;
          Impf => mTense (stem + "ba");
          Fut => boFuture stem;
          PresSubj => mTense (root + subjunctive);
          ImpfSubj => mTense (stem + "re")
        };
        imperative = table {
          Act => table Number [stem; stem + "te"];
          Pass => table Number [stem + "re"; stem + "mini_"]
        };
        futureImperative = stem + "to_";
        infinitive = table Voice [stem + "re"; stem + ("ri_" \/ "rier")];
        participle = presentParticiple (stem + "ns") (short + "nt");
        gerund = short + "nd"
      };

    shortened : Str -> Str = \ending -> case ending of { start + "_" => start; _ => ending };

    -- The third and fourth conjugations: `glide` is the i of capio and audio, `vowel` that of cape-re and audi-re.
    shortVowel : Str -> Str -> Str -> Str -> PresentSystem = \root, glide, vowel, passiveInfinitive ->
      let stem = root + glide;
          short = root + vowel;
          length = case vowel of { "i_" => "_"; _ => "" };
          beforeT = root + "i" + length
      in {
        tenses = table {
          Pres => endingsAfter length (stem + "o_") (stem + "or") (root + shortened vowel) (root + "i") (stem + "u");
          Impf => mTense (stem + case vowel of { "i_" => "e_ba" \/ "_ba"; _ => "e_ba" });
          Fut => amFuture stem;
          PresSubj => mTense (stem + "a");
          ImpfSubj => mTense (short + "re")
        };
        imperative = table {
          Act => table Number [if hasBareImperative short then root else short; beforeT + "te"];
          Pass => table Number [short + "re"; beforeT + "mini_"]
        };
        futureImperative = beforeT + "to_";
        infinitive = table Voice [short + "re"; root + (passiveInfinitive \/ shortened passiveInfinitive + "er")];
        participle = presentParticiple (stem + "e_ns") (stem + "ent");
        gerund = stem + ("end" \/ "und")
      };

    hasBareImperative : Str -> Bool = \full ->
      case full of { "dice" | "di_ce" | "face" | _ + ("duce" | "du_ce") => True; _ => False };

    presentParticiple : Str -> Str -> Agreeing = \nom, stem ->
      let forms = iClass nom nom nom stem ("e" \/ "i_") in \\n, g, c => case <n, c> of {
        <Pl, Gen> => stem + ("ium" \/ "um");
        _ => forms ! n ! g ! c
      };

    -- The perfect stem, and what it may contract to before s and before r: amav-i, ama-sse, ama-runt.
    PerfectSystem : Type = { full : Str; beforeS : Str; beforeR : Str };

    perfectSystem : Str -> PerfectSystem = \perfect -> case perfect of {
      root@("ca" | "fa" | "la" | "pa" | "fo" | "vo" | "mo" | "se" | "le" | _ + "iu") + "vi" =>
        uncontracted (root + "_vi");
      root + "avi" => contracting (spellings root + "a_");
      root + "evi" => contracting (spellings root + "e_");
      root + "ovi" => contracting (spellings root + "o_");
      root + "ivi" =>
        let stem = spellings root + "i" in { full = stem + ("_v" \/ ""); beforeS = stem + "_"; beforeR = none };
      _ => uncontracted perfect
    };
    contracting : Str -> PerfectSystem = \stem -> { full = stem + "v"; beforeS = stem; beforeR = stem };
    uncontracted : Str -> PerfectSystem = \perfect ->
      { full = case perfect of { stem + "i" => spellings stem; _ => none }; beforeS = none; beforeR = none };

    perfectTenses : PerfectSystem -> PerfectTense => Persons = \stems ->
      let full = stems.full;
          is = full + "is" \/ stems.beforeS + "s";
          er = full + "er" \/ stems.beforeR + "r"
      in table {
        Perf => persons (full + "i_") (is + "ti_") (full + "it") (full + "imus") (is + "tis")
          (full + "e_runt" \/ stems.beforeR + "runt" \/ full + "e_re");
        Plup => mTense (er + "a") ! Act;
        FutPerf => endings (er + "o_") none none (er + "i") (er + "i") ! Act;
        PerfSubj => mTense (er + "i") ! Act;
        PlupSubj => mTense (is + "se") ! Act
      };

    supineStem : Str -> Str = \supine -> case supine of { stem + "um" => nominalStems stem; _ => none };

    conjugate : Frame -> PresentSystem -> PerfectSystem -> Str -> V = \frame, present, stems, supine ->
      let perfect = perfectTenses stems;
          participles =
            table Participle [present.participle; usAUm supine; usAUm (supine + "u_r"); usAUm present.gerund];
          forms : VForm => Str = table {
            Fin v t n p => present.tenses ! t ! v ! n ! p;
            FinPerfect t n p => perfect ! t ! n ! p;
            Imper v n => present.imperative ! v ! n;
            FutImper n => present.futureImperative + table Number [""; "te"] ! n;
            ThirdImper Sg => present.futureImperative;
            ThirdImper Pl => case present.futureImperative of {
              _ + "to_" => present.tenses ! Pres ! Act ! Pl ! P3 + "o_";
              _ => none
            };
            Inf v => present.infinitive ! v;
            PerfInf => stems.full + "isse" \/ stems.beforeS + "sse";
            Part k n g c => participles ! k ! n ! g ! c;
            Ger (Nom | Voc) => none;
            Ger c => participles ! Gerundive ! Sg ! Neut ! c;
            Sup Acc => supine + "um";
            Sup Abl => supine + "u_";
            Sup _ => none
          }
      in { s = if isTransitive frame then forms else impersonalPassive forms; frame = frame; perfect = Pass };

    -- An intransitive verb has a passive in the third person only: pugnatur, ventum est.
    impersonalPassive : (VForm => Str) -> VForm => Str = \forms -> table {
      Fin Pass _ _ (P1 | P2) | Imper Pass _ => none;
      f => forms ! f
    };
}
