-- How editions spell and punctuate.
concrete EditionSpelling = {
  flags
    ignore_case = True;
    ignore_marks = True;
    ignore_invisible = True;
    same_letters = "v=u j=i æ=ae ǣ=ae œ=oe ę=ae ȩ=ae ſ=s";
    punctuation = ".,;:!?()[]{}<>⟨⟩†+*“”„‘’«»‹›'\"—–…-~|/";
    spaces = "·•∙⸱";
    word_brackets = "[]()<>⟨⟩";
    clause_ends = ";:";
    enclitics = "que ve ne cum";

    -- verumst, meliust, factu's; egon, scin
    contractions = "st=+est st=s+est 'st=+est 'st=s+est ’st=+est ’st=s+est 's=+es 's=s+es ’s=+es ’s=s+es n=+ne n=s+ne";

    -- The lexicon writes a long vowel as `a_`. Early printers mark it with a circumflex, and inscriptions with an apex.
    -- A capital V says nothing, as it also stands for U.
    unprinted = "_";
    evidence = "v ā=a_ ē=e_ ī=i_ ō=o_ ū=u_ Ā=a_ Ē=e_ Ī=i_ Ō=o_ Ū=u_ â=a_ ê=e_ î=i_ ô=o_ û=u_ ă=a ĕ=e ĭ=i ŏ=o ŭ=u";

    -- Medieval and early modern spellings.
    respellings = "e=ae e=oe ci=ti y=i ch=h";
    -- These apply only to a word that has no reading as it stands. Some are of early Latin: opsecro, ecfero, lacruma.
    rare_respellings = "ae=e oe=e oe=ae ti=ci i=y ch=c c=ch th=t t=th f=ph k=c ^=h ^h= d$=t t$=d mpn=mn nq=mq quu=cu uo=uu cu=quu
      ^aps=abs ^ops=obs ^sups=subs ^supt=subt ^ecf=eff ^adsp=asp ^adnot=annot ^adnex=annex ^coic=conic ^coiec=coniec
      ^tram=transm ^tran=transn ^surrup=surrip ^subrip=surrip ^oport=opport lacrum=lacrim decum=decim uf=if ivol=evol
      causs=caus pulc=pulch formons=formos ^solemn=sollemn ^sollenn=sollemn acl=acul ^repren=reprehen
      ^ecles=eccles";
}
