-- Where a sentence ends, and what stands in a text without being a part of it.
concrete Labels = {
  flags
    sentence_ends = ".?!";
    ends_by_context = True;
    speech_words = "inquit inquam inquis inquies inquiet inquiunt ait aiunt aiebat";
    hyphens = "-‐¬⸗";

    -- `1` stands for digits, and `I` and `i` for Roman numerals.
    labels = "[1] [1.] [1.1] [1.1.1] [1,1] [1:1] [1-1] [I.1] {1} §1 §1.";
    section_numbers =
      "1 1. 1) (1) (1.1) <1> 1.1 1.1. 1.1.1 1.1.1. 1.1.1.1 1:1 1,1 I I. [I] [I.] (I) I.i I.i. I.I I.I. I:I I.1 I.1. [i] i.";
    section_words = "caput cap. capitulum";

    -- `A` stands for a capital, `AA` for a word in capitals and `Aa` for a word that starts with one.
    speakers = "AA. AA: AA A. Aa. Aa: Aa <AA.> [AA.] <Aa.> {AA.} {Aa.}";
    navigation = "The Latin Library | The Classics Page | The Classics Homepage";
}
