-- The satisfiable formulae in 3-CNF, after Lemma 3 of Hublet 2022. This is why exact parsing is NP-hard.
--
-- The variables are x, x ', x ' ' and so on, and a clause is three literals: ( x , not x ' , x ' ' ).
-- A derivation goes through the variables in turn and picks a truth value for each. While it is at a variable, it may
-- add any clause that this value makes true. So a formula has a parse if some choice of values makes every clause true.
concrete Sat = {
  lincat
    S = { s : Set };
    Variable = { s : Set };
    Literal = { s : Set };
    -- The clauses so far, the variable that we are at, and the sign under which it is true.
    State = { clauses : Set; variable : Set; sign : Set };
  lin
    x : Variable = { s = "x" };
    prime (head : Variable) : Variable = { s = head.s ++ "'" };
    anyLiteral (head : Variable) : Literal = { s = head.s \/ "not" ++ head.s };

    begin : State = { clauses = []; variable = "x"; sign = [] \/ "not" };
    advance (head : State) : State = { clauses = head.clauses; variable = head.variable ++ "'"; sign = [] \/ "not" };

    -- `head.sign` and `head.variable` are copied, so every clause that is added here gets the same true literal.
    -- The lock keeps a clause whole while `||` puts it anywhere among the others.
    satisfy (head : State) (one : Literal) (other : Literal) : State = {
      clauses = head.clauses || `("(" ++ (
        head.sign ++ head.variable ++ "," ++ one.s ++ "," ++ other.s
        \/ one.s ++ "," ++ head.sign ++ head.variable ++ "," ++ other.s
        \/ one.s ++ "," ++ other.s ++ "," ++ head.sign ++ head.variable
      ) ++ ")");
      variable = head.variable;
      sign = head.sign
    };

    formula (head : State) : S = { s = head.clauses };
}
