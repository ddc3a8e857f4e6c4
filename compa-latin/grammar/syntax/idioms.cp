-- Set phrases, and constructions that only a few words have.
concrete Idioms = {
  include "clauses.cp"; "../morphology/idioms.cp";

  lincat
    Office = { s : Set };
    Aforesaid = { s : Set };

  oper
    isIdiom : Idiom -> FirstWord -> SecondWord -> Bool = \idiom, first, second ->
      first.idiom == idiom and second.idiom == idiom;

    manyPersons : Set -> NP = \words -> { s = words; role = Bare Nom; n = Pl; g = Masc; nucleus = Animate };

  lin
    @role "makes a set phrase with {head}"
    idEst (head : FirstWord) (fixed : SecondWord) : Conj =
      if isIdiom IdEst head fixed then conjunction Before (head.s ++ fixed.s) else skip;
    @role "makes a set phrase with {head}"
    @weight 0.3
    idEstAsAdverb (head : FirstWord) (fixed : SecondWord) : AdvP =
      if isIdiom IdEst head fixed then adverb Focus (`(head.s ++ fixed.s)) else skip;
    @role "makes a set phrase with {head}"
    @weight 0.3
    unaCum (head : FirstWord) (fixed : SecondWord) : Prep =
      if isIdiom UnaCum head fixed then preposition Abl (head.s ++ fixed.s) else skip;
    @role "makes a set phrase with {head}"
    @weight 0.3
    itaQuod (head : FirstWord) (fixed : SecondWord) : Subj =
      if isIdiom ItaQuod head fixed then subordinator Circumstance (`(head.s ++ fixed.s)) else skip;
    @role "makes a set phrase with {head}"
    meHercule (head : FirstWord) (fixed : SecondWord) : Interj =
      if isIdiom MeHercule head fixed then interjection (`(head.s ++ fixed.s)) else skip;

    -- ego qui supra Petrus; filius quondam Petri
    @role "makes a set phrase with {head}"
    quiSupra (head : FirstWord) (fixed : SecondWord) : Aforesaid =
      if isIdiom QuiSupra head fixed then { s = `(head.s ++ fixed.s) } else skip;
    @role "describes {head}"
    @weight 10
    aforesaidName (head : Name) (det : Aforesaid) : Name = head ** { s = det.s ++ head.s };
    @role "describes {head}"
    @weight 0.5
    lateName (head : Name) (amod : FirstWord) : Name =
      if amod.idiom == TheLate then head ** { s = amod.s ++ head.s } else skip;

    @role "governs {head}"
    @weight 0.3
    usqueAd (head : NP) (case : FirstWord) : NP =
      if case.idiom == UsqueAd and head.role == PrepAcc then head ** { s = case.s ++ head.s } else skip;
    -- CIRCSE takes the o of a vocative for an adverb.
    @role "calls on {head}"
    @weight 0.5
    calledWithEmphasis (head : NP) (advmod_emph : FirstWord) : NP =
      if advmod_emph.idiom == Calling and head.role == Bare Voc
      then head ** { s = advmod_emph.s ++ head.s; nucleus = Hearer } else skip;

    -- consul tertium triumphavi
    @role "counts the terms as {head}"
    termOfOffice (head : N) (advmod : Term) : Office =
      if head.class == Human then { s = `(head.s ! Sg ! Nom || advmod.s) } else skip;
    @role "{predicative}"
    @weight 0.3
    inOffice (head : Clause) (advcl_pred : Office) : Clause = case head.form of {
      Finite (Unsaid _ Sg | Said Sg _) => toClause True head advcl_pred.s;
      _ => skip
    };

    -- Agreement by sense: pars fugiunt; magna multitudo convenerunt.
    @weight 0.05
    collectiveNoun (head : Collective) : NP = manyPersons head.s;
    @role "agrees with {head}"
    @weight 0.05
    collectiveWithAdjective (head : Collective) (amod : AP) : NP =
      if isAdjective amod and amod.c == Nom and amod.n == Sg and amod.g == head.g
      then manyPersons (head.s || amod.s) else skip;
    @role "agrees with {head}"
    @weight 0.05
    collectiveWithDeterminer (head : Collective) (det : AP) : NP =
      if det.kind == Determiner and det.c == Nom and det.n == Sg and det.g == head.g
      then manyPersons (head.s || det.s) else skip;

    -- quinto decimo; vicesimo primo
    @role "makes one number with {head}"
    ordinalAndTenth (head : AP) (flat : Tenth) : AP =
      if head.kind == Quality and head.n == Sg then head ** { s = head.s ++ flat.s ! Sg ! head.g ! head.c } else skip;
    @role "makes one number with {head}"
    tenthAndOrdinal (head : Tenth) (flat : AP) : AP =
      if flat.kind == Quality and flat.n == Sg then flat ** { s = head.s ! Sg ! flat.g ! flat.c ++ flat.s } else skip;
}
