-- The words of set phrases, and those that one construction needs.
concrete IdiomLexicon = {
  include "../morphology/idioms.cp"; "../morphology/pronouns.cp";

  lin
    @tags "PRON Case=Nom Gender=Neut Number=Sing Person=3 PronType=Prs" id : FirstWord = idiomWord IdEst "is" "id";
    @tags "AUX Aspect=Imp Mood=Ind Number=Sing Person=3 Tense=Pres VerbForm=Fin"
    est : SecondWord = idiomWord IdEst "sum" "est";
    @tags "ADV" una : FirstWord = idiomWord UnaCum "una" "una";
    @tags "ADP" cum : SecondWord = idiomWord UnaCum "cum" "cum";
    @tags "DET PronType=Rel" qui : FirstWord = idiomWord QuiSupra "qui" "qui";
    @tags "ADV" supra : SecondWord = idiomWord QuiSupra "supra" ("supra" \/ "super");
    @tags "ADV" ita : FirstWord = idiomWord ItaQuod "ita" "ita";
    @tags "SCONJ" quod : SecondWord = idiomWord ItaQuod "quod" "quod";
    @tags "INTJ" me : FirstWord = idiomWord MeHercule "me" "me";
    @tags "INTJ" hercule : SecondWord = idiomWord MeHercule "hercule" ("hercule" \/ "hercle" \/ "hercules");
    @tags "ADP" usque : FirstWord = idiomWord UsqueAd "usque" "usque";
    @tags "ADJ" quondam : FirstWord = idiomWord TheLate "quondam" "quondam";
    @tags "PART" o : FirstWord = idiomWord Calling "o" "o";

    exercitus : Collective = collective "exercitus" Masc;
    iuventus : Collective = collective "iuventus" Fem;
    manus : Collective = collective "manus" Fem;
    multitudo : Collective = collective "multitudo" Fem;
    pars : Collective = collective "pars" Fem;
    plebs : Collective = collective "plebs" Fem;
    populus : Collective = collective "populus" Masc;
    turba : Collective = collective "turba" Fem;
    vulgus : Collective = collective ("vulgus" \/ "volgus") Neut;
    @tags "DET PronType=Tot" quisque : Collective = collective "quisque" Masc;
    @tags "DET PronType=Tot" uterque : Collective = collective "uterque" Masc;

    decimus : Tenth = tenth "decim";
    vicesimus : Tenth = tenth ("vicesim" \/ "vicensim" \/ "vigesim");
    tricesimus : Tenth = tenth ("tricesim" \/ "tricensim" \/ "trigesim");

    iterum : Term = { s = "iterum" };
    tertium : Term = { s = "tertium" };
    quartum : Term = { s = "quartum" };
    quintum : Term = { s = "quintum" };
    sextum : Term = { s = "sextum" };
    septimum : Term = { s = "septimum" };
    octavum : Term = { s = "octavum" };
    nonum : Term = { s = "nonum" };
    decimum : Term = { s = "decimum" };
    undecimum : Term = { s = "undecimum" };
    duodecimum : Term = { s = "duodecimum" };

    -- Later Latin has "being" as a noun, "one" as an article, and these words for "the said".
    @weight 0.03 esse : N = declension (withVocative none (\\_ => "esse")) noCases Neut;
    @weight 0.2 @tags "NumType=Card PronType=Ind" unus : Det = inSingular (pronominal "unus" "unum" "un");
    @weight 0.3 @tags "PronType=Dem" praedictus : Det = likeAdjective "praedictus";
    @weight 0.3 @tags "PronType=Dem" praefatus : Det = likeAdjective "praefatus";
    @tags "PronType=Dem" supradictus : Det = likeAdjective "supradictus";
    @tags "PronType=Dem" suprascriptus : Det = likeAdjective "suprascriptus";
}
