-- Every form of the language, laid out in the one style.
concrete Forms = {
  flags
    startcat = S;

  param
    P = A | B;
    Q = C P P  -- Remarks on neighbouring lines
      | D      -- stand in one column.
      | E;

  tags
    A = "Case=Nom";  B = "Case=Acc";

  terms
    form = "[p = A] first
      | second";

  lincat
    S = { s : Set };
    X, Y = { s : P => Set; p : P; r : { l : Set; q : Q } };

  oper
    Pair : Type = P * P;
    vowel : pattern Str = #("a" | "e" | ["iou"]);
    pick : (T : Type) -> P -> T -> T -> T = \_, p, a, b -> table P [a; b] ! p;
    twice (word : Str) : Str = word + word;
    ending : Str -> Str = \word -> case word of {
      stem@(#vowel*) + ? => stem;
      -("x" + _) => word;
      - -"xy" => [];
      _ => variants {}
    };
    both : Pair -> Bool = \pair -> case pair of { <A, B> | <B, A> => True; _ => False };
    cells : P => Str =
      let base : P => Str = \\_ => "ā";
          other = table {
            A => "e";
            B => "é"
          }
      in base ** { A => other ! B };
    noun = overload { noun : Str -> S = \s -> { s = s }; noun : Str -> Str -> S = \a, b -> { s = a ++ b } };

  lin
    {- A block comment,
       over two lines. -}
    @weight 1.5e-1 @gloss "an entry stays on its line, however long the gloss or the forms make it" word : S = noun (twice "a") "b";
    x : X = for k : P do {
      s = cells;
      p = k;
      r = { l = `("a" ++ "b") || {- free -} "c"; q = C k A };
      lock_X = <>
      -- Nothing follows.
    };
    an : S = { s = pre { "a" | "e" => "an"; _ => "a" } ++ Predef.BIND };
    y : Y = { s = \\k : P => ending "ab" where { unused = <A : P> }; p = A; r = { l = "y"; q = D } };
    @weight 0.5
    join (head : X) (case : Y) : S =
      if both <head.p, case.p> and not (head.r.q == D) then { s = head.s ! A }
      else if head.r.l or head.p == B then
        { s = pick Str head.p case.r.l skip }
      else {
        s =
          head.s ! case.p
          \/ case.s ! A ++ "z"
      };
}
-- The end.
