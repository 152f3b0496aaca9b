%   All solutions. The goals that sleep on a solution are copied with it.

findall(Template, Goal, List) :- findall(Template, Goal, List, []).

findall(Template, Goal, List, Tail) :-
    '$bag'(Bag),
    \+ ( call(Goal), '$keep'(Bag, Template), fail ),
    '$collect'(Bag, Found, Tail, Asleep),
    '$resume'(Asleep),
    List = Found.

bagof(Template, Quantified, List) :-
    '$quantified'(Quantified, Goal, Template, Bound),
    term_variables(Bound, Known),
    term_variables(Known-Goal, All),
    append(Known, Free, All),
    (   Free == []
    ->  findall(Template, Goal, Found),
        Found \== [],
        List = Found
    ;   findall(Free-Template, Goal, Pairs),
        '$share_witnesses'(Pairs, _),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        member(Free-List, Groups)
    ).

'$quantified'(Goal, Goal, Bound, Bound) :- var(Goal), !.
'$quantified'(X^Inner, Goal, Bound0, Bound) :- !, '$quantified'(Inner, Goal, X-Bound0, Bound).
'$quantified'(Goal, Goal, Bound, Bound).

%   Witnesses that are variants become identical, and so sort together.
'$share_witnesses'([], _).
'$share_witnesses'([Witness-_|Pairs], Shared) :-
    term_variables(Witness, Variables),
    append(Variables, _, Shared),
    '$share_witnesses'(Pairs, Shared).

setof(Template, Goal, Set) :- bagof(Template, Goal, List), sort(List, Set).

aggregate_all(Spec, _, _) :- var(Spec), !, throw(error(instantiation_error, _)).
aggregate_all(count, Goal, Count) :- !, findall(x, Goal, All), length(All, Count).
aggregate_all(count(_), Goal, Count) :- !, aggregate_all(count, Goal, Count).
aggregate_all(sum(X), Goal, Sum) :- !, findall(X, Goal, All), sum_list(All, Sum).
aggregate_all(bag(X), Goal, Bag) :- !, findall(X, Goal, Bag).
aggregate_all(set(X), Goal, Set) :- !, findall(X, Goal, All), sort(All, Set).
aggregate_all(max(X), Goal, Max) :- !, aggregate_all(max(X, x), Goal, max(Max, _)).
aggregate_all(min(X), Goal, Min) :- !, aggregate_all(min(X, x), Goal, min(Min, _)).
aggregate_all(max(X, W), Goal, max(Max, Witness)) :- !, '$best'(@>=, X-W, Goal, Max-Witness).
aggregate_all(min(X, W), Goal, min(Min, Witness)) :- !, '$best'(@=<, X-W, Goal, Min-Witness).
aggregate_all(Spec, _, _) :- throw(error(domain_error(aggregation, Spec), _)).

'$best'(Order, Pair, Goal, Best) :-
    findall(Pair, Goal, Pairs),
    '$valued'(Pairs, Valued),
    sort(1, Order, Valued, [First|_]),
    Best = First.

'$valued'([], []).
'$valued'([X-W|Pairs], [Value-W|Valued]) :-
    catch(Value is X, error(_, _), Value = X),
    '$valued'(Pairs, Valued).
