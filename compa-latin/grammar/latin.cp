-- A grammar of classical Latin. To add words or rules, include it from a grammar of your own:
--
--   concrete Mine = {
--     include "latin";
--     lin birota : N = noun "birota" "birotae" Fem;
--   }
concrete Latin = {
  include
    "text/spelling.cp"; "text/labels.cp";
    "syntax/periods.cp"; "terms/headings.cp";
    "lexicon/pronouns.cp"; "lexicon/numerals.cp"; "lexicon/particles.cp"; "lexicon/adverbs.cp";
    "lexicon/irregular.cp"; "lexicon/abbreviations.cp"; "lexicon/idioms.cp";
    "lexicon/nouns/a-b.cp"; "lexicon/nouns/c.cp"; "lexicon/nouns/d-f.cp"; "lexicon/nouns/g-l.cp";
    "lexicon/nouns/m-o.cp"; "lexicon/nouns/p-q.cp"; "lexicon/nouns/r-s.cp"; "lexicon/nouns/t-z.cp";
    "lexicon/names/a-e.cp"; "lexicon/names/f-o.cp"; "lexicon/names/p-z.cp";
    "lexicon/adjectives/a-e.cp"; "lexicon/adjectives/f-k.cp"; "lexicon/adjectives/l-p.cp"; "lexicon/adjectives/q-z.cp";
    "lexicon/verbs/a-b.cp"; "lexicon/verbs/c.cp"; "lexicon/verbs/d-e.cp"; "lexicon/verbs/f-m.cp";
    "lexicon/verbs/n-q.cp"; "lexicon/verbs/r-u.cp"; "lexicon/verbs/v-z.cp";
    "lexicon/guessers.cp";

  flags
    startcat = S;
    period = Period;
    universal_dependencies = True;
    search = Pruned;
    model = "latin.model";
}
