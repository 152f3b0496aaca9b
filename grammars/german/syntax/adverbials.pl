% What modifies a verb, in whichever field.

%% adverbial(?Sign, -Label, -Cost)
adverbial(head:(adverb & meaning:Meaning) & subcat:[], a_ advmod, Cost) if
    ( \+ Meaning = (circumstance ; frequency ; attitude ; negation ; modal_particle) -> Cost = 4 ; Cost = 2 ).
adverbial(@predicative_adjective & head:source:(plain_adjective ; quantity ; present_participle) &
              head:meaning:manner &
              weight:(light ; extended ; joined ; with_clause ; focused ; stacked),
          a_ advmod, 4) if true.
adverbial(head:(pp & preposition:Preposition & announces:Type) & subcat:[], Label, Cost) if
    ( Type = no_clause -> Label = a_ obl ; Label = a_ advmod ),
    adjunct_cost(Preposition, Cost, _).
adverbial(@full_np(acc) & head:sort:temporal, a_ obl, 4) if true.
adverbial(@clause(adverbial_clause), a_ advcl, 2) if true.

any_adverbial macro (head:modifier ; head:(np & sort:temporal) ; head:type:adverbial_clause).

%% adjunct_cost(+Preposition, -WithVerb, -WithNoun)
adjunct_cost(von, 5, 2) :- !.
adjunct_cost(als, 7, 8) :- !.
adjunct_cost(wie, 5, 5) :- !.
adjunct_cost(für, 4, 3) :- !.
adjunct_cost(_, 3, 4).

% Er lässt sie schnell helfen: either verb may be modified.
%% modified_verb(+Projection, +Label0, -Label, -Index, -Cost)
modified_verb(cont:index:Index, Label, Label, Index, 0) if true.
modified_verb(layout:embeds:plus & scrambling:settled & cont:inner:Index, Label, a_(xcomp/Label), Index, 1) if true.
