-- What a word does, in the terms of a school grammar. Each rule gives its dependents a `@role`; here are the wordings
-- that rules share, and those of the bare relations, for a word that no rule has attached.
concrete FunctionTerms = {
  include "forms.cp";

  terms
    function = "{ownRole}; refers to {antecedent} | {ownRole}, {use} | {ownRole}";
    -- Only some rules have a `@use`.
    use = "[not this]";

    -- The trees make a predicate the head of its copula. At school it is the copula that is the verb of the clause.
    ownRole = "[this.cop] {predicate} | with {this.aux}, {role} | {role}";
    predicate = "governed by {this.case}, goes with {this.cop}
      | [Case = Gen, Abl] predicate {case} with {this.cop}
      | [Case = Dat, Loc] {case} with {this.cop}
      | [upos = ADJ] predicate adjective with {this.cop}
      | [upos = NOUN, PROPN] predicate noun with {this.cop}
      | predicate with {this.cop}";
    ownVerb = "{this.cop} | {this} {this.aux} | {this}";
    verb = "{ownVerb of head}";
    -- The word that has a clause's person and mood.
    finite = "{this.cop} | {this.aux} | {this}";
    centre = "[upos of finite = VERB, AUX] verb | predicate";
    main = "[VerbForm of finite = Fin] main verb
      | [VerbForm of finite = Inf] [Case of this.nsubj = Nom] historic infinitive
      | [VerbForm of finite = Inf] [Case of this.nsubj = Acc] infinitive of an indirect statement
      | [VerbForm of finite = Inf] main verb, an infinitive
      | [VerbForm = Part] [Case = Acc] [this.nsubj] verb of an indirect statement, with esse understood
      | [VerbForm = Part] [Case = Nom] [this.nsubj] main verb, with a form of esse understood
      | [this.nsubj] predicate, with no verb
      | chief word of the sentence";

    subject = "[upos of head.mark = ADP] governed by {head.mark}, together with {head}
      | [Case = Gen] [isGerundive of head] genitive, together with the gerundive {head}
      | [Case = Abl] subject of the ablative absolute with {head}
      | [Case = Acc] accusative subject of {verb}
      | subject of {verb}";
    absolute = "ablative absolute with {this.nsubj} | ablative absolute";
    dativeRole = "[frame of head = Giving, Saying] indirect object of {verb}
      | [frame of head = WithDat] dative object of {verb}
      | dative with {verb}";
    oblique = "governed by {this.case}, goes with {verb}
      | [Case = Dat] {dativeRole}
      | [Case = Loc] place where, with {verb}
      | {case} with {verb}";
    attribute = "[concord] agrees with {head} | describes {head}";
    predicative = "predicative with {verb}, agrees with {described} | predicative with {verb}";
    complement = "predicate with {verb}, said of {described} | predicate with {verb}";
    governs = "governs {head.nsubj} {head} | governs {head}";
    introduces = "[upos = ADP] {governs} | introduces the clause of {verb}";
    compares = "introduces the comparison with {head}";
    links = "[relation of head = conj] joins {head} to {head.head}
      | [head.conj] [position = Correlative, After] looks ahead from {head} to {head.conj}
      | [not head.head] links the sentence to what goes before
      | introduces {head}";
    auxiliary = "[isGerundive of head] makes the passive periphrastic with {head}: obligation
      | [Aspect of head = Prosp] [VerbForm = Inf] makes the future infinitive with {head}
      | [Aspect of head = Prosp] makes the active periphrastic with {head}: about to
      | [Aspect of head = Perf] makes the {compoundTense} {mood?} {compoundVoice?} with {head}
      | [Aspect of head = Perf] [VerbForm = Inf] [stemTense = present]
        makes the perfect {compoundVoice?} infinitive with {head}
      | auxiliary verb with {head}";
    compoundTense = "[Tense = Pres] perfect | [tense = imperfect] pluperfect | [tense = future] future perfect";
    compoundVoice = "[voice of head = passive] passive";

    -- A later member does what the first does.
    joined = "[upos of finite = VERB, AUX] [VerbForm of finite == VerbForm of headFinite] [not Case of finite]
        {clauseRole of head}, joined to {verb}
      | governed by {this.case}, joined to {head}
      | [this.orphan] joined to {verb}, with the verb understood
      | [Case == Case of head] [not this.nsubj] [not this.cop] {phraseRole of head}, joined to {head}
      | joined to {verb}";
    headFinite = "{finite of head}";
    clauseRole = "[relation = conj] {clauseRole of head} | {role}";
    phraseRole = "[relation = conj] [not this.case] {phraseRole of head} | [this.cop] {predicate} | {role}";

    adverbial = "{centre} of {clauseKind}, depends on {verb}";
    clauseKind = "[link of this.mark = Condition] a conditional clause
      | [lemma of this.mark = postquam, posteaquam, antequam, priusquam, ubi, simul, simulac, donec, quoad, quamdiu,
         quotiens, quotienscumque, quandocumque] a temporal clause
      | [lemma of this.mark = quamquam, quamvis, etsi, etiamsi, tametsi, licet] a concessive clause
      | [lemma of this.mark = quia, quoniam, quandoquidem, quod] a causal clause
      | [lemma of this.mark = ut] [Mood of finite = Sub] a clause of purpose or result
      | [lemma of this.mark = ne, quo] [Mood of finite = Sub] a purpose clause
      | a clause with {this.mark}
      | an adverbial clause";
    nounClause = "[link of this.mark = Question] {question}
      | [lemma of this.mark = ut, ne] [frame of head = Urging] an indirect command
      | a noun clause with {this.mark}
      | {question}";
    question = "[Mood of finite = Sub] an indirect question | a question";
    statement = "[VerbForm of finite = Inf] infinitive of an indirect statement
      | verb of an indirect statement, with esse understood";
    comparison = "[VerbForm of finite = Fin] verb of a clause of comparison | second term of a comparison";
    verbalPhrase = "[VerbForm = Conv] supine of purpose
      | [lemma of this.mark = ad] {verbal} of purpose after {this.mark}
      | {verbal} after {this.mark}";
    verbal = "[isGerund] gerund | [isGerundive] gerundive | participle";

    -- The words that a word agrees with. Each is checked, as a bare relation promises nothing.
    agrees = "{noun?} {antecedent?} {finiteOfSubject?} {predicateOfSubject?} {sharedSubject?}";
    concord = "[Case == Case of head] [Number == Number of head] [Gender == Gender of head]
      | [Case == Case of head] [Number == Number of head] [not Gender of head]
      | [Case == Case of head] [Number = Plur] [head.conj]";
    isAdjectival = "[upos = ADJ, DET, NUM] | [VerbForm = Part] [not isGerund]";
    noun = "[relation = amod, det, nummod] [concord] {head}
      | [relation = acl, nmod] [VerbForm = Part] [not isGerund] [not this.nsubj] [concord] {head}
      | [relation = appos, flat*] [Case == Case of head] {head}
      | [relation = advcl, advcl:pred, xcomp] [isAdjectival] [not this.nsubj] {described}
      | [relation = conj] [isAdjectival] [not this.nsubj] [concord] {nounOfMember of head}";
    nounOfMember = "{noun} | [isAdjectival] [Case == Case of this.nsubj] {this.nsubj}";
    described = "[Case == Case of head.obj] [Number == Number of head.obj] {head.obj}
      | [Case == Case of head.nsubj] [Number == Number of head.nsubj] {head.nsubj}";
    finiteOfSubject = "[isSubjectOfFinite] [Number == Number of headFinite] {headFinite}
      | [isSubjectOfFinite] [this.conj] {headFinite}";
    isSubjectOfFinite = "[relation = nsubj*] [Case = Nom] [VerbForm of headFinite = Fin]";
    predicateOfSubject = "[relation = nsubj*] [isAdjectival of head] [Case == Case of head] {head}";
    sharedSubject = "[relation = conj] [not this.nsubj] [Person = 3] [VerbForm = Fin]
      [Number == Number of head.nsubj] {head.nsubj}";
    antecedent = "[PronType = Rel] [Gender == Gender of relativeHead] [Number == Number of relativeHead]
      {relativeHead}";
    relativeHead = "[relation = acl:relcl] {head}
      | [relation = nsubj*, obj, obl*, nmod, xcomp, ccomp, conj] {relativeHead of head}";

    -- In a list of the relations there is no word, so no lemma, and the last alternative is the name.
    "root" = "[lemma] {main} | main verb or predicate";
    "nsubj" = "{subject}";
    "nsubj:pass" = "[lemma] {subject} | subject of the passive {head}";
    "csubj" = "[VerbForm of finite = Inf] infinitive as subject of {verb} | heads the subject clause of {verb}";
    "obj" = "direct object of {verb}";
    "iobj" = "indirect object of {verb}";
    "obl" = "{oblique} | ablative or prepositional phrase with {head}";
    "obl:arg" = "{oblique} | indirect object of {head}";
    "obl:agent" = "agent of {verb}";
    "vocative" = "direct address";
    "ccomp" = "[VerbForm of finite = Inf] {statement}, depends on {verb} | heads the object clause of {verb}";
    "xcomp" = "[VerbForm of finite = Inf] infinitive that completes {verb} | [Case] {complement} | completes {verb}";
    "advcl" = "[upos of this.mark = ADP] {verbalPhrase}, goes with {verb}
      | [VerbForm of finite = Part] {verbal} with {verb}
      | [lemma] {adverbial}
      | adverbial clause with {head}";
    "advcl:abs" = "{absolute}";
    "advcl:cmp" = "{comparison} with {head}";
    "advcl:pred" = "{predicative}";
    "advcl:relcl" = "heads a relative clause on the whole clause of {verb}";
    "advmod" = "[lemma] modifies {verb} | adverb with {head}";
    "advmod:emph" = "emphasises {head}";
    "advmod:lmod" = "adverb of place with {verb}";
    "advmod:tmod" = "adverb of time with {verb}";
    "advmod:neg" = "negates {verb}";
    "discourse" = "[upos = INTJ] exclamation | particle in the clause of {verb}";
    "aux" = "{auxiliary}";
    "aux:pass" = "[lemma] {auxiliary} | auxiliary verb of the passive {head}";
    "cop" = "[lemma] {role of head} | linking verb with {head}";
    "mark" = "{introduces}";
    "case" = "[lemma] governs {head} | preposition of {head}";
    "nmod" = "governed by {this.case}, describes {head} | {case} with {head}
      | genitive or prepositional phrase with {head}";
    "appos" = "in apposition to {head}";
    "amod" = "[lemma] {attribute} | adjective with {head}";
    "det" = "[lemma] {attribute} | pronominal adjective with {head}";
    "nummod" = "[concord] agrees with {head} | numeral with {head}";
    "acl" = "[isGerund] gerund with {head} | [VerbForm of finite = Part] [concord] agrees with {head}
      | [lemma] {centre} of a clause that describes {head} | participle or clause with {head}";
    "acl:relcl" = "[lemma] {centre} of a relative clause on {head} | relative clause on {head}";
    "conj" = "{joined}";
    "cc" = "[lemma] {links} | conjunction before {head}";
    "fixed" = "makes a set phrase with {head}";
    "flat" = "makes one name or number with {head}";
    "flat:name" = "makes one name with {head}";
    "orphan" = "goes with {head}, with the verb understood";
    "parataxis" = "[lemma] {centre} of a clause set beside {verb} | clause set beside {head}";
    "dislocated" = "stands outside the clause of {verb}";
    "dep" = "goes with {head}";
    "punct" = "punctuation after or before {head}";
}
