-- Abbreviations.
concrete Abbreviations = {
  include "../morphology/particles.cp";

  lin
    @tags "Abbr=Yes" etc : Adv = adverb Manner "etc.";
}
