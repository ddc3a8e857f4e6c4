-- Pronouns, determiners and numerals.
concrete Pronouns = {
  include "adjectives.cp";

  param
    WhKind = Relating | Asking;

  lincat
    Personal = { s : Case => Str; n : Number; p : Person };  -- ego, nos
    Reflexive = { s : Case => Str };                         -- se
    Pron = { s : Agreeing };                                 -- stands alone: nemo, aliquis
    Det = { s : Agreeing };                                  -- stands alone or with a noun: hic, omnis, meus
    Suppletive = { s : Agreeing; lemma : Str };              -- a determiner's other degrees: plus, plurimus
    Num = { s : Agreeing };                                  -- tres
    Cardinal = { s : Str };                                  -- indeclinable: decem, XII
    Wh = { s : Agreeing; kind : WhKind };                    -- opens a clause: qui, quis, quantus

  tags
    Personal = "PRON PronType=Prs";  Reflexive = "PRON Person=3 PronType=Prs Reflex=Yes";  Pron = "PRON PronType=Ind";
    Det = "DET";  Suppletive = "DET";
    Num = "NUM NumForm=Word NumType=Card";  Cardinal = "NUM NumForm=Word NumType=Card";
    Wh = "PRON";  Relating = "PronType=Rel";  Asking = "PronType=Int";

  oper
    personal : Person -> Number -> Cases -> Personal = \p, n, forms -> { s = withVocative none forms; n = n; p = p };

    -- A word without a vocative.
    pronoun : Agreeing -> Det = \forms -> { s = \\n, g => withVocative none (forms ! n ! g) };
    likeAdjective : Str -> Det = \nom -> pronoun (positive (adjective nom));
    invariable : Str -> Det = \form -> pronoun (\\_, _, _ => form);
    wh : WhKind -> Det -> Wh = \kind, base -> { s = base.s; kind = kind };
    suppletive : Str -> Det -> Suppletive = \lemma, base -> { s = base.s; lemma = lemma };
    cardinal : Str -> Cardinal = \form -> { s = form };

    inSingular : Det -> Det = \base -> { s = table { Sg => base.s ! Sg; Pl => \\_ => noCases } };
    inPlural : Det -> Det = \base -> { s = table { Sg => \\_ => noCases; Pl => base.s ! Pl } };

    -- Genitive -ius and dative -i, from the masculine, the neuter and the stem: ille, illud, ill-.
    pronominal : Str -> Str -> Str -> Det = \masc, neut, stem ->
      let gen = stem + "i_us";
          dat = stem + "i_";
          masculine = cases masc gen dat (stem + "um") (stem + "o_")
      in pronoun (table {
        Sg => genders masculine (cases (stem + "a") gen dat (stem + "am") (stem + "a_")) (neuter neut masculine);
        Pl => usAUm stem ! Pl
      });

    -- The compounds of a pronoun: ali-quis, quis-que.
    compound : Str -> Det -> Str -> Det = \before, base, after ->
      { s = \\n, g, c => before + base.s ! n ! g ! c + after };

    -- The pronouns in qu- differ only in their nominatives.
    quForms : Str -> Str -> Str -> Det = \masc, fem, neut ->
      let gen = "cu_ius" \/ "quoius";
          dat = "cui_" \/ "quoi";
          masculine = cases masc gen dat "quem" "quo_";
          masculines = cases "qui_" "quo_rum" "quibus" "quo_s" "quibus"
      in pronoun (table {
        Sg => genders masculine (cases fem gen dat "quam" "qua_") (neuter neut masculine);
        Pl => genders masculines (cases "quae" "qua_rum" "quibus" "qua_s" "quibus") (neuter fem masculines)
      });
    quiForms : Det = quForms "qui_" "quae" "quod";

    -- A pronoun with a row for each number and gender, where the neuter is given by its nominatives.
    irregularPronoun : Cases -> Cases -> Str -> Cases -> Cases -> Str -> Det = \masc, fem, neut, mascs, fems, neuts ->
      pronoun (table { Sg => genders masc fem (neuter neut masc); Pl => genders mascs fems (neuter neuts mascs) });

    -- duo and ambo.
    dual : Str -> Det = \stem -> irregularPronoun noCases noCases none
      (cases (stem + "o_") (stem + "o_rum") (stem + "o_bus") (stem + ("o_s" \/ "o_")) (stem + "o_bus"))
      (cases (stem + "ae") (stem + "a_rum") (stem + "a_bus") (stem + "a_s") (stem + "a_bus")) (stem + "o_");

    -- From the nominative plural: ducenti, singuli.
    pluralForms : Str -> Agreeing = \nom -> case nom of {
      stem + "i" => (inPlural (pronoun (usAUm stem))).s;
      _ => \\_, _, _ => nom
    };
    hundreds : Str -> Num = \nom -> { s = pluralForms nom };
    distributive : Str -> A = \nom -> uncompared (pluralForms nom);
}
