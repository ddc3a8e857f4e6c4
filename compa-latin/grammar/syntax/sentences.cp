-- What can stand as a whole sentence.
concrete Sentences = {
  include "ellipsis.cp"; "idioms.cp";

  lincat
    -- A sentence that begins with an interrogative, or with a relative that ties it to the sentence before.
    Opening = { s : Set };
    -- A question with no verb.
    BareQuestion = { s : Set };

  oper
    sentence : Bool -> Set -> S = \allowed, words -> if allowed then { s = words } else skip;

    obliqueForm : N -> Set = \word -> for n : Number do
      word.s ! n ! Gen \/ word.s ! n ! Dat \/ word.s ! n ! Acc \/ word.s ! n ! Abl;

    nextClause : Member -> Set = \next -> case next.like of {
      LikeVerb _ _ | LikeClause | LikeVerbless | LikeSub Question => `next.s;
      _ => skip
    };

  lin
    @role "{main}"
    statement (head : Clause) : S = sentence (isFinite head.form) head.s;
    @role "{main}"
    @weight 0.1
    verblessStatement (head : Clause) : S = case head.form of { Verbless _ _ _ => { s = head.s }; _ => skip };
    -- The historic infinitive, and reported speech that runs on from the sentence before.
    @role "{main}"
    @weight 0.05
    infinitiveStatement (head : Clause) : S = case head.form of {
      Infinitive | AccWithInfinitive | AccVerbless Verbal => { s = head.s };
      _ => skip
    };
    -- The date and the place of a document: Regnante Carolo. Actum Romae.
    @role "gives the date or the place of a document"
    @weight 0.005
    participleStatement (head : Clause) : S = sentence (head.form == Absolute and head.valence == Intransitive
      or head.form == Participial Nom Sg Neut and head.valence == Passive) head.s;
    -- Et venit. Dixitque.
    @role "{main}"
    continuation (head : Conjunct) : S = case head.like of {
      LikeVerb _ _ | LikeClause | LikeVerbless | LikeInfinitive => { s = head.s };
      _ => skip
    };

    @role "main {centre} of a question"
    question (head : Sub) : Opening = if head.link == Question then { s = head.s } else skip;
    @role "main {centre}, after a connecting relative"
    @weight 0.2
    connectingRelative (head : Sub) : Opening =
      if isRelative head.link or head.link == Whereabouts then { s = head.s } else skip;
    @role "{links}"
    openingWithConjunction (head : Opening) (cc : Conj) : Opening = { s = introduced cc head.s };
    @role "particle in the clause of {verb}"
    openingWithParticle (head : Opening) (discourse : AdvP) : Opening =
      if discourse.kind == Discourse then { s = discourse.s ++ head.s } else skip;
    @role "{adverbial}"
    openingWithClause (head : Opening) (advcl : Sub) : Opening = case advcl.link of {
      Circumstance | Condition | Content => { s = `advcl.s ++ head.s };
      _ => skip
    };
    @role "{joined}"
    openingAndClause (head : Opening) (conj : Conjunct) : Opening = { s = head.s ++ nextClause conj };
    @role "{joined}"
    @weight 0.3
    openingAsyndeton (head : Opening) (conj : Member) : Opening = { s = head.s ++ nextClause conj };
    @role "direct address"
    openingWithVocative (head : Opening) (vocative : NP) : Opening =
      if vocative.role == Bare Voc and vocative.nucleus == Hearer then { s = head.s || vocative.s } else skip;
    opening (head : Opening) : S = head;

    -- An answer, a wish or a title: Quia venit. Utinam veniat. Liber primus. O tempora!
    @role "{centre} of a subordinate clause that stands alone"
    @weight 0.02
    loneSubordinate (head : Sub) : S = case head.link of {
      Circumstance | Condition | Content => { s = head.s };
      _ => skip
    };
    @role "stands alone"
    @weight 0.02
    loneNoun (head : NP) : S = sentence (head.role == Bare Nom or head.role == Bare Voc) head.s;
    -- De bello Gallico. Ad Atticum.
    @role "governed by {this.case}, stands alone"
    @weight 0.02
    title (head : NP) : S = sentence (hasPreposition head.role) head.s;
    -- Amen. Minime vero. Eheu! Cur? Quid? Quid ergo?
    @role "stands alone"
    @weight 0.02
    loneAdverb (head : Adv) : S = { s = head.s };
    @role "stands alone"
    @weight 0.02
    loneDerivedAdverb (head : A) : S = { s = for d : Degree do head.s ! Adverbial d };
    @role "particle with {head}"
    @weight 0.02
    adverbAndParticle (head : Adv) (discourse : Adv) : S =
      sentence (discourse.kind == Discourse) (head.s || discourse.s);
    @role "exclamation"
    @weight 0.1
    loneInterjection (head : Interj) : S = { s = head.s };
    -- An answer of one word is in the case of the question: Quem vides? Marcum.
    @role "stands alone"
    @weight 0.005
    nounAsAnswer (head : N) : S = { s = obliqueForm head };
    @role "stands alone"
    @weight 0.005
    nameAsAnswer (head : PN) : S = { s = obliqueForm head };
    @role "stands alone"
    @weight 0.005
    pronounAsAnswer (head : Personal) : S = { s = head.s ! Dat \/ head.s ! Acc };
    @role "stands alone"
    @weight 0.005
    loneLocative (head : Locative) : S = { s = head.s };
    @weight 0.05
    bareQuestion (head : WhP) : BareQuestion =
      if head.link == Question and not head.group then { s = head.s } else skip;
    @weight 0.05
    bareWhAdverb (head : WhAdv) : BareQuestion = if head.link == Question then { s = head.s } else skip;
    @role "modifies {head}"
    @weight 0.3
    bareQuestionWithAdverb (head : BareQuestion) (advmod : Adv) : BareQuestion =
      if advmod.kind == Discourse then skip else { s = head.s ++ advmod.s };
    @role "particle with {head}"
    bareQuestionWithParticle (head : BareQuestion) (discourse : Adv) : BareQuestion =
      if discourse.kind == Discourse then { s = head.s || discourse.s } else skip;
    @role "a question with no verb"
    shortQuestion (head : BareQuestion) : S = head;
    -- Me miserum!
    @role "agrees with {head}"
    @weight 0.05
    lament (head : Personal) (amod : AP) : S =
      sentence (isAdjective amod and amod.c == Acc and amod.n == head.n and not (amod.g == Neut))
        (head.s ! Acc || amod.s);
    @role "exclamation with {head}"
    @weight 0.1
    exclamation (head : NP) (discourse : Interj) : S = case head.role of {
      Bare (Nom | Acc | Dat) => { s = discourse.s ++ head.s };
      _ => skip
    };
}
