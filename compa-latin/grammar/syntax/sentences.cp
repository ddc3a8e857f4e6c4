-- What can stand as a whole sentence.
concrete Sentences = {
  include "adjectives.cp"; "adjuncts.cp"; "coordination.cp";

  lincat
    -- A sentence that begins with an interrogative, or with a relative that ties it to the sentence before.
    Opening = { s : Set };

  oper
    sentence : Bool -> Set -> S = \allowed, words -> if allowed then { s = words } else skip;

    nextClause : Member -> Set = \next -> case next.like of {
      LikeVerb _ _ | LikeClause | LikeVerbless | LikeSub Question => `next.s;
      _ => skip
    };

  lin
    statement (head : Clause) : S = sentence (isFinite head.form) head.s;
    @weight 0.1
    verblessStatement (head : Clause) : S = case head.form of { Verbless _ _ _ => { s = head.s }; _ => skip };
    -- The historic infinitive, and reported speech that runs on from the sentence before.
    @weight 0.05
    infinitiveStatement (head : Clause) : S = case head.form of {
      Infinitive | AccWithInfinitive | AccVerbless Verbal => { s = head.s };
      _ => skip
    };
    -- Et venit. Dixitque.
    continuation (head : Conjunct) : S = case head.like of {
      LikeVerb _ _ | LikeClause | LikeVerbless | LikeInfinitive => { s = head.s };
      _ => skip
    };

    question (head : Sub) : Opening = if head.link == Question then { s = head.s } else skip;
    @weight 0.2
    connectingRelative (head : Sub) : Opening =
      if isRelative head.link or head.link == Whereabouts then { s = head.s } else skip;
    openingWithConjunction (head : Opening) (cc : Conj) : Opening = { s = introduced cc head.s };
    openingWithParticle (head : Opening) (discourse : AdvP) : Opening =
      if discourse.kind == Discourse then { s = discourse.s ++ head.s } else skip;
    openingWithClause (head : Opening) (advcl : Sub) : Opening = case advcl.link of {
      Circumstance | Condition | Content => { s = `advcl.s ++ head.s };
      _ => skip
    };
    openingAndClause (head : Opening) (conj : Conjunct) : Opening = { s = head.s ++ nextClause conj };
    @weight 0.3
    openingAsyndeton (head : Opening) (conj : Member) : Opening = { s = head.s ++ nextClause conj };
    openingWithVocative (head : Opening) (vocative : NP) : Opening =
      if vocative.role == Bare Voc and vocative.nucleus == Hearer then { s = head.s || vocative.s } else skip;
    opening (head : Opening) : S = head;

    -- An answer, a wish or a title: Quia venit. Utinam veniat. Liber primus. O tempora!
    @weight 0.02
    loneSubordinate (head : Sub) : S = case head.link of {
      Circumstance | Condition | Content => { s = head.s };
      _ => skip
    };
    @weight 0.02
    loneNoun (head : NP) : S = sentence (head.role == Bare Nom or head.role == Bare Voc) head.s;
    @weight 0.1
    exclamation (head : NP) (discourse : Interj) : S = case head.role of {
      Bare (Nom | Acc | Dat) => { s = discourse.s ++ head.s };
      _ => skip
    };
}
