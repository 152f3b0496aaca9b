% What modifies a verb, in whichever field.

%% adverbial(?Sign, -Label, -Cost)
adverbial(head:(adverb & meaning:Meaning) & subcat:[], a_ advmod, Cost) if
    \+ Meaning = mere_property,
    ( \+ Meaning = (circumstance ; frequency ; attitude ; negation ; modal_particle) -> Cost = 4 ; Cost = 2 ).
adverbial(@predicative_adjective & head:source:(plain_adjective ; quantity ; present_participle) &
              head:meaning:manner &
              weight:(light ; extended ; joined ; with_clause ; focused ; stacked),
          a_ advmod, 4) if true.
adverbial(@predicative_adjective & head:source:present_participle & weight:modified, a_ advcl, 6) if true.
adverbial(head:(pp & preposition:Preposition & announces:Type) & subcat:[], Label, Cost) if
    ( Type = no_clause -> Label = a_ obl ; Label = a_ advmod ),
    adjunct_cost(Preposition, Cost, _).
adverbial(@full_np(acc) & head:sort:temporal, a_ obl, 4) if true.
adverbial(@np(gen) & head:(sort:temporal & article:determined & agr:number:sg), a_ obl, 7) if true.
adverbial(@clause(adverbial_clause), a_ advcl, 2) if true.

% What adverbial/3 may accept, for the parser to know before it asks.
any_adverbial macro
    subcat:[] &
    head:(pp ; adverb ; type:adverbial_clause ;
          ending:uninflected & source:(plain_adjective ; quantity ; present_participle) & meaning:manner ;
          sort:temporal & fused:[] & agr:case:(acc ; gen) & article:(determined ; zero_article)).

%% adjunct_cost(+Preposition, -WithVerb, -WithNoun)
adjunct_cost(von, 5, 2) :- !.
adjunct_cost(als, 7, 8) :- !.
adjunct_cost(wie, 5, 5) :- !.
adjunct_cost(Preposition, 4, 3) :- memberchk(Preposition, [für, mit, an, aus, gegen, zwischen]), !.
adjunct_cost(_, 3, 4).

% Er lässt sie schnell helfen: either verb may be modified.
%% modified_verb(+Projection, +Label0, -Label, -Index, -Cost)
modified_verb(cont:index:Index, Label, Label, Index, 0) if true.
modified_verb(layout:embeds:plus & scrambling:settled & cont:inner:Index, Label, a_(xcomp/Label), Index, 1) if true.

% Es wird verschlüsselt übertragen. Elsewhere a participle in the Mittelfeld is far
% more often a misplaced verb.
participle_as_adverbial rule (@complete_cluster & weight:extended & head:Head &
                              @cluster_body(Slots, Content, Layout, settled)) ===>
    head> (@complete_cluster & weight:light & head:(Head & vform:participle & voice:has_passive) &
           @cluster_body(Slots, Content & index:Index, Layout, settled)) into tight,
    cat> (@predicative_adjective & head:source:past_participle & weight:light & cont:anchor:Index)
        into opening as advmod,
    order> left_adjacent,
    cost> 7.

% In Bonn angekommen, rief sie an.
participle_clause rule (head:fragment_type:participle_phrase & @simple & cont:index:Index) ===>
    head> (projection & stage:under_way & head:(Verb & vform:participle) & subcat:Slots & scrambling:settled &
           layout:(vorfeld:vorfeld_empty & embeds:minus) & cont:index:Index),
    goal> (Verb = perfect:with_sein -> Slots = [] ; Verb = voice:has_passive, Slots = [@slot(@np(acc), obj)]),
    cost> 8.
