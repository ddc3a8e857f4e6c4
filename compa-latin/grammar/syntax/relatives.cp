-- Relative clauses and questions. The relative or interrogative word is added last and in front, like a
-- subordinator, and gives the clause its `link`.
concrete Relatives = {
  include "subordination.cp";

  lincat
    -- The word alone (quem, in quo), or a group around its genitive (cuius pater), which may be split.
    WhP = { s : Set; role : Role; n : Number; g : Gender; link : Link; group : Bool };
    WhOblique = { s : Set; link : Link; group : Bool };
    -- An infinitive that holds the word: quem videre (volo), quem venisse (dicunt).
    WhInfinitive = { s : Set; link : Link; hasSubject : Bool };
    ObjectPredicate = { s : Set; n : Number };

  oper
    -- The link of a relative or an interrogative pronoun.
    inflected : Link -> Link = \link -> case link of { Relative _ _ | Question => link; _ => skip };

    opened : WhOblique -> Clause -> Sub = \wh', head ->
      subordinate (inflected wh'.link) head (if wh'.group then wh'.s || head.s else wh'.s ++ head.s);

    -- A relative takes the person of its antecedent: ego qui sum.
    openedBySubject : WhP -> Clause -> Sub = \wh', head ->
      let agreeing = case head.form of {
        Finite (Unsaid p n) => n == wh'.n and (p == P3 or (isRelative wh'.link and not wh'.group));
        Finite (Implied n g) => n == wh'.n and g == wh'.g;
        _ => False
      } in if wh'.role == Bare Nom and agreeing then opened wh' head ** { subject = Filled } else skip;

    whInfinitive : Bool -> WhOblique -> Clause -> WhInfinitive = \allowed, wh', head ->
      if allowed then {
        s = wh'.s ++ head.s;
        link = inflected wh'.link;
        hasSubject = case head.form of {
          Infinitive => False;
          AccWithInfinitive | AccVerbless Verbal => True;
          _ => skip
        }
      } else skip;

    -- In "quae cum ita sint" the relative only ties the sentence to the one before.
    connecting : WhOblique -> Sub -> Sub = \wh', head -> case <head.link, wh'.link> of {
      <Circumstance | Condition | Content, Relative _ _> => head ** { s = wh'.s ++ head.s };
      _ => skip
    };

    whCopular : Link -> Set -> Copula -> Number -> Person -> Sub = \link, words, esse, n, p ->
      { s = words ++ finiteForm esse.s Act n p; link = link; subject = Vacant p n; transitive = False };

    isRelative : Link -> Bool = \link -> case link of { Relative _ _ => True; _ => False };

  lin
    whWord (head : Wh) : WhP = for c : Case do for n : Number do for g : Gender do {
      s = head.s ! n ! g ! c;
      role = Bare c;
      n = n;
      g = g;
      link = if head.kind == Relating then Relative n g else Question;
      group = False
    };
    @role "genitive with {head}"
    whGenitive (head : NP) (nmod : WhP) : WhP =
      if nmod.role == Bare Gen and not (head.role == Bare Voc)
      then { s = nmod.s ++ head.s; role = head.role; n = head.n; g = head.g; link = inflected nmod.link; group = True }
      else skip;
    -- quae res, quam ob rem
    @role "agrees with {head}"
    @weight 0.5
    whDeterminer (head : NP) (det : Wh) : WhP = if head.role == Bare Voc then skip else {
      s = det.s ! head.n ! head.g ! caseOf head.role ++ head.s;
      role = head.role;
      n = head.n;
      g = head.g;
      link = if det.kind == Relating then Relative head.n head.g else Question;
      group = True
    };
    -- in quo, quibuscum, in quorum numero
    @role "governs {head}"
    whPreposition (head : WhP) (case : Prep) : WhP =
      if head.role == Bare case.c and (case.c == Acc or case.c == Abl) then head ** {
        s = if case.position == After then `(head.s ++ case.s) else `(case.s ++ head.s);
        role = if case.c == Acc then PrepAcc else PrepAbl;
        group = False
      } else skip;
    -- qua de causa
    @role "[relation = case] governs {head} | agrees with {head}"
    prepositionInWhPhrase (head : NP) (case : Prep) (det : Wh) : WhP =
      let np = governed case head (det.s ! head.n ! head.g ! case.c ++ `(case.s ++ head.s)) in
      if case.position == Before then {
        s = np.s; role = np.role; n = np.n; g = np.g; group = False;
        link = if det.kind == Relating then Relative head.n head.g else Question
      } else skip;
    -- qui omnes, quid novi
    @role "agrees with {head}"
    @weight 0.2
    whWithAdjective (head : WhP) (amod : AP) : WhP =
      if head.role == Bare amod.c and head.n == amod.n and head.g == amod.g and not head.group
      then head ** { s = head.s ++ amod.s } else skip;
    @role "genitive with {head}"
    @weight 0.2
    whWithGenitive (head : WhP) (nmod : NP) : WhP =
      if nmod.role == Bare Gen and not head.group and not (hasPreposition head.role)
      then head ** { s = head.s ++ nmod.s; group = True } else skip;
    -- quem fugientem
    @role "agrees with {head}"
    @weight 0.1
    whWithParticiple (head : WhP) (acl : Clause) : WhP = case head.role of {
      Bare Acc => if isParticiple acl.form Acc head.n head.g and not head.group
                  then head ** { s = head.s ++ acl.s; group = True } else skip;
      _ => skip
    };

    obliqueWh (head : WhP) : WhOblique =
      if isOblique head.role then { s = head.s; link = head.link; group = head.group } else skip;

    @role "{subject}"
    whSubject (head : Clause) (nsubj : WhP) : Sub =
      if head.valence == Passive then skip else openedBySubject nsubj head;
    @role "{subject}"
    whPassiveSubject (head : Clause) (nsubj_pass : WhP) : Sub =
      if head.valence == Passive then openedBySubject nsubj_pass head else skip;
    @role "direct object of {verb}"
    whObject (head : Clause) (obj : WhP) : Sub =
      if head.valence == Transitive and obj.role == Bare Acc
      then opened obj head ** { transitive = False } else skip;
    -- quem consulem creant; quos beatos puto
    whObjectNoun (head : NP) : ObjectPredicate =
      if head.role == Bare Acc and isNoun head then { s = head.s; n = head.n } else skip;
    whObjectAdjective (head : AP) : ObjectPredicate =
      if head.c == Acc and isAdjective head then { s = head.s; n = head.n } else skip;
    @role "[relation = obj] direct object of {verb} | predicate accusative, said of {head.obj}"
    @weight 0.2
    whObjectAndPredicate (head : Clause) (xcomp : ObjectPredicate) (obj : WhP) : Sub =
      if head.complement and head.valence == Transitive and isFinite head.form
         and obj.role == Bare Acc and obj.n == xcomp.n and not obj.group
      then opened obj (head ** { s = head.s || xcomp.s }) ** { transitive = False } else skip;
    @role "{oblique}"
    whOblique (head : Clause) (obl : WhOblique) : Sub = opened obl head;
    @role "[link = Question] asks the question of {verb} | relative adverb, introduces the clause of {verb}"
    withWhAdverb (head : Clause) (advmod : WhAdv) : Sub =
      subordinate (uninflected advmod.link) head (advmod.s ++ head.s);
    -- A predicate noun keeps its own gender: (deus) qui est veritas.
    @role "subject of {verb}"
    @weight 0.3
    whSubjectOfNoun (head : Equation) (nsubj : WhP) : Sub =
      if nsubj.role == Bare Nom and differs head nsubj.n nsubj.g
      then { s = nsubj.s ++ head.s; link = inflected nsubj.link; subject = Filled; transitive = False } else skip;
    -- quis es? ubi est?
    @role "{role of head}"
    whPredicate (head : WhP) (cop : Copula) : Sub = for p : Person do
      if head.role == Bare Nom then whCopular head.link head.s cop head.n p else skip;
    @role "{role of head}"
    whAdverbPredicate (head : WhAdv) (cop : Copula) : Sub = for n : Number do for p : Person do
      whCopular (uninflected head.link) head.s cop n p;
    -- cui nomen est; in quo erat
    @role "{role of head}"
    whObliquePredicate (head : WhOblique) (cop : Copula) : Sub = for n : Number do
      whCopular head.link head.s cop n P3;
    -- cuius est
    @role "{role of head}"
    @weight 0.3
    whGenitivePredicate (head : WhP) (cop : Copula) : Sub = for n : Number do
      if head.role == Bare Gen and not head.group then whCopular head.link head.s cop n P3 else skip;
    -- unde hic clamor?
    @role "subject of {verb}"
    @weight 0.05
    whAdverbAlone (head : WhAdv) (nsubj : NP) : Sub =
      if nsubj.role == Bare Nom and isNoun nsubj
      then { s = head.s ++ nsubj.s; link = uninflected head.link; subject = Filled; transitive = False } else skip;
    -- quis ille?
    @role "subject of {verb}"
    @weight 0.2
    whPredicateAlone (head : WhP) (nsubj : NP) : Sub =
      if head.role == Bare Nom and head.link == Question and nsubj.role == Bare Nom and nsubj.n == head.n
         and (nsubj.g == head.g or head.g == Neut)
      then { s = head.s ++ nsubj.s; link = Question; subject = Filled; transitive = False } else skip;

    @role "direct object of {verb}"
    whObjectOfInfinitive (head : Clause) (obj : WhP) : WhInfinitive =
      whInfinitive (head.valence == Transitive and obj.role == Bare Acc) obj head;
    @role "{oblique}"
    whObliqueOfInfinitive (head : Clause) (obl : WhOblique) : WhInfinitive = whInfinitive True obl head;
    @role "{subject}"
    whSubjectOfInfinitive (head : Clause) (nsubj : WhP) : WhInfinitive =
      if nsubj.role == Bare Acc and (head.form == Infinitive or head.form == AccInfinitive nsubj.n nsubj.g
                                     or head.form == Participial Acc nsubj.n nsubj.g)
      then { s = nsubj.s ++ head.s; link = nsubj.link; hasSubject = True } else skip;
    @role "infinitive that completes {verb}"
    withWhInfinitive (head : Clause) (xcomp : WhInfinitive) : Sub =
      if head.complement and not xcomp.hasSubject
      then subordinate (inflected xcomp.link) head (head.s || xcomp.s) else skip;
    @role "{statement}, depends on {verb}"
    withWhReport (head : Clause) (ccomp : WhInfinitive) : Sub =
      if head.complement and ccomp.hasSubject
      then subordinate (inflected ccomp.link) head (head.s || ccomp.s) else skip;

    -- si quis venit; ne quid desit
    @role "{introduces}"
    indefiniteQuis (head : Sub) (mark : Subj) : Sub =
      if head.link == Question and (mark.link == Condition or mark.link == Content)
      then head ** { s = mark.s ++ head.s; link = mark.link } else skip;
    -- num quid vis?
    @role "marks a question"
    @weight 0.3
    indefiniteInQuestion (head : Sub) (discourse : Query) : Sub =
      if head.link == Question then head ** { s = discourse.s ++ head.s } else skip;

    @role "connecting relative, {subject}"
    @weight 0.3
    connectingSubject (head : Sub) (nsubj : WhP) : Sub =
      if nsubj.role == Bare Nom and head.subject == Vacant P3 nsubj.n
      then connecting nsubj head ** { subject = Filled } else skip;
    @role "connecting relative, direct object of {verb}"
    @weight 0.3
    connectingObject (head : Sub) (obj : WhP) : Sub =
      if head.transitive and obj.role == Bare Acc
      then connecting obj head ** { transitive = False } else skip;
    @role "connecting relative, {oblique}"
    @weight 0.3
    connectingOblique (head : Sub) (obl : WhOblique) : Sub = connecting obl head;
    -- quo facto
    @role "connecting relative, {subject}"
    connectingAbsolute (head : Clause) (nsubj_pass : WhP) : Clause =
      if nsubj_pass.role == Bare Abl and head.form == Participial Abl nsubj_pass.n nsubj_pass.g
      then head ** { s = nsubj_pass.s ++ head.s; form = Absolute } else skip;

    -- The relative agrees with its antecedent in number and gender.
    @role "{centre} of a relative clause on {head}"
    relativeClause (head : NP) (acl_relcl : Sub) : NP =
      toNP (acl_relcl.link == Relative head.n head.g) head (`acl_relcl.s);
    @role "{centre} of a relative clause on {head}"
    @weight 0.3
    relativeOfPlace (head : NP) (acl_relcl : Sub) : NP =
      if acl_relcl.link == Whereabouts then head ** { s = head.s ++ `acl_relcl.s } else skip;

    -- With no antecedent, the clause is itself the subject or the object: qui tacet consentit; fac quod vis.
    @role "{centre} of a relative clause that is the subject of {verb}"
    @weight 0.5
    relativeAsSubject (head : Clause) (csubj : Sub) : Clause = case <head.form, csubj.link> of {
      <Finite subject, Relative n g> => head ** { s = head.s || `csubj.s; form = Finite (saidSubject subject P3 n g) };
      _ => skip
    };
    @role "{centre} of a relative clause that is the object of {verb}"
    @weight 0.3
    relativeAsObject (head : Clause) (ccomp : Sub) : Clause = withObject (isRelative ccomp.link) head (`ccomp.s);
    -- sunt qui putent
    @role "{role of head}"
    @weight 0.1
    relativeWithCopula (head : Sub) (cop : Copula) : Clause = case head.link of {
      Relative n g => nominal (Finite (Said n g)) (finiteForm cop.s Act n P3 ++ `head.s);
      _ => skip
    };
    -- Its antecedent may be the whole clause: venit, quod mirum est.
    @role "{centre} of a relative clause on the whole clause of {verb}"
    @weight 0.05
    relativeOfClause (head : Clause) (advcl_relcl : Sub) : Clause =
      toClause (isFinite head.form and advcl_relcl.link == Relative Sg Neut) head (`advcl_relcl.s);

    -- A particle of the main clause stands second, even in a clause that comes first: si ergo venit; qui autem tacet.
    @role "[relation = discourse] particle in the clause of {verb} | {adverbial}"
    @weight 3
    clauseAroundParticle (head : Clause) (advcl : Sub) (discourse : Adv) : Clause =
      if isFinite head.form and isAdverbial advcl.link and discourse.kind == Discourse
      then head ** { s = `(advcl.s || discourse.s) ++ head.s } else skip;
    @role "[relation = discourse] particle in the clause of {verb}
      | {centre} of a relative clause that is the subject of {verb}"
    subjectAroundParticle (head : Clause) (csubj : Sub) (discourse : Adv) : Clause =
      case <head.form, csubj.link, discourse.kind> of {
        <Finite subject, Relative n g, Discourse> =>
          head ** { s = `(csubj.s || discourse.s) ++ head.s; form = Finite (saidSubject subject P3 n g) };
        _ => skip
      };
}
