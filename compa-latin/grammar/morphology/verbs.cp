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
          | Part Participle Number Gender Case | Ger Case | Sup Case;

    -- What a verb typically governs. Datives, ablatives and prepositions go with any verb, more or less likely.
    Frame = Intr         -- nothing: curro
          | WithDat      -- noceo
          | WithAbl      -- utor
          | Linking      -- a predicate noun or an infinitive: fio, maneo
          | Impersonal   -- an infinitive or a clause as its subject: licet, accidit
          -- The rest can have an object in the accusative.
          | Tr           -- amo
          | Giving       -- and a dative: do
          | Naming       -- and a second accusative: appello
          | WithGen      -- or a genitive: memini
          | Modal        -- or an infinitive: possum, volo
          | Saying       -- or an accusative with infinitive, or a question: dico, scio
          | Urging;      -- or a clause with ut: oro, iubeo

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
      stem + "ire" => verb frame (stem + "io") inf (stem + "ivi") (stem + "itum");
      stem + "ari" => deponent frame (stem + "or") inf (stem + "atum");
      stem + "eri" => deponent frame (stem + "eor") inf (stem + "itum");
      stem + "iri" => deponent frame (stem + "ior") inf (stem + "itum");
      _ => verb frame inf inf "-" "-"
    };

    verb : Frame -> Str -> Str -> Str -> Str -> V = \frame, first, inf, perfect, supine ->
      conjugate frame (presentSystem first inf) (perfectSystem perfect) (supineStem supine);

    deponent : Frame -> Str -> Str -> Str -> V = \frame, first, inf, supine ->
      let active = verb Tr (activeFirst first) (activeInfinitive inf) "-" supine in {
        s = table {
          Fin Act t n p => active.s ! Fin Pass t n p;
          Imper Act n => active.s ! Imper Pass n;
          Inf Act => active.s ! Inf Pass;
          Fin Pass _ _ _ | Imper Pass _ | Inf Pass | FutImper _ => none;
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
      Fin _ _ _ _ | FinPerfect _ _ _ | Imper _ _ | FutImper _ | Inf Pass => none;
      f => base.s ! f
    } };

    -- For a future participle that the supine does not give: moriturus.
    withFuture : Str -> V -> V = \stem, base ->
      base ** { s = table { Part FutPart n g c => usAUm stem ! n ! g ! c; f => base.s ! f } };

    activeFirst : Str -> Str = \first -> case first of { active + "r" => active; _ => first };

    -- The ending of the active infinitive, which is all that `presentSystem` looks at.
    activeInfinitive : Str -> Str = \inf -> case inf of { _ + "ari" => "are"; _ + "iri" => "ire"; _ => "ere" };

    -- The personal endings.
    Persons : Type = Number => Person => Str;

    persons : Str -> Str -> Str -> Str -> Str -> Str -> Persons = \i, you, he, we, ye, they ->
      table Number [table Person [i; you; he]; table Person [we; ye; they]];

    -- A tense is given by its first person in both voices, and the stems before -t and before -nt.
    Voices : Type = Voice => Persons;

    endings : Str -> Str -> Str -> Str -> Str -> Voices = \active, passive, beforeR, beforeT, beforeNt -> table {
      Act => persons active (beforeT + "s") (beforeT + "t") (beforeT + "mus") (beforeT + "tis") (beforeNt + "nt");
      Pass => persons passive (beforeR + "ris") (beforeT + "tur") (beforeT + "mur") (beforeT + "mini")
        (beforeNt + "ntur")
    };

    -- The tenses in -m. Their passive has -re beside -ris.
    mTense : Str -> Voices = \stem -> withRe stem (endings (stem + "m") (stem + "r") stem stem stem);
    boFuture : Str -> Voices = \stem ->
      withRe (stem + "be") (endings (stem + "bo") (stem + "bor") (stem + "be") (stem + "bi") (stem + "bu"));
    amFuture : Str -> Voices = \stem ->
      withRe (stem + "e") (endings (stem + "am") (stem + "ar") (stem + "e") (stem + "e") (stem + "e"));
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
      <stem + "o", _ + "are"> => longVowel (spellings stem) "a" "o" "e";
      <stem + "eo", _ + "ere"> => longVowel (spellings stem) "e" "eo" "ea";
      <stem + "io", _ + "ire"> => shortVowel (spellings stem) "i" "i" "iri";
      <stem + "io", _> => shortVowel (spellings stem) "i" "e" "i";
      <stem + "o", _> => shortVowel (spellings stem) "" "e" "i";
      _ => shortVowel none "" "e" "i"
    };

    -- The first and second conjugations.
    longVowel : Str -> Str -> Str -> Str -> PresentSystem = \root, vowel, first, subjunctive ->
      let stem = root + vowel in {
        tenses = table {
          Pres => endings (root + first) (root + first + "r") stem stem stem;
          Impf => mTense (stem + "ba");
          Fut => boFuture stem;
          PresSubj => mTense (root + subjunctive);
          ImpfSubj => mTense (stem + "re")
        };
        imperative = table {
          Act => table Number [stem; stem + "te"];
          Pass => table Number [stem + "re"; stem + "mini"]
        };
        futureImperative = stem + "to";
        infinitive = table Voice [stem + "re"; stem + "ri"];
        participle = presentParticiple (stem + "ns") (stem + "nt");
        gerund = stem + "nd"
      };

    -- The third and fourth conjugations: `glide` is the i of capio and audio, `vowel` that of cape-re and audi-re.
    shortVowel : Str -> Str -> Str -> Str -> PresentSystem = \root, glide, vowel, passiveInfinitive ->
      let stem = root + glide; short = root + vowel in {
        tenses = table {
          Pres => endings (stem + "o") (stem + "or") short (root + "i") (stem + "u");
          Impf => mTense (stem + "eba");
          Fut => amFuture stem;
          PresSubj => mTense (stem + "a");
          ImpfSubj => mTense (short + "re")
        };
        imperative = table {
          Act => table Number [case short of { "dice" | "face" | _ + "duce" => root; _ => short }; root + "ite"];
          Pass => table Number [short + "re"; root + "imini"]
        };
        futureImperative = root + "ito";
        infinitive = table Voice [short + "re"; root + passiveInfinitive];
        participle = presentParticiple (stem + "ens") (stem + "ent");
        gerund = stem + ("end" \/ "und")
      };

    presentParticiple : Str -> Str -> Agreeing = \nom, stem ->
      let forms = iClass nom nom nom stem ("e" \/ "i") in \\n, g, c => case <n, c> of {
        <Pl, Gen> => stem + ("ium" \/ "um");
        _ => forms ! n ! g ! c
      };

    -- The perfect stem, and what it may contract to before s and before r: amav-i, ama-sse, ama-runt.
    PerfectSystem : Type = { full : Str; beforeS : Str; beforeR : Str };

    perfectSystem : Str -> PerfectSystem = \perfect -> case perfect of {
      "cavi" | "favi" | "lavi" | "pavi" | "fovi" | "vovi" | "movi" | "sevi" | "levi" => uncontracted perfect;
      root + "avi" => contracting (spellings root + "a");
      root + "evi" => contracting (spellings root + "e");
      root + "ovi" => contracting (spellings root + "o");
      root + "ivi" =>
        let stem = spellings root + "i" in { full = stem + ("v" \/ ""); beforeS = stem; beforeR = none };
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
        Perf => persons (full + "i") (is + "ti") (full + "it") (full + "imus") (is + "tis")
          (er + "unt" \/ full + "ere");
        Plup => mTense (er + "a") ! Act;
        FutPerf => endings (er + "o") none none (er + "i") (er + "i") ! Act;
        PerfSubj => mTense (er + "i") ! Act;
        PlupSubj => mTense (is + "se") ! Act
      };

    supineStem : Str -> Str = \supine -> case supine of { stem + "um" => spellings stem; _ => none };

    conjugate : Frame -> PresentSystem -> PerfectSystem -> Str -> V = \frame, present, stems, supine ->
      let perfect = perfectTenses stems;
          participles =
            table Participle [present.participle; usAUm supine; usAUm (supine + "ur"); usAUm present.gerund];
          forms : VForm => Str = table {
            Fin v t n p => present.tenses ! t ! v ! n ! p;
            FinPerfect t n p => perfect ! t ! n ! p;
            Imper v n => present.imperative ! v ! n;
            FutImper n => present.futureImperative + table Number [""; "te"] ! n;
            Inf v => present.infinitive ! v;
            PerfInf => stems.full + "isse" \/ stems.beforeS + "sse";
            Part k n g c => participles ! k ! n ! g ! c;
            Ger (Nom | Voc) => none;
            Ger c => participles ! Gerundive ! Sg ! Neut ! c;
            Sup Acc => supine + "um";
            Sup Abl => supine + "u";
            Sup _ => none
          }
      in { s = if isTransitive frame then forms else impersonalPassive forms; frame = frame; perfect = Pass };

    -- An intransitive verb has a passive in the third person only: pugnatur, ventum est.
    impersonalPassive : (VForm => Str) -> VForm => Str = \forms -> table {
      Fin Pass _ _ (P1 | P2) | Imper Pass _ => none;
      f => forms ! f
    };
}
