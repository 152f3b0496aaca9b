%   The paper's words.

word(Head, Arguments) macro head:Head & subcat:Arguments & marking:unmarked & taken:no_argument.

pronoun(Case, Gender) macro @word(noun & case:Case & gender:Gender, []).
article(Case, Gender) macro @word(determiner & case:Case & gender:Gender, []).
common_noun(Gender) macro
    @word(noun & case:Case & gender:Gender, [head:(determiner & case:Case & gender:Gender)]).
finite_verb(Arguments) macro @word(vform:finite, Arguments).

er  ---> @pronoun(nominative, masculine).
ihn ---> @pronoun(accusative, masculine).
ihr ---> @pronoun(dative, feminine).
sie ---> @pronoun((nominative ; accusative), feminine).

der    ---> @article(nominative, masculine).
der    ---> @article(dative, feminine).
seiner ---> @article(dative, feminine).
seinen ---> @article(accusative, masculine).

'Vater'    ---> @common_noun(masculine).
'Sohn'     ---> @common_noun(masculine).
'Freundin' ---> @common_noun(feminine).

hilft  ---> @finite_verb([@np(dative), @np(nominative)]).
helfen ---> @word(vform:infinitive & position:final, [@np(dative), @np(nominative)]).
denkt  ---> @finite_verb([@dass_clause, @np(nominative)]).

%   Argument raising: the infinitive's complements become those of liess. They
%   are not known before the infinitive is, so raised/3 waits.
liess ---> @finite_verb([head:vform:infinitive & taken:no_argument & subcat:Theirs | Own]) if
    raised(Theirs, [@np(accusative), @np(nominative)], Own).

delay(raised, arg1:@list).
raised([_Subject], Own, Own) if true.
raised([Complement, Next|Theirs], Own, [Complement|All]) if raised([Next|Theirs], Own, All).

dass    ---> head:marker & subcat:[] & marking:dass & taken:no_argument.
schnell ---> @word(adverb, []).

spelling(Token, Standard) :-
    downcase_atom(Token, Lower),
    memberchk(Lower-Standard, ['daß'-dass, 'ließ'-liess]).
