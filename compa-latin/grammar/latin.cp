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
    "lexicon/irregular.cp"; "lexicon/guessers.cp";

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
