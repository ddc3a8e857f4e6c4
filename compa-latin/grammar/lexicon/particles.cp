-- Prepositions, conjunctions, the adverbs that open a clause, interjections and asides.
concrete ParticleLexicon = {
  include "../morphology/particles.cp";

  lin
    @gloss "from, by, away from" ab : Prep = preposition Abl ("ab" \/ "a" \/ "abs");
    @gloss "without, but for" absque : Prep = preposition Abl "absque";
    @gloss "in the presence of, before" coram : Prep = preposition Abl "coram";
    @gloss "with" cum : Prep = preposition Abl "cum";
    @gloss "with" cum : Prep = postposition Abl "-cum";
    @weight 0.05 @gloss "from, by" da : Prep = preposition Abl "da";
    @gloss "about, from, down from" de : Prep = preposition Abl "de";
    @gloss "out of, from" ex : Prep = preposition Abl ("ex" \/ "e");
    @gloss "in, on, among" in' : Prep = preposition Abl "in";
    @gloss "in front of, compared with, because of" prae : Prep = preposition Abl "prae";
    @gloss "for, on behalf of, in front of" pro : Prep = preposition Abl "pro";
    @gloss "without" sine : Prep = preposition Abl "sine";
    @gloss "under, at the foot of" sub : Prep = preposition Abl "sub";
    @gloss "about, concerning, above" super : Prep = preposition Abl "super";
    @gloss "as far as, up to" tenus : Prep = postposition Abl "tenus";

    @gloss "to, towards, at" ad : Prep = preposition Acc "ad";
    @gloss "against, towards" adversus : Prep = preposition Acc "adversus";
    @gloss "against, towards" adversum : Prep = preposition Acc "adversum";
    @gloss "before, in front of" ante : Prep = preposition Acc ("ante" \/ "a.");
    @gloss "among, at the house of, near" apud : Prep = preposition Acc ("apud" \/ "aput");
    @gloss "around, about" circa : Prep = preposition Acc "circa";
    @gloss "about, near" circiter : Prep = preposition Acc "circiter";
    @gloss "around" circum : Prep = preposition Acc "circum";
    @gloss "on this side of" cis : Prep = preposition Acc "cis";
    @gloss "on this side of, short of" citra : Prep = preposition Acc "citra";
    @gloss "against, opposite" contra : Prep = preposition Acc "contra";
    @gloss "towards" erga : Prep = preposition Acc "erga";
    @gloss "outside, beyond" extra : Prep = preposition Acc "extra";
    @gloss "into, onto, against" in' : Prep = preposition Acc "in";
    @weight 0.05 @gloss "outside, out of" foras : Prep = preposition Acc "foras";
    @gloss "below" infra : Prep = preposition Acc "infra";
    @gloss "between, among, during" inter : Prep = preposition Acc "inter";
    @gloss "within, inside" intra : Prep = preposition Acc "intra";
    @gloss "next to, near, according to" iuxta : Prep = preposition Acc "iuxta";
    @gloss "on account of, in front of" ob : Prep = preposition Acc "ob";
    @gloss "in the power of, in the hands of" penes : Prep = preposition Acc "penes";
    @gloss "through, throughout, by means of" per : Prep = preposition Acc "per";
    @gloss "behind" pone : Prep = preposition Acc "pone";
    @gloss "after, behind" post : Prep = preposition Acc "post";
    @gloss "except, besides, past" praeter : Prep = preposition Acc "praeter";
    @gloss "near" prope : Prep = preposition Acc "prope";
    @gloss "because of, near" propter : Prep = preposition Acc "propter";
    @gloss "according to, along, after" secundum : Prep = preposition Acc "secundum";
    @gloss "beside, along" secus : Prep = preposition Acc "secus";
    @gloss "under, up to, just before" sub : Prep = preposition Acc "sub";
    @gloss "beneath, below" subter : Prep = preposition Acc "subter";
    @gloss "beneath, under" subtus : Prep = preposition Acc "subtus";
    @gloss "over, above, on top of" super : Prep = preposition Acc "super";
    @gloss "above, over, beyond" supra : Prep = preposition Acc "supra";
    @gloss "across, beyond" trans : Prep = preposition Acc "trans";
    @gloss "beyond" ultra : Prep = preposition Acc "ultra";
    @weight 0.05 @gloss "as far as, up to" usque : Prep = preposition Acc "usque";
    @weight 0.05 @gloss "between, among" inter : Prep = postposition Acc "inter";
    @weight 0.05 @gloss "against, opposite" contra : Prep = postposition Acc "contra";
    @weight 0.05 @gloss "because of, near" propter : Prep = postposition Acc "propter";
    @gloss "towards" versus : Prep = postposition Acc "versus";

    @gloss "and, both" et : Conj = conjunction Correlative ("et" \/ "&");
    @gloss "and" que : Conj = conjunction After "-que";
    -- The treebanks split nec into ne and c.
    @weight 0.05 @gloss "and" c : Conj = conjunction After ("-que" \/ "c");
    @gloss "and, and also" atque : Conj = conjunction Before ("atque" \/ "ac" \/ "adque");
    @gloss "and also, and besides" necnon : Conj = conjunction Before "necnon";
    @tags "Polarity=Neg" @gloss "and not, nor, neither" neque : Conj = conjunction Correlative ("neque" \/ "nec");
    @tags "Polarity=Neg" @gloss "and not, nor, and lest" neve : Conj = conjunction Correlative ("neve" \/ "neu");
    @gloss "or, either" aut : Conj = conjunction Correlative "aut";
    @gloss "or, either" vel : Conj = conjunction Correlative "vel";
    @gloss "or" ve : Conj = conjunction After "-ve";
    @gloss "or, whether" sive : Conj = conjunction Correlative ("sive" \/ "seu" \/ "seo");
    @gloss "or" an : Conj = conjunction Before ("an" \/ "anne");
    @gloss "but" sed : Conj = conjunction Before ("sed" \/ "set");
    @gloss "but, yet" at : Conj = conjunction Before ("at" \/ "ast");
    @weight 0.5 @gloss "but, but in fact" verum : Conj = conjunction Before "verum";
    @weight 0.3 @gloss "namely, that is to say" scilicet : Conj = conjunction Before "scilicet";
    @weight 0.3 @gloss "namely, that is to say" videlicet : Conj = conjunction Before "videlicet";
    @gloss "that is" idest : Conj = conjunction Before "idest";
    @weight 0.03 @gloss "and also, now ... now" tum : Conj = conjunction Correlative "tum";

    @gloss "before" antequam : Subj = subordinator Circumstance "antequam";
    @gloss "when, since, although" cum : Subj = subordinator Circumstance ("cum" \/ "quom" \/ "quum");
    @gloss "until, as long as" donec : Subj = subordinator Circumstance "donec";
    @gloss "while, until, provided that" dum : Subj = subordinator Circumstance "dum";
    @gloss "provided that" dummodo : Subj = subordinator Circumstance "dummodo";
    @gloss "even if" etiamsi : Subj = subordinator Circumstance "etiamsi";
    @gloss "although, even if" etsi : Subj = subordinator Circumstance "etsi";
    @weight 0.3 @gloss "although" licet : Subj = subordinator Circumstance "licet";
    @gloss "after" posteaquam : Subj = subordinator Circumstance "posteaquam";
    @gloss "after, when" postquam : Subj = subordinator Circumstance "postquam";
    @gloss "before" priusquam : Subj = subordinator Circumstance "priusquam";
    @gloss "according as, just as" prout : Subj = subordinator Circumstance "prout";
    @gloss "as long as" quamdiu : Subj = subordinator Circumstance ("quamdiu" \/ "quandiu");
    @gloss "although" quamquam : Subj = subordinator Circumstance ("quamquam" \/ "quanquam");
    @gloss "although, however much" quamvis : Subj = subordinator Circumstance "quamvis";
    @gloss "when, since" quando : Subj = subordinator Circumstance "quando";
    @gloss "since, seeing that" quandoquidem : Subj = subordinator Circumstance "quandoquidem";
    @gloss "in so far as, since" quatenus : Subj = subordinator Circumstance "quatenus";
    @gloss "until, as long as, as far as" quoad : Subj = subordinator Circumstance "quoad";
    @weight 0.2 @gloss "so that, in order that" quo : Subj = subordinator Circumstance "quo";
    @gloss "as often as, whenever" quotiens : Subj = subordinator Circumstance ("quotiens" \/ "quoties");
    @gloss "whenever, as often as"
    quotienscumque : Subj = subordinator Circumstance ("quotienscumque" \/ "quotiescumque");
    @weight 0.2 @gloss "as soon as" simul : Subj = subordinator Circumstance "simul";
    @gloss "as soon as" simulac : Subj = subordinator Circumstance ("simulac" \/ "simulatque");
    @gloss "if indeed, since" siquidem : Subj = subordinator Circumstance "siquidem";
    @gloss "although" tametsi : Subj = subordinator Circumstance "tametsi";
    @gloss "when, where" ubi : Subj = subordinator Circumstance "ubi";
    @gloss "in so far as" inquantum : Subj = subordinator Circumstance "inquantum";
    @weight 0.05 @gloss "where, in so far as" qua : Subj = subordinator Circumstance "qua";
    @gloss "whenever" quandocumque : Subj = subordinator Circumstance "quandocumque";
    @weight 0.1 @gloss "as much as, as far as" quantum : Subj = subordinator Circumstance ("quantum" \/ "quanto");
    @gloss "until, as far as" quousque : Subj = subordinator Circumstance ("quousque" \/ "usquequo");
    @weight 0.3 @gloss "however, whenever" utcumque : Subj = subordinator Circumstance "utcumque";
    @gloss "if" si : Subj = subordinator Condition "si";
    @gloss "but if" sin : Subj = subordinator Condition "sin";
    @gloss "unless, if not" nisi : Subj = subordinator Condition ("nisi" \/ "ni");
    @gloss "but if, and if" quodsi : Subj = subordinator Condition "quodsi";
    @gloss "or if, whether" sive : Subj = subordinator Condition ("sive" \/ "seu");
    @gloss "so that, that, when" ut : Subj = subordinator Content ("ut" \/ "uti");
    @tags "Polarity=Neg" @gloss "so that not, lest, that" ne : Subj = subordinator Content "ne";
    @gloss "so that nowhere, lest anywhere" necubi : Subj = subordinator Content "necubi";
    @gloss "because, that" quia : Subj = subordinator Content "quia";
    @gloss "that, but that, without" quin : Subj = subordinator Content "quin";
    @gloss "because, that, the fact that" quod : Subj = subordinator Content "quod";
    @gloss "so that not, from (doing)" quominus : Subj = subordinator Content "quominus";
    @gloss "since, because" quoniam : Subj = subordinator Content "quoniam";
    @gloss "like, as, as if" ceu : Subj = subordinator Likeness "ceu";
    @gloss "as if" acsi : Subj = subordinator Likeness "acsi";
    @gloss "just as" qualiter : Subj = subordinator Likeness "qualiter";
    @weight 0.3 @gloss "as, just as" quomodo : Subj = subordinator Likeness "quomodo";
    @gloss "as if, as it were" quasi : Subj = subordinator Likeness "quasi";
    @gloss "as, just as" quemadmodum : Subj = subordinator Likeness "quemadmodum";
    @gloss "just as, like" sicut : Subj = subordinator Likeness ("sicut" \/ "sicuti");
    @gloss "as if, just as, like" tamquam : Subj = subordinator Likeness ("tamquam" \/ "tanquam");
    @weight 0.3 @gloss "as, like" ut : Subj = subordinator Likeness ("ut" \/ "uti");
    @gloss "just as, like, as if" velut : Subj = subordinator Likeness ("velut" \/ "veluti");
    -- These mark a lone phrase in the same way: nemo nisi victor, quamvis invitus.
    @weight 0.2 @gloss "except, other than" nisi : Subj = subordinator Likeness "nisi";
    @weight 0.2 @gloss "although, albeit" quamquam : Subj = subordinator Likeness "quamquam";
    @weight 0.2 @gloss "although, however" quamvis : Subj = subordinator Likeness "quamvis";
    @weight 0.1 @gloss "although, albeit" etsi : Subj = subordinator Likeness "etsi";
    @weight 0.05 @gloss "although, albeit" licet : Subj = subordinator Likeness "licet";
    @weight 0.3 @gloss "in so far as, as" inquantum : Subj = subordinator Likeness "inquantum";
    @gloss "except, besides" praeterquam : Subj = subordinator Likeness "praeterquam";
    @weight 0.3 @gloss "as being, inasmuch as" utpote : Subj = subordinator Likeness "utpote";
    @weight 0.03 @gloss "as, than" atque : Subj = subordinator Than ("atque" \/ "ac");
    @gloss "than, as" quam : Subj = subordinator Than "quam";
    @gloss "whether, or" an : Subj = subordinator Question "an";
    @gloss "whether" utrum : Subj = subordinator Question "utrum";

    @tags "PronType=Int" @gloss "why" cur : WhAdv = whAdverb Question ("cur" \/ "quor");
    @tags "PronType=Int" @gloss "why, therefore" quare : WhAdv = whAdverb Question "quare";
    @tags "PronType=Int" @gloss "why, for which reason" quamobrem : WhAdv = whAdverb Question "quamobrem";
    @tags "PronType=Int" @gloss "how, in what way" quomodo : WhAdv = whAdverb Question "quomodo";
    @tags "PronType=Int" @gloss "how, in what way" quemadmodum : WhAdv = whAdverb Question "quemadmodum";
    @tags "PronType=Int" @gloss "when" quando : WhAdv = whAdverb Question "quando";
    @tags "PronType=Int" @gloss "how long, how far" quousque : WhAdv = whAdverb Question ("quousque" \/ "usquequo");
    @tags "PronType=Int" @gloss "to what end, in what direction"
    quorsum : WhAdv = whAdverb Question ("quorsum" \/ "quorsus");
    @tags "PronType=Int" @gloss "how often, how many times"
    quotiens : WhAdv = whAdverb Question ("quotiens" \/ "quoties");
    @tags "PronType=Int" @gloss "why not" quidni : WhAdv = whAdverb Question "quidni";
    @tags "PronType=Int" @gloss "where on earth, where" ubinam : WhAdv = whAdverb Question "ubinam";
    @tags "PronType=Int" @gloss "where" ubi : WhAdv = whAdverb Question "ubi";
    @tags "PronType=Int" @gloss "from where, from what source" unde : WhAdv = whAdverb Question "unde";
    @weight 0.3 @tags "PronType=Int" @gloss "where to, to what purpose" quo : WhAdv = whAdverb Question "quo";
    @weight 0.3 @tags "PronType=Int" @gloss "why" quid : WhAdv = whAdverb Question "quid";
    @weight 0.1 @tags "PronType=Int" @gloss "how" quam : WhAdv = whAdverb Question "quam";
    @weight 0.1 @tags "PronType=Int" @gloss "how much, how far" quantum : WhAdv = whAdverb Question "quantum";
    @tags "PART PartType=Int PronType=" @gloss "surely not, whether" num : WhAdv = whAdverb Question "num";
    @tags "PART PartType=Int PronType=" @gloss "surely not, can it be that"
    numquid : WhAdv = whAdverb Question "numquid";
    @tags "PART PartType=Int PronType=" @gloss "surely, is it not so that" nonne : WhAdv = whAdverb Question "nonne";
    @gloss "where" ubi : WhAdv = whAdverb Whereabouts "ubi";
    @gloss "from wherever" undecumque : WhAdv = whAdverb Whereabouts "undecumque";
    @gloss "wherever" ubicumque : WhAdv = whAdverb Whereabouts "ubicumque";
    @gloss "from where, from which" unde : WhAdv = whAdverb Whereabouts "unde";
    @weight 0.3 @gloss "to where, to which place" quo : WhAdv = whAdverb Whereabouts "quo";
    @gloss "to wherever, wherever" quocumque : WhAdv = whAdverb Whereabouts "quocumque";
    @weight 0.2 @gloss "where, by which way" qua : WhAdv = whAdverb Whereabouts "qua";
    @gloss "wherever, by whatever way" quacumque : WhAdv = whAdverb Whereabouts "quacumque";
    @weight 0.2 @gloss "as much as, as far as" quantum : WhAdv = whAdverb Whereabouts ("quantum" \/ "quanto");
    @gloss "(marks a question), whether" ne : Query = { s = "-ne" };
    @weight 0.2 @gloss "or, whether, can it be that" an : Query = { s = "an" };
    @weight 0.3 @gloss "surely not, whether" num : Query = { s = "num" };
    @weight 0.1 @gloss "not" ne : Adv = adverb Negation "ne";

    @gloss "O, oh" o : Interj = interjection "o";
    @weight 0.05 @gloss "ah" a : Interj = interjection "a";
    @gloss "ah" ah : Interj = interjection "ah";
    @gloss "come now, come on" agedum : Interj = interjection "agedum";
    @gloss "look, behold" ecce : Interj = interjection "ecce";
    @gloss "here he is, there he is" eccum : Interj = interjection "eccum";
    @gloss "there, look" em : Interj = interjection "em";
    @gloss "look, behold" en : Interj = interjection "en";
    @gloss "alas" heu : Interj = interjection "heu";
    @gloss "alas" eheu : Interj = interjection "eheu";
    @weight 0.05 @gloss "ah, alas" ei : Interj = interjection "ei";
    @gloss "ah, alas" hei : Interj = interjection "hei";
    @gloss "hey, stop, enough" ohe : Interj = interjection "ohe";
    @gloss "hey, hello there" heus : Interj = interjection "heus";
    @gloss "hurrah, oh" io : Interj = interjection "io";
    @gloss "woe, alas" vae : Interj = interjection "vae";
    @gloss "bravo, well done" euge : Interj = interjection "euge";
    @gloss "come on, ah" eia : Interj = interjection "eia";
    @gloss "by Hercules" hercle : Interj = interjection "hercle";
    @gloss "by Hercules" hercule : Interj = interjection "hercule";
    @gloss "by Hercules" mehercule : Interj = interjection "mehercule";
    @gloss "by Hercules" mehercules : Interj = interjection "mehercules";
    @gloss "by Pollux" edepol : Interj = interjection "edepol";
    @gloss "by Pollux" pol : Interj = interjection "pol";
    @gloss "by Castor" ecastor : Interj = interjection "ecastor";
    @weight 0.05 @gloss "oh, alas" pro : Interj = interjection "pro";
    @gloss "oh, alas" proh : Interj = interjection "proh";
    @gloss "well, what, ah" hem : Interj = interjection "hem";
    @weight 0.05 @gloss "come, come on" age : Interj = interjection "age";
    @gloss "hosanna" osanna : Interj = interjection "osanna";
    @gloss "alleluia, hallelujah" alleluia : Interj = interjection "alleluia";

    @gloss "say" @heading "inquam (defective)" inquit : Aside = aside "inquam" "inquit" P3 Sg;
    @gloss "say" @heading "inquam (defective)" inquam : Aside = aside "inquam" "inquam" P1 Sg;
    @gloss "say" @heading "inquam (defective)" inquis : Aside = aside "inquam" "inquis" P2 Sg;
    @gloss "say" @heading "inquam (defective)" inquiunt : Aside = aside "inquam" "inquiunt" P3 Pl;
    @gloss "say, say yes" @heading "aio (defective)" ait : Aside = aside "aio" "ait" P3 Sg;
    @gloss "say, say yes" @heading "aio (defective)" aiunt : Aside = aside "aio" "aiunt" P3 Pl;
    @tags "Tense=Fut" @gloss "say" @heading "inquam (defective)"
    inquies : Aside = aside "inquam" "inquies" P2 Sg;
    @weight 0.1 @tags "Tense=Fut" @gloss "love, like; (amabo) please" @heading "amo, amare, amavi, amatum"
    amabo : Aside = aside "amo" "amabo" P1 Sg;
    @gloss "beg, ask, please" @heading "quaeso (defective)" quaeso : Aside = aside "quaeso" "quaeso" P1 Sg;
    @weight 0.2 @gloss "believe, suppose" @heading "credo, credere, credidi, creditum"
    credo : Aside = aside "credo" "credo" P1 Sg;
    @weight 0.05 @gloss "say, mean" @heading "dico, dicere, dixi, dictum" dico : Aside = aside "dico" "dico" P1 Sg;
    @weight 0.2 @gloss "admit, confess" @heading "fateor, fateri, fassus sum"
    fateor : Aside = aside "fateor" "fateor" P1 Sg;
    @weight 0.1 @gloss "warn, advise, remind" @heading "moneo, monere, monui, monitum"
    moneo : Aside = aside "moneo" "moneo" P1 Sg;
    @weight 0.2 @gloss "beg; (obsecro) please" @heading "obsecro, obsecrare, obsecravi, obsecratum"
    obsecro : Aside = aside "obsecro" "obsecro" P1 Sg;
    @weight 0.2 @gloss "think, suppose" @heading "opinor, opinari, opinatus sum"
    opinor : Aside = aside "opinor" "opinor" P1 Sg;
    @weight 0.2 @gloss "beg; (oro) please" @heading "oro, orare, oravi, oratum" oro : Aside = aside "oro" "oro" P1 Sg;
    @weight 0.2 @gloss "pray, beg, entreat" @heading "precor, precari, precatus sum"
    precor : Aside = aside "precor" "precor" P1 Sg;
    @weight 0.2 @gloss "think, suppose" @heading "puto, putare, putavi, putatum"
    puto : Aside = aside "puto" "puto" P1 Sg;
    @weight 0.1 @gloss "ask; (rogo) please" @heading "rogo, rogare, rogavi, rogatum"
    rogo : Aside = aside "rogo" "rogo" P1 Sg;
    @weight 0.1 @gloss "hope, hope for, expect" @heading "spero, sperare, speravi, speratum"
    spero : Aside = aside "spero" "spero" P1 Sg;
}
