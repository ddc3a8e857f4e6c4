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
    @gloss "I, me" ego : Personal =
      personal P1 Sg (cases ("ego_" \/ "egomet") "mei_" ("mihi_" \/ "mi_" \/ "mihi_met") me me)
        where { me = "me_" \/ "me_met" \/ "me_d" };
    @gloss "you (singular)" tu : Personal =
      personal P2 Sg (cases ("tu_" \/ "tu_te" \/ "tu_temet") "tui_" ("tibi_" \/ "tibi_met") te te)
        where { te = "te_" \/ "te_met" \/ "te_d" \/ "te_te_" };
    @gloss "we, us" nos : Personal =
      personal P1 Pl (cases ("no_s" \/ "no_smet") ("nostri_" \/ "nostrum") nobis ("no_s" \/ "no_smet") nobis)
        where { nobis = "no_bi_s" \/ "no_bi_smet" };
    @gloss "you (plural)" vos : Personal =
      personal P2 Pl (cases ("vo_s" \/ "vo_smet") vestri vobis ("vo_s" \/ "vo_smet") vobis)
        where { vestri = ("vestr" \/ "vostr") + ("i_" \/ "um"); vobis = "vo_bi_s" \/ "vo_bi_smet" };
    @gloss "himself, herself, themselves" @heading "se, sui" sui : Reflexive =
      { s = cases none "sui_" ("sibi_" \/ "sibimet") ("se_" \/ "se_se_" \/ "se_met") ("se_" \/ "se_se_" \/ "se_met") };
    @gloss "himself, herself, itself" seipsum : Reflexive = { s = cases none none none
      (("se" \/ "semet") + "ips" + ("um" \/ "am" \/ "o_s" \/ "a_s" \/ "a"))
      (("se" \/ "semet") + "ips" + ("o_" \/ "a_" \/ "i_s")) };

    @tags "PRON Person=3 PronType=Prs" @gloss "he, she, it; that, this" is : Det = isForms;
    @tags "PronType=Dem" @gloss "this" hic : Det = hicForms;
    @tags "PronType=Dem" @gloss "that; he, she, it" ille : Det = pronominal "ille" "illud" "ill";
    @tags "PronType=Dem" @gloss "that, that of yours" iste : Det = pronominal "iste" ("istud" \/ "istuc") "ist";
    @tags "PronType=Dem" @gloss "that, that of yours" istic : Det = withC "ist";
    @weight 0.1 @tags "PronType=Dem" @gloss "that, that one there" illic : Det = withC "ill";
    @tags "PronType=Dem" @gloss "himself, herself, itself; very"
    ipse : Det = pronominal ("ipse" \/ "ipsus") "ipsum" "ips";
    @tags "PronType=Dem" @gloss "same" idem : Det = idemForms;
    @tags "PronType=Dem" @gloss "such, of such a kind" talis : Det = likeAdjective "talis";
    @tags "PronType=Dem" @gloss "so great, so much" tantus : Det = likeAdjective "tantus";
    @tags "PronType=Dem" @gloss "just as much, just as great"
    tantusdem : Det = inSingular (pronoun (\\_, g => case g of {
      Masc => cases "tantusdem" none none none none;
      Fem => noCases;
      Neut => cases tantundem "tanti_dem" none tantundem none
    })) where { tantundem = "tantundem" \/ "tantumdem" };
    @tags "PronType=Dem" @gloss "so many" tot : Det = inPlural (invariable "tot");
    @tags "PronType=Dem" @gloss "just as many, the same number of" totidem : Det = inPlural (invariable "totidem");
    @tags "PronType=Dem" @gloss "of this kind, such" huiusmodi : Det = invariable ("huiusmodi" \/ "huiuscemodi");
    @tags "PronType=Dem" @gloss "of that kind, such" eiusmodi : Det = invariable "eiusmodi";

    @tags "Poss=Yes PronType=Prs" @gloss "my, mine" meus : Det = possessive "meus" "mei" ("mi_" \/ "meus");
    @tags "Poss=Yes PronType=Prs" @gloss "your, yours (singular)" tuus : Det = likeAdjective "tuus";
    @tags "Poss=Yes PronType=Prs" @gloss "his own, her own, their own" suus : Det =
      { s = \\n, g, c => suus'.s ! n ! g ! c \/ (if n == Sg and c == Abl then suus'.s ! n ! g ! c + "pte" else none) }
        where { suus' = likeAdjective "suus" };
    @tags "Poss=Yes PronType=Prs" @gloss "our, ours" noster : Det = possessive "noster" "nostri" "noster";
    @tags "Poss=Yes PronType=Prs" @gloss "your, yours (plural)" vester : Det =
      pronoun (firstAndSecond (oSingular ("vester" \/ "voster") ("vestr" \/ "vostr")) ("vestr" \/ "vostr"));

    @tags "PronType=Con" @gloss "other, another, different" alius : Det = aliusForms;
    @tags "PronType=Con" @gloss "the other, one of two, second" alter : Det = pronominal "alter" "alterum" "alter";
    @tags "PronType=Con" @gloss "one or the other, either" alteruter : Det = compound "alter" uterForms "";
    @tags "PronType=Con" @gloss "the rest, the other" @heading "ceteri, ceterae, cetera"
    ceterus : Det = likeAdjective "ceterus";
    @tags "PronType=Con" @gloss "remaining, the rest" reliquus : Det = pronoun (usAUm ("reliqu" \/ "relicu"));
    @tags "PronType=Con" @gloss "alone, only" solus : Det = pronominal "so_lus" "so_lum" "so_l";

    @tags "PronType=Tot" @gloss "all, every" omnis : Det = { s = positive (adjective "omnis") };
    @tags "PronType=Tot" @gloss "whole, entire" totus : Det = pronominal "totus" "totum" "tot";
    @tags "PronType=Tot" @gloss "all, whole" cunctus : Det = likeAdjective "cunctus";
    @tags "PronType=Tot" @gloss "both" ambo : Det = dual "amb";
    @tags "PronType=Tot" @gloss "each of two, both" uterque : Det = compound "" uterForms "que";
    @tags "PronType=Tot" @gloss "each, every, everyone"
    quisque : Det = compound "" (quForms "quis" "quae" ("quid" \/ "quic" \/ "quod")) "que";
    @tags "PronType=Tot" @gloss "each one, every single" unusquisque : Det =
      inSingular { s = \\n, g, c => (pronominal "unus" "unum" "un").s ! n ! g ! c + eitherForms.s ! n ! g ! c + "que" };

    @tags "PronType=Neg" @gloss "no, none" nullus : Det = pronominal "nullus" "nullum" "null";
    @tags "PronType=Neg" @gloss "neither" neuter' : Det = compound "ne" uterForms "";
    @tags "PronType=Neg" @gloss "no one, nobody"
    nemo : Pron = lone Masc (cases "ne_mo_" "neminis" "ne_mini_" "neminem" "nemine");
    @tags "PronType=Neg" @gloss "nothing" @heading "nihil n. (indeclinable)"
    nihil : Pron = neuterOnly ("nihil" \/ "nil");
    @tags "PronType=Neg" @gloss "nothing" @heading "nihilum, nihili n."
    nihilum : Pron = lone Neut (cases "nihilum" "nihili_" none "nihilum" ("nihilo_" \/ "ni_lo_"));

    @tags "PronType=Ind" @gloss "any" ullus : Det = pronominal "ullus" "ullum" "ull";
    @tags "PronType=Ind" @gloss "some, several" nonnullus : Det = likeAdjective "nonnullus";
    @tags "PronType=Ind" @gloss "a certain, someone, a kind of" quidam : Det = quidamForms;
    @tags "PronType=Ind" @gloss "some, any" @heading "aliqui, aliqua, aliquod" aliqui : Det =
      compound "ali" (quForms ("quis" \/ "qui_") ("qua" \/ "quae") "quod") "";
    @tags "PronType=Ind" @gloss "any you like, anyone, anything"
    quivis : Det = compound "" (quForms "qui_" "quae" ("quid" \/ "quod")) "vi_s";
    @tags "PronType=Ind" @gloss "any you please, anyone, anything"
    quilibet : Det = compound "" (quForms "qui_" "quae" ("quid" \/ "quod")) ("libet" \/ "lubet");
    @tags "PronType=Ind" @gloss "someone, some, any" quispiam : Det =
      compound "" (quForms ("quis" \/ "qui_") "quae" ("quid" \/ "quip" \/ "quod")) "piam";
    @tags "PronType=Ind" @gloss "anyone, anything, any"
    quisquam : Det = inSingular (compound "" (quForms "quis" none ("quic" \/ "quid")) "quam");
    @tags "PronType=Ind" @gloss "several, some" aliquot : Det = inPlural (invariable "aliquot");
    @tags "PronType=Ind" @gloss "considerable, a fair amount of" aliquantus : Det = likeAdjective "aliquantus";
    @tags "PronType=Ind" @gloss "much, many" multus : Det = likeAdjective "multus";
    @tags "PronType=Ind" @gloss "few, little" @heading "pauci, paucae, pauca" paucus : Det = likeAdjective "paucus";
    @tags "Degree=Abs PronType=Ind" @gloss "most, very many, very much" @heading "plurimus, plurima, plurimum"
    plurimus : Suppletive =
      suppletive "multus" (pronoun (usAUm ("plurim" \/ "plurum")));
    @tags "Degree=Cmp PronType=Ind" @gloss "more" @heading "plus, pluris" plus : Suppletive = suppletive "multus"
      (irregularPronoun (cases none "pluris" none none none) noCases "plus" (iPlural "plur") (iPlural "plur") "plura");
    @tags "Degree=Cmp PronType=Ind" @gloss "few; (comparative) fewer" @heading "pauci, paucae, pauca"
    pauciores : Suppletive =
      suppletive "paucus" (inPlural (pronoun (consonantClass none none "paucio_r")));
    @tags "Degree=Abs PronType=Ind" @gloss "few; (superlative) very few, fewest" @heading "pauci, paucae, pauca"
    paucissimi : Suppletive =
      suppletive "paucus" (inPlural (pronoun (usAUm "paucissim")));
    @tags "PronType=Ind" @gloss "several, quite a few" complures : Det =
      irregularPronoun noCases noCases none (iPlural (spellings "complur")) (iPlural (spellings "complur")) "complura";
    @tags "PronType=Ind" @gloss "most, the greater part of"
    @heading "plerique, pleraeque, pleraque" plerusque : Det = compound "" (likeAdjective "plerus") "que";
    @tags "PronType=Ind" @gloss "whichever of two you like, either" utervis : Det = compound "" uterForms "vi_s";
    @tags "PronType=Ind" @gloss "whichever of two you please, either" uterlibet : Det = compound "" uterForms "libet";
    @gloss "someone or other, something or other" nescioquis : Pron = compound "nescio" eitherForms "";
    @gloss "someone, something, anyone" aliquis : Pron = compound "ali" (quForms "quis" "qua" "quid") "";
    @gloss "enough" satis : Pron = neuterOnly ("satis" \/ "sat");
    @gloss "too little, not enough" parum : Pron = neuterOnly "parum";
    @tags "PronType=Rcp" @gloss "one another, each other"
    invicem : Pron = lone Masc (cases none none "invicem" "invicem" "invicem");

    @tags "PronType=Int" @gloss "how great, how much" quantus : Det = likeAdjective "quantus";
    @tags "PronType=Int" @gloss "what kind of, of what sort" qualis : Det = likeAdjective "qualis";
    @tags "PronType=Int" @gloss "how many" quot : Det = inPlural (invariable "quot");
    @tags "PronType=Int" @gloss "which in number, which in order" quotus : Det = likeAdjective "quotus";
    @tags "PronType=Int" @gloss "which of two" uter : Det = uterForms;

    @gloss "who, which, that" qui : Wh = wh Relating quiForms;
    @gloss "whoever, whatever" quicumque : Wh = wh Relating (compound "" quiForms ("cumque" \/ "cunque"));
    @gloss "whoever, whatever"
    quisquis : Wh = wh Relating (irregularPronoun (cases "quisquis" none none "quemquem" "quo_quo_") noCases
      ("quidquid" \/ "quicquid") noCases noCases none);
    @tags "DET" @gloss "as great as, as much as" quantus : Wh = wh Relating (likeAdjective "quantus");
    @tags "DET" @gloss "such as, as" qualis : Wh = wh Relating (likeAdjective "qualis");
    @tags "DET" @gloss "as many as, however many"
    quot : Wh = wh Relating (inPlural (invariable ("quot" \/ "quotquot")));
    @tags "DET" @gloss "of whatever kind"
    qualiscumque : Wh = wh Relating (compound "" (likeAdjective "qualis") "cumque");
    @tags "DET" @gloss "however great, however much"
    quantuscumque : Wh = wh Relating (compound "" (likeAdjective "quantus") "cumque");
    @gloss "who, what" quis : Wh = wh Asking (quForms "quis" ("quae" \/ "qua") "quid");
    @weight 0.1 @tags "DET" @gloss "which, what, what kind of" qui : Wh = wh Asking (inSingular (pronoun (\\n, g, c =>
      if c == Nom or g == Neut and c == Acc then quiForms.s ! n ! g ! c else none)));
    @gloss "who on earth, what on earth" quisnam : Wh = wh Asking (compound "" eitherForms "nam");
    @gloss "is there anyone who, whether any"
    ecquis : Wh = wh Asking (compound "ec" (quForms ("quis" \/ "qui_") ("quae" \/ "qua") ("quid" \/ "quod")) "");
    @gloss "is there anyone at all who" ecquisnam : Wh = wh Asking (compound "ec" eitherForms "nam");
    @weight 0.3 @gloss "surely no one, whether anyone"
    numquis : Wh = wh Asking (compound "num" (quForms "quis" "qua" ("quid" \/ "quod")) "");
    @tags "DET" @gloss "however small, however little"
    quantuluscumque : Wh = wh Relating (compound "" (likeAdjective "quantulus") "cumque");
    @tags "DET" @gloss "whichever of two" utercumque : Wh = wh Relating (compound "" uterForms "cumque");
}
