-- A sentence of several clauses with a semicolon or a colon between them. These rules take only whole clauses.
concrete Periods = {
  include "formulas.cp";

  lincat
    Period = { s : Set };

  oper
    period : Bool -> Set -> Period = \allowed, words -> if allowed then { s = words } else skip;

  lin
    openingClause (head : S) : Period = head;

    -- Venit; vidit; et vicit. Dixit: veni.
    @role "{joined}"
    coordinateClause (head : Period) (conj : Period) : Period = { s = head.s ++ conj.s };
    @role "{main}, in a clause set beside {verb}"
    @weight 0.3
    juxtaposedClause (head : Period) (parataxis : Period) : Period = { s = head.s ++ parataxis.s };
    @role "{centre} of what is reported after {verb}"
    @weight 0.1
    reportedClause (head : Period) (ccomp : Period) : Period = { s = head.s ++ ccomp.s };

    -- Abiit; quia timebat. Si venerit; si manserit: gaudebo.
    @role "{adverbial}"
    trailingClause (head : Period) (advcl : Sub) : Period = period (isAdverbial advcl.link) (head.s ++ advcl.s);
    @role "{adverbial}"
    leadingClause (advcl : Sub) (head : Period) : Period = period (isAdverbial advcl.link) (advcl.s ++ head.s);

    -- What goes on with a list, or spells out a word: Tres venerunt: Marcus, Titus et Gaius; et paulo post Quintus.
    @role "added to the clause of {verb}"
    @weight 0.05
    trailingConjunct (head : Period) (conj : Conjunct) : Period = { s = head.s ++ conj.s };
    @role "added to the clause of {verb}"
    @weight 0.01
    trailingPhrase (head : Period) (conj : Member) : Period = { s = head.s ++ conj.s };
}
