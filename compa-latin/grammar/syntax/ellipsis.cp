-- What is left of a clause whose verb stands in the clause before. A conjunction or a word such as sicut must open it,
-- or any two phrases would be a clause. The commonest pairs need neither: see `gappedMember`.
concrete Ellipsis = {
  include "adjectives.cp"; "coordination.cp";

  lincat
    Remnant = { s : Set };
    -- Any phrase that a verb could have had.
    Leftover = { s : Set };

  lin
    leftoverNoun (head : NP) : Leftover =
      if head.role == Bare Voc or head.role == Bare Gen then skip else { s = head.s };
    leftoverAdverb (head : AdvP) : Leftover = case head.kind of {
      Manner | Time | Place | Negation => { s = head.s };
      _ => skip
    };
    @role "goes with {head}, with the verb understood"
    @weight 0.03
    remnant (head : NP) (orphan : Leftover) : Remnant =
      if head.role == Bare Voc or head.role == Bare Gen then skip else { s = `(head.s || orphan.s) };
    @role "goes with {head}, with the verb understood"
    @weight 0.2
    longerRemnant (head : Remnant) (orphan : Leftover) : Remnant = { s = `(head.s || orphan.s) };

    -- Pater librum filio dat, et mater rosam filiae.
    @role "{links}"
    @weight 0.3
    remnantConjunct (head : Remnant) (cc : Conj) : Conjunct =
      if cc.position == After then skip else { s = cc.s ++ head.s; like = LikeGapped };
    -- sicut anima corpori
    @role "{compares}"
    remnantStandard (head : Remnant) (mark : Subj) : Standard = standard mark head.s;
    -- Venit, sed sero.
    @role "added to the clause of {verb}"
    @weight 0.02
    clauseAndPhrase (head : Clause) (conj : Conjunct) : Clause = case conj.like of {
      LikePrepositional | LikeAdverb => if isFinite head.form then head ** { s = head.s ++ `conj.s } else skip;
      _ => skip
    };
}
