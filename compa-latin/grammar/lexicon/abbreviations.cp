-- Abbreviations. A form with its full stop is one word, and matches only text with the same first capital or small
-- letter, so "Non." is the Nones and "non." ends a sentence.
concrete Abbreviations = {
  include "../morphology/abbreviations.cp";

  lin
    @tags "Abbr=Yes" etc : Adv = adverb Manner ("etc." \/ "&c.");

    @guess roman @tags "NumForm=Roman" romanFigure : Figure = { s = "*" };
    @guess digits @tags "NumForm=Digit" arabicFigure : Figure = { s = "*" };

    -- First names. Where the letters are no word, the full stop may be left out.
    A' : ShortName = shortName "Aulus" "A.";
    App : ShortName = firstName "Appius" "App" "Ap.";
    C : ShortName = firstName "Gaius" "C" "G.";
    Cn : ShortName = firstName "Gnaeus" "Cn" "Gn.";
    D : ShortName = firstName "Decimus" "D" none;
    @weight 0.3 K : ShortName = shortName "Kaeso" "K.";
    L : ShortName = firstName "Lucius" "L" none;
    M : ShortName = firstName "Marcus" "M" none;
    M' : ShortName = firstName "Manius" "M'" ("M’." \/ "M.'");
    Mam : ShortName = shortName "Mamercus" "Mam.";
    Num' : ShortName = firstName "Numerius" "N" "Num.";
    Opet : ShortName = shortName "Opiter" ("Opet." \/ "Opit.");
    P : ShortName = firstName "Publius" "P" none;
    Q : ShortName = shortName "Quintus" "Q.";
    Ser : ShortName = firstName "Servius" "Ser" "Serv.";
    Sex : ShortName = shortName "Sextus" ("Sex." \/ "S." \/ "Sext.");
    Sp : ShortName = firstName "Spurius" "Sp" none;
    T : ShortName = firstName "Titus" "T" none;
    Ti : ShortName = firstName "Tiberius" "Ti" "Tib.";
    Vib : ShortName = shortName "Vibius" "Vib.";
    Vol : ShortName = shortName "Volesus" "Vol.";
    Vop : ShortName = shortName "Vopiscus" "Vop.";

    -- Offices and descent.
    aed : ShortNoun = shortPerson "aedilis" (anyCapital "aed.") none;
    cens : ShortNoun = shortPerson "censor" (anyCapital "cens.") "censs.";
    cos : ShortNoun = shortPerson "consul" (anyCapital "cos.") (anyCapital "cos." \/ anyCapital "coss." \/ "coss");
    dict : ShortNoun = shortPerson "dictator" (anyCapital "dict.") none;
    eq : ShortNoun = shortPerson "eques" "eq." "eq.";
    f : ShortNoun = shortPerson "filius" (anyCapital "f." \/ "fil.") none;
    imp : ShortNoun = shortPerson "imperator" (anyCapital "imp." \/ "imp") (anyCapital "impp.");
    leg : ShortNoun = shortPerson "legatus" (anyCapital "leg.") "legg.";
    mag : ShortNoun = shortPerson "magister" "mag." none;
    mil : ShortNoun = shortIn Pl Gen "miles" "mil." Masc;
    @weight 0.1 n : ShortNoun = shortPerson "nepos" "n." none;
    pl : ShortNoun = shortIn Sg Gen "plebs" (anyCapital "pl." \/ "pleb." \/ "pl") Fem;
    pont : ShortNoun = shortPerson "pontifex" (anyCapital "pont." \/ "pontif.") none;
    pr : ShortNoun = shortPerson "praetor" (anyCapital "pr." \/ "praet.") ("pr." \/ "praett.");
    praef : ShortNoun = shortPerson "praefectus" (anyCapital "praef.") none;
    procos : ShortNoun = shortPerson "proconsul" (anyCapital "procos.") "procoss.";
    propr : ShortNoun = shortPerson "propraetor" (anyCapital "propr.") none;
    @weight 0.1 q : ShortNoun = shortPerson "quaestor" ("q." \/ "quaest.") none;
    tr : ShortNoun = shortPerson "tribunus" (anyCapital "tr." \/ anyCapital "trib." \/ "tr") ("tr." \/ "trib.");
    cur' : ShortAdjective = shortAdjective "curulis" "curul.";
    desig : ShortAdjective = shortAdjective "designatus" ("desig." \/ "design.");
    urb : ShortAdjective = shortAdjective "urbanus" "urb.";
    max : ShortAdjective = shortAdjective "maximus" (anyCapital "max.");

    -- The state: s. c., p. R., r. p., p. c.
    @weight 0.1 s : ShortNoun = shortNoun "senatus" (anyCapital "s.") none Masc;
    @weight 0.1 c : ShortNoun = shortNoun "consultum" "c." none Neut;
    @weight 0.1 p : ShortNoun = shortNoun "populus" ("p." \/ "pop.") none Masc;
    r : ShortNoun = shortNoun "res" "r." none Fem;
    remp : ShortNoun = shortIn Sg Acc "respublica" (anyCapital "remp.") Fem;
    reip : ShortNoun = shortIn Sg Gen "respublica" (anyCapital "reip.") Fem;
    R : ShortAdjective = shortAdjective "Romanus" ("R." \/ "Rom.");
    publ : ShortAdjective =
      { s = \\_, g, _ => if g == Fem then "p." \/ "pub." \/ "publ." else none; lemma = "publicus" };

    -- Money and measures.
    HS : ShortNoun = shortNoun "sestertius" none ("HS" \/ "HS." \/ "IIS") Masc;
    pass : ShortNoun = shortIn Pl Gen "passus" "pass." Masc;

    -- Books and their parts.
    cap : ShortNoun = shortNoun "caput" (anyCapital "cap.") none Neut;
    epist : ShortNoun = shortNoun "epistula" (anyCapital "epist." \/ anyCapital "ep.") none Fem;
    lib : ShortNoun = shortNoun "liber" (anyCapital "lib.") none Masc;

    -- Dates. Prid. is with the adverbs.
    @weight 100 @tags "ADP" ante' : Formula = formula Ante "ante" (anyCapital "a.");
    @weight 100 @tags "NOUN Case=Acc Gender=Masc Number=Sing"
    diem : Formula = formula Diem "dies" (anyCapital "d.");
    @weight 0.1 d : ShortNoun = shortNoun "dies" "d." none Masc;
    @weight 0.1 m : ShortNoun = shortIn Sg Abl "mensis" ("m." \/ "mens.") Masc;
    @weight 0.1 ann : ShortNoun = shortIn Sg Abl "annus" ("a." \/ "ann.") Masc;
    -- Anno urbis conditae.
    auc : ShortNoun = shortIn Sg Abl "annus" (anyCapital "a.u.c.") Masc;
    Id : ShortNoun = shortNoun "idus" none ("Id." \/ "Idib." \/ "Eid.") Fem;
    K' : ShortNoun = shortNoun "kalendae" none ("K." \/ "kal." \/ "Kalend." \/ "Cal.") Fem;
    Non : ShortNoun = shortNoun "nonae" none "Non." Fem;
    @weight 5 Kalendas : FixedDay =
      fixedDay "kalendae" ("kalendas" \/ "calendas" \/ "K." \/ anyCapital "kal." \/ "Kal" \/ "Cal.");
    @weight 5 Nonas : FixedDay = fixedDay "nonae" ("nonas" \/ "Non.");
    @weight 5 Idus : FixedDay = fixedDay "idus" ("idus" \/ "Id." \/ "Eid.");
    Ian : ShortAdjective = month "Ianuarius" ("Ian" \/ "Ianuar");
    Febr : ShortAdjective = month "Februarius" ("Febr" \/ "Feb" \/ "Februar");
    Mart : ShortAdjective = month "Martius" "Mart";
    Apr : ShortAdjective = month "Aprilis" ("Apr" \/ "April");
    Mai : ShortAdjective = month "Maius" "Mai";
    Iun : ShortAdjective = month "Iunius" "Iun";
    Quint : ShortAdjective = month "Quintilis" ("Quint" \/ "Quinct" \/ "Quintil" \/ "Quinctil");
    Iul : ShortAdjective = month "Iulius" "Iul";
    Sext : ShortAdjective = month "Sextilis" ("Sext" \/ "Sextil");
    Aug : ShortAdjective = month "Augustus" "Aug";
    Sept : ShortAdjective = month "September" ("Sept" \/ "Septemb" \/ "Septembr");
    Oct : ShortAdjective = month "October" ("Oct" \/ "Octob" \/ "Octobr");
    Nov : ShortAdjective = month "November" ("Nov" \/ "Novemb" \/ "Novembr");
    Dec : ShortAdjective = month "December" ("Dec" \/ "Decemb" \/ "Decembr");

    -- Letters: S. P. D., s. v. b. e. e. q. v., Dat. A word of a formula fits nowhere else, so a high weight does no harm.
    @weight 100 @tags "NOUN Case=Acc Gender=Fem Number=Sing"
    salutem : Formula = formula Salutem "salus" (anyCapital "s." \/ anyCapital "sal." \/ anyCapital "salut.");
    @weight 100 @tags "DET Case=Acc Degree=Abs Gender=Fem Number=Sing"
    plurimam : Formula = formula Plurimam "plurimus" (anyCapital "p." \/ anyCapital "plur.");
    @weight 100 @tags "VERB Mood=Ind Number=Sing Person=3 Tense=Pres VerbForm=Fin"
    dicit : Formula = formula Dicit "dico" (anyCapital "d.");
    @tags "SCONJ" si' : Formula = formula Si "si" (anyCapital "s.");
    @tags "VERB Mood=Ind Number=Sing Person=2 Tense=Pres VerbForm=Fin" vales : Formula = formula Vales "valeo" "v.";
    @tags "ADV" bene' : Formula = formula Bene "bene" "b.";
    @tags "AUX Mood=Ind Number=Sing Person=3 Tense=Pres VerbForm=Fin" est : Formula = formula Est "sum" "e.";
    @tags "PRON Case=Nom Number=Sing Person=1 PronType=Prs" ego' : Formula = formula Ego "ego" "e.";
    @tags "ADV" quoque' : Formula = formula Quoque "quoque" "q.";
    @tags "VERB Mood=Ind Number=Sing Person=1 Tense=Pres VerbForm=Fin" valeo' : Formula = formula Valeo "valeo" "v.";
    @tags "VERB Aspect=Perf VerbForm=Part Voice=Pass" datum' : Formula = formula Datum "do" ("Dat." \/ "D.");
    @tags "VERB Aspect=Perf VerbForm=Part Voice=Pass" scriptum' : Formula = formula Datum "scribo" (anyCapital "scr.");
}
