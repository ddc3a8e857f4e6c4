-- The kinds of phrase. The syntax is a dependency grammar: a word becomes a phrase by choosing one of its forms, and
-- then each rule adds one dependent, whose argument name is its relation. Most rules join with `||`, which leaves
-- the order free and lets other words come between, so hyperbaton needs no rules of its own.
concrete Phrases = {
  include "../morphology/pronouns.cp"; "../morphology/irregular.cp"; "../morphology/particles.cp";
    "../terms/functions.cp";

  param
    -- A noun phrase stands in a bare case, or has its preposition.
    Role = Bare Case | PrepAcc | PrepAbl;

    Nucleus = Common
            | Animate      -- a person
            | Measure      -- a noun of the class `Extent`
            | Substantive  -- an adjective, a determiner or a participle with no noun
            | Speaker      -- the first person
            | Hearer;      -- the second person, or a form that can only be a vocative

    Attribute = Quality | Greater | Determiner | Numeral;

    -- What a finite clause knows about its subject.
    Subject = Unsaid Person Number   -- only what the verb's ending says
            | Implied Number Gender  -- third person, and a predicate has given the gender
            | Said Number Gender;    -- the subject is there

    -- What a subordinate clause still needs to know of its subject, which may yet come before the subordinator.
    Vacancy = Vacant Person Number | Filled;

    -- Whether a clause that still lacks its form of esse is built on a participle.
    Predicate = Verbal | Nominal;

    Form = Finite Subject
         | Infinitive                        -- amare
         | NomInfinitive Number Gender       -- bonus esse
         | AccInfinitive Number Gender       -- bonum esse
         | AccWithInfinitive                 -- puerum amare
         | Historic                          -- puer amare
         | Participial Case Number Gender    -- amatus
         | Verbless Predicate Number Gender  -- puer amatus, puer bonus
         | AccVerbless Predicate             -- puerum amatum
         | Absolute                          -- puero amato
         | Gerund Case;                      -- amandi

    -- A clause is `Transitive` while it has room for an object.
    Valence = Transitive | Intransitive | Passive;

  lincat
    S = { s : Set };
    NP = { s : Set; role : Role; n : Number; g : Gender; nucleus : Nucleus };
    AP = { s : Set; c : Case; n : Number; g : Gender; kind : Attribute };
    AdvP = { s : Set; kind : AdverbKind };
    -- `complement` holds while there is room for an infinitive, a clause or a predicate noun.
    Clause = { s : Set; form : Form; valence : Valence; complement : Bool };
    -- A clause with its subordinator or relative word.
    Sub = { s : Set; link : Link; subject : Vacancy; transitive : Bool };

  oper
    caseOf : Role -> Case = \role -> case role of { Bare c => c; PrepAcc => Acc; PrepAbl => Abl };
    hasPreposition : Role -> Bool = \role -> case role of { Bare _ => False; _ => True };
    isOblique : Role -> Bool = \role -> case role of { Bare (Abl | Dat) | PrepAcc | PrepAbl => True; _ => False };
    personOf : NP -> Person = \np -> case np.nucleus of { Speaker => P1; Hearer => P2; _ => P3 };

    isAnimate : NP -> Bool = \np -> case np.nucleus of { Animate | Speaker | Hearer => True; _ => False };

    agrees : NP -> Case -> Number -> Gender -> Bool = \np, c, n, g -> caseOf np.role == c and np.n == n and np.g == g;

    isFinite : Form -> Bool = \form -> case form of { Finite _ => True; _ => False };
    isParticiple : Form -> Case -> Number -> Gender -> Bool = \form, c, n, g -> form == Participial c n g;

    -- Add the words of a dependent anywhere, or cancel the rule unless `allowed`.
    toNP : Bool -> NP -> Set -> NP = \allowed, head, words -> if allowed then head ** { s = head.s || words } else skip;
    toAP : Bool -> AP -> Set -> AP = \allowed, head, words -> if allowed then head ** { s = head.s || words } else skip;
    toClause : Bool -> Clause -> Set -> Clause = \allowed, head, words ->
      if allowed and exists head.form then head ** { s = head.s || words } else skip;

    -- No rule makes a clause of the other forms, so `toClause` needs no instances for them.
    exists : Form -> Bool = \form ->
      case form of { Participial Voc _ _ | Gerund (Nom | Dat | Voc) => False; _ => True };
}
