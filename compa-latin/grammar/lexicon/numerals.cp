-- Cardinal, ordinal and distributive numerals. The numeral adverbs are with the other adverbs.
concrete Numerals = {
  include "../morphology/pronouns.cp";

  lin
    unus : Num = pronominal "unus" "unum" "un";
    duo : Num = dual "du";
    tres : Num = irregularPronoun noCases noCases none (iPlural "tr") (iPlural "tr") "tria";

    quattuor : Cardinal = cardinal ("quattuor" \/ "quatuor");
    quinque : Cardinal = cardinal "quinque";
    sex : Cardinal = cardinal "sex";
    septem : Cardinal = cardinal "septem";
    octo : Cardinal = cardinal "octo";
    novem : Cardinal = cardinal "novem";
    decem : Cardinal = cardinal "decem";
    undecim : Cardinal = cardinal "undecim";
    duodecim : Cardinal = cardinal "duodecim";
    tredecim : Cardinal = cardinal "tredecim";
    quattuordecim : Cardinal = cardinal "quattuordecim";
    quindecim : Cardinal = cardinal "quindecim";
    sedecim : Cardinal = cardinal "sedecim";
    septendecim : Cardinal = cardinal "septendecim";
    duodeviginti : Cardinal = cardinal "duodeviginti";
    undeviginti : Cardinal = cardinal "undeviginti";
    viginti : Cardinal = cardinal "viginti";
    duodetriginta : Cardinal = cardinal "duodetriginta";
    undetriginta : Cardinal = cardinal "undetriginta";
    triginta : Cardinal = cardinal "triginta";
    quadraginta : Cardinal = cardinal "quadraginta";
    quinquaginta : Cardinal = cardinal "quinquaginta";
    sexaginta : Cardinal = cardinal "sexaginta";
    septuaginta : Cardinal = cardinal "septuaginta";
    octoginta : Cardinal = cardinal "octoginta";
    nonaginta : Cardinal = cardinal "nonaginta";
    centum : Cardinal = cardinal "centum";
    mille : Cardinal = cardinal "mille";
    ducenti : Num = hundreds "ducenti";
    trecenti : Num = hundreds "trecenti";
    quadringenti : Num = hundreds "quadringenti";
    quingenti : Num = hundreds "quingenti";
    sescenti : Num = hundreds "sescenti";
    sexcenti : Num = hundreds "sexcenti";
    septingenti : Num = hundreds "septingenti";
    octingenti : Num = hundreds "octingenti";
    nongenti : Num = hundreds "nongenti";
    @tags "NUM NumForm=Word NumType=Card"
    milia : N = extent (declension (cases "mille" none none "mille" none)
      ((iDeclension none ("mil" \/ "mill") Neut).s ! Pl) Neut);

    @tags "NumType=Ord" primus : A = plain "primus";
    @tags "NumType=Ord" tertius : A = plain "tertius";
    @tags "NumType=Ord" quartus : A = plain "quartus";
    @tags "NumType=Ord" quintus : A = plain "quintus";
    @tags "NumType=Ord" sextus : A = plain "sextus";
    @tags "NumType=Ord" septimus : A = plain "septimus";
    @tags "NumType=Ord" octavus : A = plain "octavus";
    @tags "NumType=Ord" nonus : A = plain "nonus";
    @tags "NumType=Ord" decimus : A = plain "decimus";
    @tags "NumType=Ord" undecimus : A = plain "undecimus";
    @tags "NumType=Ord" duodecimus : A = plain "duodecimus";
    @tags "NumType=Ord" duodevicesimus : A = plain "duodevicesimus";
    @tags "NumType=Ord" undevicesimus : A = plain "undevicesimus";
    @tags "NumType=Ord" vicesimus : A = plain "vicesimus";
    @tags "NumType=Ord" vicensimus : A = plain "vicensimus";
    @tags "NumType=Ord" tricesimus : A = plain "tricesimus";
    @tags "NumType=Ord" tricensimus : A = plain "tricensimus";
    @tags "NumType=Ord" quadragesimus : A = plain "quadragesimus";
    @tags "NumType=Ord" quadragensimus : A = plain "quadragensimus";
    @tags "NumType=Ord" quinquagesimus : A = plain "quinquagesimus";
    @tags "NumType=Ord" sexagesimus : A = plain "sexagesimus";
    @tags "NumType=Ord" septuagesimus : A = plain "septuagesimus";
    @tags "NumType=Ord" octogesimus : A = plain "octogesimus";
    @tags "NumType=Ord" nonagesimus : A = plain "nonagesimus";
    @tags "NumType=Ord" centesimus : A = plain "centesimus";
    @tags "NumType=Ord" ducentesimus : A = plain "ducentesimus";
    @tags "NumType=Ord" millesimus : A = plain "millesimus";

    @tags "NumType=Dist" singuli : A = adjectiveUnder "singulus" (distributive "singuli");
    @tags "NumType=Dist" bini : A = distributive "bini";
    @tags "NumType=Dist" terni : A = distributive "terni";
    @tags "NumType=Dist" trini : A = distributive "trini";
    @tags "NumType=Dist" quaterni : A = distributive "quaterni";
    @tags "NumType=Dist" quini : A = distributive "quini";
    @tags "NumType=Dist" seni : A = distributive "seni";
    @tags "NumType=Dist" septeni : A = distributive "septeni";
    @tags "NumType=Dist" octoni : A = distributive "octoni";
    @tags "NumType=Dist" noveni : A = distributive "noveni";
    @tags "NumType=Dist" deni : A = distributive "deni";
    @tags "NumType=Dist" duodeni : A = distributive "duodeni";
    @tags "NumType=Dist" viceni : A = distributive "viceni";
    @tags "NumType=Dist" triceni : A = distributive "triceni";
    @tags "NumType=Dist" quadrageni : A = distributive "quadrageni";
    @tags "NumType=Dist" quinquageni : A = distributive "quinquageni";
    @tags "NumType=Dist" sexageni : A = distributive "sexageni";
    @tags "NumType=Dist" centeni : A = distributive "centeni";
    @tags "NumType=Dist" duceni : A = distributive "duceni";
    @tags "NumType=Dist" treceni : A = distributive "treceni";
    @tags "NumType=Dist" quadringeni : A = distributive "quadringeni";
    @tags "NumType=Dist" quingeni : A = distributive "quingeni";
}
