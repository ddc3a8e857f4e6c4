-- How a dictionary lists a word. The heading is made from the entry's own forms, so new words get one too.
concrete Headings = {
  terms
    heading = "[category = N, PN] {nounHeading}
      | [category = V, Copula] {verbHeading}
      | [category = A, Det, Pron, Num, Wh, Tenth] {adjectiveHeading}
      | [category = Personal] {s Nom}, {s Gen}
      | [category = Prep] [c = Acc] {s} + acc.
      | [category = Prep] [c = Abl] {s} + abl.
      | [category = Conj, Query] {s}";

    -- rex, regis m.; castra, castrorum n. pl.
    nounHeading = "[s Sg Nom == s Sg Gen] [s Sg Nom == s Sg Abl] {s Sg Nom} {genderMark} (indeclinable)
      | {s Sg Nom}, {s Sg Gen} {genderMark}
      | [not s Sg Nom] {s Pl Nom}, {s Pl Gen} {genderMark} pl.
      | {lemma} {genderMark}";
    genderMark = "[g = Masc] m. | [g = Fem] f. | [g = Neut] n. | [g = Masc/Fem] m./f. |";

    -- sequor, sequi, secutus sum; rego, regere, rexi, rectum; licet, licere, licuit; memini, meminisse
    verbHeading = "[perfect = Act] {firstPart}, {s Inf Act}, {s Part PerfPart Sg Masc Nom} sum
      | {firstPart}, {secondPart}, {thirdPart}, {fourthPart}
      | {firstPart}, {secondPart}, {s FinPerfect Perf Sg P1}
      | {firstPart}, {s Inf Act}
      | {s Fin Act Pres Sg P3}, {s Inf Act}, {s FinPerfect Perf Sg P3}
      | {s Fin Act Pres Sg P3}, {s Inf Act}
      | {s FinPerfect Perf Sg P1}, {s PerfInf}
      | {lemma} (defective)";
    firstPart = "{s Fin Act Pres Sg P1}";
    secondPart = "{s Inf Act} | —";
    thirdPart = "{s FinPerfect Perf Sg P1} | —";
    fourthPart = "{s Part PerfPart Sg Neut Nom} | {s Part FutPart Sg Masc Nom}";

    -- altus, alta, altum; fortis, forte; ingens, ingentis; saepe, saepius, saepissime
    adjectiveHeading = "[masculine == neuter] [masculine == genitive] {masculine} (indeclinable)
      | [masculine == feminine] [masculine == neuter] {masculine}, {genitive}
      | [masculine == feminine] {masculine}, {neuter}
      | {masculine}, {feminine}, {neuter}
      | {masculine}, {neuter}
      | {masculine}, {genitive}
      | {s Adverbial Positive}, {s Adverbial Comparative}, {s Adverbial Superlative}";
    masculine = "{s Sg Masc Nom} | {s Pl Masc Nom}
      | {s Adjectival Positive Sg Masc Nom} | {s Adjectival Positive Pl Masc Nom}
      | {s Adjectival Comparative Sg Masc Nom} | {s Adjectival Superlative Sg Masc Nom}";
    feminine = "{s Sg Fem Nom} | {s Pl Fem Nom}
      | {s Adjectival Positive Sg Fem Nom} | {s Adjectival Positive Pl Fem Nom}
      | {s Adjectival Comparative Sg Fem Nom} | {s Adjectival Superlative Sg Fem Nom}";
    neuter = "{s Sg Neut Nom} | {s Pl Neut Nom}
      | {s Adjectival Positive Sg Neut Nom} | {s Adjectival Positive Pl Neut Nom}
      | {s Adjectival Comparative Sg Neut Nom} | {s Adjectival Superlative Sg Neut Nom}";
    genitive = "{s Sg Masc Gen} | {s Pl Masc Gen}
      | {s Adjectival Positive Sg Masc Gen} | {s Adjectival Positive Pl Masc Gen}
      | {s Adjectival Comparative Sg Masc Gen} | {s Adjectival Superlative Sg Masc Gen}";
}
