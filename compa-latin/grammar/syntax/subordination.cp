-- Subordinate clauses and infinitives. A finite one is locked, so no word of the main clause gets inside it.
concrete Subordination = {
  include "copula.cp";

  lincat
    -- A finite clause with no subordinator: (dixit) veni; (fac) venias.
    Quotation = { s : Set };
    -- An accusative with infinitive. Either esse or the accusative may be understood.
    Report = { s : Set };
    Oblique = { s : Set };

  oper
    subordinate : Link -> Clause -> Set -> Sub = \link, head, words -> {
      s = words;
      link = link;
      subject = case head.form of {
        Finite (Unsaid p n) => Vacant p n;
        Finite (Implied n _) => Vacant P3 n;
        Finite (Said _ _) | Verbless _ _ _ => Filled;
        _ => skip
      };
      transitive = head.valence == Transitive
    };

    -- The link of a word that does not inflect.
    uninflected : Link -> Link = \link -> case link of { Relative _ _ => skip; _ => link };
    isAdverbial : Link -> Bool = \link -> case link of { Circumstance | Condition | Content => True; _ => False };

    toSub : Bool -> Sub -> Set -> Sub = \allowed, head, words ->
      if allowed then head ** { s = head.s || words } else skip;

    subWithSubject : Sub -> NP -> Sub = \head, np ->
      if np.role == Bare Nom and head.subject == Vacant (personOf np) np.n
      then head ** { s = head.s || np.s; subject = Filled } else skip;

    -- A statement takes the place of the object too.
    withStatement : Bool -> Clause -> Set -> Clause = \allowed, head, words ->
      if allowed and head.complement and not (head.valence == Intransitive)
      then head ** {
        s = head.s || words;
        valence = if head.valence == Passive then Passive else Intransitive;
        complement = False
      } else skip;

    -- An infinitive, a request or a question leaves room for one: te oro ut venias.
    withRequest : Bool -> Clause -> Set -> Clause = \allowed, head, words ->
      if allowed and head.complement then head ** { s = head.s || words; complement = False } else skip;

    withClausalSubject : Bool -> Clause -> Set -> Clause = \allowed, head, words ->
      if allowed and head.complement and not (head.valence == Transitive)
      then head ** {
        s = head.s || words;
        complement = False;
        form = case head.form of {
          Finite (Unsaid P3 Sg | Implied Sg _) => Finite (Said Sg Neut);
          Infinitive | AccInfinitive Sg Neut => AccWithInfinitive;
          _ => skip
        }
      } else skip;

    withLooseSubject : Bool -> Clause -> Set -> Clause = \allowed, head, words -> case head.form of {
      Finite (Unsaid P3 Sg | Implied Sg Neut) =>
        if allowed and (head.valence == Transitive or not head.complement)
        then head ** { s = head.s || words; form = Finite (Said Sg Neut) } else skip;
      _ => skip
    };

  lin
    @role "{introduces}"
    marked (head : Clause) (mark : Subj) : Sub = subordinate (uninflected mark.link) head (mark.s ++ head.s);
    -- si necesse, nisi invitus
    @role "{introduces}"
    @weight 0.1
    markedAdjective (head : AP) (mark : Subj) : Sub =
      if head.c == Nom and mark.link == Condition
      then { s = mark.s ++ head.s; link = Condition; subject = Vacant P3 head.n; transitive = False }
      else skip;

    -- The subordinator is never last, as it comes before the verb. It comes late when these rules add words before it.
    @role "{subject}"
    @weight 0.1
    frontedSubject (head : Sub) (nsubj : NP) : Sub = subWithSubject head nsubj;
    @role "direct object of {verb}"
    @weight 0.1
    frontedObject (head : Sub) (obj : NP) : Sub =
      toSub (head.transitive and obj.role == Bare Acc) head obj.s ** { transitive = False };
    obliqueCase (head : NP) : Oblique = if isOblique head.role then { s = head.s } else skip;
    @role "{oblique}"
    @weight 0.1
    frontedOblique (head : Sub) (obl : Oblique) : Sub = toSub True head obl.s;
    @role "modifies {verb}"
    @weight 0.05
    frontedAdverb (head : Sub) (advmod : AdvP) : Sub =
      if advmod.kind == Manner or advmod.kind == Time then head ** { s = advmod.s ++ head.s } else skip;
    @role "infinitive that completes {verb}"
    @weight 0.05
    frontedInfinitive (head : Sub) (xcomp : Clause) : Sub = toSub (xcomp.form == Infinitive) head xcomp.s;
    -- It may even follow the verb, if the subject or the object is still to come.
    @role "[relation = mark] {introduces} | {subject}"
    @weight 0.02
    verbBeforeMark (head : Clause) (mark : Subj) (nsubj : NP) : Sub =
      if isAdverbial mark.link and isFinite head.form
      then subWithSubject (subordinate mark.link head (head.s ++ mark.s ++ nsubj.s)) (nsubj ** { s = [] })
      else skip;
    @role "[relation = mark] {introduces} | direct object of {verb}"
    @weight 0.02
    verbBeforeMarkAndObject (head : Clause) (mark : Subj) (obj : NP) : Sub =
      if isAdverbial mark.link and head.valence == Transitive and obj.role == Bare Acc
      then subordinate mark.link head (head.s ++ mark.s ++ obj.s) ** { transitive = False } else skip;

    -- quam ut, velut si; quod si
    @role "{introduces}"
    @weight 0.1
    markedAgain (head : Sub) (mark : Subj) : Sub = case <mark.link, head.link> of {
      <Than | Likeness, Circumstance | Condition | Content> => head ** { s = `(mark.s ++ head.s); link = mark.link };
      <Content, Condition> => head ** { s = `(mark.s ++ head.s) };
      _ => skip
    };
    -- The lock would shut out the -que of "cumque venisset, dixit".
    @role "{links}"
    @weight 0.1
    subWithEnclitic (head : Sub) (cc : Conj) : Sub = toSub (cc.position == After) head cc.s;
    -- venisne
    @role "marks a question"
    @weight 0.3
    asked (head : Clause) (discourse : Query) : Sub = subordinate Question head (head.s || discourse.s);

    @role "{adverbial}"
    circumstantialClause (head : Clause) (advcl : Sub) : Clause =
      toClause (advcl.link == Circumstance or advcl.link == Condition) head (`advcl.s);
    @role "{adverbial}"
    purposeOrCause (head : Clause) (advcl : Sub) : Clause = toClause (advcl.link == Content) head (`advcl.s);
    @role "{centre} of a clause with a relative adverb, depends on {verb}"
    @weight 0.5
    clauseOfPlace (head : Clause) (advcl : Sub) : Clause = toClause (advcl.link == Whereabouts) head (`advcl.s);
    -- spes ut veniat; eo quod
    @role "{centre} of a clause that explains {head}"
    @weight 0.1
    nounWithClause (head : NP) (acl : Sub) : NP =
      if acl.link == Content then head ** { s = head.s ++ `acl.s } else skip;
    -- causa cur veniat; ager sicut descriptus est
    @role "{centre} of a clause that explains {head}"
    @weight 0.02
    nounWithQuestion (head : NP) (acl : Sub) : NP =
      if head.nucleus == Common and (acl.link == Question or acl.link == Likeness)
      then head ** { s = head.s ++ `acl.s } else skip;

    quotation (head : Clause) : Quotation = if isFinite head.form then { s = `head.s } else skip;
    report (head : Clause) : Report = case head.form of {
      AccWithInfinitive | AccVerbless Verbal | AccInfinitive _ _ => { s = head.s };
      _ => skip
    };

    -- volo ire; videtur bonus esse
    @role "infinitive that completes {verb}"
    infinitiveComplement (head : Clause) (xcomp : Clause) : Clause = case xcomp.form of {
      Infinitive => withRequest True head xcomp.s;
      NomInfinitive n g => withRequest True head xcomp.s ** { form = described head.form Nom n g };
      AccInfinitive n g => withRequest (head.form == Infinitive) head xcomp.s ** { form = AccInfinitive n g };
      _ => skip
    };
    -- dicit puerum venire; rogat quis veniat; orat ut venias; dixit: veni
    @role "{statement}, depends on {verb}"
    reportedStatement (head : Clause) (ccomp : Report) : Clause = withStatement True head ccomp.s;
    @role "{centre} of {question}, depends on {verb}"
    reportedQuestion (head : Clause) (ccomp : Sub) : Clause = withRequest (ccomp.link == Question) head (`ccomp.s);
    @role "{centre} of {nounClause}, depends on {verb}"
    contentClause (head : Clause) (ccomp : Sub) : Clause = withRequest (ccomp.link == Content) head (`ccomp.s);
    @role "[Mood of finite = Sub] subjunctive with no conjunction, depends on {verb}
      | {centre} of direct speech, depends on {verb}"
    @weight 0.2
    directSpeech (head : Clause) (ccomp : Quotation) : Clause = withStatement True head ccomp.s;

    -- Verse and late prose give these to verbs that have no room for them: venit videre.
    @role "infinitive with {verb}"
    @weight 0.02
    looseInfinitive (head : Clause) (xcomp : Clause) : Clause =
      toClause (xcomp.form == Infinitive and not head.complement) head xcomp.s;
    @role "{statement}, depends on {verb}"
    @weight 0.02
    looseStatement (head : Clause) (ccomp : Report) : Clause = withObject (not head.complement) head ccomp.s;
    @role "{centre} of {question}, depends on {verb}"
    @weight 0.02
    looseQuestion (head : Clause) (ccomp : Sub) : Clause =
      withObject (ccomp.link == Question and not head.complement) head (`ccomp.s);
    @role "{centre} of {nounClause}, depends on {verb}"
    @weight 0.05
    looseContent (head : Clause) (ccomp : Sub) : Clause =
      withObject (ccomp.link == Content and not head.complement) head (`ccomp.s);

    -- errare humanum est; oportet te venire; accidit ut veniret; licet venias
    @role "infinitive as subject of {verb}"
    infinitiveSubject (head : Clause) (csubj : Clause) : Clause =
      withClausalSubject (csubj.form == Infinitive) head csubj.s;
    @role "{statement}, as subject of {verb}"
    reportSubject (head : Clause) (csubj : Report) : Clause = withClausalSubject True head csubj.s;
    @role "{centre} of {nounClause}, as subject of {verb}"
    clauseSubject (head : Clause) (csubj : Sub) : Clause =
      withClausalSubject (csubj.link == Content or csubj.link == Question) head (`csubj.s);
    @role "{centre} of a clause that is the subject of {verb}"
    @weight 0.1
    quotationSubject (head : Clause) (csubj : Quotation) : Clause = case head.form of {
      Finite (Unsaid P3 Sg | Implied Sg Neut) => withClausalSubject (head.valence == Intransitive) head csubj.s;
      _ => skip
    };
    -- Later prose uses many more verbs impersonally: patet quod venit; sequitur deum esse; ostendi potest quod est.
    @role "{centre} of {nounClause}, as subject of {verb}"
    @weight 0.3
    looseClauseSubject (head : Clause) (csubj : Sub) : Clause =
      withLooseSubject (csubj.link == Content or csubj.link == Question) head (`csubj.s);
    @role "{statement}, as subject of {verb}"
    @weight 0.05
    looseReportSubject (head : Clause) (csubj : Report) : Clause = withLooseSubject True head csubj.s;
    @role "infinitive as subject of {verb}"
    @weight 0.05
    looseInfinitiveSubject (head : Clause) (csubj : Clause) : Clause =
      withLooseSubject (csubj.form == Infinitive) head csubj.s;
    -- iuvat me ire
    @role "infinitive as subject of {verb}"
    @weight 0.2
    infinitiveSubjectAndObject (head : Clause) (csubj : Clause) : Clause =
      if head.form == Finite (Unsaid P3 Sg) and head.valence == Transitive and csubj.form == Infinitive
      then withRequest True head csubj.s ** { form = Finite (Said Sg Neut) } else skip;
    -- difficile dicere; tempus abire
    @role "infinitive as subject of {verb}"
    @weight 0.2
    adjectiveWithInfinitive (head : AP) (csubj : Clause) : Clause =
      if head.c == Nom and head.n == Sg and head.g == Neut and csubj.form == Infinitive
      then nominal (Verbless Nominal Sg Neut) (head.s || csubj.s) else skip;
    @role "infinitive as subject of {verb}"
    @weight 0.05
    nounWithInfinitive (head : NP) (csubj : Clause) : Clause =
      if head.role == Bare Nom and head.n == Sg and head.g == Neut and csubj.form == Infinitive
      then nominal (Verbless Nominal Sg Neut) (head.s || csubj.s) else skip;
}
