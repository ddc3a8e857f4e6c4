-- A long vowel is written `a_`. A macron in a text counts against a reading without it only if another reading has
-- it, so the endings have all their lengths, and a stem has those that it shares with a word of the same spelling or
-- that tell it from one. The lengths that a suffix implies are added here.
concrete Length = {
  include "spelling.cp";

  oper
    -- The suffixes that nouns and adjectives share with forms of verbs: legatus, natura, militaris.
    withLongSuffix : Str -> Str = \stem -> case stem of {
      start + "at" => start + "a_t";
      start + "et" => start + "e_t";
      start + "ot" => start + "o_t";
      start + "ut" => start + "u_t";
      start + "tur" => withLongSuffix (start + "t") + "u_r";
      start + "sur" => start + "su_r";
      start@(? + ? + _) + "ar" + end@("" | "i") => start + "a_r" + end;
      start@(_ + ("t" | "s")) + "or" => withLongSuffix start + "o_r";
      start + "amin" => start + "a_min";
      _ => stem
    };

    -- The spellings of the stem of a noun, an adjective or a participle.
    nominalStems : Str -> Str = \stem -> spellings (withLongSuffix stem);

    -- The spellings of a nominative of the third declension, whose length shows in the genitive.
    thirdNominatives : Str -> Str -> Str = \nom, gen -> spellings (case <nom, gen> of {
      <start + "o", _> => start + "o_";
      <start + "ns", _> => start + "_ns";
      <_ + "es", _ + ("itis" | "idis" | "ipis")> => nom;
      <start + "es", _> => start + "e_s";
      <start + "as", _ + ("atis" | "antis")> => withLongSuffix start + "a_s";
      <start + "os", _ + ("oris" | "otis" | "odis" | "ois")> => start + "o_s";
      <start + "us", _ + ("utis" | "udis" | "uris")> => start + "u_s";
      _ => nom
    });
}
