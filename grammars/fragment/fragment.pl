/*  The German fragment of Kasper, Calcagno and Davis, "Know when to hold 'em:
    shuffling deterministically in a parser for nonconcatenative grammars".
*/

:- include('lexicon.pl').

%   Signs. A verb's arguments are taken in a fixed order, the subject last.

sign intro [head:head, subcat:list, marking:marking, taken:taken].

head sub [nominal, verb, adverb, marker].
nominal sub [noun, determiner] intro [case:case, gender:gender].
verb intro [vform:vform, position:position].

case sub [nominative, accusative, dative].
gender sub [masculine, feminine].
vform sub [finite, infinitive].
position sub [initial, final].
marking sub [unmarked, dass].
taken sub [no_argument, some_argument].

np(Case) macro head:(noun & case:Case) & subcat:[].
dass_clause macro head:vform:finite & subcat:[] & marking:dass.

%   Topological fields: Vorfeld, complementizer field, Mittelfeld, verbal
%   complex and Nachfeld. A noun phrase has two fields of its own.

field sub [vf, cf, mf, vc, nf, determiner_field, noun_field].
vc sub [infinitive_field, finite_field].

:- topological([vf, cf, mf, vc, nf]).
:- precedence([vf, cf, mf, infinitive_field, finite_field, nf]).
:- precedence([determiner_field, noun_field]).
:- at_most_one([vf, cf, infinitive_field, finite_field, nf]).

word_field(head:(vform:finite & position:initial), cf) if true.
word_field(head:(vform:finite & position:final), finite_field) if true.
word_field(head:vform:infinitive, infinitive_field) if true.
word_field(head:noun, noun_field) if true.

%   Only a clause whose verb comes first has a Vorfeld.
usual_or_vorfeld(_, Field, Field) if true.
usual_or_vorfeld(position:initial, _, vf) if true.

argument_place(Verb, head:(noun & case:Case), Field, Label) if
    function(Case, Label),
    usual_or_vorfeld(Verb, mf, Field).
argument_place(Verb, head:vform:finite, Field, a_ ccomp) if
    usual_or_vorfeld(Verb, nf, Field).
argument_place(verb, head:vform:infinitive, infinitive_field, a_ xcomp) if true.
argument_place(noun, head:determiner, determiner_field, a_ det) if true.

function(nominative, a_ nsubj) if true.
function(accusative, a_ obj) if true.
%   A dative belongs to the governed infinitive, where there is one.
function(dative, a_ (xcomp/iobj)) if true.

%   Schemata

head_argument rule (head:Head & subcat:Rest & marking:unmarked & taken:some_argument) ===>
    head> (head:Head & subcat:[Argument|Rest]),
    cat> Argument into Field as Label,
    goal> argument_place(Head, Argument, Field, Label).

adjunct_head rule Verb ===>
    head> (Verb & head:(Head & verb) & taken:no_argument),
    cat> head:adverb into Field as advmod,
    order> outwards,
    goal> usual_or_vorfeld(Head, mf, Field).

marker_head rule (head:Head & subcat:[] & marking:Marking & taken:some_argument) ===>
    head> (head:(Head & vform:finite & position:final) & subcat:[] & marking:unmarked),
    cat> (head:marker & marking:Marking) into cf as mark,
    order> left_adjacent.

root(head:(vform:finite & position:initial) & subcat:[], _) if true.

is_clause(head:vform:finite) if true.

label(@dass_clause, a_ 'CP') if true.
label(head:verb & subcat:[], a_ 'S') if true.
label(head:verb & taken:no_argument, a_ 'V') if true.
label(head:verb, a_ 'VP') if true.
label(head:noun & subcat:[], a_ 'NP') if true.
label(head:noun, a_ 'N') if true.
label(head:determiner, a_ 'D') if true.
label(head:adverb, a_ 'Adv') if true.
label(head:marker, a_ 'C') if true.

%   For `vorfeld why`

display_name(vf, 'Vorfeld').
display_name(cf, 'complementizer field').
display_name(mf, 'Mittelfeld').
display_name(vc, 'verbal complex').
display_name(nf, 'Nachfeld').
display_name(vform, 'verb form').
display_name(nsubj, subject).
display_name(obj, object).
display_name(iobj, 'indirect object').
display_name(det, determiner).
display_name(ccomp, 'complement clause').
display_name(xcomp, 'governed verb').
