-- Pronouns and determiners.
concrete PronounLexicon = {
  include "../morphology/pronouns.cp";

  oper
    isForms : Det = irregularPronoun
      (cases "is" "e_ius" "ei_" "eum" "eo_") (cases "ea" "e_ius" "ei_" "eam" "ea_") "id"
      (cases ("ii_" \/ "ei_") "eo_rum" ("ei_s" \/ "ii_s" \/ "i_s") "eo_s" ("ei_s" \/ "ii_s" \/ "i_s"))
      (cases "eae" "ea_rum" ("ei_s" \/ "ii_s") "ea_s" ("ei_s" \/ "ii_s")) "ea";
    hicForms : Det = irregularPronoun
      (cases "hic" ("hu_ius" \/ "hu_iusce") "huic" "hunc" "ho_c")
        (cases "haec" ("hu_ius" \/ "hu_iusce") "huic" "hanc" "ha_c") "hoc"
      (cases ("hi_" \/ "hii_") "ho_rum" ("hi_s" \/ "hi_sce") ("ho_s" \/ "ho_sce") ("hi_s" \/ "hi_sce"))
      (cases "hae" "ha_rum" ("hi_s" \/ "hi_sce") ("ha_s" \/ "ha_sce") ("hi_s" \/ "hi_sce")) "haec";
    idemForms : Det =
      let eisdem = "ei_sdem" \/ "ii_sdem" \/ "i_sdem" in irregularPronoun
        (cases "i_dem" "e_iusdem" "ei_dem" ("eundem" \/ "eumdem") "eo_dem")
          (cases "eadem" "e_iusdem" "ei_dem" "eandem" "ea_dem") "idem"
        (cases ("i_dem" \/ "ei_dem" \/ "ii_dem") "eo_rundem" eisdem "eo_sdem" eisdem)
        (cases "eaedem" "ea_rundem" eisdem "ea_sdem" eisdem) "eadem";
    -- The m of the pronoun becomes n before -dam.
    quidamForms : Det = irregularPronoun
      (cases "qui_dam" "cu_iusdam" "cuidam" ("quendam" \/ "quemdam") "quo_dam")
      (cases "quaedam" "cu_iusdam" "cuidam" ("quandam" \/ "quamdam") "qua_dam") ("quoddam" \/ "quiddam")
      (cases "qui_dam" ("quo_rundam" \/ "quo_rumdam") "quibusdam" "quo_sdam" "quibusdam")
      (cases "quaedam" "qua_rundam" "quibusdam" "qua_sdam" "quibusdam") "quaedam";
    aliusForms : Det = irregularPronoun
      (cases "alius" "ali_us" "alii_" "alium" "alio_") (cases "alia" "ali_us" "alii_" "aliam" "alia_") "aliud"
      (oPlural "ali") (aPlural "ali") "alia";
    quisForms : Det = quForms "quis" "quae" "quid";
    eitherForms : Det = quForms ("quis" \/ "qui_") "quae" ("quid" \/ "quod");
    uterForms : Det = pronominal "uter" "utrum" "utr";

    -- The iste and ille of comedy, with the -c of hic.
    withC : Str -> Det = \stem -> compound stem (irregularPronoun
      (cases "ic" none none "unc" "o_c") (cases "aec" none none "anc" "a_c") "uc"
      (cases none none "i_sce" "o_sce" "i_sce") (cases "aec" none "i_sce" "a_sce" "i_sce") "aec") "";

    -- A pronoun of one gender, in the singular.
    lone : Gender -> Cases -> Det = \gender, forms ->
      inSingular (pronoun (\\_, g => if g == gender then forms else noCases));
    neuterOnly : Str -> Det = \form -> lone Neut (cases form none none form none);
    possessive : Str -> Str -> Str -> Det = \nom, gen, voc ->
      let forms = positive (adjectiveOf nom gen)
      in { s = \\n, g => if n == Sg and g == Masc then withVocative voc (forms ! n ! g) else forms ! n ! g };

  lin
    ego : Personal =
      personal P1 Sg (cases ("ego_" \/ "egomet") "mei_" ("mihi_" \/ "mi_" \/ "mihi_met") me me)
        where { me = "me_" \/ "me_met" \/ "me_d" };
    tu : Personal =
      personal P2 Sg (cases ("tu_" \/ "tu_te" \/ "tu_temet") "tui_" ("tibi_" \/ "tibi_met") te te)
        where { te = "te_" \/ "te_met" \/ "te_d" \/ "te_te_" };
    nos : Personal =
      personal P1 Pl (cases ("no_s" \/ "no_smet") ("nostri_" \/ "nostrum") nobis ("no_s" \/ "no_smet") nobis)
        where { nobis = "no_bi_s" \/ "no_bi_smet" };
    vos : Personal =
      personal P2 Pl (cases ("vo_s" \/ "vo_smet") vestri vobis ("vo_s" \/ "vo_smet") vobis)
        where { vestri = ("vestr" \/ "vostr") + ("i_" \/ "um"); vobis = "vo_bi_s" \/ "vo_bi_smet" };
    sui : Reflexive =
      { s = cases none "sui_" ("sibi_" \/ "sibimet") ("se_" \/ "se_se_" \/ "se_met") ("se_" \/ "se_se_" \/ "se_met") };
    seipsum : Reflexive = { s = cases none none none
      (("se" \/ "semet") + "ips" + ("um" \/ "am" \/ "o_s" \/ "a_s" \/ "a"))
      (("se" \/ "semet") + "ips" + ("o_" \/ "a_" \/ "i_s")) };

    @tags "PRON Person=3 PronType=Prs" is : Det = isForms;
    @tags "PronType=Dem" hic : Det = hicForms;
    @tags "PronType=Dem" ille : Det = pronominal "ille" "illud" "ill";
    @tags "PronType=Dem" iste : Det = pronominal "iste" ("istud" \/ "istuc") "ist";
    @tags "PronType=Dem" istic : Det = withC "ist";
    @weight 0.1 @tags "PronType=Dem" illic : Det = withC "ill";
    @tags "PronType=Dem" ipse : Det = pronominal ("ipse" \/ "ipsus") "ipsum" "ips";
    @tags "PronType=Dem" idem : Det = idemForms;
    @tags "PronType=Dem" talis : Det = likeAdjective "talis";
    @tags "PronType=Dem" tantus : Det = likeAdjective "tantus";
    @tags "PronType=Dem" tantusdem : Det = inSingular (pronoun (\\_, g => case g of {
      Masc => cases "tantusdem" none none none none;
      Fem => noCases;
      Neut => cases tantundem "tanti_dem" none tantundem none
    })) where { tantundem = "tantundem" \/ "tantumdem" };
    @tags "PronType=Dem" tot : Det = inPlural (invariable "tot");
    @tags "PronType=Dem" totidem : Det = inPlural (invariable "totidem");
    @tags "PronType=Dem" huiusmodi : Det = invariable ("huiusmodi" \/ "huiuscemodi");
    @tags "PronType=Dem" eiusmodi : Det = invariable "eiusmodi";

    @tags "Poss=Yes PronType=Prs" meus : Det = possessive "meus" "mei" ("mi_" \/ "meus");
    @tags "Poss=Yes PronType=Prs" tuus : Det = likeAdjective "tuus";
    @tags "Poss=Yes PronType=Prs" suus : Det =
      { s = \\n, g, c => suus'.s ! n ! g ! c \/ (if n == Sg and c == Abl then suus'.s ! n ! g ! c + "pte" else none) }
        where { suus' = likeAdjective "suus" };
    @tags "Poss=Yes PronType=Prs" noster : Det = possessive "noster" "nostri" "noster";
    @tags "Poss=Yes PronType=Prs" vester : Det =
      pronoun (firstAndSecond (oSingular ("vester" \/ "voster") ("vestr" \/ "vostr")) ("vestr" \/ "vostr"));

    @tags "PronType=Con" alius : Det = aliusForms;
    @tags "PronType=Con" alter : Det = pronominal "alter" "alterum" "alter";
    @tags "PronType=Con" alteruter : Det = compound "alter" uterForms "";
    @tags "PronType=Con" ceterus : Det = likeAdjective "ceterus";
    @tags "PronType=Con" reliquus : Det = pronoun (usAUm ("reliqu" \/ "relicu"));
    @tags "PronType=Con" solus : Det = pronominal "so_lus" "so_lum" "so_l";

    @tags "PronType=Tot" omnis : Det = { s = positive (adjective "omnis") };
    @tags "PronType=Tot" totus : Det = pronominal "totus" "totum" "tot";
    @tags "PronType=Tot" cunctus : Det = likeAdjective "cunctus";
    @tags "PronType=Tot" ambo : Det = dual "amb";
    @tags "PronType=Tot" uterque : Det = compound "" uterForms "que";
    @tags "PronType=Tot" quisque : Det = compound "" (quForms "quis" "quae" ("quid" \/ "quic" \/ "quod")) "que";
    @tags "PronType=Tot" unusquisque : Det =
      inSingular { s = \\n, g, c => (pronominal "unus" "unum" "un").s ! n ! g ! c + eitherForms.s ! n ! g ! c + "que" };

    @tags "PronType=Neg" nullus : Det = pronominal "nullus" "nullum" "null";
    @tags "PronType=Neg" neuter' : Det = compound "ne" uterForms "";
    @tags "PronType=Neg" nemo : Pron = lone Masc (cases "ne_mo_" "neminis" "ne_mini_" "neminem" "nemine");
    @tags "PronType=Neg" nihil : Pron = neuterOnly ("nihil" \/ "nil");
    @tags "PronType=Neg" nihilum : Pron = lone Neut (cases "nihilum" "nihili_" none "nihilum" ("nihilo_" \/ "ni_lo_"));

    @tags "PronType=Ind" ullus : Det = pronominal "ullus" "ullum" "ull";
    @tags "PronType=Ind" nonnullus : Det = likeAdjective "nonnullus";
    @tags "PronType=Ind" quidam : Det = quidamForms;
    @tags "PronType=Ind" aliqui : Det =
      compound "ali" (quForms ("quis" \/ "qui_") ("qua" \/ "quae") "quod") "";
    @tags "PronType=Ind" quivis : Det = compound "" (quForms "qui_" "quae" ("quid" \/ "quod")) "vi_s";
    @tags "PronType=Ind" quilibet : Det = compound "" (quForms "qui_" "quae" ("quid" \/ "quod")) ("libet" \/ "lubet");
    @tags "PronType=Ind" quispiam : Det =
      compound "" (quForms ("quis" \/ "qui_") "quae" ("quid" \/ "quip" \/ "quod")) "piam";
    @tags "PronType=Ind" quisquam : Det = inSingular (compound "" (quForms "quis" none ("quic" \/ "quid")) "quam");
    @tags "PronType=Ind" aliquot : Det = inPlural (invariable "aliquot");
    @tags "PronType=Ind" aliquantus : Det = likeAdjective "aliquantus";
    @tags "PronType=Ind" multus : Det = likeAdjective "multus";
    @tags "PronType=Ind" paucus : Det = likeAdjective "paucus";
    @tags "Degree=Abs PronType=Ind" plurimus : Suppletive =
      suppletive "multus" (pronoun (usAUm ("plurim" \/ "plurum")));
    @tags "Degree=Cmp PronType=Ind" plus : Suppletive = suppletive "multus"
      (irregularPronoun (cases none "pluris" none none none) noCases "plus" (iPlural "plur") (iPlural "plur") "plura");
    @tags "Degree=Cmp PronType=Ind" pauciores : Suppletive =
      suppletive "paucus" (inPlural (pronoun (consonantClass none none "paucio_r")));
    @tags "Degree=Abs PronType=Ind" paucissimi : Suppletive =
      suppletive "paucus" (inPlural (pronoun (usAUm "paucissim")));
    @tags "PronType=Ind" complures : Det =
      irregularPronoun noCases noCases none (iPlural (spellings "complur")) (iPlural (spellings "complur")) "complura";
    @tags "PronType=Ind" plerusque : Det = compound "" (likeAdjective "plerus") "que";
    @tags "PronType=Ind" utervis : Det = compound "" uterForms "vi_s";
    @tags "PronType=Ind" uterlibet : Det = compound "" uterForms "libet";
    nescioquis : Pron = compound "nescio" eitherForms "";
    aliquis : Pron = compound "ali" (quForms "quis" "qua" "quid") "";
    satis : Pron = neuterOnly ("satis" \/ "sat");
    parum : Pron = neuterOnly "parum";
    @tags "PronType=Rcp" invicem : Pron = lone Masc (cases none none "invicem" "invicem" "invicem");

    @tags "PronType=Int" quantus : Det = likeAdjective "quantus";
    @tags "PronType=Int" qualis : Det = likeAdjective "qualis";
    @tags "PronType=Int" quot : Det = inPlural (invariable "quot");
    @tags "PronType=Int" quotus : Det = likeAdjective "quotus";
    @tags "PronType=Int" uter : Det = uterForms;

    qui : Wh = wh Relating quiForms;
    quicumque : Wh = wh Relating (compound "" quiForms ("cumque" \/ "cunque"));
    quisquis : Wh = wh Relating (irregularPronoun (cases "quisquis" none none "quemquem" "quo_quo_") noCases
      ("quidquid" \/ "quicquid") noCases noCases none);
    @tags "DET" quantus : Wh = wh Relating (likeAdjective "quantus");
    @tags "DET" qualis : Wh = wh Relating (likeAdjective "qualis");
    @tags "DET" quot : Wh = wh Relating (inPlural (invariable ("quot" \/ "quotquot")));
    @tags "DET" qualiscumque : Wh = wh Relating (compound "" (likeAdjective "qualis") "cumque");
    @tags "DET" quantuscumque : Wh = wh Relating (compound "" (likeAdjective "quantus") "cumque");
    quis : Wh = wh Asking (quForms "quis" ("quae" \/ "qua") "quid");
    @weight 0.1 @tags "DET" qui : Wh = wh Asking (inSingular (pronoun (\\n, g, c =>
      if c == Nom or g == Neut and c == Acc then quiForms.s ! n ! g ! c else none)));
    quisnam : Wh = wh Asking (compound "" eitherForms "nam");
    ecquis : Wh = wh Asking (compound "ec" (quForms ("quis" \/ "qui_") ("quae" \/ "qua") ("quid" \/ "quod")) "");
    ecquisnam : Wh = wh Asking (compound "ec" eitherForms "nam");
    @weight 0.3 numquis : Wh = wh Asking (compound "num" (quForms "quis" "qua" ("quid" \/ "quod")) "");
    @tags "DET" quantuluscumque : Wh = wh Relating (compound "" (likeAdjective "quantulus") "cumque");
    @tags "DET" utercumque : Wh = wh Relating (compound "" uterForms "cumque");
}
