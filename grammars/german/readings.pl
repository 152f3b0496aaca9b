% What a reading shows: node labels, word analyses and predications.

label(projection, a_ 'VP') if true.
label(head:verb, a_ 'V') if true.
label(head:type:main_clause, a_ 'S') if true.
label(head:type:infinitive_clause, a_ 'InfP') if true.
label(head:type:relative_clause, a_ 'RC') if true.
label(head:clause, a_ 'CP') if true.
label(head:noun, a_ 'N') if true.
label(head:np, a_ 'NP') if true.
label(head:determiner, a_ 'Det') if true.
label(head:adjective, a_ 'AP') if true.
label(head:adverb, a_ 'Adv') if true.
label(head:pp, a_ 'PP') if true.
label(head:adposition, a_ 'P') if true.
label(head:numeral, a_ 'Num') if true.
label(head:complementizer, a_ 'C') if true.
label(head:conjunction, a_ 'Conj') if true.
label(head:marker, a_ 'Part') if true.
label(head:interjection, a_ 'Intj') if true.
label(head:coordinating, a_ 'ConjP') if true.
label(head:remnants, a_ 'Gapped') if true.
label(head:fragment, a_ 'Frag') if true.

is_clause(head:clause) if true.
is_clause(projection & (head:vform:tensed ; stage:conjoined)) if true.
is_clause(head:(coordinating & item:(head:clause ; head:verb & projection))) if true.
is_clause(head:remnants) if true.

word_position(entry:token:Position, Position) if true.

word_info(entry:(lemma:Lemma & pos:Pos & features:Features), Lemma, Pos, Features) if
    ( var(Features) -> Features = [] ; true ).

word_cost(entry:(rarity:Rarity & surcharge:Surcharge), Cost) if
    zero_unless_given(Rarity), zero_unless_given(Surcharge),
    Cost is Rarity + Surcharge.

zero_unless_given(Number) :- ( var(Number) -> Number = 0 ; true ).

% A governed preposition has no anchor, and says nothing of its own.
predication(entry:(lemma:Lemma & pos:Pos & token:Position & roles:Roles), Lemma, Position, Filled) if
    nonvar(Lemma),
    predicates(Pos, Roles, Filled).

predicates(Pos, Roles, Filled) :-
    findall(Role-Index, ( member(Role-Index, Roles), integer(Index) ), Filled),
    (   Pos == 'ADP' -> memberchk(arg1-_, Filled)
    ;   Pos == 'VERB' -> true
    ;   Filled \== []
    ).
