-- Clauses with esse. As in Universal Dependencies the predicate is the head, so the copula can be left out.
concrete Copular = {
  include "clauses.cp";

  lincat
    -- A predicate noun with its copula in the third person. The number is the verb's, and the gender the noun's.
    Equation = { s : Set; n : Number; g : Gender; sameNumber : Bool };

  oper
    -- Whether a subject fits the verb but not the noun. One that fits both takes the usual rules.
    differs : Equation -> Number -> Gender -> Bool = \head, n, g ->
      head.n == n and not (head.sameNumber and head.g == g);

    nominal : Form -> Set -> Clause = \form, words ->
      { s = words; form = form; valence = Intransitive; complement = True };

    -- Add a form of esse to a predicate with these features.
    withEsse : Copula -> Clause -> Case -> Number -> Gender -> Clause = \esse, head, c, n, g ->
      for finite : Bool do
        if finite
        then for p : Person do
          withPredicative (head ** { form = Finite (Unsaid p n) }) (finiteForm esse.s Act n p) c n g
        else withPredicative (head ** { form = Infinitive }) (infinitiveForm esse.s Act) c n g;

    -- The same for a predicate that agrees with nothing.
    withAnyEsse : Copula -> Set -> Clause = \esse, words ->
      for finite : Bool do
        if finite
        then for n : Number do for p : Person do nominal (Finite (Unsaid p n)) (words || finiteForm esse.s Act n p)
        else nominal Infinitive (words || infinitiveForm esse.s Act);

    -- The same for a predicate that has its subject.
    completed : Predicate -> Copula -> Clause -> Clause = \wanted, esse, head -> case head.form of {
      Verbless predicate n g =>
        if predicate == wanted
        then head ** { s = head.s || finiteForm esse.s Act n P3; form = Finite (Said n g) } else skip;
      AccVerbless predicate =>
        if predicate == wanted
        then head ** { s = head.s || infinitiveForm esse.s Act; form = AccWithInfinitive } else skip;
      _ => skip
    };

    periphrastic : Copula -> Clause -> Clause = \esse, head -> case head.form of {
      Participial c n g => withEsse esse head c n g;
      _ => completed Verbal esse head
    };

  lin
    -- bonus est; rex erat; in horto sunt, magni ingenii fuit; satis est
    @role "{role of head}"
    adjectiveWithCopula (head : AP) (cop : Copula) : Clause =
      withEsse cop (nominal Infinitive head.s) head.c head.n head.g;
    @role "{role of head}"
    nounWithCopula (head : NP) (cop : Copula) : Clause = case head.role of {
      Bare c => if personOf head == P3 then withEsse cop (nominal Infinitive head.s) c head.n head.g else skip;
      _ => skip
    };
    @role "{role of head}"
    @weight 0.5
    obliqueWithCopula (head : NP) (cop : Copula) : Clause = case head.role of {
      Bare (Gen | Dat) | PrepAcc | PrepAbl => withAnyEsse cop head.s;
      Bare Abl => if isAnimate head then skip else withAnyEsse cop head.s;
      _ => skip
    };
    @role "{role of head}"
    @weight 0.3
    adverbWithCopula (head : AdvP) (cop : Copula) : Clause = case head.kind of {
      Manner | Time | Place | Comparing => withAnyEsse cop head.s;
      _ => skip
    };
    @role "{role of head}"
    locativeWithCopula (head : Locative) (cop : Copula) : Clause = withAnyEsse cop head.s;

    -- puer bonus (est); puerum bonum (esse); me invito
    @role "{subject}"
    @weight 0.5
    adjectiveWithSubject (head : AP) (nsubj : NP) : Clause =
      if nsubj.role == Bare head.c and modifies head nsubj
      then nominal (nexus Nominal nsubj) (head.s || nsubj.s) else skip;
    -- puella pulchra est. An adjective between its noun and esse looks like an attribute, but is the predicate unless
    -- something else is the subject.
    @role "[relation = nsubj] {subject} | {role of head}"
    @weight 2000
    adjectiveBetween (head : AP) (nsubj : N) (cop : Copula) : Clause =
      if head.c == Nom and head.g == nsubj.g and head.kind == Quality
      then nominal (Finite (Said head.n head.g))
        (nsubj.s ! head.n ! Nom ++ head.s ++ finiteForm cop.s Act head.n P3)
      else skip;
    -- Two nouns may differ in gender, and a plural subject may be one thing: Athenae sunt urbs; Caesare duce.
    @role "{subject}"
    @weight 0.2
    nounWithSubject (head : NP) (nsubj : NP) : Clause =
      if nsubj.role == head.role and isNoun head and personOf head == P3 and (head.n == Sg or nsubj.n == Pl)
         and (isNoun nsubj or (nsubj.n == head.n and nsubj.g == head.g))
      then nominal (nexus Nominal nsubj) (head.s || nsubj.s) else skip;
    -- omnia in manu; gloria deo
    @role "{subject}"
    @weight 0.02
    obliqueWithSubject (head : NP) (nsubj : NP) : Clause = case head.role of {
      Bare Dat | PrepAbl => if nsubj.role == Bare Nom then nominal (nexus Nominal nsubj) (head.s || nsubj.s) else skip;
      _ => skip
    };
    -- hic castra, illic hostes
    @role "{subject}"
    @weight 0.02
    placeWithSubject (head : Adv) (nsubj : NP) : Clause =
      if head.kind == Place and nsubj.role == Bare Nom and isNoun nsubj
      then nominal (nexus Nominal nsubj) (head.s ++ nsubj.s) else skip;
    @role "{role of head}"
    laterCopula (head : Clause) (cop : Copula) : Clause = completed Nominal cop head;

    -- A predicate noun keeps its own gender and number: ipse est petra; tu es lumen; vos estis sal.
    @role "{role of head}"
    equation (head : NP) (cop : Copula) : Equation = for n : Number do
      if head.role == Bare Nom and isNoun head and personOf head == P3 and (head.n == n or n == Pl)
      then { s = head.s || finiteForm cop.s Act n P3; n = n; g = head.g; sameNumber = head.n == n } else skip;
    @role "negates {verb}"
    equationWithNegation (head : Equation) (advmod_neg : Adv) : Equation =
      if advmod_neg.kind == Negation then head ** { s = head.s || advmod_neg.s } else skip;
    @role "modifies {verb}"
    equationWithAdverb (head : Equation) (advmod : AdvP) : Equation = case advmod.kind of {
      Manner | Time | Place => head ** { s = head.s || advmod.s };
      _ => skip
    };
    @role "governed by {this.case}, goes with {verb}"
    equationWithOblique (head : Equation) (obl : NP) : Equation =
      if hasPreposition obl.role then head ** { s = head.s || obl.s } else skip;
    @role "subject of {verb}"
    @weight 0.1
    equatedDeterminer (head : Equation) (nsubj : AP) : Clause =
      if nsubj.kind == Determiner and nsubj.c == Nom and differs head nsubj.n nsubj.g
      then nominal (Finite (Said nsubj.n nsubj.g)) (head.s || nsubj.s) else skip;
    @role "{role of head}"
    @weight 0.3
    equatedPerson (head : NP) (cop : Copula) : Clause = for n : Number do for p : Person do
      if head.role == Bare Nom and head.nucleus == Common and not (p == P3)
         and (if head.n == n then head.g == Neut else n == Pl)
      then nominal (Finite (Unsaid p n)) (head.s || finiteForm cop.s Act n p) else skip;

    -- amatus est, amandus erat; locutus est, amaturum esse
    @role "{auxiliary}"
    passiveAuxiliary (head : Clause) (aux_pass : Copula) : Clause =
      if head.valence == Passive then periphrastic aux_pass head else skip;
    @role "{auxiliary}"
    activeAuxiliary (head : Clause) (aux : Copula) : Clause =
      if head.valence == Passive then skip else periphrastic aux head;
}
