word(Head, Arguments) macro head:Head & subcat:Arguments & stage:lexical.
marked(Marks) macro head:marks:Marks & subcat:[].
clause macro head:vform:tensed & subcat:[].

ga ---> @word(marks:nominative, [head:noun]).
o  ---> @word(marks:accusative, [head:noun]).
ni ---> @word(marks:dative, [head:noun]).
no ---> @word(marks:genitive, [head:noun]).
to ---> @word(marks:quotation, [@clause]).

'Taroo'  ---> @word(noun, []).
'Hanako' ---> @word(noun, []).
Form ---> @word(noun, []) if
    downcase_atom(Form, Word),
    member(Word, [sensei, gakusei, kodomo, hon, tegami, ringo]).

akai     ---> @word(adjective, []).
atarasii ---> @word(adjective, []).
kinoo    ---> @word(adverb, []).
yukkuri  ---> @word(adverb, []).

%   Verbs are listed in the past tense, with the subject last.
kita   ---> @word(vform:tensed, [@marked(nominative)]).
yonda  ---> @word(vform:tensed, [@marked(accusative), @marked(nominative)]).
tabeta ---> @word(vform:tensed, [@marked(accusative), @marked(nominative)]).
kaita  ---> @word(vform:tensed, [@marked(accusative), @marked(nominative)]).
ageta  ---> @word(vform:tensed, [@marked(accusative), @marked(dative), @marked(nominative)]).
itta   ---> @word(vform:tensed, [@marked(quotation), @marked(nominative)]).
moratta ---> @word(vform:tensed, [head:vform:te_form & subcat:[_Subject], @marked(dative), @marked(nominative)]).

te_form lex_rule
    @word(vform:tensed, Arguments) **> @word(vform:te_form, Arguments)
    morphs (Stem, ta) becomes (Stem, te), (Stem, da) becomes (Stem, de).
