-- What any clause can take, any number of times: oblique cases, adverbs, verbal adjuncts and asides.
concrete Adjuncts = {
  include "clauses.cp";

  lincat
    Purpose = { s : Set };
    Parenthesis = { s : Set };

  oper
    withAdverbOf : AdverbKind -> Clause -> AdvP -> Clause = \kind, head, adv -> toClause (adv.kind == kind) head adv.s;

  lin
    -- gladio pugnat; puero dat; in urbem venit; tres annos regnavit, Romam venit; Romae vivit.
    -- A person in the ablative needs a preposition, which keeps puella from being one.
    @role "ablative with {verb}"
    ablative (head : Clause) (obl : NP) : Clause = toClause (obl.role == Bare Abl and not (isAnimate obl)) head obl.s;
    -- Several persons may do without a preposition: equitibus contendit. Any such form is a dative too.
    @role "ablative with {verb}"
    @weight 0.2
    ablativeOfPersons (head : Clause) (obl : NP) : Clause =
      toClause (obl.role == Bare Abl and obl.n == Pl and isAnimate obl) head obl.s;
    @role "{dativeRole}"
    dative (head : Clause) (obl_arg : NP) : Clause = toClause (obl_arg.role == Bare Dat) head obl_arg.s;
    @role "governed by {this.case}, goes with {verb}"
    prepositional (head : Clause) (obl : NP) : Clause = toClause (hasPreposition obl.role) head obl.s;
    @role "[upos = PROPN] place to which, with {verb} | [lemma = domus, rus] place to which, with {verb}
      | accusative of time or distance with {verb}"
    @weight 0.5
    accusativeOfExtent (head : Clause) (obl : NP) : Clause =
      toClause (obl.role == Bare Acc and obl.nucleus == Measure) head obl.s;
    -- percussus pectora
    @role "accusative of respect with {head}"
    @weight 0.02
    accusativeOfRespect (head : Clause) (obl : NP) : Clause = case head.form of {
      Participial _ _ _ =>
        toClause (head.valence == Passive and obl.role == Bare Acc and obl.nucleus == Common) head obl.s;
      _ => skip
    };
    @role "place where, with {verb}"
    placeWhere (head : Clause) (obl : Locative) : Clause = toClause True head obl.s;

    @role "modifies {verb}"
    mannerAdverb (head : Clause) (advmod : AdvP) : Clause =
      toClause (advmod.kind == Manner or advmod.kind == Comparing) head advmod.s;
    @role "adverb of time with {verb}"
    timeAdverb (head : Clause) (advmod_tmod : AdvP) : Clause = withAdverbOf Time head advmod_tmod;
    @role "adverb of place with {verb}"
    placeAdverb (head : Clause) (advmod_lmod : AdvP) : Clause = withAdverbOf Place head advmod_lmod;
    @role "negates {verb}"
    negation (head : Clause) (advmod_neg : AdvP) : Clause = withAdverbOf Negation head advmod_neg;
    @role "particle in the clause of {verb}"
    particle (head : Clause) (discourse : AdvP) : Clause = withAdverbOf Discourse head discourse;
    @role "emphasises the clause of {verb}"
    @weight 0.3
    focusedClause (head : Clause) (advmod_emph : AdvP) : Clause = head ** { s = emphasised advmod_emph head.s };

    -- urbe capta discessit; legendo discit
    @role "{absolute}"
    ablativeAbsolute (head : Clause) (advcl_abs : Clause) : Clause =
      toClause (advcl_abs.form == Absolute) head advcl_abs.s;
    @role "ablative of the gerund with {verb}"
    ablativeGerund (head : Clause) (advcl : Clause) : Clause = toClause (advcl.form == Gerund Abl) head advcl.s;

    -- ad legendum; rogatum (venit), pacem petitum (venit)
    @role "{governs}"
    gerundWithPreposition (head : Clause) (mark : Prep) : Purpose =
      if head.form == Gerund mark.c and mark.position == Before then { s = `(mark.s ++ head.s) } else skip;
    -- ad pacem petendam, de re publica constituenda
    @role "{governs}"
    gerundiveWithPreposition (head : Clause) (mark : Prep) : Purpose = case <head.form, mark.c, mark.position> of {
      <AccVerbless Verbal, Acc, Before> | <Absolute, Abl, Before> =>
        if head.valence == Passive then { s = `(mark.s ++ head.s) } else skip;
      _ => skip
    };
    -- post traditam
    @role "{governs}"
    @weight 0.1
    participleWithPreposition (head : Clause) (mark : Prep) : Purpose = case <head.form, mark.position> of {
      <Participial c _ _, Before> =>
        if c == mark.c and head.valence == Passive then { s = `(mark.s ++ head.s) } else skip;
      _ => skip
    };
    @weight 0.02
    supine (head : V) : Purpose = { s = head.s ! Sup Acc };
    @role "direct object of {head}"
    @weight 0.02
    supineWithObject (head : V) (obj : NP) : Purpose =
      if takesObject head and obj.role == Bare Acc then { s = head.s ! Sup Acc || obj.s } else skip;
    @role "{verbalPhrase}, goes with {verb}"
    withPurpose (head : Clause) (advcl : Purpose) : Clause = toClause True head advcl.s;
    -- aptus ad pugnandum; spatium ad se colligendum
    @role "{verbalPhrase}, goes with {head}"
    @weight 0.1
    adjectiveWithPurpose (head : AP) (advcl : Purpose) : AP = toAP (head.kind == Quality) head advcl.s;
    @role "{verbalPhrase}, goes with {head}"
    @weight 0.05
    nounWithPurpose (head : NP) (acl : Purpose) : NP =
      if head.nucleus == Common then head ** { s = head.s ++ acl.s } else skip;
    -- deo favente rex
    @role "{absolute}"
    @weight 0.02
    personWithAbsolute (head : NP) (advcl_abs : Clause) : NP =
      if head.nucleus == Animate and advcl_abs.form == Absolute then head ** { s = advcl_abs.s ++ head.s } else skip;

    -- Most vocatives look like nominatives. These need a verb in the second person, or o before them.
    @role "direct address"
    addressed (head : Clause) (vocative : NP) : Clause = case head.form of {
      Finite (Unsaid P2 _) => toClause (vocative.role == Bare Voc) head vocative.s;
      Finite _ | Verbless _ _ _ => toClause (vocative.role == Bare Voc and vocative.nucleus == Hearer) head vocative.s;
      _ => skip
    };
    @role "direct address"
    @weight 0.3
    addressedByName (head : Clause) (vocative : Name) : Clause = case head.form of {
      Finite (Unsaid P1 _) => toClause (vocative.role == Bare Voc) head vocative.s;
      _ => skip
    };
    @role "calls on {head}"
    calledOut (head : NP) (discourse : Interj) : NP =
      if head.role == Bare Voc then head ** { s = discourse.s ++ head.s; nucleus = Hearer } else skip;
    @role "exclamation"
    exclaimed (head : Clause) (discourse : Interj) : Clause = toClause True head discourse.s;

    -- inquit; inquit Caesar
    bareAside (head : Aside) : Parenthesis = { s = head.s };
    @role "subject of {verb}"
    asideWithSubject (head : Aside) (nsubj : NP) : Parenthesis =
      if nsubj.role == Bare Nom and nsubj.n == head.n and personOf nsubj == head.p
      then { s = head.s || nsubj.s } else skip;
    -- A whole clause, which a particle ties in: Caesar (erat enim aeger) non venit.
    @role "particle in the clause of {verb}"
    @weight 0.05
    explanation (head : Clause) (discourse : Adv) : Parenthesis =
      if isFinite head.form and discourse.kind == Discourse then { s = `(head.s || discourse.s) } else skip;
    @role "{centre} of a parenthesis"
    withAside (head : Clause) (parataxis : Parenthesis) : Clause = case head.form of {
      Finite _ | Verbless _ _ _ => toClause True head parataxis.s;
      _ => skip
    };
}
