-- The words of set phrases, and those that one construction needs.
concrete IdiomLexicon = {
  include "../morphology/idioms.cp"; "../morphology/pronouns.cp";

  lin
    @tags "PRON Case=Nom Gender=Neut Number=Sing Person=3 PronType=Prs" @gloss "that (id est: that is)"
    @heading "is, ea, id" id : FirstWord = idiomWord IdEst "is" "id";
    @tags "AUX Aspect=Imp Mood=Ind Number=Sing Person=3 Tense=Pres VerbForm=Fin"
    @gloss "be; (id est) that is" @heading "sum, esse, fui, futurus" est : SecondWord = idiomWord IdEst "sum" "est";
    @tags "ADV" @gloss "together (una cum: together with)" una : FirstWord = idiomWord UnaCum "una" "una";
    @tags "ADP" @gloss "with (una cum: together with)" cum : SecondWord = idiomWord UnaCum "cum" "cum";
    @tags "DET PronType=Rel" @gloss "who (qui supra: the above-named)" @heading "qui, quae, quod"
    qui : FirstWord = idiomWord QuiSupra "qui" "qui";
    @tags "ADV" @gloss "above (qui supra: the above-named)"
    supra : SecondWord = idiomWord QuiSupra "supra" ("supra" \/ "super");
    @tags "ADV" @gloss "so (ita quod: so that)" ita : FirstWord = idiomWord ItaQuod "ita" "ita";
    @tags "SCONJ" @gloss "that (ita quod: so that)" quod : SecondWord = idiomWord ItaQuod "quod" "quod";
    @tags "INTJ" @gloss "me (me hercule: by Hercules!)" me : FirstWord = idiomWord MeHercule "me" "me";
    @tags "INTJ" @gloss "by Hercules!"
    hercule : SecondWord = idiomWord MeHercule "hercule" ("hercule" \/ "hercle" \/ "hercules");
    @tags "ADP" @gloss "all the way, right up (to)" usque : FirstWord = idiomWord UsqueAd "usque" "usque";
    @tags "ADJ" @gloss "the late, former" quondam : FirstWord = idiomWord TheLate "quondam" "quondam";
    @tags "PART" @gloss "O (in addressing someone)" o : FirstWord = idiomWord Calling "o" "o";

    @gloss "army" @heading "exercitus, exercitus m." exercitus : Collective = collective "exercitus" Masc;
    @gloss "youth, young men" @heading "iuventus, iuventutis f." iuventus : Collective = collective "iuventus" Fem;
    @gloss "band, body of men" @heading "manus, manus f." manus : Collective = collective "manus" Fem;
    @gloss "large number, crowd" @heading "multitudo, multitudinis f."
    multitudo : Collective = collective "multitudo" Fem;
    @gloss "part, some" @heading "pars, partis f." pars : Collective = collective "pars" Fem;
    @gloss "common people, plebeians" @heading "plebs, plebis f." plebs : Collective = collective "plebs" Fem;
    @gloss "people, nation" @heading "populus, populi m." populus : Collective = collective "populus" Masc;
    @gloss "crowd, mob" @heading "turba, turbae f." turba : Collective = collective "turba" Fem;
    @gloss "common people, crowd" @heading "vulgus, vulgi n."
    vulgus : Collective = collective ("vulgus" \/ "volgus") Neut;
    @tags "DET PronType=Tot" @gloss "each, every, everyone" @heading "quisque, quaeque, quidque"
    quisque : Collective = collective "quisque" Masc;
    @tags "DET PronType=Tot" @gloss "each of two, both" @heading "uterque, utraque, utrumque"
    uterque : Collective = collective "uterque" Masc;

    @gloss "tenth" decimus : Tenth = tenth "decim";
    @gloss "twentieth" vicesimus : Tenth = tenth ("vicesim" \/ "vicensim" \/ "vigesim");
    @gloss "thirtieth" tricesimus : Tenth = tenth ("tricesim" \/ "tricensim" \/ "trigesim");

    @gloss "for the second time" iterum : Term = { s = "iterum" };
    @gloss "for the third time" tertium : Term = { s = "tertium" };
    @gloss "for the fourth time" quartum : Term = { s = "quartum" };
    @gloss "for the fifth time" quintum : Term = { s = "quintum" };
    @gloss "for the sixth time" sextum : Term = { s = "sextum" };
    @gloss "for the seventh time" septimum : Term = { s = "septimum" };
    @gloss "for the eighth time" octavum : Term = { s = "octavum" };
    @gloss "for the ninth time" nonum : Term = { s = "nonum" };
    @gloss "for the tenth time" decimum : Term = { s = "decimum" };
    @gloss "for the eleventh time" undecimum : Term = { s = "undecimum" };
    @gloss "for the twelfth time" duodecimum : Term = { s = "duodecimum" };

    -- Later Latin has "being" as a noun, "one" as an article, and these words for "the said".
    @weight 0.03 @gloss "being, existence" esse : N = declension (withVocative none (\\_ => "esse")) noCases Neut;
    @weight 0.2 @tags "NumType=Card PronType=Ind" @gloss "one, a certain"
    unus : Det = inSingular (pronominal "unus" "unum" "un");
    @weight 0.3 @tags "PronType=Dem" @gloss "aforesaid" praedictus : Det = likeAdjective "praedictus";
    @weight 0.3 @tags "PronType=Dem" @gloss "aforesaid" praefatus : Det = likeAdjective "praefatus";
    @tags "PronType=Dem" @gloss "above-mentioned" supradictus : Det = likeAdjective "supradictus";
    @tags "PronType=Dem" @gloss "written above, above-mentioned" suprascriptus : Det = likeAdjective "suprascriptus";
}
