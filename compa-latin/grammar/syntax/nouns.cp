-- Noun phrases and prepositional phrases.
concrete NounPhrases = {
  include "phrases.cp";

  lincat
    Name = { s : Set; role : Role; n : Number; g : Gender; nucleus : Nucleus };
    GerundivePhrase = { s : Set };

  oper
    -- Only persons are addressed.
    nounPhrase : N -> NP = \word -> for n : Number do for c : Case do
      if c == Voc and word.g == Neut then skip else {
        s = word.s ! n ! c;
        role = Bare c;
        n = n;
        g = word.g;
        nucleus = if c == Voc and n == Sg and word.ownVocative then Hearer
                  else if word.class == Human and not (c == Gen) then Animate
                  else if word.class == Extent and c == Acc then Measure
                  else Common
      };

    -- An adjective seldom stands for a noun in these forms, and "magna servus ambulat" is a mistake.
    asNoun : Set -> Case -> Number -> Gender -> NP = \words, c, n, g -> case <g, n, c> of {
      <Fem, _, Gen | Dat | Abl> | <Neut, _, Voc> | <Neut, Sg, Nom> => skip;
      _ => { s = words; role = Bare c; n = n; g = g; nucleus = Substantive }
    };

    governed : Prep -> NP -> Set -> NP = \prep, head, words ->
      if head.role == Bare prep.c
      then head ** { s = words; role = case prep.c of { Acc => PrepAcc; Abl => PrepAbl; _ => skip }; nucleus = Common }
      else skip;

    -- The preposition is locked to a modifier, and the noun may come much later.
    governedThrough : Bool -> Prep -> Set -> NP -> NP = \allowed, prep, modifier, head ->
      if allowed and prep.position == Before then governed prep head (`(prep.s ++ modifier) ++ head.s) else skip;

    emphasised : AdvP -> Set -> Set = \adv, words -> case adv.kind of {
      Focus => adv.s ++ words;
      Stress => `(words ++ adv.s);
      _ => skip
    };

    withPersonal : Personal -> NP -> NP = \pronoun', head -> case head.role of {
      Bare c => if head.n == pronoun'.n and not (head.g == Neut) then head ** {
        s = pronoun'.s ! c ++ head.s;
        nucleus = if pronoun'.p == P1 then Speaker else Hearer
      } else skip;
      _ => skip
    };

    isAdjective : AP -> Bool = \ap -> ap.kind == Quality or ap.kind == Greater;
    modifies : AP -> NP -> Bool = \ap, np -> agrees np ap.c ap.n ap.g;
    isNoun : NP -> Bool = \np -> not (np.nucleus == Substantive);

  lin
    commonNoun (head : N) : NP = nounPhrase head;
    heterocliteNoun (head : Heteroclite) : NP = nounPhrase head;

    -- Marcus Tullius Cicero
    singleName (head : PN) : Name = nounPhrase head;
    @role "makes one name with {head}"
    @weight 5
    furtherName (head : Name) (flat_name : PN) : Name =
      if flat_name.g == head.g then head ** { s = head.s ++ flat_name.s ! head.n ! caseOf head.role } else skip;
    -- A Roman's three names. The treebanks have too few to learn that they are no list.
    @role "makes one name with {head}"
    @weight 2000
    threeNames (head : Name) (flat_name : PN) (flat_name' : PN) : Name =
      if head.n == Sg and head.g == Masc and flat_name.g == Masc and flat_name'.g == Masc
      then head ** { s = head.s ++ flat_name.s ! Sg ! caseOf head.role ++ flat_name'.s ! Sg ! caseOf head.role }
      else skip;
    properNoun (head : Name) : NP = head;

    personalPronoun (head : Personal) : NP = for c : Case do for g : Gender do
      if g == Neut then skip
      else { s = head.s ! c; role = Bare c; n = head.n; g = g; nucleus = if head.p == P1 then Speaker else Hearer };
    reflexivePronoun (head : Reflexive) : NP = for c : Case do for n : Number do for g : Gender do
      { s = head.s ! c; role = Bare c; n = n; g = g; nucleus = Animate };
    otherPronoun (head : Pron) : NP = for c : Case do for n : Number do for g : Gender do
      { s = head.s ! n ! g ! c; role = Bare c; n = n; g = g; nucleus = Common };

    -- hic, omnia; boni; amantes
    loneDeterminer (head : AP) : NP =
      if isAdjective head then skip
      else { s = head.s; role = Bare head.c; n = head.n; g = head.g; nucleus = Substantive };
    @use "used as a noun"
    @weight 0.3
    loneAdjective (head : AP) : NP = if isAdjective head then asNoun head.s head.c head.n head.g else skip;
    @use "used as a noun"
    @weight 0.2
    loneParticiple (head : Clause) : NP = case head.form of { Participial c n g => asNoun head.s c n g; _ => skip };

    -- Attributes agree in case, number and gender.
    @role "agrees with {head}"
    withAdjective (head : NP) (amod : AP) : NP = toNP (isAdjective amod and modifies amod head) head amod.s;
    @role "agrees with {head}"
    withDeterminer (head : NP) (det : AP) : NP = toNP (det.kind == Determiner and modifies det head) head det.s;
    @role "[Case] agrees with {head} | numeral with {head}"
    withNumeral (head : NP) (nummod : AP) : NP = toNP (nummod.kind == Numeral and modifies nummod head) head nummod.s;
    @role "agrees with {head}"
    withParticiple (head : NP) (acl : Clause) : NP =
      toNP (isParticiple acl.form (caseOf head.role) head.n head.g) head acl.s;
    @role "agrees with {head}"
    @weight 0.5
    withAdjectivalParticiple (head : NP) (amod : Clause) : NP =
      toNP (isParticiple amod.form (caseOf head.role) head.n head.g) head amod.s;
    @role "agrees with {head}"
    @weight 0.3
    withAttachedParticiple (head : NP) (nmod : Clause) : NP =
      toNP (isParticiple nmod.form (caseOf head.role) head.n head.g) head nmod.s;

    -- liber pueri; liber de amicitia; vir magna virtute; ars amandi
    @role "genitive with {head}"
    withGenitive (head : NP) (nmod : NP) : NP = toNP (nmod.role == Bare Gen) head nmod.s;
    @role "governed by {this.case}, describes {head}"
    @weight 0.3
    withPrepositional (head : NP) (nmod : NP) : NP = toNP (hasPreposition nmod.role) head nmod.s;
    @role "ablative that describes {head}"
    @weight 0.05
    withDescription (head : NP) (nmod : NP) : NP =
      toNP (nmod.role == Bare Abl and nmod.nucleus == Common and isNoun head) head nmod.s;
    @role "dative with {head}"
    @weight 0.03
    withDative (head : NP) (nmod : NP) : NP = toNP (nmod.role == Bare Dat and isNoun head) head nmod.s;
    @role "infinitive that explains {head}"
    @weight 0.03
    withInfinitive (head : NP) (acl : Clause) : NP = case acl.form of {
      Infinitive | AccWithInfinitive =>
        toNP (head.nucleus == Common or head.nucleus == Measure or head.g == Neut) head acl.s;
      _ => skip
    };
    @role "genitive of the gerund with {head}"
    withGerund (head : NP) (acl : Clause) : NP = toNP (acl.form == Gerund Gen) head acl.s;

    -- (consilium) urbis capiendae
    @role "{subject}"
    gerundiveWithNoun (head : Clause) (nsubj_pass : NP) : GerundivePhrase =
      if head.valence == Passive and nsubj_pass.role == Bare Gen
         and isParticiple head.form Gen nsubj_pass.n nsubj_pass.g
      then { s = head.s || nsubj_pass.s } else skip;
    @role "gerundive with {this.nsubj}, depends on {head}"
    @weight 0.2
    withGerundive (head : NP) (acl : GerundivePhrase) : NP = toNP (isNoun head and not (isAnimate head)) head acl.s;

    -- Cicero consul. Only a name may differ in gender: flumen Rhenus.
    @role "in apposition to {head}"
    @weight 0.1
    apposition (head : NP) (appos : NP) : NP =
      if appos.role == Bare (caseOf head.role) and appos.n == head.n and appos.g == head.g and isNoun appos
      then head ** { s = head.s ++ appos.s } else skip;
    @role "in apposition to {head}"
    @weight 0.3
    nameInApposition (head : NP) (appos : Name) : NP =
      if appos.role == Bare (caseOf head.role) and isNoun head and (appos.n == head.n or not (isAnimate head))
      then head ** { s = head.s ++ appos.s } else skip;
    -- The later treebanks take a title and a name as one name: rex noster Carolus.
    @role "in apposition to {head}"
    @weight 0.2
    titleWithName (head : NP) (flat : Name) : NP =
      if flat.role == head.role and flat.n == head.n and (head.nucleus == Common or head.nucleus == Animate)
      then head ** { s = head.s ++ flat.s } else skip;
    -- ego Marcus; tu, pater
    @role "names the same person as {head}"
    @weight 0.5
    pronounWithName (head : Name) (det : Personal) : NP = withPersonal det head;
    @role "names the same person as {head}"
    @weight 0.1
    pronounWithNoun (head : NP) (det : Personal) : NP = if head.nucleus == Animate then withPersonal det head else skip;
    @role "in apposition to {head}"
    @weight 0.3
    appositionToName (head : Name) (appos : NP) : NP =
      if appos.role == head.role and isNoun appos then head ** { s = head.s ++ appos.s } else skip;

    -- etiam tu, tu quoque; non Caesar; vere vir
    @role "emphasises {head}"
    focusedNoun (head : NP) (advmod_emph : AdvP) : NP = head ** { s = emphasised advmod_emph head.s };
    @role "negates {head}"
    @weight 0.2
    negatedNoun (head : NP) (advmod_neg : AdvP) : NP =
      if advmod_neg.kind == Negation then head ** { s = advmod_neg.s ++ head.s } else skip;
    @role "modifies {head}"
    @weight 0.05
    nounWithAdverb (head : NP) (advmod : AdvP) : NP = case advmod.kind of {
      Manner | Time | Place | Comparing => toNP True head advmod.s;
      _ => skip
    };

    -- A preposition is locked to the part of its phrase that is there so far, and more may be added on either side:
    -- cum amico caro, magna cum laude, mecum.
    @role "governs {head}"
    withPreposition (head : NP) (case : Prep) : NP =
      governed case head (if case.position == After then `(head.s ++ case.s) else `(case.s ++ head.s));

    -- UDante makes it a mark before a participle: per consequens.
    @role "governs {head}"
    @weight 0.1
    markedParticiple (head : Clause) (mark : Prep) : NP = case <head.form, mark.position> of {
      <Participial c n (Masc | Neut), Before> =>
        governed mark { s = head.s; role = Bare c; n = n; g = Neut; nucleus = Common } (`(mark.s ++ head.s));
      _ => skip
    };

    -- inque urbem
    @role "[relation = case] governs {head} | {links}"
    @weight 0.3
    prepositionWithEnclitic (head : NP) (case : Prep) (cc : Conj) : NP =
      if cc.position == After and case.position == Before
      then governed case head (`(case.s ++ cc.s ++ head.s)) else skip;

    -- in magnis pugnavit castris
    @role "[relation = case] governs {head} | agrees with {head}"
    @weight 0.3
    prepositionOnAdjective (head : NP) (case : Prep) (amod : AP) : NP =
      governedThrough (isAdjective amod and modifies amod head) case amod.s head;
    @role "[relation = case] governs {head} | agrees with {head}"
    @weight 0.3
    prepositionOnDeterminer (head : NP) (case : Prep) (det : AP) : NP =
      governedThrough (det.kind == Determiner and modifies det head) case det.s head;
    @role "[relation = case] governs {head} | [Case] agrees with {head} | numeral with {head}"
    @weight 0.3
    prepositionOnNumeral (head : NP) (case : Prep) (nummod : AP) : NP =
      governedThrough (nummod.kind == Numeral and modifies nummod head) case nummod.s head;
    @role "[relation = case] governs {head} | agrees with {head}"
    @weight 0.1
    prepositionOnParticiple (head : NP) (case : Prep) (acl : Clause) : NP =
      governedThrough (isParticiple acl.form (caseOf head.role) head.n head.g) case acl.s head;
    @role "[relation = case] governs {head} | genitive with {head}"
    @weight 0.1
    prepositionOnGenitive (head : NP) (case : Prep) (nmod : NP) : NP =
      governedThrough (nmod.role == Bare Gen) case nmod.s head;
}
