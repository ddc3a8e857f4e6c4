-- Irregular and defective words.
concrete IrregularLexicon = {
  include "../morphology/irregular.cp";

  oper
    -- With the fuat of comedy, and the gerund of the schoolmen.
    sumForms : Frame -> V = \frame ->
      let base = oldSubjunctive "fua" (likeSum frame "" "" "")
      in base ** { s = base.s ** { Ger Gen => "essendi_"; Ger Acc => "essendum"; Ger Abl => "essendo_" } };

  lin
    sum : Copula = { s = (sumForms Intr).s };
    -- On its own it means "exist".
    @weight 0.05 @tags "AUX" sum : V = sumForms Linking;
    absum : V = likeSum Impersonal "ab" "ab" ("a" \/ "ab");
    adsum : V = likeSum WithDat ("ad" \/ "as") "ad" ("ad" \/ "af");
    desum : V = likeSum WithDat "de_" ("de" \/ "d") "de_";
    insum : V = likeSum WithDat "in" "in" "in";
    intersum : V = likeSum WithGen "inter" "inter" "inter";
    obsum : V = likeSum WithDat "ob" "ob" "ob";
    praesum : V = likeSum WithDat "prae" "prae" "prae";
    prosum : V = likeSum Impersonal "pro_" "pro_d" "pro_";
    subsum : V = likeSum Intr "sub" "sub" "sub";
    supersum : V = likeSum Impersonal "super" "super" "super";
    possum : V = possum';

    volo : V =
      likeVolo (persons "volo_" "vi_s" ("vult" \/ "volt") "volumus" ("vultis" \/ "voltis") "volunt")
        "vol" "vel" "velle";
    nolo : V = withImperative "no_li_" "no_li_te"
      (likeVolo (persons "no_lo_" none none "no_lumus" none "no_lunt") "no_l" "no_l" "no_lle");
    malo : V = oldSubjunctive "ma_veli"
      (likeVolo (persons "ma_lo_" "ma_vi_s" ("ma_vult" \/ "ma_volt") "ma_lumus" "ma_vultis" "ma_lunt")
        "ma_l" "ma_l" "ma_lle");
    fio : V = fio';

    @weight 0.3 confio : V = likeFio "con" "-";
    defio : V = likeFio "de" "-";
    infio : V = likeFio "in" "-";
    patefio : V = likeFio "pate" "-";

    eo : V = likeEo Intr "";
    abeo : V = likeEo Intr "ab";
    adeo : V = likeEo Tr "ad";
    anteeo : V = likeEo Tr ("ante" \/ "ant");
    circumeo : V = likeEo Tr ("circum" \/ "circu");
    coeo : V = likeEo Tr "co";
    depereo : V = likeEo Tr "deper";
    dispereo : V = likeEo Intr "disper";
    exeo : V = likeEo Tr "ex";
    ineo : V = likeEo Tr "in";
    intereo : V = likeEo Intr "inter";
    introeo : V = likeEo Tr "intro";
    nequeo : V = withoutImperative (likeEo Modal "nequ");
    obeo : V = likeEo Tr "ob";
    pereo : V = likeEo Intr "per";
    pertranseo : V = likeEo Tr "pertrans";
    praeeo : V = likeEo Tr "prae";
    praetereo : V = likeEo Tr "praeter";
    prodeo : V = likeEo Intr "pro_d";
    -- Its second person would make a verb of every quis.
    queo : V = let base = withoutImperative (likeEo Modal "qu")
               in base ** { s = table { Fin Act Pres Sg P2 => none; f => base.s ! f } };
    redeo : V = likeEo Intr "red";
    subeo : V = likeEo Tr "sub";
    transeo : V = likeEo Tr "trans";
    @weight 0.1 veneo : V = withoutImperative (likeEo Intr "ve_n");

    fero : V = likeFero Saying "fero" "tuli" "la_tum";
    affero : V = likeFero Giving "affero" "attuli" "allatum";
    antefero : V = likeFero Tr "antefero" "antetuli" "antelatum";
    aufero : V = likeFero Giving "aufero" "abstuli" "ablatum";
    circumfero : V = likeFero Tr "circumfero" "circumtuli" "circumlatum";
    confero : V = likeFero Giving "confero" "contuli" "collatum";
    defero : V = likeFero Giving "defero" "detuli" "delatum";
    differo : V = likeFero Tr "differo" "distuli" "dilatum";
    effero : V = likeFero Tr "effero" "extuli" "elatum";
    infero : V = likeFero Giving "infero" "intuli" "illatum";
    offero : V = likeFero Giving "offero" "obtuli" "oblatum";
    perfero : V = likeFero Tr "perfero" "pertuli" "perlatum";
    praefero : V = likeFero Giving "praefero" "praetuli" "praelatum";
    profero : V = likeFero Tr "profero" "protuli" "prolatum";
    refero : V = likeFero Saying "refero" ("rettuli" \/ "retuli") "relatum";
    suffero : V = likeFero Tr "suffero" "-" "-";
    transfero : V = likeFero Tr "transfero" "transtuli" "translatum";

    @weight 0.3 edo : V = verb Tr "edo" "edere" "e_di" "e_sum";
    morior : V = withFuture "moritu_r" (deponent Intr "morior" "mori" "mortuum");
    nascor : V = withFuture "nascitu_r" (deponent Linking "nascor" "nasci" "natum");
    orior : V =
      alsoVerbForm (Fin Act ImpfSubj Sg P3) "orere_tur" (withFuture "oritu_r" (deponent Intr "orior" "oriri" "ortum"));
    pario : V = withFuture "paritu_r" (verb Tr "pario" "parere" "peperi" "partum");

    -- Its subjunctive is not in use, and would make a verb of fere.
    for' : V =
      let base = regular Saying "fari" in base ** { s = table { Fin _ PresSubj _ _ => none; f => base.s ! f } };

    coepi : V = verbUnder "coepio_" (perfectOnly Modal "coepi" "coeptum");
    memini : V = withImperative "memento_" "memento_te" (perfectOnly WithGen "memini" "-");
    commemini : V = perfectOnly WithGen "commemini" "-";
    odi : V = perfectOnly Tr "o_di" "-";
    aio : V = defective (persons "aio_" "ais" "ait" none none "aiunt") (mTense ("aie_ba" \/ "ai_ba") ! Act);
    inquam : V = defective (persons "inquam" "inquis" "inquit" none none "inquiunt") (\\_, _ => none);
    quaeso : V = defective (persons "quaeso_" none none "quaesumus" none none) (\\_, _ => none);
    salveo : V = withImperative "salve_" "salve_te" (perfectOnly Intr "-" "-");
    aveo : V = withImperative ("ave_" \/ "have_") "ave_te" (verb Modal "aveo" "avere" "-" "-");

    decet : V = let base = regular Modal "decere" in base ** { s = table {
      Fin Act _ _ (P1 | P2) | FinPerfect _ _ (P1 | P2) | Fin Pass _ _ _ | Imper _ _ | FutImper _ => none;
      f => base.s ! f
    } };
    addecet : V = impersonal (verb Modal "addeceo" "addecere" "-" "-");
    condecet : V = impersonal (verb Modal "condeceo" "condecere" "-" "-");
    dedecet : V = impersonal (verb Modal "dedeceo" "dedecere" "dedecui" "-");
    collibet : V = impersonal (regular Impersonal "collibere");
    libet : V = impersonal (regular Impersonal "libere");
    lubet : V =
      let base = impersonal (regular Impersonal "lubere")
      in base ** { s = base.s ** { Fin Act Pres Sg P3 => "libet" \/ "lubet" } };
    licet : V = impersonal (regular Impersonal "licere");
    oportet : V = impersonal (verb Impersonal "oporteo" "oportere" "oportui" "-");
    paenitet : V = verbUnder "paeniteo_" (impersonal (verb WithGen "paeniteo" "paenitere" "paenitui" "-"));
    piget : V = impersonal (verb WithGen "pigeo" "pigere" "pigui" "-");
    pudet : V = verbUnder "pudeo_" (impersonal (verb WithGen "pudeo" "pudere" "pudui" "-"));
    @weight 0.3 refert : V = impersonal (likeFero Impersonal "re_fero" "re_tuli" "-");
    taedet : V = impersonal (verb WithGen "taedeo" "taedere" "taedui" "-");
    pertaedet : V = impersonal (verb WithGen "pertaedeo" "pertaedere" "pertaedui" "pertaesum");
    miseret : V = impersonal (verb WithGen "misereo" "miserere" "-" "-");

    deus : N = human (declension (cases "deus" "dei_" "deo_" "deum" "deo_") (cases ("di_" \/ "dei_" \/ "dii_")
      ("deo_rum" \/ "deum") ("di_s" \/ "dei_s" \/ "dii_s") "deo_s" ("di_s" \/ "dei_s" \/ "dii_s")) Masc);
    dea : N = human (alsoForm Pl Dat "dea_bus" (alsoForm Pl Abl "dea_bus" (noun "dea" "deae" Fem)));
    domus : N = extent (declension (cases "domus" "domu_s" ("domui_" \/ "domo_") "domum" ("domo_" \/ "domu_"))
      (cases "domu_s" ("domo_rum" \/ "domuum") "domibus" ("domo_s" \/ "domu_s") "domibus") Fem);
    vis : N = declension (cases "vi_s" none none "vim" "vi_") (iPlural "vi_r") Fem;
    periclum : N = nounUnder "periculum" (noun "periclum" "pericli" Neut);
    bos : N = declension (thirdSingular "bo_s" "bov" "e")
      (cases "bove_s" "boum" ("bu_bus" \/ "bo_bus") "bove_s" ("bu_bus" \/ "bo_bus")) mascOrFem;
    vir : N = human (alsoForm Pl Gen "virum" (noun "vir" "viri" Masc));
    vas : N = declension (neuter "va_s" (thirdSingular "va_s" "va_s" "e")) (neuter "va_sa" (oPlural "va_s")) Neut;
    locus : N = noun "locus" "loci" Masc;
    loca : Heteroclite = heteroclite "locus" (noun "loca" "locorum" Neut);
    ioca : Heteroclite = heteroclite "iocus" (noun "ioca" "iocorum" Neut);
    freni : Heteroclite = heteroclite "frenum" (noun "freni" "frenorum" Masc);
    carbasa : Heteroclite = heteroclite "carbasus" (noun "carbasa" "carbasorum" Neut);
    balneae : Heteroclite = heteroclite "balneum" (noun "balneae" "balnearum" Fem);
    caelum : N = noun "caelum" "caeli" Neut;
    caeli : Heteroclite = heteroclite "caelum" (noun "caeli" "caelorum" Masc);
    @weight 0.05 servos : N = human (declension (cases ("servus" \/ "servos") none none none none) noCases Masc);
    @weight 0.05 equos : N = declension (cases ("equus" \/ "equos") none none none none) noCases Masc;
    iniussu : N = declension (cases "iniussus" none none none "iniussu_") noCases Masc;
    ignis : N = ablativeInI (noun "ignis" "ignis" Masc);
    navis : N = accusativeInIm (noun "na_vis" "na_vis" Fem);
    turris : N = accusativeInIm (noun "turris" "turris" Fem);
    puppis : N = accusativeInIm (noun "puppis" "puppis" Fem);
    securis : N = accusativeInIm (noun "secu_ris" "secu_ris" Fem);
    sitis : N = declension (cases "sitis" "sitis" "siti_" "sitim" "siti_") noCases Fem;
    canis : N = thirdDeclension "canis" "can" mascOrFem;
    iuvenis : N = human (thirdDeclension "iuvenis" "iuven" Masc);
    mensis : N = extent (alsoForm Pl Gen "mensum" (noun "mensis" "mensis" Masc));
    parens : N = human (alsoForm Pl Gen "parentum" (noun "parens" "parentis" mascOrFem));
    sedes : N = alsoForm Pl Gen "se_dum" (noun "se_des" "se_dis" Fem);
    vates : N = human (alsoForm Pl Gen "vatum" (noun "vates" "vatis" Masc));
    os : N = declension (neuter "os" (thirdSingular "os" "oss" "e")) (neuter "ossa" (iPlural "oss")) Neut;
    requies : N = alsoForm Sg Acc "requiem" (noun "requies" "requietis" Fem);
    familia : N = alsoForm Sg Gen "familia_s" (noun "familia" "familiae" Fem);
    senatus : N = alsoForm Sg Gen "sena_ti_" (noun "senatus" "senatus" Masc);
    kalendae : N = extent (abbreviatedPlural "Kal" (noun "kalendae" "kalendarum" Fem));
    sestertius : N = alsoForm Pl Gen ("sestertium" \/ "HS") (noun "sestertius" "sestertii" Masc);
    nummus : N = alsoForm Pl Gen "nummum" (noun "nummus" "nummi" Masc);
    divus : N = human (alsoForm Pl Gen ("divum" \/ "divom") (noun "divus" "divi" Masc));
    superi : N = human (alsoForm Pl Gen "superum" (noun "superi" "superorum" Masc));
    artus : N = alsoForm Pl Dat "artubus" (alsoForm Pl Abl "artubus" (noun "artus" "artus" Masc));
    tribus : N = alsoForm Pl Dat "tribubus" (alsoForm Pl Abl "tribubus" (noun "tribus" "tribus" Fem));
    respublica : N =
      declension (cases "re_spublica" "rei_publicae" "rei_publicae" "rempublicam" "re_publica_") noCases Fem;
    iusiurandum : N =
      declension (cases "iusiurandum" "iurisiurandi_" "iuri_iurando_" "iusiurandum" "iureiurando_") noCases Neut;
    paterfamilias : N = human (declension
      (cases "paterfamilias" "patrisfamilias" "patrifamilias" "patremfamilias" "patrefamilias") noCases Masc);
    fas : N = declension (cases "fa_s" none none "fa_s" none) noCases Neut;
    nefas : N = declension (cases "nefa_s" none none "nefa_s" none) noCases Neut;
    instar : N = declension (cases "instar" none none "instar" none) noCases Neut;
    chaos : N = declension (cases "chaos" none "chao_" "chaos" "chao_") noCases Neut;
    fors : N = declension (cases "fors" none none none "forte") noCases Fem;
    sponte : N = declension (cases "spons" "spontis" none none "sponte") noCases Fem;
    vicis : N =
      declension (cases none "vicis" none "vicem" "vice") (cases "vice_s" none "vicibus" "vice_s" "vicibus") Fem;
    Ioannes : PN = name "Ioannes" "Ioannis" Masc;
    @tags "NOUN" domi : Locative = locative "domus" "domi_" Sg;
    @tags "NOUN" humi : Locative = locative "humus" "humi_" Sg;
    @tags "NOUN" ruri : Locative = locative "rus" "ruri_" Sg;
    @weight 0.3 @tags "NOUN" militiae : Locative = locative "militia" "militiae" Sg;
    @weight 0.05 @tags "NOUN" belli : Locative = locative "bellum" "belli_" Sg;
    Iesus : PN = declension (withVocative "Iesu_" (cases "Iesus" "Iesu_" "Iesu_" "Iesum" "Iesu_")) noCases Masc
      ** { class = Human; ownVocative = True };
    Moses : PN = declension (cases ("Mose_s" \/ "Moyse_s") ("Mosi_" \/ "Moysi_") ("Mosi_" \/ "Moysi_")
      ("Mose_n" \/ "Moyse_n") ("Mose_" \/ "Moyse_")) noCases Masc;
    Iohannes : PN = name "Iohannes" "Iohannis" Masc;
    Tiberis : PN = name "Tiberis" "Tiberis" Masc;

    bonus : A = withoutAdverbs (compared (adjective "bonus") "melior" "optimus" none);
    malus : A = compared (adjective "malus") "peior" "pessimus" "male";
    magnus : A = compared (adjective "magnus") "maior" "maximus" none;
    parvus : A = compared (adjective "parvus") "minor" "minimus" none;
    vetus : A = compared (consonantAdjective "vetus" "veteris") "vetustior" "veterrimus" none;
    dives : A =
      compared (consonantAdjective "dives" "divitis") ("ditior" \/ "divitior") ("ditissimus" \/ "divitissimus") none;
    superus : A = compared (adjective "superus") "superior" ("supremus" \/ "summus") none;
    inferus : A = compared (adjective "inferus") "inferior" "infimus" none;
    exterus : A = compared (adjectiveUnder "exter" (adjective "exterus")) "exterior" "extremus" none;
    posterus : A = compared (adjective "posterus") "posterior" "postremus" none;
    magnificus : A = compared (adjective "magnificus") "magnificentior" "magnificentissimus" "magnifice";
    prior : A = comparativeOnly "prior" "-";
    propior : A = comparativeOnly "propior" "proximus";
    ulterior : A = comparativeOnly "ulterior" "-";
    interior : A = comparativeOnly "interior" "intimus";
    citerior : A = comparativeOnly "citerior" "-";
    deterior : A = comparativeOnly "deterior" "deterrimus";
    potior : A = adjectiveUnder "potis" (comparativeOnly "potior" "potissimus");
    ocior : A = comparativeOnly "ocior" "ocissimus";
    senior : A = adjectiveUnder "senex" (comparativeOnly "senior" "-");
    iunior : A = comparativeOnly "iunior" "-";
    facilis : A = withAdverb "facile" (adjective "facilis");
    difficilis : A = withAdverb ("difficulter" \/ "difficile") (adjective "difficilis");
    audax : A = withAdverb ("audacter" \/ "audaciter") (adjective "audax");
    necesse : A = uncompared (\\n, g, c =>
      if n == Sg and g == Neut and (c == Nom or c == Acc) then "necesse" \/ "necessum" else none);
    nequam : A = compared (uncompared (\\_, _, _ => "nequam")) "nequior" "nequissimus" "nequiter";
    frugi : A = uncompared (\\_, _, _ => "frugi_");
    bene : A = comparedAdverb "bene" "melius" ("optime_" \/ "optume_");
    @tags "Degree=Abs" ultimus : A = plain "ultimus";
}
