% The Nachfeld. A verb's own dependents are placed there directly. Those of a noun
% or an adverb float (Kathol and Pollard 1995) until their host joins a clause.

nachfeld_argument rule (@projection(Head, Content, Layout) & stage:in_nachfeld &
                        @gathered(Rest, Scrambling, Cases)) ===>
    head> (@finished & @projection(Head, Content, Layout) & @gathered(Slots, Scrambling, Cases)),
    goal> picked(Slot & realisation:(as_wanted ; as_adverbial ; or_clause ; any_predicate ; postposed), Slots, Rest),
    goal> mittelfeld_done(Head, Rest),
    goal> fills(Slot, Argument & @extraposable, Function),
    cat> (Argument & @simple) into Field as Label,
    order> in_turn,
    goal> label_for(Argument, Function, Label),
    goal> nachfeld_place(Argument, Layout, Field, Cost),
    goal> filler_cost(Slot, Argument, FillerCost),
    cost> Cost, cost> FillerCost.

nachfeld_adverbial rule (@projection(Head, Content, Layout) & stage:in_nachfeld &
                         @gathered(Slots, Scrambling, Cases)) ===>
    head> (@finished & @projection(Head, Content & index:Index, Layout) & @gathered(Slots, Scrambling, Cases)),
    goal> mittelfeld_done(Head, Slots),
    goal> (Adverbial = head:type:adverbial_clause ; Layout = right_bracket:plus, Adverbial = head:pp),
    cat> (Adverbial & @simple & cont:anchor:Index) into Field as Label,
    order> in_turn,
    goal> adverbial(Adverbial, Label, AdverbialCost),
    goal> nachfeld_place(Adverbial, Layout, Field, Cost),
    cost> AdverbialCost, cost> Cost.

% A finite verb has only one more place for a noun phrase, at the front of its clause.
mittelfeld_done(Verb, Slots) if
    \+ ( Verb = vform:tensed, picked(@nominal_slot, Slots, Rest), picked(@nominal_slot, Rest, _) ).

nominal_slot macro wants:head:np & realisation:as_wanted.

extraposable macro (head:(clause ; pp) ; @free_relative).

%% nachfeld_place(+Sign, +Layout, -Field, -Cost)
nachfeld_place(head:type:main_clause, _, nf_reported, 1) if !.
nachfeld_place(head:type:(infinitive_clause ; impersonal_infinitive), _, nf_infinitive, 0) if !.
nachfeld_place(head:clause, _, nf_clause, 0) if !.
nachfeld_place(head:np, _, nf_clause, 2) if !.
nachfeld_place(head:preposition:Preposition & weight:(light ; extended ; joined ; with_clause ; focused),
               right_bracket:plus, nf_phrase, Cost) if
    ( memberchk(Preposition, [als, wie]) -> Cost = 0 ; Cost = 7 ).

% Er hat den Mann gesehen, der schläft. Er hat darauf gewartet, dass sie kommt.
extraposed_clause rule (@like(Head, Operator, Content) & extraposed:clause_extraposed & weight:with_clause) ===>
    head> (Host & @like(Head, Operator & in_situ, Content) & head:(np ; modifier) & extraposed:intact),
    goal> (\+ Host = head:sort:personal),
    goal> dependent_clause(Host, Clause, Label, Cost),
    cat> (Clause & @simple) into extraposed_clause as Label,
    order> right,
    goal> (Head = pp -> Distance = 1 ; Distance = 3),
    cost> Cost, cost> Distance.

% Er hat ein Buch gelesen über Affen. A further PP after it is the verb's.
extraposed_pp rule (@like(Head, plain, Content) & extraposed:pp_extraposed & weight:with_clause) ===>
    head> (@like(Head, plain, Content & index:Index) & @full_np((nom ; acc)) & head:sort:common &
           extraposed:intact & weight:(light ; extended)),
    cat> (head:preposition:Preposition & @simple & weight:flat & cont:anchor:Index)
        into extraposed_phrase as nmod,
    order> right,
    goal> leaves_its_noun(Preposition),
    cost> 12.

leaves_its_noun(Preposition) :- memberchk(Preposition, [über, von, mit, für, aus, gegen, zu, an, auf, nach]).
