-- Abbreviations. A form with its full stop is one word, and matches only text with the same first capital or small
-- letter, so "Non." is the Nones and "non." ends a sentence.
concrete Abbreviations = {
  include "../morphology/abbreviations.cp";

  lin
    @tags "Abbr=Yes" @gloss "and the rest, and so on" etc : Adv = adverb Manner ("etc." \/ "&c.");

    @gloss "a number in Roman numerals" @guess roman @tags "NumForm=Roman" romanFigure : Figure = { s = "*" };
    @gloss "a number in digits" @guess digits @tags "NumForm=Digit" arabicFigure : Figure = { s = "*" };

    -- First names. Where the letters are no word, the full stop may be left out.
    @gloss "Aulus (Roman first name)" @heading "Aulus, Auli m." A' : ShortName = shortName "Aulus" "A.";
    @gloss "Appius (Roman first name)" @heading "Appius, Appii m." App : ShortName = firstName "Appius" "App" "Ap.";
    @gloss "Gaius (Roman first name)" @heading "Gaius, Gaii m." C : ShortName = firstName "Gaius" "C" "G.";
    @gloss "Gnaeus (Roman first name)" @heading "Gnaeus, Gnaei m." Cn : ShortName = firstName "Gnaeus" "Cn" "Gn.";
    @gloss "Decimus (Roman first name)" @heading "Decimus, Decimi m." D : ShortName = firstName "Decimus" "D" none;
    @weight 0.3 @gloss "Kaeso (Roman first name)" K : ShortName = shortName "Kaeso" "K.";
    @gloss "Lucius (Roman first name)" @heading "Lucius, Lucii m." L : ShortName = firstName "Lucius" "L" none;
    @gloss "Marcus (Roman first name)" @heading "Marcus, Marci m." M : ShortName = firstName "Marcus" "M" none;
    @gloss "Manius (Roman first name)" @heading "Manius, Manii m."
    M' : ShortName = firstName "Manius" "M'" ("M’." \/ "M.'");
    @gloss "Mamercus (Roman first name)" @heading "Mamercus, Mamerci m." Mam : ShortName = shortName "Mamercus" "Mam.";
    @gloss "Numerius (Roman first name)" @heading "Numerius, Numerii m."
    Num' : ShortName = firstName "Numerius" "N" "Num.";
    @gloss "Opiter (Roman first name)" Opet : ShortName = shortName "Opiter" ("Opet." \/ "Opit.");
    @gloss "Publius (Roman first name)" @heading "Publius, Publii m." P : ShortName = firstName "Publius" "P" none;
    @gloss "Quintus (Roman first name)" @heading "Quintus, Quinti m." Q : ShortName = shortName "Quintus" "Q.";
    @gloss "Servius (Roman first name)" @heading "Servius, Servii m."
    Ser : ShortName = firstName "Servius" "Ser" "Serv.";
    @gloss "Sextus (Roman first name)" @heading "Sextus, Sexti m."
    Sex : ShortName = shortName "Sextus" ("Sex." \/ "S." \/ "Sext.");
    @gloss "Spurius (Roman first name)" @heading "Spurius, Spurii m." Sp : ShortName = firstName "Spurius" "Sp" none;
    @gloss "Titus (Roman first name)" @heading "Titus, Titi m." T : ShortName = firstName "Titus" "T" none;
    @gloss "Tiberius (Roman first name)" @heading "Tiberius, Tiberii m."
    Ti : ShortName = firstName "Tiberius" "Ti" "Tib.";
    @gloss "Vibius (Roman first name)" @heading "Vibius, Vibii m." Vib : ShortName = shortName "Vibius" "Vib.";
    @gloss "Volesus (Roman first name)" Vol : ShortName = shortName "Volesus" "Vol.";
    @gloss "Vopiscus (Roman first name)" Vop : ShortName = shortName "Vopiscus" "Vop.";

    -- Offices and descent.
    @gloss "aedile" @heading "aedilis, aedilis m." aed : ShortNoun = shortPerson "aedilis" (anyCapital "aed.") none;
    @gloss "censor" @heading "censor, censoris m."
    cens : ShortNoun = shortPerson "censor" (anyCapital "cens.") "censs.";
    @gloss "consul" @heading "consul, consulis m."
    cos : ShortNoun = shortPerson "consul" (anyCapital "cos.") (anyCapital "cos." \/ anyCapital "coss." \/ "coss");
    @gloss "dictator" @heading "dictator, dictatoris m."
    dict : ShortNoun = shortPerson "dictator" (anyCapital "dict.") none;
    @gloss "knight, horseman" @heading "eques, equitis m." eq : ShortNoun = shortPerson "eques" "eq." "eq.";
    @gloss "son" @heading "filius, filii m." f : ShortNoun = shortPerson "filius" (anyCapital "f." \/ "fil.") none;
    @gloss "commander, emperor" @heading "imperator, imperatoris m."
    imp : ShortNoun = shortPerson "imperator" (anyCapital "imp." \/ "imp") (anyCapital "impp.");
    @gloss "legate, envoy" @heading "legatus, legati m."
    leg : ShortNoun = shortPerson "legatus" (anyCapital "leg.") "legg.";
    @gloss "master" @heading "magister, magistri m." mag : ShortNoun = shortPerson "magister" "mag." none;
    @gloss "soldier" @heading "miles, militis m." mil : ShortNoun = shortIn Pl Gen "miles" "mil." Masc;
    @weight 0.1 @gloss "grandson" @heading "nepos, nepotis m." n : ShortNoun = shortPerson "nepos" "n." none;
    @gloss "common people, plebeians"
    @heading "plebs, plebis f." pl : ShortNoun = shortIn Sg Gen "plebs" (anyCapital "pl." \/ "pleb." \/ "pl") Fem;
    @gloss "pontiff, priest" @heading "pontifex, pontificis m."
    pont : ShortNoun = shortPerson "pontifex" (anyCapital "pont." \/ "pontif.") none;
    @gloss "praetor" @heading "praetor, praetoris m."
    pr : ShortNoun = shortPerson "praetor" (anyCapital "pr." \/ "praet.") ("pr." \/ "praett.");
    @gloss "prefect, commander" @heading "praefectus, praefecti m."
    praef : ShortNoun = shortPerson "praefectus" (anyCapital "praef.") none;
    @gloss "proconsul" @heading "proconsul, proconsulis m."
    procos : ShortNoun = shortPerson "proconsul" (anyCapital "procos.") "procoss.";
    @gloss "propraetor" @heading "propraetor, propraetoris m."
    propr : ShortNoun = shortPerson "propraetor" (anyCapital "propr.") none;
    @weight 0.1 @gloss "quaestor" @heading "quaestor, quaestoris m."
    q : ShortNoun = shortPerson "quaestor" ("q." \/ "quaest.") none;
    @gloss "tribune" @heading "tribunus, tribuni m."
    tr : ShortNoun = shortPerson "tribunus" (anyCapital "tr." \/ anyCapital "trib." \/ "tr") ("tr." \/ "trib.");
    @gloss "curule" @heading "curulis, curule" cur' : ShortAdjective = shortAdjective "curulis" "curul.";
    @gloss "designate, elect" desig : ShortAdjective = shortAdjective "designatus" ("desig." \/ "design.");
    @gloss "urban, of the city" @heading "urbanus, urbana, urbanum"
    urb : ShortAdjective = shortAdjective "urbanus" "urb.";
    @gloss "greatest, chief" @heading "maximus, maxima, maximum"
    max : ShortAdjective = shortAdjective "maximus" (anyCapital "max.");

    -- The state: s. c., p. R., r. p., p. c.
    @weight 0.1 @gloss "senate" @heading "senatus, senatus m."
    s : ShortNoun = shortNoun "senatus" (anyCapital "s.") none Masc;
    @weight 0.1 @gloss "decree, resolution" @heading "consultum, consulti n."
    c : ShortNoun = shortNoun "consultum" "c." none Neut;
    @weight 0.1 @gloss "people" @heading "populus, populi m."
    p : ShortNoun = shortNoun "populus" ("p." \/ "pop.") none Masc;
    @gloss "thing, affair" @heading "res, rei f." r : ShortNoun = shortNoun "res" "r." none Fem;
    @gloss "state, republic" @heading "respublica, reipublicae f."
    remp : ShortNoun = shortIn Sg Acc "respublica" (anyCapital "remp.") Fem;
    @gloss "state, republic" @heading "respublica, reipublicae f."
    reip : ShortNoun = shortIn Sg Gen "respublica" (anyCapital "reip.") Fem;
    @gloss "Roman" @heading "Romanus, Romana, Romanum" R : ShortAdjective = shortAdjective "Romanus" ("R." \/ "Rom.");
    @gloss "public" @heading "publicus, publica, publicum" publ : ShortAdjective =
      { s = \\_, g, _ => if g == Fem then "p." \/ "pub." \/ "publ." else none; lemma = "publicus" };

    -- Money and measures.
    @gloss "sesterces" @heading "sestertius, sestertii m."
    HS : ShortNoun = shortNoun "sestertius" none ("HS" \/ "HS." \/ "IIS") Masc;
    @gloss "pace, step" @heading "passus, passus m." pass : ShortNoun = shortIn Pl Gen "passus" "pass." Masc;

    -- Books and their parts.
    @gloss "chapter, head" @heading "caput, capitis n."
    cap : ShortNoun = shortNoun "caput" (anyCapital "cap.") none Neut;
    @gloss "letter" @heading "epistula, epistulae f."
    epist : ShortNoun = shortNoun "epistula" (anyCapital "epist." \/ anyCapital "ep.") none Fem;
    @gloss "book" @heading "liber, libri m." lib : ShortNoun = shortNoun "liber" (anyCapital "lib.") none Masc;

    -- Dates. Prid. is with the adverbs.
    @weight 100 @tags "ADP" @gloss "before" ante' : Formula = formula Ante "ante" (anyCapital "a.");
    @weight 100 @tags "NOUN Case=Acc Gender=Masc Number=Sing"
    @gloss "day" @heading "dies, diei m./f." diem : Formula = formula Diem "dies" (anyCapital "d.");
    @weight 0.1 @gloss "day" @heading "dies, diei m./f." d : ShortNoun = shortNoun "dies" "d." none Masc;
    @weight 0.1 @gloss "month" @heading "mensis, mensis m."
    m : ShortNoun = shortIn Sg Abl "mensis" ("m." \/ "mens.") Masc;
    @weight 0.1 @gloss "year" @heading "annus, anni m."
    ann : ShortNoun = shortIn Sg Abl "annus" ("a." \/ "ann.") Masc;
    -- Anno urbis conditae.
    @gloss "year; (a. u. c.) in the year from the founding of Rome" @heading "annus, anni m."
    auc : ShortNoun = shortIn Sg Abl "annus" (anyCapital "a.u.c.") Masc;
    @gloss "Ides (13th or 15th of the month)" @heading "idus, iduum f. pl."
    Id : ShortNoun = shortNoun "idus" none ("Id." \/ "Idib." \/ "Eid.") Fem;
    @gloss "Kalends (1st of the month)" @heading "kalendae, kalendarum f. pl."
    K' : ShortNoun = shortNoun "kalendae" none ("K." \/ "kal." \/ "Kalend." \/ "Cal.") Fem;
    @gloss "Nones (5th or 7th of the month)" @heading "nonae, nonarum f. pl."
    Non : ShortNoun = shortNoun "nonae" none "Non." Fem;
    @weight 5 @gloss "Kalends (1st of the month)" @heading "kalendae, kalendarum f. pl." Kalendas : FixedDay =
      fixedDay "kalendae" ("kalendas" \/ "calendas" \/ "K." \/ anyCapital "kal." \/ "Kal" \/ "Cal.");
    @weight 5 @gloss "Nones (5th or 7th of the month)" @heading "nonae, nonarum f. pl."
    Nonas : FixedDay = fixedDay "nonae" ("nonas" \/ "Non.");
    @weight 5 @gloss "Ides (13th or 15th of the month)" @heading "idus, iduum f. pl."
    Idus : FixedDay = fixedDay "idus" ("idus" \/ "Id." \/ "Eid.");
    @gloss "of January" @heading "Ianuarius, Ianuaria, Ianuarium"
    Ian : ShortAdjective = month "Ianuarius" ("Ian" \/ "Ianuar");
    @gloss "of February" @heading "Februarius, Februaria, Februarium"
    Febr : ShortAdjective = month "Februarius" ("Febr" \/ "Feb" \/ "Februar");
    @gloss "of March" Mart : ShortAdjective = month "Martius" "Mart";
    @gloss "of April" @heading "Aprilis, Aprile" Apr : ShortAdjective = month "Aprilis" ("Apr" \/ "April");
    @gloss "of May" @heading "Maius, Maia, Maium" Mai : ShortAdjective = month "Maius" "Mai";
    @gloss "of June" @heading "Iunius, Iunia, Iunium" Iun : ShortAdjective = month "Iunius" "Iun";
    @gloss "of Quintilis, of July" @heading "Quintilis, Quintile"
    Quint : ShortAdjective = month "Quintilis" ("Quint" \/ "Quinct" \/ "Quintil" \/ "Quinctil");
    @gloss "of July" Iul : ShortAdjective = month "Iulius" "Iul";
    @gloss "of Sextilis, of August" @heading "Sextilis, Sextile"
    Sext : ShortAdjective = month "Sextilis" ("Sext" \/ "Sextil");
    @gloss "of August" Aug : ShortAdjective = month "Augustus" "Aug";
    @gloss "of September" @heading "September, Septembris, Septembre"
    Sept : ShortAdjective = month "September" ("Sept" \/ "Septemb" \/ "Septembr");
    @gloss "of October" @heading "October, Octobris, Octobre"
    Oct : ShortAdjective = month "October" ("Oct" \/ "Octob" \/ "Octobr");
    @gloss "of November" @heading "November, Novembris, Novembre"
    Nov : ShortAdjective = month "November" ("Nov" \/ "Novemb" \/ "Novembr");
    @gloss "of December" @heading "December, Decembris, Decembre"
    Dec : ShortAdjective = month "December" ("Dec" \/ "Decemb" \/ "Decembr");

    -- Letters: S. P. D., s. v. b. e. e. q. v., Dat. A word of a formula fits nowhere else, so a high weight does no harm.
    @weight 100 @tags "NOUN Case=Acc Gender=Fem Number=Sing"
    @gloss "greeting, good health" @heading "salus, salutis f."
    salutem : Formula = formula Salutem "salus" (anyCapital "s." \/ anyCapital "sal." \/ anyCapital "salut.");
    @weight 100 @tags "DET Case=Acc Degree=Abs Gender=Fem Number=Sing"
    @gloss "very much, warmest (greeting)" @heading "plurimus, plurima, plurimum"
    plurimam : Formula = formula Plurimam "plurimus" (anyCapital "p." \/ anyCapital "plur.");
    @weight 100 @tags "VERB Mood=Ind Number=Sing Person=3 Tense=Pres VerbForm=Fin"
    @gloss "say, send (greeting)" @heading "dico, dicere, dixi, dictum"
    dicit : Formula = formula Dicit "dico" (anyCapital "d.");
    @tags "SCONJ" @gloss "if" si' : Formula = formula Si "si" (anyCapital "s.");
    @tags "VERB Mood=Ind Number=Sing Person=2 Tense=Pres VerbForm=Fin" @gloss "be well"
    @heading "valeo, valere, valui, valiturus" vales : Formula = formula Vales "valeo" "v.";
    @tags "ADV" @gloss "well" bene' : Formula = formula Bene "bene" "b.";
    @tags "AUX Mood=Ind Number=Sing Person=3 Tense=Pres VerbForm=Fin" @gloss "be"
    @heading "sum, esse, fui, futurus" est : Formula = formula Est "sum" "e.";
    @tags "PRON Case=Nom Number=Sing Person=1 PronType=Prs" @gloss "I" @heading "ego, mei"
    ego' : Formula = formula Ego "ego" "e.";
    @tags "ADV" @gloss "also, too" quoque' : Formula = formula Quoque "quoque" "q.";
    @tags "VERB Mood=Ind Number=Sing Person=1 Tense=Pres VerbForm=Fin" @gloss "be well"
    @heading "valeo, valere, valui, valiturus" valeo' : Formula = formula Valeo "valeo" "v.";
    @tags "VERB Aspect=Perf VerbForm=Part Voice=Pass" @gloss "give, dispatch (a letter)"
    @heading "do, dare, dedi, datum" datum' : Formula = formula Datum "do" ("Dat." \/ "D.");
    @tags "VERB Aspect=Perf VerbForm=Part Voice=Pass" @gloss "write"
    @heading "scribo, scribere, scripsi, scriptum" scriptum' : Formula = formula Datum "scribo" (anyCapital "scr.");
}
