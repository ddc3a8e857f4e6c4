-- What form a word is, in the terms of a school grammar. They go by its features, so they fit a user's corrections too.
concrete FormTerms = {
  terms
    form = "[VerbForm = Fin] {person} {number} {tense?} {mood?} {voice?}
      | [VerbForm = Inf] {stemTense?} {voice?} infinitive
      | [VerbForm = Conv, Sup] supine, {case}
      | [isGerund] gerund, {case}
      | [isGerundive] gerundive, {declined}
      | [VerbForm = Part] {participle}, {declined}
      | [VerbForm = Part] {participle}
      | [upos = NOUN, PROPN] {case} {number?}
      | {declined}, {degree}
      | {declined}
      | {degree?} {partOfSpeech}";

    declined = "{case} {number?} {gender?}";
    case = "[Case = Nom] nominative | [Case = Gen] genitive | [Case = Dat] dative | [Case = Acc] accusative
      | [Case = Abl] ablative | [Case = Voc] vocative | [Case = Loc] locative";
    number = "[Number = Sing] singular | [Number = Plur] plural";
    gender = "[Gender = Masc] masculine | [Gender = Fem] feminine | [Gender = Neut] neuter";
    degree = "[Degree = Cmp] comparative | [Degree = Abs, Sup] superlative";

    person = "[Person = 1] 1st person | [Person = 2] 2nd person | [Person = 3] 3rd person";
    tense = "[Tense = Pres] present | [Tense = Pqp] pluperfect
      | [Tense = Past] [Aspect = Imp] imperfect | [Tense = Past] perfect
      | [Tense = Fut] [Aspect = Perf] future perfect | [Tense = Fut] future";
    -- The indicative goes without saying.
    mood = "[Mood = Sub] subjunctive | [Mood = Imp] imperative";
    voice = "[lemma = *or] deponent | [lemma = *sum] | [Voice = Act] active | [Voice = Pass] passive";

    stemTense = "[Aspect = Prosp] future | [lemma = *sum] [this = *fore, Fore, FORE] future
      | [Aspect = Perf] perfect | [Aspect = Imp] present";
    participle = "[Aspect = Perf] [Voice = Act] perfect deponent participle
      | [Aspect = Perf] perfect {voice?} participle
      | {stemTense?} participle";
    -- The treebanks tag a gerund as a gerundive.
    isGerund = "[VerbForm = Ger] | [path = s Ger *] [Aspect = Prosp] [Gender = Neut] [Number = Sing]";
    isGerundive = "[VerbForm = Gdv] | [not isGerund] [VerbForm = Part] [Aspect = Prosp] [Voice = Pass]";

    partOfSpeech = "[upos = ADV] adverb | [upos = PART] [Polarity = Neg] adverb | [upos = PART] particle
      | [upos = ADP] preposition | [upos = CCONJ] conjunction | [upos = SCONJ] subordinating conjunction
      | [upos = INTJ] interjection | [upos = NUM] numeral | [upos = ADJ, DET] adjective | [upos = PRON] pronoun
      | [upos = NOUN, PROPN] noun | [upos = VERB, AUX] verb";
}
