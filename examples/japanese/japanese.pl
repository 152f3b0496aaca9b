/*  Japanese scrambling. Case particles mark the arguments, which stand in any
    order before their verb. A verb such as morau and the te-form that
    it governs share one order domain, so their arguments mix.

        vorfeld parse -g examples/japanese/japanese.pl "hon o Taroo ga Hanako ni ageta"
*/

:- include('lexicon.pl').

sign intro [head:head, subcat:list, stage:stage].

head sub [noun, particle, verb, adjective, adverb].
particle intro [marks:marks].
verb intro [vform:vform].

marks sub [case, genitive, quotation].
case sub [nominative, accusative, dative].
vform sub [tensed, te_form].
stage sub [lexical, phrasal].

field sub [preverbal, governed_verb, final_verb, modifier, nominal, postposition].

:- topological([preverbal, governed_verb, final_verb]).
:- precedence([preverbal, governed_verb, final_verb]).
:- precedence([modifier, nominal, postposition]).

word_field(head:vform:tensed, final_verb) if true.
word_field(head:vform:te_form, governed_verb) if true.
word_field(head:noun, nominal) if true.
word_field(head:particle, postposition) if true.

%   A particle heads the phrase, but dependencies make the noun the head.
particle_phrase rule (head:Head & subcat:[] & stage:phrasal) ===>
    head> (head:(Head & particle & marks:Marks) & subcat:[Complement]),
    cat> Complement into nominal as inverse(Label),
    order> left_adjacent,
    goal> particle_label(Marks, Label).

particle_label((case ; genitive), a_ case) if true.
particle_label(quotation, a_ mark) if true.

%   The arguments are taken in the order of the list, wherever they stand.
verb_argument rule (head:Head & subcat:Rest & stage:phrasal) ===>
    head> (head:(Head & verb) & subcat:[(Argument & head:marks:Marks)|Rest]),
    cat> Argument into preverbal as Label,
    goal> function(Marks, Label).

function(nominative, a_ nsubj) if true.
function(accusative, a_ obj) if true.
function(dative, a_ iobj) if true.
function(quotation, a_ ccomp) if true.

%   Without `into`, the governed verb phrase is not compacted: domain union.
verb_complex rule (head:Head & subcat:Rest & stage:phrasal) ===>
    head> (head:(Head & verb) & subcat:[(Governed & head:verb)|Rest]),
    cat> Governed as xcomp.

verb_adverb rule Verb ===>
    head> (Verb & head:verb & stage:lexical),
    cat> head:adverb into preverbal as advmod,
    order> outwards.

noun_adjective rule Noun ===>
    head> (Noun & head:noun),
    cat> head:adjective into modifier as amod,
    order> left_adjacent.

noun_genitive rule Noun ===>
    head> (Noun & head:noun),
    cat> (head:marks:genitive & subcat:[]) into modifier as nmod,
    order> left_adjacent.

root(@clause, _) if true.
is_clause(@clause) if true.

label(@clause, a_ 'S') if true.
label(head:verb & stage:lexical, a_ 'V') if true.
label(head:verb & stage:phrasal & subcat:ne_list, a_ 'VP') if true.
label(head:particle & stage:lexical, a_ 'P') if true.
label(head:particle & stage:phrasal, a_ 'PP') if true.
label(head:noun, a_ 'N') if true.
label(head:adjective, a_ 'A') if true.
label(head:adverb, a_ 'Adv') if true.
