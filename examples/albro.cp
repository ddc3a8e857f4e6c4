-- The multiple context-free grammar of Albro 2000, example 2.
--
--   compa parse examples/albro.cp "George Sue John eats what Jim eats"
--
-- A category of an MCFG has several strings. One rule rewrites them all at once, so they depend on each other however
-- far apart they end up. In COMPĀ they are the fields of a record.
concrete Albro = {
  lincat
    N = { first : Set; second : Set };  -- Two people who go together.
    V = { first : Set; second : Set };  -- The same verb twice.
    A = { first : Set; second : Set };  -- Two clauses.
    B = { s : Set };
    C = { s : Set };
    S = { s : Set };

  lin
    -- "what" stands between the two strings of A, which makes A discontinuous.
    sentence (vocative : C) (head : A) (mark : B) : S = { s = vocative.s ++ head.first ++ mark.s ++ head.second };
    address (head : N) : C = { s = head.first ++ head.second };
    parallel (nsubj : N) (head : V) : A = { first = nsubj.first ++ head.first; second = nsubj.second ++ head.second };

    what : B = { s = "what" };
    johnJim : N = { first = "John"; second = "Jim" };
    georgeSue : N = { first = "George"; second = "Sue" };
    eat : V = { first = "eats"; second = "eats" };
    drink : V = { first = "drinks"; second = "drinks" };
}
