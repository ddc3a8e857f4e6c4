-- Irregular and defective words.
concrete IrregularLexicon = {
  include "../morphology/irregular.cp";

  oper
    -- With the fuat of comedy, and the gerund of the schoolmen.
    sumForms : Frame -> V = \frame ->
      let base = oldSubjunctive "fua" (likeSum frame "" "" "")
      in base ** { s = base.s ** { Ger Gen => "essendi_"; Ger Acc => "essendum"; Ger Abl => "essendo_" } };

  lin
    @gloss "be" sum : Copula = { s = (sumForms Intr).s };
    -- On its own it means "exist".
    @weight 0.0005 @tags "AUX" @gloss "be, exist" sum : V = sumForms Linking;
    @gloss "be away, be absent, be distant" absum : V = likeSum Impersonal "ab" "ab" ("a" \/ "ab");
    @gloss "be present, be near, help" adsum : V = likeSum WithDat ("ad" \/ "as") "ad" ("ad" \/ "af");
    @gloss "be lacking, fail" desum : V = likeSum WithDat "de_" ("de" \/ "d") "de_";
    @gloss "be in, belong to" insum : V = likeSum WithDat "in" "in" "in";
    @gloss "be between, take part, matter" intersum : V = likeSum WithGen "inter" "inter" "inter";
    @gloss "harm, hinder" obsum : V = likeSum WithDat "ob" "ob" "ob";
    @gloss "be in charge of, command" praesum : V = likeSum WithDat "prae" "prae" "prae";
    @gloss "be useful, benefit" prosum : V = likeSum Impersonal "pro_" "pro_d" "pro_";
    @gloss "be underneath, be near" subsum : V = likeSum Intr "sub" "sub" "sub";
    @gloss "be left over, survive" supersum : V = likeSum Impersonal "super" "super" "super";
    @gloss "be able, can, have power" possum : V = possum';

    @gloss "want, wish, be willing" volo : V =
      likeVolo (persons "volo_" "vi_s" ("vult" \/ "volt") "volumus" ("vultis" \/ "voltis") "volunt")
        "vol" "vel" "velle";
    @gloss "be unwilling, not want, refuse" nolo : V = withImperative "no_li_" "no_li_te"
      (likeVolo (persons "no_lo_" none none "no_lumus" none "no_lunt") "no_l" "no_l" "no_lle");
    @gloss "prefer" malo : V = oldSubjunctive "ma_veli"
      (likeVolo (persons "ma_lo_" "ma_vi_s" ("ma_vult" \/ "ma_volt") "ma_lumus" "ma_vultis" "ma_lunt")
        "ma_l" "ma_l" "ma_lle");
    @gloss "become, be made, happen" @heading "fio, fieri, factus sum" fio : V = fio';

    @weight 0.3 @gloss "be done, be accomplished" confio : V = likeFio "con" "-";
    @gloss "be lacking, run short" defio : V = likeFio "de" "-";
    @gloss "begin, begin to speak" infio : V = likeFio "in" "-";
    @gloss "be opened, be revealed" @heading "patefio, patefieri, patefactus sum" patefio : V = likeFio "pate" "-";

    @gloss "go" eo : V = likeEo Intr "";
    @gloss "go away, depart" abeo : V = likeEo Intr "ab";
    @gloss "approach, go to, undertake" adeo : V = likeEo Tr "ad";
    @gloss "go before, surpass" anteeo : V = likeEo Tr ("ante" \/ "ant");
    @gloss "go round, surround" circumeo : V = likeEo Tr ("circum" \/ "circu");
    @gloss "come together, unite" coeo : V = likeEo Tr "co";
    @gloss "perish, be madly in love with" depereo : V = likeEo Tr "deper";
    @gloss "perish, be ruined" dispereo : V = likeEo Intr "disper";
    @gloss "go out, leave" exeo : V = likeEo Tr "ex";
    @gloss "enter, begin" ineo : V = likeEo Tr "in";
    @gloss "perish, die" intereo : V = likeEo Intr "inter";
    @gloss "go in, enter" introeo : V = likeEo Tr "intro";
    @gloss "be unable, cannot" nequeo : V = withoutImperative (likeEo Modal "nequ");
    @gloss "go to meet, undertake, die" obeo : V = likeEo Tr "ob";
    @gloss "perish, die, be lost" pereo : V = likeEo Intr "per";
    @gloss "pass through, pass by" pertranseo : V = likeEo Tr "pertrans";
    @gloss "go ahead, dictate (a formula)" praeeo : V = likeEo Tr "prae";
    @gloss "pass by, pass over, omit" praetereo : V = likeEo Tr "praeter";
    @gloss "go forward, come out" prodeo : V = likeEo Intr "pro_d";
    -- Its second person would make a verb of every quis.
    @gloss "be able, can" queo : V = let base = withoutImperative (likeEo Modal "qu")
      in base ** { s = table { Fin Act Pres Sg P2 => none; f => base.s ! f } };
    @gloss "go back, return" redeo : V = likeEo Intr "red";
    @gloss "go under, approach, undergo" subeo : V = likeEo Tr "sub";
    @gloss "cross, pass over" transeo : V = likeEo Tr "trans";
    @weight 0.1 @gloss "be sold, be on sale" veneo : V = withoutImperative (likeEo Intr "ve_n");

    @gloss "carry, bear, say" fero : V = likeFero Saying "fero" "tuli" "la_tum";
    @gloss "bring, report, cause" affero : V = likeFero Giving "affero" "attuli" "allatum";
    @gloss "prefer, carry in front" antefero : V = likeFero Tr "antefero" "antetuli" "antelatum";
    @gloss "take away, carry off, steal" aufero : V = likeFero Giving "aufero" "abstuli" "ablatum";
    @gloss "carry round, spread" circumfero : V = likeFero Tr "circumfero" "circumtuli" "circumlatum";
    @gloss "bring together, compare, bestow" confero : V = likeFero Giving "confero" "contuli" "collatum";
    @gloss "carry down, report, confer" defero : V = likeFero Giving "defero" "detuli" "delatum";
    @gloss "put off, differ, scatter" differo : V = likeFero Tr "differo" "distuli" "dilatum";
    @gloss "carry out, raise, bury" effero : V = likeFero Tr "effero" "extuli" "elatum";
    @gloss "bring in, inflict, wage (war)" infero : V = likeFero Giving "infero" "intuli" "illatum";
    @gloss "offer, present" offero : V = likeFero Giving "offero" "obtuli" "oblatum";
    @gloss "endure, carry through, deliver" perfero : V = likeFero Tr "perfero" "pertuli" "perlatum";
    @gloss "prefer, carry in front, display" praefero : V = likeFero Giving "praefero" "praetuli" "praelatum";
    @gloss "bring out, extend, postpone" profero : V = likeFero Tr "profero" "protuli" "prolatum";
    @gloss "bring back, report, reply" refero : V = likeFero Saying "refero" ("rettuli" \/ "retuli") "relatum";
    @gloss "endure, suffer" suffero : V = likeFero Tr "suffero" "-" "-";
    @gloss "carry across, transfer, translate" transfero : V = likeFero Tr "transfero" "transtuli" "translatum";

    @weight 0.3 @gloss "eat" edo : V = verb Tr "edo" "edere" "e_di" "e_sum";
    @gloss "die" morior : V = withFuture "moritu_r" (deponent Intr "morior" "mori" "mortuum");
    @gloss "be born, arise" nascor : V = withFuture "nascitu_r" (deponent Linking "nascor" "nasci" "natum");
    @gloss "rise, arise, spring from" orior : V =
      alsoVerbForm (Fin Act ImpfSubj Sg P3) "orere_tur" (withFuture "oritu_r" (deponent Intr "orior" "oriri" "ortum"));
    @gloss "give birth to, produce, win" pario : V = withFuture "paritu_r" (verb Tr "pario" "parere" "peperi" "partum");

    -- Its subjunctive is not in use, and would make a verb of fere.
    @gloss "speak, say" for' : V =
      let base = regular Saying "fari" in base ** { s = table { Fin _ PresSubj _ _ => none; f => base.s ! f } };

    @gloss "began, have begun" @heading "coepi, coepisse, coeptum"
    coepi : V = verbUnder "coepio_" (perfectOnly Modal "coepi" "coeptum");
    @gloss "remember" memini : V = withImperative "memento_" "memento_te" (perfectOnly WithGen "memini" "-");
    @gloss "remember well" commemini : V = perfectOnly WithGen "commemini" "-";
    @gloss "hate" odi : V = perfectOnly Tr "o_di" "-";
    @gloss "say, say yes"
    aio : V = defective (persons "aio_" "ais" "ait" none none "aiunt") (mTense ("aie_ba" \/ "ai_ba") ! Act);
    @gloss "say" inquam : V = defective (persons "inquam" "inquis" "inquit" none none "inquiunt") (\\_, _ => none);
    @gloss "beg, ask, please"
    quaeso : V = defective (persons "quaeso_" none none "quaesumus" none none) (\\_, _ => none);
    @gloss "be well, (as a greeting) hello" @heading "salve, salvete"
    salveo : V = withImperative "salve_" "salve_te" (perfectOnly Intr "-" "-");
    @gloss "be eager, long, (as a greeting) hail"
    aveo : V = withImperative ("ave_" \/ "have_") "ave_te" (verb Modal "aveo" "avere" "-" "-");

    @gloss "it is fitting, it suits" decet : V = let base = regular Modal "decere" in base ** { s = table {
      Fin Act _ _ (P1 | P2) | FinPerfect _ _ (P1 | P2) | Fin Pass _ _ _ | Imper _ _ | FutImper _ => none;
      f => base.s ! f
    } };
    @gloss "it is fitting, it suits" addecet : V = impersonal (verb Modal "addeceo" "addecere" "-" "-");
    @gloss "it is fitting, it suits" condecet : V = impersonal (verb Modal "condeceo" "condecere" "-" "-");
    @gloss "it is unfitting, it disgraces" dedecet : V = impersonal (verb Modal "dedeceo" "dedecere" "dedecui" "-");
    @gloss "it pleases" collibet : V = impersonal (regular Impersonal "collibere");
    @gloss "it pleases" libet : V = impersonal (regular Impersonal "libere");
    @gloss "it pleases" @heading "libet, libere, libuit" lubet : V =
      let base = impersonal (regular Impersonal "lubere")
      in base ** { s = base.s ** { Fin Act Pres Sg P3 => "libet" \/ "lubet" } };
    @gloss "it is allowed, one may" licet : V = impersonal (regular Impersonal "licere");
    @gloss "it is right, one ought" oportet : V = impersonal (verb Impersonal "oporteo" "oportere" "oportui" "-");
    @gloss "it causes regret, one is sorry" @heading "paenitet, paenitere, paenituit"
    paenitet : V = verbUnder "paeniteo_" (impersonal (verb WithGen "paeniteo" "paenitere" "paenitui" "-"));
    @gloss "it irks, it disgusts" piget : V = impersonal (verb WithGen "pigeo" "pigere" "pigui" "-");
    @gloss "it shames, one is ashamed" @heading "pudet, pudere, puduit"
    pudet : V = verbUnder "pudeo_" (impersonal (verb WithGen "pudeo" "pudere" "pudui" "-"));
    @weight 0.3 @gloss "it matters, it concerns" refert : V = impersonal (likeFero Impersonal "re_fero" "re_tuli" "-");
    @gloss "it wearies, one is tired of" taedet : V = impersonal (verb WithGen "taedeo" "taedere" "taedui" "-");
    @gloss "it thoroughly wearies, it disgusts" @heading "pertaedet, pertaedere, pertaesum est"
    pertaedet : V = impersonal (verb WithGen "pertaedeo" "pertaedere" "pertaedui" "pertaesum");
    @gloss "it moves to pity, one pities" miseret : V = impersonal (verb WithGen "misereo" "miserere" "-" "-");

    @gloss "god"
    deus : N = human (declension (cases "deus" "dei_" "deo_" "deum" "deo_") (cases ("di_" \/ "dei_" \/ "dii_")
      ("deo_rum" \/ "deum") ("di_s" \/ "dei_s" \/ "dii_s") "deo_s" ("di_s" \/ "dei_s" \/ "dii_s")) Masc);
    @gloss "goddess" dea : N = human (alsoForm Pl Dat "dea_bus" (alsoForm Pl Abl "dea_bus" (noun "dea" "deae" Fem)));
    @gloss "house, home, household"
    domus : N = extent (declension (cases "domus" "domu_s" ("domui_" \/ "domo_") "domum" ("domo_" \/ "domu_"))
      (cases "domu_s" ("domo_rum" \/ "domuum") "domibus" ("domo_s" \/ "domu_s") "domibus") Fem);
    @gloss "force, violence, (plural) strength" @heading "vis, vim (acc.) f.; pl. vires, virium"
    vis : N = declension (cases "vi_s" none none "vim" "vi_") (iPlural "vi_r") Fem;
    @gloss "danger, trial" @heading "periculum, periculi n."
    periclum : N = nounUnder "periculum" (noun "periclum" "pericli" Neut);
    @gloss "ox, cow, bull" bos : N = declension (thirdSingular "bo_s" "bov" "e")
      (cases "bove_s" "boum" ("bu_bus" \/ "bo_bus") "bove_s" ("bu_bus" \/ "bo_bus")) mascOrFem;
    @gloss "man, husband, hero" vir : N = human (alsoForm Pl Gen "virum" (noun "vir" "viri" Masc));
    @gloss "vessel, dish, (plural) equipment"
    vas : N = declension (neuter "va_s" (thirdSingular "va_s" "va_s" "e")) (neuter "va_sa" (oPlural "va_s")) Neut;
    @gloss "place, position, opportunity" locus : N = noun "locus" "loci" Masc;
    @gloss "places, region" @heading "locus, loci m."
    loca : Heteroclite = heteroclite "locus" (noun "loca" "locorum" Neut);
    @gloss "jokes, jests" @heading "iocus, ioci m."
    ioca : Heteroclite = heteroclite "iocus" (noun "ioca" "iocorum" Neut);
    @gloss "reins, bridle, bit" @heading "frenum, freni n."
    freni : Heteroclite = heteroclite "frenum" (noun "freni" "frenorum" Masc);
    @gloss "sails, linen garments" @heading "carbasus, carbasi f."
    carbasa : Heteroclite = heteroclite "carbasus" (noun "carbasa" "carbasorum" Neut);
    @gloss "baths" @heading "balneum, balnei n."
    balneae : Heteroclite = heteroclite "balneum" (noun "balneae" "balnearum" Fem);
    @gloss "sky, heaven, weather" caelum : N = noun "caelum" "caeli" Neut;
    @gloss "heavens" @heading "caelum, caeli n."
    caeli : Heteroclite = heteroclite "caelum" (noun "caeli" "caelorum" Masc);
    @weight 0.05 @gloss "slave" @heading "servus, servi m."
    servos : N = human (declension (cases ("servus" \/ "servos") none none none none) noCases Masc);
    @weight 0.05 @gloss "horse" @heading "equus, equi m."
    equos : N = declension (cases ("equus" \/ "equos") none none none none) noCases Masc;
    @gloss "without orders" @heading "iniussu m. (ablative only)"
    iniussu : N = declension (cases "iniussus" none none none "iniussu_") noCases Masc;
    @gloss "fire" ignis : N = ablativeInI (noun "ignis" "ignis" Masc);
    @gloss "ship" navis : N = accusativeInIm (noun "na_vis" "na_vis" Fem);
    @gloss "tower" turris : N = accusativeInIm (noun "turris" "turris" Fem);
    @gloss "stern, ship" puppis : N = accusativeInIm (noun "puppis" "puppis" Fem);
    @gloss "axe" securis : N = accusativeInIm (noun "secu_ris" "secu_ris" Fem);
    @gloss "thirst" sitis : N = declension (cases "sitis" "sitis" "siti_" "sitim" "siti_") noCases Fem;
    @gloss "dog" canis : N = thirdDeclension "canis" "can" mascOrFem;
    @gloss "young man" iuvenis : N = human (thirdDeclension "iuvenis" "iuven" Masc);
    @gloss "month" mensis : N = extent (alsoForm Pl Gen "mensum" (noun "mensis" "mensis" Masc));
    @gloss "parent, father, mother"
    parens : N = human (alsoForm Pl Gen "parentum" (noun "parens" "parentis" mascOrFem));
    @gloss "seat, home, site" sedes : N = alsoForm Pl Gen "se_dum" (noun "se_des" "se_dis" Fem);
    @gloss "prophet, poet" vates : N = human (alsoForm Pl Gen "vatum" (noun "vates" "vatis" Masc));
    @gloss "bone" os : N = declension (neuter "os" (thirdSingular "os" "oss" "e")) (neuter "ossa" (iPlural "oss")) Neut;
    @gloss "rest, relief" requies : N = alsoForm Sg Acc "requiem" (noun "requies" "requietis" Fem);
    @gloss "household, family" familia : N = alsoForm Sg Gen "familia_s" (noun "familia" "familiae" Fem);
    @gloss "senate" senatus : N = alsoForm Sg Gen "sena_ti_" (noun "senatus" "senatus" Masc);
    @gloss "Kalends (1st of the month)"
    kalendae : N = extent (abbreviatedPlural "Kal" (noun "kalendae" "kalendarum" Fem));
    @gloss "sesterce (Roman coin)"
    sestertius : N = alsoForm Pl Gen ("sestertium" \/ "HS") (noun "sestertius" "sestertii" Masc);
    @gloss "coin, sesterce, money" nummus : N = alsoForm Pl Gen "nummum" (noun "nummus" "nummi" Masc);
    @gloss "god, deified emperor" divus : N = human (alsoForm Pl Gen ("divum" \/ "divom") (noun "divus" "divi" Masc));
    @gloss "gods above, those on earth" superi : N = human (alsoForm Pl Gen "superum" (noun "superi" "superorum" Masc));
    @gloss "limb, joint" artus : N = alsoForm Pl Dat "artubus" (alsoForm Pl Abl "artubus" (noun "artus" "artus" Masc));
    @gloss "tribe" tribus : N = alsoForm Pl Dat "tribubus" (alsoForm Pl Abl "tribubus" (noun "tribus" "tribus" Fem));
    @gloss "state, republic, public affairs" respublica : N =
      declension (cases "re_spublica" "rei_publicae" "rei_publicae" "rempublicam" "re_publica_") noCases Fem;
    @gloss "oath" iusiurandum : N =
      declension (cases "iusiurandum" "iurisiurandi_" "iuri_iurando_" "iusiurandum" "iureiurando_") noCases Neut;
    @gloss "head of a household" paterfamilias : N = human (declension
      (cases "paterfamilias" "patrisfamilias" "patrifamilias" "patremfamilias" "patrefamilias") noCases Masc);
    @gloss "divine law, right" @heading "fas n. (indeclinable)"
    fas : N = declension (cases "fa_s" none none "fa_s" none) noCases Neut;
    @gloss "wrong, sin, abomination" @heading "nefas n. (indeclinable)"
    nefas : N = declension (cases "nefa_s" none none "nefa_s" none) noCases Neut;
    @gloss "likeness, equivalent, as big as"
    @heading "instar n. (indeclinable)" instar : N = declension (cases "instar" none none "instar" none) noCases Neut;
    @gloss "chaos, void, underworld" chaos : N = declension (cases "chaos" none "chao_" "chaos" "chao_") noCases Neut;
    @gloss "chance, luck" @heading "fors, forte (abl.) f."
    fors : N = declension (cases "fors" none none none "forte") noCases Fem;
    @gloss "free will, own accord" @heading "sponte f. (ablative)"
    sponte : N = declension (cases "spons" "spontis" none none "sponte") noCases Fem;
    @gloss "turn, change, place" @heading "vicis (gen.), vicem f." vicis : N =
      declension (cases none "vicis" none "vicem" "vice") (cases "vice_s" none "vicibus" "vice_s" "vicibus") Fem;
    @gloss "John" Ioannes : PN = name "Ioannes" "Ioannis" Masc;
    @tags "NOUN" @gloss "house, home, household; (domi) at home" @heading "domus, domus f."
    domi : Locative = locative "domus" "domi_" Sg;
    @tags "NOUN" @gloss "ground, earth, soil; (humi) on the ground" @heading "humus, humi f."
    humi : Locative = locative "humus" "humi_" Sg;
    @tags "NOUN" @gloss "countryside, farm; (ruri) in the country" @heading "rus, ruris n."
    ruri : Locative = locative "rus" "ruri_" Sg;
    @weight 0.3 @tags "NOUN" @gloss "military service, warfare; (militiae) on military service, at war"
    @heading "militia, militiae f." militiae : Locative = locative "militia" "militiae" Sg;
    @weight 0.05 @tags "NOUN" @gloss "war; (belli) in war" @heading "bellum, belli n."
    belli : Locative = locative "bellum" "belli_" Sg;
    @gloss "Jesus"
    Iesus : PN = declension (withVocative "Iesu_" (cases "Iesus" "Iesu_" "Iesu_" "Iesum" "Iesu_")) noCases Masc
      ** { class = Human; ownVocative = True };
    @gloss "Moses" Moses : PN = declension (cases ("Mose_s" \/ "Moyse_s") ("Mosi_" \/ "Moysi_") ("Mosi_" \/ "Moysi_")
      ("Mose_n" \/ "Moyse_n") ("Mose_" \/ "Moyse_")) noCases Masc;
    @gloss "John" Iohannes : PN = name "Iohannes" "Iohannis" Masc;
    @gloss "Tiber (river)" Tiberis : PN = name "Tiberis" "Tiberis" Masc;

    @gloss "good" bonus : A = withoutAdverbs (compared (adjective "bonus") "melior" "optimus" none);
    @gloss "bad, evil" malus : A = compared (adjective "malus") "peior" "pessimus" "male";
    @gloss "great, large" magnus : A = compared (adjective "magnus") "maior" "maximus" none;
    @gloss "small, little" parvus : A = compared (adjective "parvus") "minor" "minimus" none;
    @gloss "old, former" vetus : A = compared (consonantAdjective "vetus" "veteris") "vetustior" "veterrimus" none;
    @gloss "rich" dives : A =
      compared (consonantAdjective "dives" "divitis") ("ditior" \/ "divitior") ("ditissimus" \/ "divitissimus") none;
    @gloss "upper, above" superus : A = compared (adjective "superus") "superior" ("supremus" \/ "summus") none;
    @gloss "lower, below" inferus : A = compared (adjective "inferus") "inferior" "infimus" none;
    @gloss "foreign, outer" @heading "exterus, extera, exterum"
    exterus : A = compared (adjectiveUnder "exter" (adjective "exterus")) "exterior" "extremus" none;
    @gloss "next, following, later" posterus : A = compared (adjective "posterus") "posterior" "postremus" none;
    @gloss "splendid, magnificent"
    magnificus : A = compared (adjective "magnificus") "magnificentior" "magnificentissimus" "magnifice";
    @gloss "former, earlier, first of two" prior : A = comparativeOnly "prior" "-";
    @gloss "nearer, closer" propior : A = comparativeOnly "propior" "proximus";
    @gloss "further, more distant" ulterior : A = comparativeOnly "ulterior" "-";
    @gloss "inner, more intimate" interior : A = comparativeOnly "interior" "intimus";
    @gloss "nearer, on this side" citerior : A = comparativeOnly "citerior" "-";
    @gloss "worse, inferior" deterior : A = comparativeOnly "deterior" "deterrimus";
    @gloss "better, preferable" @heading "potior, potius"
    potior : A = adjectiveUnder "potis" (comparativeOnly "potior" "potissimus");
    @gloss "swifter" ocior : A = comparativeOnly "ocior" "ocissimus";
    @gloss "older, elderly" @heading "senior, senius"
    senior : A = adjectiveUnder "senex" (comparativeOnly "senior" "-");
    @gloss "younger" iunior : A = comparativeOnly "iunior" "-";
    @gloss "easy, good-natured" facilis : A = withAdverb "facile" (adjective "facilis");
    @gloss "difficult, hard to please"
    difficilis : A = withAdverb ("difficulter" \/ "difficile") (adjective "difficilis");
    @gloss "bold, daring, reckless" audax : A = withAdverb ("audacter" \/ "audaciter") (adjective "audax");
    @gloss "necessary, unavoidable" necesse : A = uncompared (\\n, g, c =>
      if n == Sg and g == Neut and (c == Nom or c == Acc) then "necesse" \/ "necessum" else none);
    @gloss "worthless, wicked"
    nequam : A = compared (uncompared (\\_, _, _ => "nequam")) "nequior" "nequissimus" "nequiter";
    @gloss "honest, thrifty" frugi : A = uncompared (\\_, _, _ => "frugi_");
    @gloss "well" bene : A = comparedAdverb "bene" "melius" ("optime_" \/ "optume_");
    @tags "Degree=Abs" @gloss "last, furthest, utmost" ultimus : A = plain "ultimus";
}
