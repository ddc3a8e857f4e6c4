-- Pronouns and determiners.
concrete PronounLexicon = {
  include "../morphology/pronouns.cp";

  oper
    isForms : Det = irregularPronoun
      (cases "is" "eius" "ei" "eum" "eo") (cases "ea" "eius" "ei" "eam" "ea") "id"
      (cases ("ii" \/ "ei") "eorum" ("eis" \/ "iis" \/ "is") "eos" ("eis" \/ "iis" \/ "is"))
      (cases "eae" "earum" ("eis" \/ "iis") "eas" ("eis" \/ "iis")) "ea";
    hicForms : Det = irregularPronoun
      (cases "hic" ("huius" \/ "huiusce") "huic" "hunc" "hoc")
        (cases "haec" ("huius" \/ "huiusce") "huic" "hanc" "hac") "hoc"
      (cases ("hi" \/ "hii") "horum" ("his" \/ "hisce") ("hos" \/ "hosce") ("his" \/ "hisce"))
      (cases "hae" "harum" ("his" \/ "hisce") ("has" \/ "hasce") ("his" \/ "hisce")) "haec";
    idemForms : Det =
      let eisdem = "eisdem" \/ "iisdem" \/ "isdem" in irregularPronoun
        (cases "idem" "eiusdem" "eidem" ("eundem" \/ "eumdem") "eodem")
          (cases "eadem" "eiusdem" "eidem" "eandem" "eadem") "idem"
        (cases ("idem" \/ "eidem" \/ "iidem") "eorundem" eisdem "eosdem" eisdem)
        (cases "eaedem" "earundem" eisdem "easdem" eisdem) "eadem";
    -- The m of the pronoun becomes n before -dam.
    quidamForms : Det = irregularPronoun
      (cases "quidam" "cuiusdam" "cuidam" ("quendam" \/ "quemdam") "quodam")
      (cases "quaedam" "cuiusdam" "cuidam" ("quandam" \/ "quamdam") "quadam") ("quoddam" \/ "quiddam")
      (cases "quidam" ("quorundam" \/ "quorumdam") "quibusdam" "quosdam" "quibusdam")
      (cases "quaedam" "quarundam" "quibusdam" "quasdam" "quibusdam") "quaedam";
    aliusForms : Det = irregularPronoun
      (cases "alius" "alius" "alii" "alium" "alio") (cases "alia" "alius" "alii" "aliam" "alia") "aliud"
      (oPlural "ali") (aPlural "ali") "alia";
    quisForms : Det = quForms "quis" "quae" "quid";
    eitherForms : Det = quForms ("quis" \/ "qui") "quae" ("quid" \/ "quod");
    uterForms : Det = pronominal "uter" "utrum" "utr";

    -- A pronoun of one gender, in the singular.
    lone : Gender -> Cases -> Det = \gender, forms ->
      inSingular (pronoun (\\_, g => if g == gender then forms else noCases));
    neuterOnly : Str -> Det = \form -> lone Neut (cases form none none form none);
    possessive : Str -> Str -> Str -> Det = \nom, gen, voc ->
      let forms = positive (adjectiveOf nom gen)
      in { s = \\n, g => if n == Sg and g == Masc then withVocative voc (forms ! n ! g) else forms ! n ! g };

  lin
    ego : Personal =
      personal P1 Sg (cases ("ego" \/ "egomet") "mei" ("mihi" \/ "mi") ("me" \/ "memet") ("me" \/ "memet"));
    tu : Personal = personal P2 Sg (cases ("tu" \/ "tute") "tui" "tibi" ("te" \/ "temet") "te");
    nos : Personal =
      personal P1 Pl (cases ("nos" \/ "nosmet") ("nostri" \/ "nostrum") "nobis" ("nos" \/ "nosmet") "nobis");
    vos : Personal =
      personal P2 Pl (cases ("vos" \/ "vosmet") ("vestri" \/ "vestrum") "vobis" ("vos" \/ "vosmet") "vobis");
    sui : Reflexive =
      { s = cases none "sui" ("sibi" \/ "sibimet") ("se" \/ "sese" \/ "semet") ("se" \/ "sese" \/ "semet") };

    @tags "PRON Person=3 PronType=Prs" is : Det = isForms;
    @tags "PronType=Dem" hic : Det = hicForms;
    @tags "PronType=Dem" ille : Det = pronominal "ille" "illud" "ill";
    @tags "PronType=Dem" iste : Det = pronominal "iste" ("istud" \/ "istuc") "ist";
    @tags "PronType=Dem" ipse : Det = pronominal "ipse" "ipsum" "ips";
    @tags "PronType=Dem" idem : Det = idemForms;
    @tags "PronType=Dem" talis : Det = likeAdjective "talis";
    @tags "PronType=Dem" tantus : Det = likeAdjective "tantus";
    @tags "PronType=Dem" tot : Det = inPlural (invariable "tot");
    @tags "PronType=Dem" totidem : Det = inPlural (invariable "totidem");
    @tags "PronType=Dem" huiusmodi : Det = invariable "huiusmodi";
    @tags "PronType=Dem" eiusmodi : Det = invariable "eiusmodi";

    @tags "Poss=Yes PronType=Prs" meus : Det = possessive "meus" "mei" ("mi" \/ "meus");
    @tags "Poss=Yes PronType=Prs" tuus : Det = likeAdjective "tuus";
    @tags "Poss=Yes PronType=Prs" suus : Det = likeAdjective "suus";
    @tags "Poss=Yes PronType=Prs" noster : Det = possessive "noster" "nostri" "noster";
    @tags "Poss=Yes PronType=Prs" vester : Det =
      pronoun (firstAndSecond (oSingular ("vester" \/ "voster") ("vestr" \/ "vostr")) ("vestr" \/ "vostr"));

    @tags "PronType=Con" alius : Det = aliusForms;
    @tags "PronType=Con" alter : Det = pronominal "alter" "alterum" "alter";
    @tags "PronType=Con" alteruter : Det = compound "alter" uterForms "";
    @tags "PronType=Con" ceterus : Det = likeAdjective "ceterus";
    @tags "PronType=Con" reliquus : Det = pronoun (usAUm ("reliqu" \/ "relicu"));
    @tags "PronType=Con" solus : Det = pronominal "solus" "solum" "sol";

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
    @tags "PronType=Neg" nemo : Pron = lone Masc (cases "nemo" "neminis" "nemini" "neminem" "nemine");
    @tags "PronType=Neg" nihil : Pron =
      lone Neut (cases ("nihil" \/ "nil") "nihili" none ("nihil" \/ "nil" \/ "nihilum") "nihilo");

    @tags "PronType=Ind" ullus : Det = pronominal "ullus" "ullum" "ull";
    @tags "PronType=Ind" nonnullus : Det = likeAdjective "nonnullus";
    @tags "PronType=Ind" quidam : Det = quidamForms;
    @tags "PronType=Ind" aliqui : Det = compound "ali" (quForms ("qui" \/ "quis") ("qua" \/ "quae") "quod") "";
    @tags "PronType=Ind" quivis : Det = compound "" (quForms "qui" "quae" ("quid" \/ "quod")) "vis";
    @tags "PronType=Ind" quilibet : Det = compound "" (quForms "qui" "quae" ("quid" \/ "quod")) ("libet" \/ "lubet");
    @tags "PronType=Ind" quispiam : Det = compound "" eitherForms "piam";
    @tags "PronType=Ind" quisquam : Det = inSingular (compound "" (quForms "quis" none ("quic" \/ "quid")) "quam");
    @tags "PronType=Ind" aliquot : Det = inPlural (invariable "aliquot");
    @tags "PronType=Ind" aliquantus : Det = likeAdjective "aliquantus";
    @tags "PronType=Ind" multus : Det = likeAdjective "multus";
    @tags "PronType=Ind" paucus : Det = likeAdjective "paucus";
    @tags "Degree=Abs PronType=Ind" plurimus : Det = pronoun (usAUm ("plurim" \/ "plurum"));
    @tags "Degree=Cmp PronType=Ind" plus : Det =
      irregularPronoun (cases none "pluris" none none none) noCases "plus" (iPlural "plur") (iPlural "plur") "plura";
    @tags "PronType=Ind" complures : Det =
      irregularPronoun noCases noCases none (iPlural (spellings "complur")) (iPlural (spellings "complur")) "complura";
    @tags "PronType=Ind" plerusque : Det = compound "" (likeAdjective "plerus") "que";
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
    quisquis : Wh = wh Relating (irregularPronoun (cases "quisquis" none none "quemquem" "quoquo") noCases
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
    ecquis : Wh = wh Asking (compound "ec" eitherForms "");
}
