%   Lists, pairs and ordered sets.

append([], List, List).
append([X|Xs], List, [X|Rest]) :- append(Xs, List, Rest).

append([], []).
append([List|Lists], All) :- append(List, Rest, All), append(Lists, Rest).

member(X, [Y|Ys]) :- '$member'(Ys, X, Y).

'$member'(_, X, X).
'$member'([Y|Ys], X, _) :- '$member'(Ys, X, Y).

memberchk(X, List) :-
    '$skip_clashes'(X, List, [Y|Ys]),
    ( X = Y -> true ; memberchk(X, Ys) ).

length(List, Length) :-
    '$skip_list'(List, Known, Tail),
    (   var(Length) -> true ; '$integer'(Length) ),
    (   Tail == [] -> Length = Known
    ;   nonvar(Tail) -> '$wrong'(Tail, list, List)
    ;   var(Length) -> Tail \== Length, '$lengthen'(Tail, Known, Length)
    ;   Length < 0 -> throw(error(domain_error(not_less_than_zero, Length), context(length/2, _)))
    ;   Missing is Length - Known,
        Missing >= 0,
        functor(Fresh, x, Missing),
        Fresh =.. [_|Tail]
    ).

'$lengthen'([], Length, Length).
'$lengthen'([_|Tail], Known, Length) :- More is Known + 1, '$lengthen'(Tail, More, Length).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

reverse(List, Reversed) :- '$reverse'(List, [], Reversed).

'$reverse'([], Reversed, Reversed).
'$reverse'([X|Xs], Done, Reversed) :- '$reverse'(Xs, [X|Done], Reversed).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).

select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

selectchk(X, List, Rest) :- select(X, List, Others), !, Rest = Others.

permutation(Xs, Ys) :- same_length(Xs, Ys), '$permutation'(Xs, Ys).

'$permutation'([], []).
'$permutation'([X|Xs], [Y|Ys]) :- select(Y, [X|Xs], Rest), '$permutation'(Rest, Ys).

nth0(Index, List, X) :- '$nth'(Index, 0, List, X, _).
nth1(Index, List, X) :- '$nth'(Index, 1, List, X, _).
nth0(Index, List, X, Rest) :- '$nth'(Index, 0, List, X, Rest).
nth1(Index, List, X, Rest) :- '$nth'(Index, 1, List, X, Rest).

'$nth'(Index, First, List, X, Rest) :-
    (   var(Index)
    ->  '$each_nth'(List, First, Index, X, Rest)
    ;   '$integer'(Index),
        Skipped is Index - First,
        '$skip'(Skipped, List, X, Rest)
    ).

'$each_nth'([X|Xs], Index, Index, X, Xs).
'$each_nth'([Y|Xs], Here, Index, X, [Y|Rest]) :- Next is Here + 1, '$each_nth'(Xs, Next, Index, X, Rest).

'$skip'(N, [Y|Ys], X, Rest) :-
    (   N =:= 0
    ->  X = Y, Rest = Ys
    ;   N > 0, Fewer is N - 1, Rest = [Y|Others], '$skip'(Fewer, Ys, X, Others)
    ).

last([X|Xs], Last) :- '$last'(Xs, X, Last).

'$last'([], Last, Last).
'$last'([X|Xs], _, Last) :- '$last'(Xs, X, Last).

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Zs]) :- nextto(X, Y, Zs).

flatten(Nested, Flat) :- '$flatten'(Nested, List, []), Flat = List.

'$flatten'(X, [X|Rest], Rest) :- var(X), !.
'$flatten'([], Rest, Rest) :- !.
'$flatten'([X|Xs], List, Rest) :- !, '$flatten'(X, List, Middle), '$flatten'(Xs, Middle, Rest).
'$flatten'(X, [X|Rest], Rest).

numlist(Low, High, List) :- '$integer'(Low), '$integer'(High), Low =< High, '$numlist'(Low, High, List).

'$numlist'(Low, High, [Low|List]) :-
    ( Low =:= High -> List = [] ; Next is Low + 1, '$numlist'(Next, High, List) ).

sum_list(List, Sum) :- '$fold'(List, +, 0, Sum).
sumlist(List, Sum) :- sum_list(List, Sum).
max_list([X|Xs], Max) :- '$fold'(Xs, max, X, Max).
min_list([X|Xs], Min) :- '$fold'(Xs, min, X, Min).

'$fold'([], _, Value, Value).
'$fold'([X|Xs], Operation, Value0, Value) :-
    Step =.. [Operation, Value0, X],
    Value1 is Step,
    '$fold'(Xs, Operation, Value1, Value).

max_member(Max, List) :- sort(0, @>=, List, [First|_]), Max = First.
min_member(Min, List) :- msort(List, [First|_]), Min = First.

delete([], _, []).
delete([X|Xs], Unwanted, Kept) :-
    ( X \= Unwanted -> Kept = [X|Rest] ; Kept = Rest ),
    delete(Xs, Unwanted, Rest).

subtract([], _, []).
subtract([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ), subtract(Xs, Ys, Rest).

intersection([], _, []).
intersection([X|Xs], Ys, Both) :- ( memberchk(X, Ys) -> Both = [X|Rest] ; Both = Rest ), intersection(Xs, Ys, Rest).

union(Xs, Ys, All) :- subtract(Xs, Ys, Others), append(Others, Ys, All).

subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

list_to_set(List, Set) :-
    '$list'(List),
    '$numbered'(List, 0, Numbered),
    sort(1, @<, Numbered, Distinct),
    sort(2, @<, Distinct, Ordered),
    pairs_keys(Ordered, Set).

'$numbered'([], _, []).
'$numbered'([X|Xs], N, [X-N|Pairs]) :- Next is N + 1, '$numbered'(Xs, Next, Pairs).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).

pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Vs]|Groups]) :-
    '$same_key'(Pairs, K, Vs, Rest),
    group_pairs_by_key(Rest, Groups).

'$same_key'([Other-V|Pairs], K, [V|Vs], Rest) :- Other == K, !, '$same_key'(Pairs, K, Vs, Rest).
'$same_key'(Rest, _, [], Rest).

list_to_ord_set(List, Set) :- sort(List, Set).
ord_union(A, B, Union) :- append(A, B, All), sort(All, Union).
ord_add_element(Set, X, Larger) :- sort([X|Set], Larger).
ord_memberchk(X, Set) :- member(Y, Set), X == Y, !.
ord_subset(A, B) :- ord_subtract(A, B, []).
ord_intersection(A, B, Both) :- ord_subtract(A, B, OnlyA), ord_subtract(A, OnlyA, Both).

ord_subtract([], _, []).
ord_subtract([X|Xs], Set, Kept) :-
    (   Set = [Y|Ys], X @>= Y
    ->  ( X == Y -> ord_subtract(Xs, Ys, Kept) ; ord_subtract([X|Xs], Ys, Kept) )
    ;   Kept = [X|Rest], ord_subtract(Xs, Set, Rest)
    ).

numbervars(Term, First, End) :- '$integer'(First), term_variables(Term, Variables), '$number'(Variables, First, End).

'$number'([], End, End).
'$number'(['$VAR'(N)|Variables], N, End) :- Next is N + 1, '$number'(Variables, Next, End).
