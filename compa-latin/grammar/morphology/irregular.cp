-- The irregular verbs. Each takes a prefix, so that its compounds are a line each: `likeEo Intr "red"`.
concrete Irregular = {
  include "verbs.cp";

  oper
    noVoices : Voices = \\_, _, _ => none;
    activeOnly : Persons -> Voices = \forms -> table { Act => forms; Pass => \\_, _ => none };
    activeTense : Voices -> Voices = \forms -> activeOnly (forms ! Act);
    activeImperative : Str -> Str -> Voice => Number => Str = \one, many ->
      table { Act => table Number [one; many]; Pass => \\_ => none };

    noPresent : PresentSystem = {
      tenses = \\_ => noVoices;
      imperative = \\_, _ => none;
      futureImperative = none;
      infinitive = \\_ => none;
      participle = \\_, _, _ => none;
      gerund = none
    };

    -- The prefix as it stands before s and before e: pro-sum, prod-est.
    sumPresent : Str -> Str -> PresentSystem = \s, e -> noPresent ** {
      tenses = table {
        Pres => activeOnly (persons (s + "sum") (e + "es") (e + "est") (s + "sumus") (e + "estis") (s + "sunt"));
        Impf => activeTense (mTense (e + "era"));
        Fut => activeTense (endings (e + "ero_") none none (e + "eri") (e + "eru"));
        PresSubj => activeTense (mTense (s + ("si" \/ "sie")));
        ImpfSubj => activeTense (mTense (e + "esse" \/ s + "fore"))
      };
      imperative = activeImperative (e + "es") (e + "este");
      futureImperative = e + "esto_";
      infinitive = table Voice [e + "esse" \/ s + "fore"; none]
    };

    likeSum : Frame -> Str -> Str -> Str -> V = \frame, beforeS, beforeE, beforeF ->
      withFuture (beforeF + "futur")
        (conjugate frame (sumPresent beforeS beforeE) (uncontracted "-" ** { full = beforeF + "fu" }) none);

    possum' : V =
      let base = sumPresent "pos" "pot" in conjugate Modal (noPresent ** {
        tenses = table { ImpfSubj => activeTense (mTense "posse"); t => base.tenses ! t };
        infinitive = table Voice ["posse" \/ "potesse"; none]
      }) (uncontracted "potui") none;

    likeEo : Frame -> Str -> V = \frame, prefix ->
      let i = prefix + "i"; e = prefix + "e"; base = longVowel prefix "i" "eo_" "ea" in conjugate frame (base ** {
        tenses = table { Pres => endingsAfter "_" (e + "o_") (e + "or") i i (e + "u"); t => base.tenses ! t };
        participle = presentParticiple (i + "e_ns") (e + "unt");
        gerund = e + "und"
      }) { full = i + ("" \/ "_v"); beforeS = i + "_"; beforeR = none } (i + "t");

    -- From the first person, the perfect and the supine: affero, attuli, allatum.
    likeFero : Frame -> Str -> Str -> Str -> V = \frame, first, perfect, supine ->
      let fer = case first of { stem + "o" => spellings stem; _ => none };
          base = shortVowel fer "" "e" "i_"
      in conjugate frame (base ** {
        tenses = table {
          Pres => table {
            Act => persons (fer + "o_") (fer + "s") (fer + "t") (fer + "imus") (fer + "tis") (fer + "unt");
            Pass => persons (fer + "or") (fer + "ris") (fer + "tur") (fer + "imur") (fer + "imini_") (fer + "untur")
          };
          ImpfSubj => mTense (fer + "re");
          t => base.tenses ! t
        };
        imperative = table {
          Act => table Number [fer; fer + "te"];
          Pass => table Number [fer + "re"; fer + "imini_"]
        };
        futureImperative = fer + "to_";
        infinitive = table Voice [fer + "re"; fer + "ri_"]
      }) (uncontracted perfect) (supineStem supine);

    -- A compound of fio, which is the passive of one of facio: calefio.
    likeFio : Str -> Str -> V = \prefix, supine -> { frame = Intr; perfect = Act; s = table {
      Part PerfPart n g c => usAUm (supineStem supine) ! n ! g ! c;
      f => prefix + fio'.s ! f
    } };

    -- volo, nolo and malo, from the present and the stems of vol-ebam, vel-im and vel-le.
    likeVolo : Persons -> Str -> Str -> Str -> V = \present, stem, subjunctive, inf ->
      conjugate Modal (noPresent ** {
        tenses = table {
          Pres => activeOnly present;
          Impf => activeTense (mTense (stem + "e_ba"));
          Fut => activeTense (amFuture stem);
          PresSubj => activeTense (mTense (subjunctive + "i"));
          ImpfSubj => activeTense (mTense inf)
        };
        infinitive = table Voice [inf; none];
        participle = presentParticiple (stem + "e_ns") (stem + "ent")
      }) (uncontracted (stem + "ui")) none;

    fio' : V =
      let base = shortVowel "f" "i_" "i" "i_" in conjugate Linking (noPresent ** {
        tenses = table {
          Pres => activeOnly (persons "fi_o_" "fi_s" "fit" "fi_mus" "fi_tis" "fi_unt");
          ImpfSubj => activeTense (mTense "fiere");
          t => activeTense (base.tenses ! t)
        };
        imperative = activeImperative "fi_" "fi_te";
        infinitive = table Voice ["fieri_"; none]
      }) (uncontracted "-") none;

    -- A perfect with no present: memini, odi, coepi.
    perfectOnly : Frame -> Str -> Str -> V = \frame, perfect, supine ->
      conjugate frame noPresent (uncontracted perfect) (supineStem supine);

    -- A verb of which only a few forms are in use: inquam, aio.
    defective : Persons -> Persons -> V = \present, imperfect -> conjugate Saying (noPresent ** {
      tenses = table { Pres => activeOnly present; Impf => activeOnly imperfect; _ => noVoices }
    }) (uncontracted "-") none;

    -- noli, nolite
    withImperative : Str -> Str -> V -> V = \one, many, base ->
      base ** { s = table { Imper Act Sg => one; Imper Act Pl => many; f => base.s ! f } };

    withoutImperative : V -> V = \base ->
      base ** { s = table { Imper _ _ | FutImper _ | ThirdImper _ => none; f => base.s ! f } };
}
