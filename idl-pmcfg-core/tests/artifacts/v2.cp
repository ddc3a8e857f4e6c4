-- The source of v2.cpgf, which has all that format version 2 adds. Neither file may change.
concrete Later = {
  flags
    ignore_marks = True; punctuation = ".;()"; search = Pruned;
    universal_dependencies = True; period = Period; clause_ends = ";"; spaces = "·"; word_brackets = "()";
    ignore_invisible = True; contractions = "st=s+est"; respellings = "e=ae"; rare_respellings = "^h=";
    evidence = "ā=a_"; unprinted = "_";
    labels = "[1]"; section_numbers = "1."; section_words = "Caput"; speakers = "AA."; navigation = "Home";
    hyphens = "-"; ends_by_context = True; speech_words = "inquit";

  terms form = "word"; "parataxis" = "beside {head}";

  lincat S, Period, A, V = { s : Set };

  lin
    @role "links {head}"
    clause (head : A) (cop : V) : S = { s = head.s || cop.s };
    opening (head : S) : Period = head;
    further (head : Period) (parataxis : S) : Period = { s = head.s ++ parataxis.s };
    aequus : A = { s = "aequus" };
    amarus : A = { s = "ama_rus" };
    @gloss "is" est : V = { s = "est" };
}
