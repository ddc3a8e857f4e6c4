-- Abbreviations, dates, and the formulas of letters.
concrete Formulas = {
  include "sentences.cp";

  lincat
    Descent = { s : Case => Set };
    Date = { s : Set };
    DayCount = { s : Set };
    Greeting = { s : Set };
    IfWell = { s : Set };

  oper
    withFirstName : Bool -> ShortName -> Case -> Set -> Name = \allowed, first, c, others -> if allowed then {
      s = (first.s ! Sg ! c \/ first.stopless ! c) ++ others;
      role = Bare c;
      n = Sg;
      g = Masc;
      nucleus = if c == Gen then Common else Animate
    } else skip;

    formulaClause : Bool -> Form -> Set -> Clause = \allowed, form, words ->
      if allowed then { s = words; form = form; valence = Intransitive; complement = False } else skip;

  lin
    abbreviatedNoun (head : ShortNoun) : NP = nounPhrase head;
    @weight 0.0005
    abbreviatedName (head : ShortName) : Name = nounPhrase head;
    @role "makes one name with {head}"
    @weight 200
    firstNameAndName (head : ShortName) (flat_name : PN) : Name = for c : Case do
      withFirstName (flat_name.g == Masc) head c (flat_name.s ! Sg ! c);
    @role "makes one name with {head}"
    @weight 20000
    firstNameAndNames (head : ShortName) (flat_name : PN) (flat_name' : PN) : Name = for c : Case do
      withFirstName (flat_name.g == Masc and flat_name'.g == Masc) head c
        (flat_name.s ! Sg ! c ++ flat_name'.s ! Sg ! c);
    @role "agrees with {head}"
    @weight 5
    withAbbreviatedAdjective (head : NP) (amod : ShortAdjective) : NP =
      if isNoun head then head ** { s = head.s ++ amod.s ! head.n ! head.g ! caseOf head.role } else skip;

    -- Abbreviations agree with anything, so those that stand side by side are taken together: p. R.; tr. pl., s. c.
    @role "agrees with {head}"
    @weight 100
    abbreviatedWithAdjective (head : ShortNoun) (amod : ShortAdjective) : NP =
      let np = nounPhrase head in np ** { s = np.s ++ amod.s ! np.n ! np.g ! caseOf np.role };
    @role "genitive with {head}"
    @weight 100
    abbreviatedWithGenitive (head : ShortNoun) (nmod : ShortNoun) : NP =
      let np = nounPhrase head in np ** { s = np.s || nmod.s ! Sg ! Gen };
    -- M. Tullius M. f. Cicero
    @role "genitive of the father or forebear with {head}"
    @weight 20000
    descent (head : ShortNoun) (nmod : ShortName) : Descent =
      if head.class == Human then { s = \\c => nmod.s ! Sg ! Gen ++ head.s ! Sg ! c } else skip;
    @role "in apposition to {head}"
    @weight 200
    nameWithDescent (head : Name) (appos : Descent) : Name =
      if head.n == Sg and head.g == Masc then head ** { s = head.s ++ appos.s ! caseOf head.role } else skip;

    -- a. d. VIII Kal. Apr.; tertio Idus Maias; pridie Nonas
    dayAlone (head : FixedDay) : Date = { s = head.s };
    @role "agrees with {head}"
    dayWithMonth (head : FixedDay) (amod : AP) : Date =
      if amod.kind == Quality and amod.c == Acc and amod.n == Pl and amod.g == Fem
      then { s = head.s ++ amod.s } else skip;
    @role "agrees with {head}"
    @weight 20
    dayWithShortMonth (head : FixedDay) (amod : ShortAdjective) : Date = { s = head.s ++ amod.s ! Pl ! Fem ! Acc };
    @role "genitive with {head}"
    dayWithGenitive (head : FixedDay) (nmod : NP) : Date =
      if nmod.role == Bare Gen and nmod.n == Sg then { s = head.s ++ nmod.s } else skip;
    @role "the day from which {head} is counted back"
    @weight 20
    daysBefore (head : NP) (nmod : Date) : NP = case <caseOf head.role, head.n, head.g> of {
      <Acc | Abl, Sg, Masc> => head ** { s = head.s ++ nmod.s };
      _ => skip
    };
    @role "governs {head}"
    @weight 10000
    anteDiem (head : Formula) (case : Formula) : DayCount =
      if head.word == Diem and case.word == Ante then { s = `(case.s ++ head.s) } else skip;
    @role "[relation = nummod] numeral with {head} | the day from which {head} is counted back"
    @weight 100
    countedDays (head : DayCount) (nummod : Figure) (nmod : Date) : NP =
      { s = head.s ++ nummod.s ++ nmod.s; role = PrepAcc; n = Sg; g = Masc; nucleus = Common };
    @role "the day from which {head} is counted back"
    @weight 200
    dayBefore (head : Adv) (nmod : Date) : AdvP = if head.kind == Time then head ** { s = head.s ++ nmod.s } else skip;

    -- Cicero Attico sal.; Plinius Tacito suo s. p. d.
    plainGreeting (head : Formula) : Greeting = if head.word == Salutem then { s = head.s } else skip;
    @role "agrees with {head}"
    @weight 20
    warmGreeting (head : Formula) (det : Formula) : Greeting =
      if head.word == Salutem and det.word == Plurimam then { s = head.s ++ det.s } else skip;
    @role "direct object of {head}"
    @weight 20
    greetingWithVerb (head : Formula) (obj : Greeting) : Clause =
      formulaClause (head.word == Dicit) (Finite (Unsaid P3 Sg)) (obj.s || head.s);
    @role "goes with {head}, with the verb understood"
    @weight 20
    greetingWithoutVerb (head : NP) (orphan : NP) (orphan' : Greeting) : S =
      sentence (head.role == Bare Nom and orphan.role == Bare Dat) (head.s ++ (orphan.s || orphan'.s));

    -- s. v. b. e. e. q. v.: si vales, bene est; ego quoque valeo.
    @role "{introduces}"
    ifWell (head : Formula) (mark : Formula) : IfWell =
      if head.word == Vales and mark.word == Si then { s = mark.s ++ head.s } else skip;
    @role "[relation = cop] {role of head} | verb of a conditional clause, depends on {verb}"
    allIsWell (head : Formula) (advcl : IfWell) (cop : Formula) : Clause =
      formulaClause (head.word == Bene and cop.word == Est) (Finite (Said Sg Neut)) (advcl.s ++ head.s ++ cop.s);
    @role "subject of {verb}"
    writerIsWell (head : Formula) (nsubj : Formula) : Clause =
      formulaClause (head.word == Valeo and nsubj.word == Ego) (Finite (Said Sg Masc)) (nsubj.s ++ head.s);
    @role "[relation = nsubj] subject of {head} | emphasises {head.nsubj}"
    writerIsWellToo (head : Formula) (nsubj : Formula) (advmod : Formula) : Clause =
      formulaClause (head.word == Valeo and nsubj.word == Ego and advmod.word == Quoque) (Finite (Said Sg Masc))
        (nsubj.s ++ advmod.s ++ head.s);

    -- Dat. Romae Kal. Mart.
    @role "gives the date or the place of a document"
    dateline (head : Formula) : Clause = formulaClause (head.word == Datum) (Verbless Verbal Sg Neut) head.s;
}
