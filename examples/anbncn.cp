-- aⁿbⁿcⁿ, which no context-free grammar describes.
--
-- A phrase may have several strings. `Rows` grows three of them in step, and only the last rule joins them.
concrete AnBnCn = {
  lincat
    S = { s : Set };
    Rows = { first : Set; second : Set; third : Set };
  lin
    start : Rows = { first = "a"; second = "b"; third = "c" };
    grow (head : Rows) : Rows = { first = head.first ++ "a"; second = head.second ++ "b"; third = head.third ++ "c" };
    flatten (head : Rows) : S = { s = head.first ++ head.second ++ head.third };
}
