% Verb-final clauses. A complementizer or a question phrase takes the left bracket.

awaits_left_bracket(Form, Content) macro
    @finished & head:vform:Form & cont:Content & layout:position:verb_final.

% dass er kommt; um zu kommen
complementizer_clause rule (@new_clause(Type, index:Index & anchor:Anchor) & head:link:plain & subcat:Gap) ===>
    head> (@awaits_left_bracket(Form & (finite ; zu_infinitive), index:Index) & subcat:Slots &
           scrambling:settled),
    goal> at_most_a_gap(Slots, Gap),
    cat> (head:(introduces:Type & selects:Form) & cont:(anchor:Anchor & inner:Index)) into cf as mark,
    order> left_adjacent,
    goal> (Gap = [] -> true ; Type = dass_clause).

% wen er sieht; wann er kommt
indirect_question rule (@new_clause(indirect_question, index:Index) & subcat:[]) ===>
    head> (Projection & @awaits_left_bracket(finite, index:Index)),
    goal> first_phrase(Projection, Phrase, Role),
    cat> (Phrase & operator:interrogative & extraposed:intact) into cf as Label,
    order> left_adjacent,
    goal> first_phrase_label(Role, Phrase, Label, Cost),
    cost> Cost.

%% first_phrase(+Projection, ?Phrase, -Role)
%  Phrase is the last argument of Projection, or else an adverbial.
first_phrase(subcat:[Slot & @frontable] & scrambling:Scrambling, Phrase, a_ argument(Label)) if
    fills(Slot, Phrase, Label),
    mixed_by_fronting(Scrambling, Label).
first_phrase(subcat:[] & scrambling:settled & cont:index:Index,
             head:(modifier ; np & sort:temporal) & cont:anchor:Index, a_ adverbial) if true.

first_phrase_label(a_ argument(Label), _, Label, Cost) if
    ( memberchk(Label, [nsubj, 'nsubj:pass']) -> Cost = 0 ; Cost = 2 ).
first_phrase_label(a_ adverbial, Phrase, Label, Cost) if adverbial(Phrase, Label, Cost).

% Ich weiß nicht, warum.
sluice rule (@projection(Head, Content, Layout) & stage:in_nachfeld & @gathered(Rest, Scrambling, Cases)) ===>
    head> (@finished & @projection(Head, Content, Layout) & @gathered(Slots, Scrambling, Cases)),
    goal> picked(@slot(head:type:indirect_question, Label), Slots, Rest),
    cat> (head:(np ; modifier) & subcat:[] & operator:interrogative & extraposed:intact) into nf_after_comma as Label,
    order> in_turn,
    cost> 6.

% Er tut, als schliefe er.
verb_first_comparison rule (@new_clause(adverbial_clause, index:Index) & subcat:[]) ===>
    head> (@clause(polar_question) & weight:light & cont:index:Index) into tight,
    cat> @marker(als) into conjunction_field as mark,
    order> left_adjacent,
    cost> 6.

% kurz bevor er ging
graded_clause rule (@like(Head, plain, Content) & extraposed:intact & weight:stacked) ===>
    head> (@like(Head & type:adverbial_clause, plain, Content & index:Index) & weight:light) into loose,
    cat> (head:(source:plain_adjective & meaning:intensity) & @simple & weight:light & cont:anchor:Index)
        into opening as advmod,
    order> left_adjacent,
    cost> 4.
