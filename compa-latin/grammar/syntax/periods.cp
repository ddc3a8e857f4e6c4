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
    coordinateClause (head : Period) (conj : Period) : Period = { s = head.s ++ conj.s };
    @weight 0.3
    juxtaposedClause (head : Period) (parataxis : Period) : Period = { s = head.s ++ parataxis.s };
    @weight 0.1
    reportedClause (head : Period) (ccomp : Period) : Period = { s = head.s ++ ccomp.s };

    -- Abiit; quia timebat. Si venerit; si manserit: gaudebo.
    trailingClause (head : Period) (advcl : Sub) : Period = period (isAdverbial advcl.link) (head.s ++ advcl.s);
    leadingClause (advcl : Sub) (head : Period) : Period = period (isAdverbial advcl.link) (advcl.s ++ head.s);

    -- What goes on with a list, or spells out a word: Tres venerunt: Marcus, Titus et Gaius; et paulo post Quintus.
    @weight 0.05
    trailingConjunct (head : Period) (conj : Conjunct) : Period = { s = head.s ++ conj.s };
    @weight 0.01
    trailingPhrase (head : Period) (conj : Member) : Period = { s = head.s ++ conj.s };
}
