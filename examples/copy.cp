-- The copy language: any string of a and b, twice.
--
-- A field that is used twice gives the same words both times. That is the "parallel" of IDL-PMCFG.
concrete Copy = {
  lincat
    S = { s : Set };
    Half = { s : Set };
    Letter = { s : Set };
  lin
    letter : Letter = { s = "a" \/ "b" };  -- `\/` is a choice between strings.
    single (head : Letter) : Half = { s = head.s };
    append (head : Half) (next : Letter) : Half = { s = head.s ++ next.s };
    echo (head : Half) : S = { s = head.s ++ head.s };
}
