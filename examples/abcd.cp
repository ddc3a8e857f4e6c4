-- Interleaving reaches inside arguments (G_abcd of Hublet 2022).
--
-- `together` mixes two strings that other rules made. Each keeps its own order, so there are six sentences:
--
--   compa generate examples/abcd.cp --max-words 4
concrete Abcd = {
  lincat
    S = { s : Set };
    Left = { s : Set };
    Right = { s : Set };
  lin
    together (left : Left) (right : Right) : S = { s = left.s || right.s };
    left : Left = { s = "a b" };    -- A string with spaces is several words: "a" ++ "b".
    right : Right = { s = "c d" };  -- With a lock, `"c d", only three sentences would be left.
}
