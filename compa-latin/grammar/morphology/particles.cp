-- The words that do not inflect, sorted by what they do in a sentence.
concrete Particles = {
  include "features.cp"; "spelling.cp";

  param
    AdverbKind = Manner | Time | Place
               | Comparing   -- may be followed by quam: magis, tam, aliter
               | Intensity   -- goes only with an adjective or an adverb: quam
               | Focus       -- picks out what follows: etiam
               | Stress      -- picks out the word before: quoque
               | Negation
               | Discourse;  -- ties the sentence to its context: enim, autem

    -- Where a preposition or a conjunction stands. A correlative may also open the first member: et … et.
    Position = Before | Correlative | After;

    -- What a subordinate clause can be to its head, as its first word shows.
    Link = Circumstance  -- an adverbial clause: cum, dum
         | Condition     -- the same, and it may lack a verb: si, nisi
         | Content       -- adverbial, or the complement of a verb or a noun: ut, ne, quod
         | Likeness      -- sicut, tamquam
         | Than          -- quam
         | Question      -- quis, cur, num
         | Whereabouts   -- a relative adverb: ubi, unde
         | Relative Number Gender;

  lincat
    Adv = { s : Str; kind : AdverbKind };
    WhAdv = { s : Str; link : Link };
    Prep = { s : Str; c : Case; position : Position };
    Conj = { s : Str; position : Position };
    Subj = { s : Str; link : Link };
    Interj = { s : Str };
    -- A particle that asks a question.
    Query = { s : Str };
    -- A verb that is slipped into a sentence: inquit, credo.
    Aside = { s : Str; n : Number; p : Person; lemma : Str };

  tags
    Adv = "ADV";  WhAdv = "ADV PronType=Rel";  Prep = "ADP";  Conj = "CCONJ";  Subj = "SCONJ";  Interj = "INTJ";
    Query = "PART PartType=Int";
    Aside = "VERB Aspect=Imp Mood=Ind Tense=Pres VerbForm=Fin Voice=Act";
    Time = "AdvType=Tim";  Place = "AdvType=Loc";  Negation = "PART Polarity=Neg";  Discourse = "PART";
    -- The case that a preposition governs is not its own.
    Before = "Case=";  After = "Case=";

  oper
    adverb : AdverbKind -> Str -> Adv = \kind, form -> { s = form; kind = kind };
    whAdverb : Link -> Str -> WhAdv = \link, form -> { s = form; link = link };
    preposition : Case -> Str -> Prep = \c, form -> { s = form; c = c; position = Before };
    postposition : Case -> Str -> Prep = \c, form -> { s = form; c = c; position = After };
    conjunction : Position -> Str -> Conj = \position, form -> { s = form; position = position };
    subordinator : Link -> Str -> Subj = \link, form -> { s = form; link = link };
    interjection : Str -> Interj = \form -> { s = form };
    aside : Str -> Str -> Person -> Number -> Aside = \lemma, form, p, n -> { s = form; n = n; p = p; lemma = lemma };
}
