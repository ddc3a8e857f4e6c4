-- The small Latin grammar, for text as editions print it.
concrete Edition = {
  include "small-latin.cp";
  flags
    ignore_case = True;
    ignore_marks = True;
    same_letters = "v=u";
    punctuation = ".,?!\"";
    enclitics = "que";
  lincat
    Conj = { s : Set };
  tags
    Conj = "CCONJ";
  lin
    que : Conj = { s = "-que" };
    both (head : N) (conj : N) (cc : Conj) : NP =
      { s = \\c => head.s ! Sg ! c ++ `(conj.s ! Sg ! c ++ cc.s); g = head.g; n = Pl };
    @guess likeRosa : N = { s = first "*"; g = Fem };
}
