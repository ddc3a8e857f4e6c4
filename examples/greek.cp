-- A small grammar of Ancient Greek, for what a rule can say about neighbouring words. Try it:
--
--   compa parse examples/greek.cp "καλὸν γὰρ ἔχει ἵππον ὁ στρατηγός."
--
-- `small-latin.cp` explains the operators, params and tables.
concrete Greek = {
  flags
    ignore_case = True;
    punctuation = ".,·;";
    -- An acute on the last syllable is written as a grave before another word. With the combining grave counting as
    -- the combining acute, the lexicon needs only καλός and δέ. Either accent is then accepted anywhere, and
    -- `generate` writes the acute.
    same_letters = "̀=́";

  param
    Case = Nom | Gen | Dat | Acc;
    Number = Sg | Pl;
    Gender = Masc | Fem;

  lincat
    N = { s : Number => Case => Set; g : Gender };
    A, Article = { s : Gender => Number => Case => Set };
    V, V2 = { s : Number => Set; lemma : Set };  -- The third person of the present, and the dictionary form.
    Prep = { s : Set; c : Case };
    Negation, Particle = { s : Set };
    Men, De = { s : Set };                       -- The two particles of a contrast.

    Nominal, NP = { s : Case => Set; g : Gender; n : Number };
    Verb, Verb2, VP = { s : Number => Set };
    PP, Clause, Answer, S = { s : Set };

  tags
    N = "NOUN";  A = "ADJ";  Article = "DET";  V = "VERB";  V2 = "VERB";  Prep = "ADP";
    Negation = "ADV Polarity=Neg";  Particle = "PART";  Men = "PART";  De = "PART";
    Nom = "Case=Nom";  Gen = "Case=Gen";  Dat = "Case=Dat";  Acc = "Case=Acc";
    Sg = "Number=Sing";  Pl = "Number=Plur";  Masc = "Gender=Masc";  Fem = "Gender=Fem";

  lin
    sentence (head : Clause) : S = head;

    -- δέ and γάρ stand after the first word of their clause, whichever that is. They even enter a lock, and so come
    -- between an article or a preposition and its noun. Elision (δ᾽) and the single word οὐδέ are left out.
    connected (head : Clause) (discourse : Particle) : S = { s = Predef.second head.s discourse.s };

    -- "On the one hand, on the other". The rule names the comma, so it must be there.
    contrast (head : Clause) (discourse : Men) (conj : Answer) : S = {
      s = Predef.second head.s discourse.s ++ "," ++ conj.s
    };
    answer (head : Clause) (discourse : De) : Answer = { s = Predef.second head.s discourse.s };

    clause (nsubj : NP) (head : VP) : Clause = { s = nsubj.s ! Nom || head.s ! nsubj.n };
    withoutSubject (head : VP) : Clause = { s = for n : Number do head.s ! n };
    intransitive (head : Verb) : VP = head;
    transitive (head : Verb2) (obj : NP) : VP = { s = \\n => head.s ! n || obj.s ! Acc };
    adjunct (head : VP) (obl : PP) : VP = { s = \\n => head.s ! n || obl.s };

    useV (head : V) : Verb = head;
    useV2 (head : V2) : Verb2 = head;
    notV (advmod : Negation) (head : V) : Verb = negated advmod head;
    notV2 (advmod : Negation) (head : V2) : Verb2 = negated advmod head;

    useN (head : N) : Nominal = for n : Number do { s = head.s ! n; g = head.g; n = n };

    -- Hyperbaton: without an article, other words may come between a noun and its adjective.
    bare (head : Nominal) : NP = head;
    bareWith (amod : A) (head : Nominal) : NP = head ** { s = \\c => agreeing amod head c || head.s ! c };

    -- With an article, the adjective stands between that and the noun, and the phrase is locked.
    definite (det : Article) (head : Nominal) : NP = head ** { s = \\c => `(agreeing det head c ++ head.s ! c) };
    definiteWith (det : Article) (amod : A) (head : Nominal) : NP =
      head ** { s = \\c => `(agreeing det head c ++ agreeing amod head c ++ head.s ! c) };

    prepositional (case : Prep) (head : NP) : PP = { s = `(case.s ++ head.s ! case.c) };

  oper
    agreeing : A -> Nominal -> Case -> Set = \word, noun, c -> word.s ! noun.g ! noun.n ! c;
    negated : Negation -> V -> Verb = \negation, verb -> { s = \\n => `(negation.s ++ verb.s ! n) };

    -- How a word that starts with a vowel may begin. A diphthong has its breathing on the second letter.
    rough : pattern Str = #(
      ["ἁἅἇᾁᾅἑἕἡἥἧᾑᾕᾗἱἵἷὁὅὑὕὗὡὥὧᾧ"] | "αἱ" | "αἵ" | "αἷ" | "αὑ" | "αὕ" | "εἱ" | "εἵ" | "εἷ" | "εὑ" | "εὕ" | "εὗ"
      | "ηὑ" | "ηὕ" | "ηὗ" | "οἱ" | "οἵ" | "οἷ" | "οὑ" | "οὕ" | "οὗ" | "υἱ"
    );
    vowel : pattern Str = #(#rough | ["ἀἄἆᾀᾄᾆἐἔἠἤἦᾐᾔᾖἰἴἶὀὄὠὤὦᾠᾤᾦ"] | ["αεηο"]);

    cases : Str -> Str -> Str -> Str -> Str -> Case => Str =
      \stem, nom, gen, dat, acc -> table Case [stem + nom; stem + gen; stem + dat; stem + acc];
    Forms : Type = Number => Case => Str;
    likeLogos : Str -> Forms = \stem -> table Number [cases stem "ος" "ου" "ῳ" "ον"; cases stem "οι" "ων" "οις" "ους"];
    likeTheos : Str -> Forms = \stem -> table Number [cases stem "ός" "οῦ" "ῷ" "όν"; cases stem "οί" "ῶν" "οῖς" "ούς"];
    likeTime : Str -> Forms = \stem -> table Number [cases stem "ή" "ῆς" "ῇ" "ήν"; cases stem "αί" "ῶν" "αῖς" "άς"];
    adjective : Str -> A = \stem -> { s = table Gender [likeTheos stem; likeTime stem] };

    -- The movable ν must be there before a vowel, and may be there anywhere else.
    movable : Str = pre { #vowel => "ν"; _ => [] \/ "ν" };
    verb : Str -> V = \stem -> { s = table Number [stem + "ει"; stem + "ουσι" + movable]; lemma = stem + "ω" };

  lin
    ἵππος : N = { s = likeLogos "ἵππ"; g = Masc };
    ξένος : N = { s = likeLogos "ξέν"; g = Masc };
    στρατηγός : N = { s = likeTheos "στρατηγ"; g = Masc };
    ἀρχή : N = { s = likeTime "ἀρχ"; g = Fem };
    ἐπιστολή : N = { s = likeTime "ἐπιστολ"; g = Fem };
    σκηνή : N = { s = likeTime "σκην"; g = Fem };

    ἀγαθός : A = adjective "ἀγαθ";
    καλός : A = adjective "καλ";

    ὁ : Article = {
      s = table Gender [
        table Number [cases "" "ὁ" "τοῦ" "τῷ" "τόν"; cases "" "οἱ" "τῶν" "τοῖς" "τούς"];
        table Number [cases "" "ἡ" "τῆς" "τῇ" "τήν"; cases "" "αἱ" "τῶν" "ταῖς" "τάς"]
      ]
    };

    ἥκω : V = verb "ἥκ";
    μένω : V = verb "μέν";
    φεύγω : V = verb "φεύγ";
    γράφω : V2 = verb "γράφ";
    ἔχω : V2 = verb "ἔχ";

    -- `pre` picks a form by the word that comes next in the finished sentence.
    οὐ : Negation = { s = pre { #rough => "οὐχ"; #vowel => "οὐκ"; _ => "οὐ" } };
    ἐκ : Prep = { s = pre { #vowel => "ἐξ"; _ => "ἐκ" }; c = Gen };
    ἐν : Prep = { s = "ἐν"; c = Dat };

    δέ : Particle = { s = "δέ" };
    γάρ : Particle = { s = "γάρ" };
    μέν : Men = { s = "μέν" };
    δέ : De = { s = "δέ" };
}
