-- Adjective and adverb phrases, and comparison.
concrete AdjectivePhrases = {
  include "nouns.cp"; "../morphology/abbreviations.cp";

  lincat
    -- What a thing is compared with: quam Marcus, sicut leo.
    Standard = { s : Set; than : Bool };

  oper
    attribute : Attribute -> Agreeing -> AP = \kind, forms -> for c : Case do for n : Number do for g : Gender do
      if c == Voc and g == Neut then skip else { s = forms ! n ! g ! c; c = c; n = n; g = g; kind = kind };

    standard : Subj -> Set -> Standard = \mark, words -> case mark.link of {
      Than => { s = mark.s ++ words; than = True };
      Likeness => { s = mark.s ++ words; than = False };
      _ => skip
    };

  lin
    adjectiveForm (head : A) : AP = for d : Degree do
      attribute (if d == Comparative then Greater else Quality) (\\n, g, c => head.s ! Adjectival d n g c);
    determinerForm (head : Det) : AP = attribute Determiner head.s;
    suppletiveForm (head : Suppletive) : AP = attribute Determiner head.s;
    numeralForm (head : Num) : AP = attribute Numeral head.s;
    cardinalForm (head : Cardinal) : AP =
      attribute Numeral (\\n, _, c => if n == Sg or c == Voc then skip else head.s);
    -- Figures also stand for one and for the ordinals: legio X, anno 800.
    @weight 2
    ordinalFigure (head : Figure) : AP = attribute Numeral (\\n, _, c => if n == Pl or c == Voc then skip else head.s);

    -- viginti quattuor
    @role "makes one number with {head}"
    compoundNumeral (head : AP) (flat : AP) : AP =
      if head.kind == Numeral and flat.kind == Numeral and flat.c == head.c and flat.g == head.g
      then head ** { s = head.s ++ flat.s } else skip;

    -- valde bonus, iam senex, non magnus, etiam maior
    @role "modifies {head}"
    adjectiveWithAdverb (head : AP) (advmod : AdvP) : AP = case advmod.kind of {
      Manner | Time | Place | Comparing => toAP True head advmod.s;
      Intensity => head ** { s = advmod.s ++ head.s };
      _ => skip
    };
    @role "negates {head}"
    @weight 0.5
    negatedAdjective (head : AP) (advmod_neg : AdvP) : AP = toAP (advmod_neg.kind == Negation) head advmod_neg.s;
    @role "emphasises {head}"
    @weight 0.3
    focusedAdjective (head : AP) (advmod_emph : AdvP) : AP = head ** { s = emphasised advmod_emph head.s };

    -- dignus laude, maior fratre, carus mihi, aptus ad bellum; plenus vini; cupidus videndi; mirabile dictu
    @role "[Degree of head = Cmp] ablative of comparison or of difference with {head} | ablative with {head}"
    @weight 0.3
    adjectiveWithAblative (head : AP) (obl : NP) : AP =
      let fits = head.kind == Greater or (head.kind == Quality and not (obl.nucleus == Animate))
      in toAP (obl.role == Bare Abl and fits) head obl.s;
    @role "dative with {head}"
    @weight 0.3
    adjectiveWithDative (head : AP) (obl_arg : NP) : AP =
      toAP (obl_arg.role == Bare Dat and isAdjective head) head obl_arg.s;
    @role "governed by {this.case}, goes with {head}"
    @weight 0.2
    adjectiveWithPrepositional (head : AP) (obl : NP) : AP =
      toAP (hasPreposition obl.role and isAdjective head) head obl.s;
    @role "accusative of extent with {head}"
    @weight 0.05
    adjectiveWithExtent (head : AP) (obl : NP) : AP =
      toAP (obl.role == Bare Acc and obl.nucleus == Measure and isAdjective head) head obl.s;
    @role "genitive with {head}"
    @weight 0.1
    adjectiveWithGenitive (head : AP) (nmod : NP) : AP = toAP (nmod.role == Bare Gen and isAdjective head) head nmod.s;
    @role "[isGerund] genitive of the gerund with {head} | infinitive that explains {head}"
    @weight 0.1
    adjectiveWithVerb (head : AP) (advcl : Clause) : AP = case advcl.form of {
      Gerund Gen | Infinitive => toAP (isAdjective head) head advcl.s;
      _ => skip
    };
    @role "supine of respect with {head}"
    @weight 0.05
    adjectiveWithSupine (head : AP) (advcl : V) : AP = toAP (isAdjective head) head (advcl.s ! Sup Abl);

    plainAdverb (head : Adv) : AdvP = head;
    derivedAdverb (head : A) : AdvP = for d : Degree do
      { s = head.s ! Adverbial d; kind = if d == Comparative then Comparing else Manner };

    -- tam diu, non semper, multo magis
    @role "modifies {head}"
    @weight 0.3
    adverbWithAdverb (head : AdvP) (advmod : AdvP) : AdvP = case <head.kind, advmod.kind> of {
      <Manner | Time | Place | Comparing, Manner | Time | Comparing | Intensity | Focus> =>
        head ** { s = advmod.s ++ head.s };
      _ => skip
    };
    @role "negates {head}"
    @weight 0.5
    negatedAdverb (head : AdvP) (advmod_neg : AdvP) : AdvP = case <head.kind, advmod_neg.kind> of {
      <Manner | Time | Place | Comparing | Focus, Negation> => head ** { s = advmod_neg.s ++ head.s };
      _ => skip
    };
    @role "emphasises {head}"
    @weight 0.3
    stressedAdverb (head : AdvP) (advmod_emph : AdvP) : AdvP = case <head.kind, advmod_emph.kind> of {
      <Manner | Time | Place | Comparing, Stress> => head ** { s = emphasised advmod_emph head.s };
      _ => skip
    };
    -- postridie eius diei, ubique terrarum
    @role "genitive with {head}"
    @weight 0.03
    adverbWithGenitive (head : Adv) (nmod : NP) : AdvP = case <head.kind, nmod.role, nmod.nucleus> of {
      <Time | Place | Comparing, Bare Gen, Common> => head ** { s = head.s ++ nmod.s };
      _ => skip
    };
    -- procul ab urbe, paucis ante diebus
    @role "governed by {this.case}, goes with {head} | ablative with {head}"
    @weight 0.05
    adverbWithOblique (head : AdvP) (obl : NP) : AdvP = case <head.kind, obl.role> of {
      <Time | Place | Comparing, Bare Abl | PrepAbl | PrepAcc> => head ** { s = head.s || obl.s };
      _ => skip
    };

    @role "{compares}"
    nounStandard (head : NP) (mark : Subj) : Standard = if head.role == Bare Voc then skip else standard mark head.s;
    @role "{compares}"
    @weight 0.5
    adjectiveStandard (head : AP) (mark : Subj) : Standard = if head.c == Voc then skip else standard mark head.s;
    @role "{compares}"
    @weight 0.5
    adverbStandard (head : AdvP) (mark : Subj) : Standard = standard mark head.s;
    @role "{compares}"
    @weight 0.5
    nonfiniteStandard (head : Clause) (mark : Subj) : Standard = case head.form of {
      Infinitive | AccWithInfinitive | Absolute | Participial _ _ _ => standard mark head.s;
      _ => skip
    };
    clauseStandard (head : Sub) : Standard = case head.link of {
      Than => { s = `head.s; than = True };
      Likeness => { s = `head.s; than = False };
      _ => skip
    };
    -- quam qui fugit
    @role "{compares}"
    @weight 0.2
    relativeStandard (head : Sub) (mark : Subj) : Standard = case head.link of {
      Relative _ _ => standard mark (`head.s);
      _ => skip
    };

    -- Quam needs a comparative, or a word such as tam or alius.
    @role "{comparison} with {head}"
    comparedAdjective (head : AP) (advcl_cmp : Standard) : AP =
      toAP (head.kind == Greater or head.kind == Determiner or not advcl_cmp.than) head advcl_cmp.s;
    @role "{comparison} with {head}"
    comparedAdverb (head : AdvP) (advcl_cmp : Standard) : AdvP =
      if head.kind == Comparing and advcl_cmp.than then head ** { s = head.s ++ advcl_cmp.s } else skip;
    -- ante … quam venit; pridie quam venit
    @role "{centre} of a temporal clause after {head}"
    @weight 0.2
    timeWithClause (head : Adv) (advcl_cmp : Sub) : AdvP =
      if head.kind == Time and advcl_cmp.link == Than then head ** { s = head.s ++ `advcl_cmp.s } else skip;
    @role "{comparison} with {verb}"
    comparedClause (head : Clause) (advcl_cmp : Standard) : Clause = toClause (not advcl_cmp.than) head advcl_cmp.s;
    -- malo mori quam servire
    @role "{comparison} with {verb}"
    @weight 0.1
    preferredClause (head : Clause) (advcl_cmp : Standard) : Clause =
      toClause (advcl_cmp.than and head.complement) head advcl_cmp.s;
    @role "{comparison} with {head}"
    @weight 0.1
    comparedNoun (head : NP) (advcl_cmp : Standard) : NP =
      if advcl_cmp.than then skip else head ** { s = head.s ++ advcl_cmp.s };
}
