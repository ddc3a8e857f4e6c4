-- Coordination. The first member is the head, and a conjunction depends on the member that it introduces.
concrete Coordination = {
  include "relatives.cp"; "adjuncts.cp";

  param
    -- What a later member can be joined to.
    Like = LikeNoun Case | LikePrepositional | LikeAdjective Case Number Gender | LikeAdverb
         | LikeVerb Person Number  -- a finite clause with no subject
         | LikeClause              -- one with a subject
         | LikeGappedWithObject    -- a gapped clause, whose shared verb cannot be passive
         | LikeVerbless | LikeGapped | LikeInfinitive | LikeAbsolute | LikeGerund Case | LikeSub Link;

  lincat
    Member = { s : Set; like : Like };
    Listed = { s : Set; c : Case };
    FurtherPurpose = { s : Set };
    -- A member with its conjunction.
    Conjunct = { s : Set; like : Like };

  oper
    member : Like -> Set -> Member = \like, words -> { s = words; like = like };

    joinsNoun : Role -> Like -> Bool = \role, like ->
      like == LikeNoun (caseOf role)
      or ((like == LikePrepositional or like == LikeNoun Abl) and (hasPreposition role or role == Bare Abl));

    -- With no conjunction, a bare verb must keep the subject, or "milites currit" would be two verbs. A clause with
    -- no verb needs a full clause beside it.
    joinsClause : Bool -> Form -> Like -> Bool = \conjunction', form, like -> case <form, like> of {
      <Finite _, LikeClause | LikeSub Question> => True;
      <Finite (Unsaid p n), LikeVerb p' n'> => conjunction' or (p == p' and n == n');
      <Finite (Implied n _ | Said n _), LikeVerb _ n'> => conjunction' or n == n';
      <Finite (Said _ _), LikeVerbless | LikeGapped> => True;
      <Finite _, LikeVerbless | LikeGapped> => conjunction';
      <Verbless _ _ _, LikeVerbless | LikeClause> => True;
      <Verbless _ n _, LikeVerb p n'> => conjunction' or (p == P3 and n == n');
      <Infinitive | NomInfinitive _ _ | AccInfinitive _ _ | AccWithInfinitive | AccVerbless _ | Historic, _> =>
        like == LikeInfinitive;
      <Participial c n g, _> => like == LikeAdjective c n g;
      <Absolute, LikeAbsolute> => True;
      <Gerund c, _> => like == LikeGerund c;
      _ => False
    };

    likeBeside : Clause -> Like -> Like = \clause, like ->
      if like == LikeGappedWithObject and not (clause.valence == Passive) then LikeGapped else like;

    -- Historic infinitives come in a series, which then counts as a finite clause.
    joinedClause : Bool -> Clause -> Member -> Clause = \conjunction', head, next ->
      if joinsClause conjunction' head.form (likeBeside head next.like)
      then head ** {
        s = head.s ++ (case head.form of { Finite _ | Verbless _ _ _ => `next.s; _ => next.s });
        form = if head.form == Historic then Finite (Said Sg Masc) else head.form
      } else skip;

    joinedAdjective : AP -> Member -> AP = \head, next ->
      if next.like == LikeAdjective head.c head.n head.g then head ** { s = head.s ++ next.s } else skip;

    introduced : Conj -> Set -> Set = \cc, words -> if cc.position == After then words || cc.s else cc.s ++ words;

  lin
    nounMember (head : NP) : Member =
      member (case head.role of { Bare c => LikeNoun c; _ => LikePrepositional }) head.s;
    locativeMember (head : Locative) : Member = member LikePrepositional head.s;
    adjectiveMember (head : AP) : Member = member (LikeAdjective head.c head.n head.g) head.s;
    adverbMember (head : AdvP) : Member = case head.kind of {
      Manner | Time | Place | Comparing => member LikeAdverb head.s;
      _ => skip
    };
    clauseMember (head : Clause) : Member = case head.form of {
      Finite (Said _ _) => member LikeClause head.s;
      Finite (Implied n _) => member (LikeVerb P3 n) head.s;
      Finite (Unsaid p n) => member (LikeVerb p n) head.s;
      Verbless _ _ _ => member LikeVerbless head.s;
      Participial c n g => member (LikeAdjective c n g) head.s;
      Absolute => member LikeAbsolute head.s;
      Gerund c => member (LikeGerund c) head.s;
      _ => member LikeInfinitive head.s
    };
    subMember (head : Sub) : Member = member (LikeSub head.link) head.s;

    -- What is left of a clause that shares its verb: (unam incolunt Belgae,) aliam Aquitani.
    @role "goes with {head}, with the verb understood"
    @weight 0.05
    gappedMember (head : NP) (orphan : NP) : Member = case <head.role, orphan.role> of {
      <Bare Nom, Bare Acc> => member LikeGappedWithObject (head.s || orphan.s);
      <Bare Nom, Bare (Dat | Abl) | PrepAcc | PrepAbl> | <Bare Acc, Bare (Dat | Abl) | PrepAcc | PrepAbl> =>
        member LikeGapped (head.s || orphan.s);
      _ => skip
    };
    @role "goes with {head}, with the verb understood"
    @weight 0.05
    gappedWithAdverb (head : NP) (orphan : AdvP) : Member = case <head.role, orphan.kind> of {
      <Bare (Nom | Acc), Manner | Time | Place> => member LikeGapped (head.s || orphan.s);
      _ => skip
    };
    @role "goes with {head}, with the verb understood"
    @weight 0.02
    gappedRelative (head : Sub) (orphan : NP) : Member =
      if isRelative head.link and orphan.role == Bare Acc
      then member LikeGappedWithObject (orphan.s ++ `head.s) else skip;

    @role "{links}"
    conjunct (head : Member) (cc : Conj) : Conjunct = head ** { s = introduced cc head.s };

    -- A verb or an adjective agrees with the first member, or with them all: senatus populusque decrevit, decreverunt.
    @role "{joined}"
    nouns (head : NP) (conj : Conjunct) : NP =
      if joinsNoun head.role conj.like then head ** { s = head.s ++ conj.s } else skip;
    @role "{joined}"
    nounsTogether (head : NP) (conj : Conjunct) : NP = case head.role of {
      Bare (Nom | Acc | Abl) =>
        if conj.like == LikeNoun (caseOf head.role) then for g : Gender do
          if g == Fem and not (head.g == Fem) or head.n == Pl and g == head.g then skip
          else head ** { s = head.s ++ conj.s; n = Pl; g = g }
        else skip;
      _ => skip
    };
    -- A list with no conjunction is all persons or all things, so "milites urbem capit" has no two objects.
    @role "{joined}"
    @weight 0.2
    nounAsyndeton (head : NP) (conj : NP) : NP =
      if conj.role == head.role and isNoun head == isNoun conj and isAnimate head == isAnimate conj
         and (personOf head == P3 or head.role == Bare Voc or head.n == conj.n)
      then head ** { s = head.s ++ conj.s } else skip;
    -- Three members are a list even so: Caesar, Pompeius, Crassus venerunt; viros, arma et equos.
    listed (head : NP) : Listed = case head.role of {
      Bare (Nom | Acc) => if isNoun head then { s = head.s; c = caseOf head.role } else skip;
      _ => skip
    };
    @role "{joined}"
    @weight 0.2
    pluralList (head : NP) (conj : Listed) (conj' : Listed) : NP =
      if head.role == Bare Nom and isNoun head and conj.c == Nom and conj'.c == Nom
      then head ** { s = head.s ++ conj.s ++ conj'.s; n = Pl } else skip;
    @role "{joined}"
    @weight 0.2
    mixedList (head : NP) (conj : Listed) (conj' : Conjunct) : NP =
      if head.role == Bare conj.c and isNoun head and conj'.like == LikeNoun conj.c
      then head ** { s = head.s ++ conj.s ++ conj'.s } else skip;
    -- The two consuls of a year: Pisone Gabinio consulibus.
    @role "{joined}"
    @weight 0.3
    pairOfNames (head : Name) (conj : Name) : NP =
      if head.role == Bare Abl and conj.role == Bare Abl and head.g == Masc and conj.g == Masc and head.n == Sg
      then head ** { s = head.s ++ conj.s; n = Pl } else skip;
    -- Members of unlike kinds: cum cura et diligenter; amici et qui aderant; ratio, scilicet quod venit.
    @role "governed by {this.case}, joined to {head} | joined to {head}"
    @weight 0.1
    nounAndUnlike (head : NP) (conj : Conjunct) : NP = case conj.like of {
      LikeAdverb => if isOblique head.role then head ** { s = head.s ++ conj.s } else skip;
      LikeSub (Content | Relative Pl Masc | Relative _ Neut) =>
        if head.role == Bare Nom or head.role == Bare Acc then head ** { s = head.s ++ `conj.s } else skip;
      _ => skip
    };
    -- fortis et sine metu
    @role "governed by {this.case}, joined to {head} | joined to {head}"
    @weight 0.1
    adjectiveAndUnlike (head : AP) (conj : Conjunct) : AP =
      if isAdjective head and (conj.like == LikePrepositional or (head.c == Nom and conj.like == LikeNoun Nom))
      then head ** { s = head.s ++ conj.s } else skip;
    @role "{joined}"
    locatives (head : Locative) (conj : Conjunct) : AdvP =
      if conj.like == LikePrepositional then { s = head.s ++ conj.s; kind = Place } else skip;

    @role "{joined}"
    adjectives (head : AP) (conj : Conjunct) : AP = joinedAdjective head conj;
    @role "{joined}"
    @weight 0.2
    adjectiveAsyndeton (head : AP) (conj : Member) : AP = if isAdjective head then joinedAdjective head conj else skip;

    @role "{joined}"
    adverbs (head : AdvP) (conj : Conjunct) : AdvP = case <head.kind, conj.like> of {
      <Manner | Time | Place | Comparing, LikeAdverb | LikePrepositional | LikeNoun Abl> =>
        head ** { s = head.s ++ conj.s };
      _ => skip
    };

    @role "{joined}"
    clauses (head : Clause) (conj : Conjunct) : Clause = joinedClause True head conj;
    @role "{joined}"
    @weight 0.3
    clauseAsyndeton (head : Clause) (conj : Member) : Clause = joinedClause False head conj;

    -- ad videndum et ad audiendum
    @role "{links}"
    furtherPurpose (head : Purpose) (cc : Conj) : FurtherPurpose = { s = introduced cc head.s };
    @role "{verbalPhrase}, joined to {head}"
    purposes (head : Purpose) (conj : FurtherPurpose) : Purpose = { s = head.s ++ conj.s };

    @role "{joined}"
    subs (head : Sub) (conj : Conjunct) : Sub =
      if conj.like == LikeSub head.link then head ** { s = head.s ++ `conj.s } else skip;
    -- qui venit et quae manet; cum venit et si manet
    @role "{centre} of a further subordinate clause, joined to {verb}"
    @weight 0.1
    unlikeSubs (head : Sub) (conj : Conjunct) : Sub = case conj.like of {
      LikeSub link =>
        if not (link == head.link)
           and (isRelative link and isRelative head.link or isAdverbial link and isAdverbial head.link)
        then head ** { s = head.s ++ `conj.s } else skip;
      _ => skip
    };
    @role "{joined}"
    @weight 0.3
    subAsyndeton (head : Sub) (conj : Member) : Sub =
      if conj.like == LikeSub head.link then head ** { s = head.s ++ `conj.s } else skip;
    -- The shared verb may come last: qui ipsorum lingua Celtae, nostra Galli appellantur.
    @role "joined to {verb}, with the verb understood"
    @weight 0.3
    gappedInSub (head : Sub) (conj : Member) : Sub =
      toSub (head.subject == Filled and (conj.like == LikeGapped or conj.like == LikeGappedWithObject)) head (`conj.s);
    @role "[relation = nsubj] {subject} | joined to {verb}, with the verb understood"
    @weight 0.1
    gappedBeforeVerb (head : Clause) (conj : Member) (nsubj : NP) : Clause = case head.form of {
      Finite (Unsaid P3 n) =>
        if likeBeside head conj.like == LikeGapped
           and nsubj.role == Bare Nom and nsubj.n == n and personOf nsubj == P3
        then head ** { s = nsubj.s ++ (`conj.s || head.s); form = Finite (Said n nsubj.g) } else skip;
      _ => skip
    };

    -- et pater et mater; aut bonus aut malus; -que … -que
    @role "{links}"
    @weight 0.3
    firstNoun (head : NP) (cc : Conj) : NP =
      if cc.position == Before then skip else head ** { s = introduced cc head.s };
    @role "{links}"
    @weight 0.3
    firstAdjective (head : AP) (cc : Conj) : AP =
      if cc.position == Correlative then head ** { s = cc.s ++ head.s } else skip;
    @role "{links}"
    @weight 0.3
    firstAdverb (head : AdvP) (cc : Conj) : AdvP = case <head.kind, cc.position> of {
      <Manner | Time | Place, Correlative> => head ** { s = cc.s ++ head.s };
      _ => skip
    };
    -- As more dependents may be added in front, this is also the postponed conjunction of verse.
    @role "{links}"
    @weight 0.2
    firstClause (head : Clause) (cc : Conj) : Clause =
      if cc.position == Correlative or (cc.position == Before and isFinite head.form)
      then head ** { s = cc.s ++ head.s } else skip;
}
