-- MIX: as many a as b as c, in any order (Proposition 3 of Hublet 2022).
--
-- With interleaving it takes three short rules. The price is ambiguity: count the parses of "a b c a b c a b c".
concrete Mix = {
  lincat
    S = { s : Set };
    Trio = { s : Set };
  lin
    trio : Trio = { s = "a" || "b" || "c" };
    once (head : Trio) : S = { s = head.s };
    again (head : S) (more : Trio) : S = { s = head.s || more.s };
}
