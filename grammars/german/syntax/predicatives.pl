% Predicatives: what sein, werden and bleiben take, and adjectives with complements.

copula_predicate(@predicative_adjective & head:source:(plain_adjective ; quantity ; present_participle)) if true.
copula_predicate(@np(nom) & head:(sort:referential & agr:person:third)) if true.
copula_predicate(@full_np(gen) & head:takes:dass_clause) if true.             % der Meinung sein
copula_predicate(head:pp & subcat:[]) if true.
copula_predicate(head:(adverb & meaning:(circumstance ; mere_property)) & subcat:[]) if true.
copula_predicate(@clause((dass_clause ; indirect_question ; infinitive_clause))) if true.

%% filler_cost(+Slot, +Sign, -Cost)
%  An adverbial is the copula's predicate only for want of a better one. The slot knows
%  the number of the subject.
filler_cost(realisation:any_predicate & wants:head:agr:number:Number, Predicate, Cost) if !,
    ( plural_predicate(Predicate) -> \+ \+ Number = pl ; true ),
    once(predicate_cost(Predicate, Cost)).
% A noun of time is sooner an adverbial, and a bare noun is seldom a dative object.
filler_cost(function:Function, head:(sort:Sort & agr:case:Case & article:Article), Cost) if
    \+ subject_slot(function:Function), \+ Sort = pronominal, !,
    (   \+ Case = (nom ; gen ; acc), ( Sort = temporal ; Sort = common, Article = zero_article ) -> Cost = 5
    ;   Cost = 0
    ).
filler_cost(_, _, 0) if true.

% Unless it is a measure or a coordination, it needs a plural subject.
plural_predicate(head:(agr:number:Number & sort:(common ; title ; proper ; pronominal) &
                       article:(determined ; zero_article)) & weight:Weight) if
    \+ Number = sg, \+ Weight = joined.

predicate_cost(head:adjective, 0) if true.
predicate_cost(head:article:article_missing, 3) if true.
predicate_cost(head:sort:pronominal & operator:plain, 4) if true.
predicate_cost(head:np, 1) if true.
predicate_cost(head:(adverb & meaning:(place ; manner ; direction)), 5) if true.
predicate_cost(head:pp, 5) if true.
predicate_cost(_, 7) if true.

% Er ist auf sie sehr stolz. Mir ist kalt. The verb attracts the complements of the
% adjective as it would those of a verb.
predicative_attraction rule (@projection(Head, Content, position:Position & right_bracket:Bracket &
                                                        vorfeld:Vorfeld & embeds:Embeds) &
                             stage:unconstrained & @gathered(Slots, Scrambling, Cases)) ===>
    head> (@projection(Head, Content, position:Position & right_bracket:Bracket &
                                      vorfeld:Vorfeld0 & embeds:Embeds) &
           stage:fresh & @gathered(Slots0, Scrambling, Cases)),
    goal> picked(Slot, Slots0, Rest),
    goal> takes_adjective(Slot, Predicate, Label),
    cat> (head:(ending:uninflected & impersonal:Impersonal & source:plain_adjective) &
          subcat:(Complements & [_|_]) & operator:plain & extraposed:intact &
          weight:(light ; extended) & cont:Predicate) into Field as Label,
    goal> adjective_place(Position, Vorfeld0, Field, Vorfeld, Cost),
    goal> subject_if_personal(Impersonal, Rest, Kept),
    goal> all_beneath(Complements, Label, Attracted),
    goal> append(Kept, Attracted, Slots),
    cost> Cost.

takes_adjective(realisation:any_predicate & wants:cont:Content & function:Label, Content, Label) if !.
takes_adjective(wants:(head:adjective & cont:Content) & function:Label & realisation:as_wanted, Content, Label) if true.

adjective_place(_, Vorfeld, mf_adjective, Vorfeld, 0) if true.
adjective_place(verb_initial, vorfeld_empty, vf_constituent, other_fronted, 5) if true.

subject_if_personal(minus, Slots, Slots) if true.
subject_if_personal(plus, [Subject & wants:head:agr:(person:third & number:sg)|Rest], Slots) if
    subject_slot(Subject),
    ( Slots = Rest ; Slots = [@slot(@expletive_es, expl)|Rest] ).
