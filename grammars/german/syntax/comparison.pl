% Comparison. Phrases with als and wie are prepositional phrases, and modify a verb
% or a noun like any other where no rule here attaches them.

%% compared(+Phrase, -Preposition)
compared(head:(degree:comparative & ending:uninflected) & weight:(light ; extended), a_ als) if true.
compared(head:(degree:positive & ending:uninflected) & weight:extended, a_ wie) if true.

% größer als er, so groß wie er
standard_of_comparison rule (@like(Head, plain, Content) & extraposed:intact & weight:with_clause) ===>
    head> (Phrase & @like(Head & adjective, plain, Content & index:Index) & extraposed:intact) into opening,
    goal> compared(Phrase, Preposition),
    cat> (head:preposition:Preposition & @simple & weight:light & cont:anchor:Index) into loose as obl,
    order> right_adjacent.

% Er ist größer gewesen als sie.
extraposed_standard rule (@like(Head, plain, Content) & extraposed:pp_extraposed & weight:with_clause) ===>
    head> (Phrase & @like(Head & adjective, plain, Content & index:Index) & extraposed:intact),
    goal> compared(Phrase, Preposition),
    cat> (head:preposition:Preposition & @simple & weight:light & cont:anchor:Index) into extraposed_phrase as obl,
    order> right,
    cost> 1.

% am schnellsten
superlative_with_am rule (@adjective(ending:uninflected & degree:superlative & source:Source & impersonal:minus &
                                     meaning:manner & announces:no_clause, Slots, Content) &
                          operator:plain & weight:extended) ===>
    head> (@adjective(ending:ending_en & degree:superlative & source:Source, Slots, Content) & weight:light) into tight,
    cat> @marker(am) into opening as case,
    order> left_adjacent.

% Je mehr er liest, desto klüger wird er.
proportional_phrase rule (@adjective(Head, [], Content) & operator:Operator & weight:Weight) ===>
    head> (@adjective(Head & degree:comparative & ending:uninflected, [], Content) & weight:light) into tight,
    cat> (head:form:Marker) into opening as advmod,
    order> left_adjacent,
    goal> proportion(Marker, Operator, Weight).

% je mehr Geld, desto weniger Sorgen
proportional_noun_phrase rule (@like(Head, Operator, Content) & extraposed:intact & weight:Weight) ===>
    head> (@like(Head & np & sort:common & article:zero_article & fused:[], plain, Content) & extraposed:intact &
           weight:light) into tight,
    cat> head:form:(a_ more(Marker)) into opening as det,
    order> left_adjacent,
    goal> proportion(Marker, Operator, Weight).

proportion(a_ je, proportional, extended) if true.
proportion(a_ desto, plain, consequent) if true.

% The same rule makes the concessive clauses of periphery.pl.
proportional_clause rule (@new_clause(Type, index:Index) & subcat:[]) ===>
    head> (Projection & @awaits_left_bracket(finite, index:Index)),
    goal> first_phrase(Projection, Phrase, Role),
    cat> (Phrase & operator:(Operator & (proportional ; concessive))) into cf as Label,
    order> left_adjacent,
    goal> (Operator = proportional -> Type = proportional_clause ; Type = concessive_clause),
    goal> first_phrase_label(Role, Phrase, Label, Cost),
    cost> Cost.

proportion_stated rule (@like(Head, plain, Content) & extraposed:intact & weight:Weight) ===>
    head> (@like(Head & (adjective ; np), plain, Content) & weight:consequent) into comma_expected,
    goal> (Head = np -> Weight = titled ; Weight = stacked),
    cat> @clause(proportional_clause) into opening as advcl,
    order> left_adjacent.

% schneller, als sie glaubt: the clause may lack its predicative, or what could be a clause.
comparative_clause rule (head:(preposition:Preposition & object_case:nom & meaning:standard & announces:no_clause) &
                         @simple & weight:light & cont:index:Index) ===>
    head> (@awaits_left_bracket(finite, index:Index) & subcat:[Slot & realisation:local] & scrambling:settled &
           stage:(under_way ; in_nachfeld)),
    goal> (Slot = (realisation:(any_predicate ; or_clause) ; wants:head:type:dass_clause) -> true),
    cat> @marker(comparing(Preposition)) into cf as mark,
    order> left_adjacent,
    cost> 5.
