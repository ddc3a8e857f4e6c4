-- A grammar of classical Latin. To add words or rules, include it from a grammar of your own:
--
--   concrete Mine = {
--     include "latin";
--     lin birota : N = noun "birota" "birotae" Fem;
--   }
concrete Latin = {
  include
    "syntax/sentences.cp";
    "lexicon/pronouns.cp"; "lexicon/numerals.cp"; "lexicon/particles.cp"; "lexicon/adverbs.cp";
    "lexicon/irregular.cp";
    "lexicon/nouns-a-b.cp"; "lexicon/nouns-c-d.cp"; "lexicon/nouns-e-j.cp"; "lexicon/nouns-k-o.cp";
    "lexicon/nouns-p-r.cp"; "lexicon/nouns-s-u.cp"; "lexicon/nouns-v-z.cp";
    "lexicon/names-a-l.cp"; "lexicon/names-m-z.cp";
    "lexicon/adjectives-a-g.cp"; "lexicon/adjectives-h-p.cp"; "lexicon/adjectives-q-z.cp";
    "lexicon/verbs-a-c.cp"; "lexicon/verbs-d-f.cp"; "lexicon/verbs-g-o.cp"; "lexicon/verbs-p-r.cp";
    "lexicon/verbs-s-z.cp";
    "lexicon/guessers.cp";

  flags
    startcat = S;
    ignore_case = True;
    ignore_marks = True;
    same_letters = "v=u j=i æ=ae œ=oe";
    punctuation = ".,;:!?()[]{}<>⟨⟩†*“”„‘’«»'\"—–…-";
    sentence_ends = ".?!";
    enclitics = "que ve ne cum";
    search = Pruned;
}
