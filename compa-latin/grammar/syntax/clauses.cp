-- The core of a clause: the verb, its subject and object, and what is predicated of them.
concrete Clauses = {
  include "nouns.cp";

  param
    VerbUse = AsFinite | AsInfinitive | AsParticiple;

  oper
    -- Any finite form with this person and number.
    finiteForm : (VForm => Str) -> Voice -> Number -> Person -> Set = \forms, v, n, p ->
      (for t : Tense do forms ! Fin v t n p)
      \/ (if v == Act then for t : PerfectTense do forms ! FinPerfect t n p else none)
      \/ (if p == P2 then forms ! Imper v n else none)
      \/ (if p == P2 and v == Act then forms ! FutImper n else none)
      \/ (if p == P3 and v == Act then forms ! ThirdImper n else none);

    infinitiveForm : (VForm => Str) -> Voice -> Set = \forms, v ->
      forms ! Inf v \/ (if v == Act then forms ! PerfInf else none);

    takesObject : V -> Bool = \word -> isTransitive word.frame;

    clause : V -> Voice -> Form -> Set -> Clause = \word, v, form, words -> {
      s = words;
      form = form;
      valence = if v == Pass then Passive else if takesObject word then Transitive else Intransitive;
      complement = case word.frame of { Intr | Tr | WithDat | WithAbl => False; _ => True }
    };

    -- The passive of a verb without an object is impersonal: pugnatur, ventum est.
    finiteClause : V -> Clause = \word -> for v : Voice do for n : Number do for p : Person do
      let subject = if v == Act or takesObject word then Unsaid p n
                    else if n == Sg and p == P3 then Said Sg Neut else skip
      in clause word v (Finite subject) (finiteForm word.s v n p);

    infinitiveClause : V -> Clause = \word -> for v : Voice do clause word v Infinitive (infinitiveForm word.s v);

    participleClause : V -> Clause = \word ->
      for k : Participle do for n : Number do for g : Gender do for c : Case do
        let v = case k of { PerfPart => word.perfect; Gerundive => Pass; _ => Act } in
        if c == Voc or (v == Pass and not (takesObject word) and not (n == Sg and g == Neut)) then skip
        else clause word v (Participial c n g) (word.s ! Part k n g c);

    governing : Bool -> V -> Set -> Clause = \allowed, word, object ->
      if allowed then for k : VerbUse do
        toClause True (case k of {
          AsFinite => finiteClause word;
          AsInfinitive => infinitiveClause word;
          AsParticiple => participleClause word
        }) object
      else skip;

    -- The state of a clause once it has a subject with these features.
    saidSubject : Subject -> Person -> Number -> Gender -> Subject = \subject, p, n, g -> case subject of {
      Unsaid p' n' => if n == n' and p == p' then Said n g else skip;
      Implied n' g' => if n == n' and g == g' and p == P3 then Said n g else skip;
      Said _ _ => skip
    };

    -- The subject of a predicate in the nominative, accusative or ablative that has no finite verb.
    nexus : Predicate -> NP -> Form = \predicate, np -> case np.role of {
      Bare Nom => if personOf np == P3 then Verbless predicate np.n np.g else skip;
      Bare Acc => AccVerbless predicate;
      Bare Abl => Absolute;
      _ => skip
    };

    withSubject : Clause -> NP -> Clause = \head, np -> head ** {
      s = head.s || np.s;
      form = case head.form of {
        Finite subject => if np.role == Bare Nom then Finite (saidSubject subject (personOf np) np.n np.g) else skip;
        Infinitive => case np.role of { Bare Acc => AccWithInfinitive; Bare Nom => Historic; _ => skip };
        AccInfinitive n g => if np.role == Bare Acc and np.n == n and np.g == g then AccWithInfinitive else skip;
        Participial c n g => if np.role == Bare c and np.n == n and np.g == g then nexus Verbal np else skip;
        _ => skip
      }
    };

    -- The state of a clause once a word with these features describes its subject.
    describedSubject : Subject -> Number -> Gender -> Subject = \subject, n, g -> case subject of {
      Unsaid P3 n' => if n == n' then Implied n g else skip;
      Unsaid _ n' => if n == n' and not (g == Neut) then subject else skip;
      Implied n' g' => if n == n' and g == g' then subject else skip;
      Said n' g' => if n == n' and g == g' then subject else skip
    };

    described : Form -> Case -> Number -> Gender -> Form = \form, c, n, g -> case <form, c> of {
      <Finite subject, Nom> => Finite (describedSubject subject n g);
      <Infinitive, Nom> => NomInfinitive n g;
      <Infinitive, Acc> => AccInfinitive n g;
      <Historic, Nom> => form;
      <Verbless _ n' g', Nom> => if n == n' and g == g' then form else skip;
      <Participial _ _ _, _> => if form == Participial c n g then form else skip;
      _ => skip
    };

    withPredicative : Clause -> Set -> Case -> Number -> Gender -> Clause = \head, words, c, n, g ->
      head ** { s = head.s || words; form = described head.form c n g };

    -- An unnamed subject is a person, unless the verb calls for a predicate: so cum amicum ambulat is no clause.
    canDescribe : AP -> Clause -> Bool = \ap, head -> case <ap.g, head.form> of {
      <Neut, Finite (Unsaid _ _)> => head.complement;
      _ => True
    };

    participleAsPredicative : Clause -> Clause -> Clause = \head, participle -> case participle.form of {
      Participial c n g => if c == Nom or c == Acc then withPredicative head participle.s c n g else skip;
      _ => skip
    };

    withObject : Bool -> Clause -> Set -> Clause = \allowed, head, words ->
      if allowed and head.valence == Transitive
      then head ** { s = head.s || words; valence = Intransitive; complement = False } else skip;

  lin
    finiteVerb (head : V) : Clause = finiteClause head;
    infinitiveVerb (head : V) : Clause = infinitiveClause head;
    participleVerb (head : V) : Clause = participleClause head;
    gerundVerb (head : V) : Clause = for c : Case do clause head Act (Gerund c) (head.s ! Ger c);

    -- A subject is never required.
    @role "{subject}"
    activeSubject (head : Clause) (nsubj : NP) : Clause =
      if head.valence == Passive then skip else withSubject head nsubj;
    @role "{subject}"
    passiveSubject (head : Clause) (nsubj_pass : NP) : Clause =
      if head.valence == Passive then withSubject head nsubj_pass else skip;

    -- ipse vidi, omnes venimus
    @role "subject of {verb}"
    @weight 0.3
    determinerAsSubject (head : Clause) (nsubj : AP) : Clause = case head.form of {
      Finite (Unsaid (P1 | P2) n) =>
        if nsubj.c == Nom and nsubj.n == n and nsubj.kind == Determiner and not (nsubj.g == Neut)
        then head ** { s = head.s || nsubj.s; form = Finite (Said n nsubj.g) } else skip;
      _ => skip
    };

    -- movens movetur
    @role "participle as subject of {verb}"
    @weight 0.1
    participleAsSubject (head : Clause) (csubj : Clause) : Clause = case <head.form, csubj.form> of {
      <Finite subject, Participial Nom n g> =>
        if g == Fem then skip else head ** { s = head.s || csubj.s; form = Finite (saidSubject subject P3 n g) };
      _ => skip
    };

    @role "direct object of {verb}"
    directObject (head : Clause) (obj : NP) : Clause = withObject (obj.role == Bare Acc) head obj.s;

    -- memini tui; utor gladio
    @role "genitive object of {verb}"
    genitiveObject (head : V) (obj : NP) : Clause =
      governing (head.frame == WithGen and obj.role == Bare Gen) head obj.s;
    @role "ablative object of {verb}"
    ablativeObject (head : V) (obj : NP) : Clause =
      governing (head.frame == WithAbl and obj.role == Bare Abl) head obj.s;

    -- A verb's second accusative stays in the passive: pueros litteras docet; rogatur sententiam.
    @role "accusative of the thing with {verb}"
    @weight 0.5
    secondAccusative (head : V) (obl_arg : NP) : Clause =
      governing (head.frame == Teaching and obl_arg.role == Bare Acc and not (isAnimate obl_arg)) head obl_arg.s;
    -- furti damnatur; magni aestimo, parvi facio
    @role "genitive of the charge or of value with {verb}"
    @weight 2
    genitiveOfChargeOrValue (head : V) (obl : NP) : Clause = governing (obl.role == Bare Gen and
      (head.frame == Judging or (head.frame == Naming and obl.n == Sg and obl.g == Neut and not (isNoun obl))))
      head obl.s;
    -- A genitive is seldom a verb's, but that of an offence nearly always is where the verb is one of judging.
    @role "genitive of the charge with {verb}"
    @weight 30000
    genitiveOfOffence (head : V) (obl : N) : Clause =
      governing (head.frame == Judging and obl.class == Offence) head (obl.s ! Sg ! Gen \/ obl.s ! Pl ! Gen);
    -- auxilii eget
    @role "genitive object of {verb}"
    @weight 0.1
    genitiveForAblative (head : V) (obl_arg : NP) : Clause =
      governing (head.frame == WithAbl and obl_arg.role == Bare Gen) head obl_arg.s;

    -- Said of the subject: laetus venit; haec locutus abiit; fit senex; consul creatur.
    @role "{predicative}"
    @weight 0.3
    secondaryAdjective (head : Clause) (advcl_pred : AP) : Clause =
      if advcl_pred.c == Nom and isAdjective advcl_pred and canDescribe advcl_pred head
      then withPredicative head advcl_pred.s Nom advcl_pred.n advcl_pred.g else skip;
    -- Caesar victor rediit.
    @role "{predicative}"
    @weight 0.1
    secondaryNoun (head : Clause) (advcl_pred : NP) : Clause = case head.form of {
      Finite (Said n g) =>
        toClause (advcl_pred.nucleus == Animate and advcl_pred.role == Bare Nom and agrees advcl_pred Nom n g)
          head advcl_pred.s;
      _ => skip
    };
    @role "participle with {verb}, agrees with {described} | participle with {verb}"
    secondaryParticiple (head : Clause) (advcl : Clause) : Clause = participleAsPredicative head advcl;
    @role "{complement}"
    @weight 0.5
    predicateAdjective (head : Clause) (xcomp : AP) : Clause =
      if (xcomp.c == Nom or head.complement) and not (xcomp.kind == Numeral) and canDescribe xcomp head
      then withPredicative head xcomp.s xcomp.c xcomp.n xcomp.g ** { complement = False } else skip;
    @role "{complement}"
    @weight 0.3
    predicateNoun (head : Clause) (xcomp : NP) : Clause = case xcomp.role of {
      Bare c => if head.complement and not (head.valence == Transitive) and isNoun xcomp and personOf xcomp == P3
                then withPredicative head xcomp.s c xcomp.n xcomp.g ** { complement = False } else skip;
      _ => skip
    };

    -- Said of the object: te beatum puto; Ciceronem consulem creant; hostes fugientes videt.
    @role "[relation = obj] direct object of {verb} | predicate accusative, said of {head.obj}"
    @weight 0.3
    objectAndAdjective (head : Clause) (obj : NP) (xcomp : AP) : Clause =
      withObject (head.complement and obj.role == Bare Acc and modifies xcomp obj) head (obj.s || xcomp.s);
    @role "[relation = obj] direct object of {verb} | predicate accusative, said of {head.obj}"
    @weight 0.2
    objectAndParticiple (head : Clause) (obj : NP) (xcomp : Clause) : Clause =
      withObject (head.complement and obj.role == Bare Acc and isParticiple xcomp.form Acc obj.n obj.g)
        head (obj.s || xcomp.s);
    @role "[relation = obj] direct object of {verb} | predicate accusative, said of {head.obj}"
    @weight 0.2
    objectAndNoun (head : Clause) (obj : NP) (xcomp : NP) : Clause =
      withObject (head.complement and obj.role == Bare Acc and xcomp.role == Bare Acc and xcomp.n == obj.n
                  and (xcomp.nucleus == Common or xcomp.nucleus == Animate)) head (obj.s || xcomp.s);
}
