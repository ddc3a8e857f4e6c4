-- Cardinal, ordinal and distributive numerals. The numeral adverbs are with the other adverbs.
concrete Numerals = {
  include "../morphology/pronouns.cp";

  lin
    @gloss "one, single, alone" unus : Num = pronominal "unus" "unum" "un";
    @gloss "two" duo : Num = dual "du";
    @gloss "three" tres : Num = irregularPronoun noCases noCases none (iPlural "tr") (iPlural "tr") "tria";

    @gloss "four" quattuor : Cardinal = cardinal ("quattuor" \/ "quatuor");
    @gloss "five" quinque : Cardinal = cardinal "quinque";
    @gloss "six" sex : Cardinal = cardinal "sex";
    @gloss "seven" septem : Cardinal = cardinal "septem";
    @gloss "eight" octo : Cardinal = cardinal "octo";
    @gloss "nine" novem : Cardinal = cardinal "novem";
    @gloss "ten" decem : Cardinal = cardinal "decem";
    @gloss "eleven" undecim : Cardinal = cardinal "undecim";
    @gloss "twelve" duodecim : Cardinal = cardinal "duodecim";
    @gloss "thirteen" tredecim : Cardinal = cardinal "tredecim";
    @gloss "fourteen" quattuordecim : Cardinal = cardinal "quattuordecim";
    @gloss "fifteen" quindecim : Cardinal = cardinal "quindecim";
    @gloss "sixteen" sedecim : Cardinal = cardinal "sedecim";
    @gloss "seventeen" septendecim : Cardinal = cardinal "septendecim";
    @gloss "eighteen" duodeviginti : Cardinal = cardinal "duodeviginti";
    @gloss "nineteen" undeviginti : Cardinal = cardinal "undeviginti";
    @gloss "twenty" viginti : Cardinal = cardinal "viginti";
    @gloss "twenty-eight" duodetriginta : Cardinal = cardinal "duodetriginta";
    @gloss "twenty-nine" undetriginta : Cardinal = cardinal "undetriginta";
    @gloss "thirty" triginta : Cardinal = cardinal "triginta";
    @gloss "forty" quadraginta : Cardinal = cardinal "quadraginta";
    @gloss "fifty" quinquaginta : Cardinal = cardinal "quinquaginta";
    @gloss "sixty" sexaginta : Cardinal = cardinal "sexaginta";
    @gloss "seventy" septuaginta : Cardinal = cardinal "septuaginta";
    @gloss "eighty" octoginta : Cardinal = cardinal "octoginta";
    @gloss "ninety" nonaginta : Cardinal = cardinal "nonaginta";
    @gloss "hundred" centum : Cardinal = cardinal "centum";
    @gloss "thousand" mille : Cardinal = cardinal "mille";
    @gloss "two hundred" ducenti : Num = hundreds "ducenti";
    @gloss "three hundred" trecenti : Num = hundreds "trecenti";
    @gloss "four hundred" quadringenti : Num = hundreds "quadringenti";
    @gloss "five hundred" quingenti : Num = hundreds "quingenti";
    @gloss "six hundred, countless" sescenti : Num = hundreds "sescenti";
    @gloss "six hundred, countless" sexcenti : Num = hundreds "sexcenti";
    @gloss "seven hundred" septingenti : Num = hundreds "septingenti";
    @gloss "eight hundred" octingenti : Num = hundreds "octingenti";
    @gloss "nine hundred" nongenti : Num = hundreds "nongenti";
    @tags "NUM NumForm=Word NumType=Card"
    @gloss "thousands, miles" @heading "milia, milium n. pl."
    milia : N = extent (declension (cases "mille" none none "mille" none)
      ((iDeclension none ("mil" \/ "mill") Neut).s ! Pl) Neut);

    @tags "NumType=Ord" @gloss "first, foremost" primus : A = plain "primus";
    @tags "NumType=Ord" @gloss "third" tertius : A = plain "tertius";
    @tags "NumType=Ord" @gloss "fourth" quartus : A = plain "quartus";
    @tags "NumType=Ord" @gloss "fifth" quintus : A = plain "quintus";
    @tags "NumType=Ord" @gloss "sixth" sextus : A = plain "sextus";
    @tags "NumType=Ord" @gloss "seventh" septimus : A = plain "septimus";
    @tags "NumType=Ord" @gloss "eighth" octavus : A = plain "octavus";
    @tags "NumType=Ord" @gloss "ninth" nonus : A = plain "nonus";
    @tags "NumType=Ord" @gloss "tenth" decimus : A = plain "decimus";
    @tags "NumType=Ord" @gloss "eleventh" undecimus : A = plain "undecimus";
    @tags "NumType=Ord" @gloss "twelfth" duodecimus : A = plain "duodecimus";
    @tags "NumType=Ord" @gloss "eighteenth" duodevicesimus : A = plain "duodevicesimus";
    @tags "NumType=Ord" @gloss "nineteenth" undevicesimus : A = plain "undevicesimus";
    @tags "NumType=Ord" @gloss "twentieth" vicesimus : A = plain "vicesimus";
    @tags "NumType=Ord" @gloss "twentieth" vicensimus : A = plain "vicensimus";
    @tags "NumType=Ord" @gloss "thirtieth" tricesimus : A = plain "tricesimus";
    @tags "NumType=Ord" @gloss "thirtieth" tricensimus : A = plain "tricensimus";
    @tags "NumType=Ord" @gloss "fortieth" quadragesimus : A = plain "quadragesimus";
    @tags "NumType=Ord" @gloss "fortieth" quadragensimus : A = plain "quadragensimus";
    @tags "NumType=Ord" @gloss "fiftieth" quinquagesimus : A = plain "quinquagesimus";
    @tags "NumType=Ord" @gloss "sixtieth" sexagesimus : A = plain "sexagesimus";
    @tags "NumType=Ord" @gloss "seventieth" septuagesimus : A = plain "septuagesimus";
    @tags "NumType=Ord" @gloss "eightieth" octogesimus : A = plain "octogesimus";
    @tags "NumType=Ord" @gloss "ninetieth" nonagesimus : A = plain "nonagesimus";
    @tags "NumType=Ord" @gloss "hundredth" centesimus : A = plain "centesimus";
    @tags "NumType=Ord" @gloss "two-hundredth" ducentesimus : A = plain "ducentesimus";
    @tags "NumType=Ord" @gloss "thousandth" millesimus : A = plain "millesimus";

    @tags "NumType=Dist" @gloss "one each, individual, one by one"
    @heading "singuli, singulae, singula" singuli : A = adjectiveUnder "singulus" (distributive "singuli");
    @tags "NumType=Dist" @gloss "two each, pair of" bini : A = distributive "bini";
    @tags "NumType=Dist" @gloss "three each, three at a time" terni : A = distributive "terni";
    @tags "NumType=Dist" @gloss "three, three each, triple" trini : A = distributive "trini";
    @tags "NumType=Dist" @gloss "four each" quaterni : A = distributive "quaterni";
    @tags "NumType=Dist" @gloss "five each" quini : A = distributive "quini";
    @tags "NumType=Dist" @gloss "six each" seni : A = distributive "seni";
    @tags "NumType=Dist" @gloss "seven each" septeni : A = distributive "septeni";
    @tags "NumType=Dist" @gloss "eight each" octoni : A = distributive "octoni";
    @tags "NumType=Dist" @gloss "nine each" noveni : A = distributive "noveni";
    @tags "NumType=Dist" @gloss "ten each" deni : A = distributive "deni";
    @tags "NumType=Dist" @gloss "twelve each" duodeni : A = distributive "duodeni";
    @tags "NumType=Dist" @gloss "twenty each" viceni : A = distributive "viceni";
    @tags "NumType=Dist" @gloss "thirty each" triceni : A = distributive "triceni";
    @tags "NumType=Dist" @gloss "forty each" quadrageni : A = distributive "quadrageni";
    @tags "NumType=Dist" @gloss "fifty each" quinquageni : A = distributive "quinquageni";
    @tags "NumType=Dist" @gloss "sixty each" sexageni : A = distributive "sexageni";
    @tags "NumType=Dist" @gloss "a hundred each" centeni : A = distributive "centeni";
    @tags "NumType=Dist" @gloss "two hundred each" duceni : A = distributive "duceni";
    @tags "NumType=Dist" @gloss "three hundred each" treceni : A = distributive "treceni";
    @tags "NumType=Dist" @gloss "four hundred each" quadringeni : A = distributive "quadringeni";
    @tags "NumType=Dist" @gloss "five hundred each" quingeni : A = distributive "quingeni";
}
